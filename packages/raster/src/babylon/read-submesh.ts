import type { Camera } from "@babylonjs/core/Cameras/camera.js";
import { Material } from "@babylonjs/core/Materials/material.pure.js";
import type { Mesh } from "@babylonjs/core/Meshes/mesh.js";
import type { SubMesh } from "@babylonjs/core/Meshes/subMesh.js";
import { CLIP_PLANES, offered } from "@burin/foundation";
import type { Drawable, Plane, Primitives } from "../core/description.js";
import { readMaterial } from "./read-material.js";
import { readPlacements } from "./read-placements.js";
import type { Reader } from "./reader.js";

/** One drawable for the submesh at each place where the camera sees it. */
export async function readSubMesh(subMesh: SubMesh, camera: Camera, reader: Reader): Promise<Drawable[]> {
  const mesh = subMesh.getRenderingMesh();
  const material = subMesh.getMaterial();
  const placements = mesh.isBlocked ? [] : readPlacements(mesh, camera);
  if (!material || placements.length === 0) return [];

  const primitives = primitivesOf(subMesh, material);
  const shifts = [mesh, material].flatMap((owner) => offered(owner, "markingShift") ?? []);
  const isGreasedLine = mesh.getClassName().startsWith("GreasedLine");
  reader.omissions.note(mesh, {
    "strips, loops and fans, which are left out": !primitives,
    "a GreasedLine, which is left out": isGreasedLine,
    "the marking shift of its material, beside its own": shifts.length > 1,
    ...unreadFeaturesOf(mesh),
  });
  if (!primitives || isGreasedLine) return [];

  const look = await readMaterial(material, mesh, reader);
  const common = {
    ...reader.verticesOf(mesh).read(look),
    ...primitives,
    size: mesh.getEngine().isWebGPU ? 1 : material.pointSize,
    group: mesh.renderingGroupId,
    clipPlanes: CLIP_PLANES.flatMap((name): Plane[] => {
      const plane = material[name] ?? mesh.getScene()[name];
      return plane ? [[...plane.normal.asArray(), plane.d]] : [];
    }),
    markingShift: shifts[0],
  };
  const isCounterClockwise =
    (material.sideOrientation ?? mesh.sideOrientation) === Material.CounterClockWiseSideOrientation;
  const [ccw, cw] = (["ccw", "cw"] as const).map((frontFace) => ({ ...look.material, frontFace }));
  return placements.map(({ isMirrored, ...placement }) => ({
    ...common,
    ...placement,
    material: isCounterClockwise === isMirrored ? cw : ccw,
  }));
}

function unreadFeaturesOf(mesh: Mesh): Record<string, unknown> {
  const morphs = mesh.morphTargetManager;
  return {
    "edges, outlines and overlays": mesh.edgesRenderer || mesh.renderOutline || mesh.renderOverlay,
    "its bounding box": mesh.showBoundingBox,
    "levels of detail, drawn at the finest": mesh.hasLODLevels,
    "baked vertex animation": mesh.bakedVertexAnimationManager?.isEnabled,
    "morphs of colours and texture coordinates":
      morphs?.numInfluencers && (morphs.hasColors || morphs.hasUVs || morphs.hasUV2s),
  };
}

function primitivesOf(
  subMesh: SubMesh,
  material: Material,
): Pick<Primitives, "type" | "indices" | "firstTriangleId"> | undefined {
  const mesh = subMesh.getRenderingMesh();
  const { verticesStart, verticesCount, indexStart, indexCount } = subMesh;
  const vertices = (): Uint32Array => new Uint32Array(verticesCount).map((_, k) => verticesStart + k);
  const listed = mesh.isUnIndexed ? null : mesh.getIndices();
  const indices =
    listed?.length === indexCount
      ? listed
      : (listed?.slice(indexStart, indexStart + indexCount) ?? vertices());
  const first = listed ? indexStart : verticesStart;

  switch (mesh.overrideRenderingFillMode ?? material.fillMode) {
    case Material.TriangleFillMode:
      return { type: "triangles", indices, firstTriangleId: Math.floor(first / 3) };
    case Material.WireFrameFillMode:
      return {
        type: "lines",
        indices: Array.from(indices).flatMap((vertex, k) => [vertex, indices[k % 3 === 2 ? k - 2 : k + 1]]),
      };
    case Material.LineListDrawMode:
      return { type: "lines", indices, firstTriangleId: Math.floor(first / 2) };
    case Material.PointFillMode:
      return { type: "points", indices: vertices(), firstTriangleId: verticesStart };
    case Material.PointListDrawMode:
      return { type: "points", indices, firstTriangleId: first };
    default:
      return undefined;
  }
}
