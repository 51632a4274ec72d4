import { Constants } from "@babylonjs/core/Engines/constants.js";
import { Matrix, Vector3 } from "@babylonjs/core/Maths/math.vector.pure.js";
import type { Scene } from "@babylonjs/core/scene.js";
import { hasVertexPlugin, placementsOf } from "./babylon-internals.js";
import type { Surface } from "./passes/surface.js";

/** Those whose vertex shaders are known. */
const STOCK_MATERIAL = /^(?:Standard|OpenPBR|PBR(?:MetallicRoughness|SpecularGlossiness)?)Material$/;

const clipFromLocal = new Matrix();
const corner = new Vector3();

/** In normalized device coordinates, with z growing away from the eye. */
export interface ViewBox {
  readonly min: Vector3;
  readonly max: Vector3;
}

/** A box that is sure to hold the surfaces, if there is one. */
export function viewBoxOf(surfaces: readonly Surface[], scene: Scene): ViewBox | undefined {
  const box = { min: new Vector3().setAll(Infinity), max: new Vector3().setAll(-Infinity) };
  const away = scene.getEngine().useReverseDepthBuffer ? -1 : 1;
  for (const surface of surfaces) {
    const extent = surface.subMesh.getRenderingMesh().geometry?.extend;
    if (!extent || !staysInExtent(surface)) return undefined;
    const { minimum, maximum } = extent;
    for (const placement of placementsOf(surface.subMesh)) {
      const { m } = placement.getWorldMatrix().multiplyToRef(scene.getTransformMatrix(), clipFromLocal);
      for (let k = 0; k < 8; k++) {
        corner.set(
          (k & 1 ? maximum : minimum).x,
          (k & 2 ? maximum : minimum).y,
          (k & 4 ? maximum : minimum).z,
        );
        const isBeforeEye = m[3] * corner.x + m[7] * corner.y + m[11] * corner.z + m[15] > 0;
        if (!isBeforeEye) return undefined;
        Vector3.TransformCoordinatesToRef(corner, clipFromLocal, corner).z *= away;
        box.min.minimizeInPlace(corner);
        box.max.maximizeInPlace(corner);
      }
    }
  }
  return box;
}

/** Whether nothing moves its vertices but the matrices of its placements, and nothing widens or offsets it. */
function staysInExtent({ subMesh, material }: Surface): boolean {
  const mesh = subMesh.getRenderingMesh();
  const isMoved =
    mesh.skeleton ||
    mesh.morphTargetManager ||
    mesh.bakedVertexAnimationManager ||
    mesh.hasThinInstances ||
    mesh.manualUpdateOfWorldMatrixInstancedBuffer ||
    mesh.isVertexBufferUpdatable("position");
  const isOffset = material.zOffset || material.zOffsetUnits || mesh.ignoreCameraMaxZ;
  const isStock = STOCK_MATERIAL.test(material.getClassName()) && !hasVertexPlugin(material);
  return isStock && !isMoved && !isOffset && material.fillMode === Constants.MATERIAL_TriangleFillMode;
}
