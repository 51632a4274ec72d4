import type { Axis } from "./net.js";

/** Points of a patch at `places` along one parameter, with the other one `at` a fixed value. */
export interface Line {
  readonly along: Axis;
  readonly at: number;
  readonly places: readonly number[];
}

/** Where points of a patch are written, three numbers a vertex in each array. What is absent is not computed. */
export interface Samples {
  readonly normals: Float32Array;
  readonly positions: Float32Array | undefined;
  /** Along the line and then across it, so six numbers a vertex. */
  readonly tangents: Float32Array | undefined;
}

/** A tangent this short beside the patch, or a sine this small between the two, leaves a normal to rounding. */
export const VANISHING = 1e-8;

/** Whether two tangents tell the normal. All are squared lengths: theirs, their cross product's, and the limit. */
export function isRegular(first: number, second: number, area: number, shortest: number): boolean {
  return first > shortest && second > shortest && area > VANISHING * VANISHING * first * second;
}
