import type { Mesh } from "@babylonjs/core/Meshes/mesh.js";
import { Logger } from "@babylonjs/core/Misc/logger.js";
import { missingVertexData } from "./triangles.js";

const reported = new WeakSet<object>();

/** A draw must not throw, so what it meets is logged, once for each `culprit`. */
export function reportOnce(culprit: object, message: string): void {
  if (!reported.has(culprit)) Logger.Error(`${message} It is drawn unshifted.`);
  reported.add(culprit);
}

/** Whether a mesh that is about to be drawn has normals, its first coordinates, and those of the lift. */
export function canShift(mesh: Mesh, liftCoordinatesIndex = 0): boolean {
  const error = missingVertexData(mesh) ?? missingVertexData(mesh, liftCoordinatesIndex);
  if (error && mesh.getTotalVertices() > 0) reportOnce(mesh, error.message);
  return !error;
}
