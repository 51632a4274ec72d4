import type { Camera } from "@babylonjs/core/Cameras/camera.js";
import { Material } from "@babylonjs/core/Materials/material.pure.js";
import { Matrix } from "@babylonjs/core/Maths/math.vector.pure.js";
import type { AbstractMesh } from "@babylonjs/core/Meshes/abstractMesh.js";
import type { Mesh } from "@babylonjs/core/Meshes/mesh.js";
import type { SubMesh } from "@babylonjs/core/Meshes/subMesh.js";
import { offered, thinInstanceMatrices } from "@burin/foundation";
import type { Drawable, Vertices } from "../core/description.js";
import { type Look, type Reader, readMaterial } from "./read-material.js";

/** One drawable for the submesh at each place where the camera sees it: the mesh itself, then its instances. */
export async function readSubMesh(subMesh: SubMesh, camera: Camera, reader: Reader): Promise<Drawable[]> {
  const mesh = subMesh.getRenderingMesh();
  const material = subMesh.getMaterial();
  const placements = [mesh, ...mesh.instances].filter(
    (placed) =>
      placed.isEnabled() &&
      placed.isVisible &&
      mesh.visibility > 0 &&
      (placed.layerMask & camera.layerMask) !== 0,
  );
  if (!material || placements.length === 0) return [];

  const primitives = primitivesOf(subMesh, material);
  const shifts = [mesh, material].flatMap((owner) => offered(owner, "markingShift") ?? []);
  const isGreasedLine = mesh.getClassName().startsWith("GreasedLine");
  reader.omissions.note(mesh, {
    "strips, loops and fans, which are left out": !primitives,
    "a GreasedLine, which is left out": isGreasedLine,
    "edges, outlines and overlays": mesh.edgesRenderer || mesh.renderOutline || mesh.renderOverlay,
    "the marking shift of its material, beside its own": shifts.length > 1,
    "levels of detail": mesh.hasLODLevels,
    "colours by instance": mesh.instancedBuffers?.color || mesh.isVerticesDataPresent("instanceColor"),
  });
  if (!primitives || isGreasedLine) return [];

  const look = await readMaterial(material, mesh, reader);
  const common = {
    ...readVertices(mesh, look),
    ...primitives,
    size: mesh.getEngine().isWebGPU ? 1 : material.pointSize,
    group: mesh.renderingGroupId,
    markingShift: shifts[0],
  };
  const isCounterClockwise =
    (material.sideOrientation ?? mesh.sideOrientation) === Material.CounterClockWiseSideOrientation;
  return placements.flatMap((placed) => {
    const isMirrored = placed.computeWorldMatrix(true).determinant() < 0;
    const frontFace = isCounterClockwise === isMirrored ? "cw" : "ccw";
    return worldMatricesOf(placed, mesh).map((world): Drawable => ({
      ...common,
      id: placed.uniqueId,
      worldFromObject: Array.from(world.m),
      material: { ...look.material, frontFace },
    }));
  });
}

function worldMatricesOf(placed: AbstractMesh, mesh: Mesh): Matrix[] {
  const world = placed.getWorldMatrix();
  if (placed !== mesh || !mesh.hasThinInstances) return [world];
  return thinInstanceMatrices(mesh).map((local) => Matrix.FromArray(local).multiply(world));
}

function primitivesOf(
  subMesh: SubMesh,
  material: Material,
): { type: "triangles" | "lines" | "points"; indices: number[] } | undefined {
  const mesh = subMesh.getRenderingMesh();
  const vertices = Array.from({ length: subMesh.verticesCount }, (_, k) => subMesh.verticesStart + k);
  const listed = mesh.getIndices()?.slice(subMesh.indexStart, subMesh.indexStart + subMesh.indexCount);
  const indices = mesh.isUnIndexed || !listed ? vertices : Array.from(listed);

  switch (mesh.overrideRenderingFillMode ?? material.fillMode) {
    case Material.TriangleFillMode:
      return { type: "triangles", indices };
    case Material.WireFrameFillMode:
      return {
        type: "lines",
        indices: indices.flatMap((vertex, k) => [vertex, indices[k % 3 === 2 ? k - 2 : k + 1]]),
      };
    case Material.LineListDrawMode:
      return { type: "lines", indices };
    case Material.PointFillMode:
      return { type: "points", indices: vertices };
    case Material.PointListDrawMode:
      return { type: "points", indices };
    default:
      return undefined;
  }
}

function readVertices(mesh: Mesh, look: Look): Vertices {
  const data = (kind: string | undefined): ArrayLike<number> | undefined =>
    (kind && mesh.getVerticesData(kind)) || undefined;
  const uvSet = (index: number | undefined): ArrayLike<number> | undefined =>
    index === undefined ? undefined : data(index === 0 ? "uv" : `uv${index + 1}`);
  const colors = look.hasVertexColors ? data("color") : undefined;
  const channels = (colors?.length ?? 0) / mesh.getTotalVertices();

  return {
    positions: mesh.getPositionData(!look.isRigid, !look.isRigid) ?? [],
    normals: mesh.getNormalsData(!look.isRigid, !look.isRigid) ?? undefined,
    colors:
      colors &&
      Array.from({ length: 4 * mesh.getTotalVertices() }, (_, k) =>
        k % 4 === 3 && (channels < 4 || !mesh.hasVertexAlpha)
          ? 1
          : colors[channels * Math.floor(k / 4) + (k % 4)],
      ),
    uvs: uvSet(look.uvSet),
    liftUvs: uvSet(look.liftUvSet),
    liftScales: data(look.scaleAttribute),
  };
}
