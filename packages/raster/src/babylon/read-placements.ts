import type { Camera } from "@babylonjs/core/Cameras/camera.js";
import { Color4 } from "@babylonjs/core/Maths/math.color.pure.js";
import { Matrix } from "@babylonjs/core/Maths/math.vector.pure.js";
import type { AbstractMesh } from "@babylonjs/core/Meshes/abstractMesh.js";
import type { Mesh } from "@babylonjs/core/Meshes/mesh.js";
import { type Matrix4, type Rgba, thinInstanceMatrices } from "@burin/foundation";

export interface Placement {
  readonly id: number;
  readonly worldFromObject: Matrix4;
  /** As Babylon.js has it: a thin instance's own matrix does not count. */
  readonly isMirrored: boolean;
  readonly tint: Rgba | undefined;
}

const INSTANCE_COLOR = "instanceColor";

/** Each place where the camera sees a mesh: the mesh itself or its thin instances, then its instances. */
export function readPlacements(mesh: Mesh, camera: Camera): Placement[] {
  const isShown = (placed: AbstractMesh): boolean =>
    placed.isEnabled() &&
    placed.isVisible &&
    mesh.visibility > 0 &&
    (placed.layerMask & camera.layerMask) !== 0;

  return [mesh, ...mesh.instances].filter(isShown).flatMap((placed): Placement[] => {
    const world = placed.computeWorldMatrix(true);
    const common = { id: placed.uniqueId, isMirrored: world.determinant() < 0 };
    if (placed !== mesh || !mesh.hasThinInstances)
      return [{ ...common, worldFromObject: Array.from(world.m), tint: instanceColorOf(placed, mesh) }];

    const buffer = mesh.getVertexBuffer(INSTANCE_COLOR);
    const colors = buffer?.getFloatData(mesh.thinInstanceCount);
    const channels = buffer?.getSize() ?? 4;
    return thinInstanceMatrices(mesh).map((local, index) => {
      const at = (channel: number): number =>
        colors && channel < channels ? colors[channels * index + channel] : 1;
      const worldFromObject = Array.from(Matrix.FromArray(local).multiply(world).m);
      return { ...common, worldFromObject, tint: colors ? [at(0), at(1), at(2), at(3)] : undefined };
    });
  });
}

function instanceColorOf({ instancedBuffers }: AbstractMesh, mesh: Mesh): Rgba | undefined {
  const color = mesh.hasInstances
    ? (instancedBuffers?.[INSTANCE_COLOR] ?? instancedBuffers?.color)
    : undefined;
  return color ? [color.r, color.g, color.b, color instanceof Color4 ? color.a : 1] : undefined;
}
