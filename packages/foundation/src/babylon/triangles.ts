import { Constants } from "@babylonjs/core/Engines/constants.js";
import type { Mesh } from "@babylonjs/core/Meshes/mesh.js";
import { offered } from "./offers.js";

/** It is a mesh's material that says whether its indices are of points, lines or triangles. */
const drawModeOf = (mesh: Mesh): number => mesh.subMeshes?.[0]?.getMaterial(false)?.fillMode ?? 0;

const cornerCountOf = (mesh: Mesh): number =>
  mesh.isUnIndexed ? mesh.getTotalVertices() : mesh.getTotalIndices();

export function hasTriangles(mesh: Mesh): boolean {
  const mode = drawModeOf(mesh);
  const isOfLinesOrPoints =
    (mode >= Constants.MATERIAL_PointListDrawMode && mode <= Constants.MATERIAL_LineStripDrawMode) ||
    mesh.getClassName().includes("Line") ||
    offered(mesh, "topology")?.faces.length === 0;
  return !isOfLinesOrPoints && cornerCountOf(mesh) >= 3 && mesh.isVerticesDataPresent("position");
}

/** Three indices to a triangle, also for a mesh that has none, or that is a strip or a fan. */
export function triangleListOf(mesh: Mesh): ArrayLike<number> {
  const length = cornerCountOf(mesh);
  const indices = mesh.isUnIndexed ? Uint32Array.from({ length }, (_, k) => k) : (mesh.getIndices() ?? []);
  const mode = drawModeOf(mesh);
  if (mode < Constants.MATERIAL_TriangleStripDrawMode) return indices;
  const isFan = mode === Constants.MATERIAL_TriangleFanDrawMode;
  return Uint32Array.from(
    { length: 3 * (length - 2) },
    (_, k) => indices[isFan && k % 3 === 0 ? 0 : Math.floor(k / 3) + (k % 3)],
  );
}
