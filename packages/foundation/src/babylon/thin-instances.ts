import type { Mesh } from "@babylonjs/core/Meshes/mesh.js";
import { BurinError, type Matrix4 } from "../core/index.js";

/**
 * The matrices of a mesh that has thin instances, one after another. They are read from its internals, because
 * `thinInstanceGetWorldMatrices` keeps its first answer when their buffer is updated.
 */
export function thinInstanceData(mesh: Mesh): Float32Array {
  const data = mesh._thinInstanceDataStorage?.matrixData;
  if (data) return data;
  throw new BurinError(
    "unsupported-babylon",
    "This version of Babylon.js has no Mesh._thinInstanceDataStorage.",
  );
}

/** Copies of the matrices of the thin instances that a mesh draws, if any. */
export function thinInstanceMatrices(mesh: Mesh): Matrix4[] {
  if (!mesh.hasThinInstances) return [];
  const data = thinInstanceData(mesh);
  return Array.from({ length: mesh.thinInstanceCount }, (_, k) => data.slice(16 * k, 16 * k + 16));
}
