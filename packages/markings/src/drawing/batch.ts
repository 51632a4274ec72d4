import type { AbstractEngine } from "@babylonjs/core/Engines/abstractEngine.js";
import type { StrokeList } from "../tracing/stroke-list.js";
import type { Pose } from "./pose.js";
import { Feature } from "./programs.js";
import { Table } from "./table.js";

/** A stroke list on the GPU, drawn in one call. */
export interface Batch {
  readonly table: Table;
  readonly count: number;
  /** Those that its records need of the shaders. */
  readonly features: number;
}

/** Uploads the records, followed by those vertices that they use. Gives nothing for an empty list. */
export function uploadBatch(
  engine: AbstractEngine,
  { records, count, stride, isDetailed, hasSilhouettes }: StrokeList,
  positions: ArrayLike<number>,
  pose: Pose | undefined,
): Batch | undefined {
  if (count === 0) return undefined;
  const length = count * stride;
  const vertexTexels = 1 + (pose?.vertexTexels ?? 0);
  const addresses = new Uint32Array(Math.floor(positions.length / 3));
  let texels = length / 4;
  for (let first = 0; first < length; first += stride) {
    for (let k = first; k < first + 4; k++) {
      const vertex = records[k] < 0 ? ~records[k] : records[k];
      if (addresses[vertex] === 0) {
        addresses[vertex] = texels;
        texels += vertexTexels;
      }
      records[k] = records[k] < 0 ? -addresses[vertex] : addresses[vertex];
    }
  }

  const table = new Table(engine, texels);
  const { data } = table;
  data.set(records.subarray(0, length));
  for (let vertex = 0; vertex < addresses.length; vertex++) {
    const at = 4 * addresses[vertex];
    if (at === 0) continue;
    for (let axis = 0; axis < 3; axis++) data[at + axis] = positions[3 * vertex + axis];
  }
  pose?.describeVertices(positions, addresses, data);
  table.upload();
  return {
    table,
    count,
    features: (isDetailed ? Feature.DETAILED : 0) | (hasSilhouettes ? Feature.SILHOUETTES : 0),
  };
}
