/** Where points of a patch are written, three numbers a vertex in each array. What is absent is not computed. */
export interface Samples {
  readonly normals: Float32Array;
  readonly positions: Float32Array | undefined;
  /** ∂/∂u and then ∂/∂v, so six numbers a vertex. */
  readonly tangents: Float32Array | undefined;
}

/** A tangent this short beside the patch, or a sine this small between the two, leaves a normal to rounding. */
export const VANISHING = 1e-8;

/** Whether two tangents tell the normal, given the squares of their lengths, of their cross product's and of the limit. */
export function isRegular(alongU: number, alongV: number, across: number, shortest: number): boolean {
  return alongU > shortest && alongV > shortest && across > VANISHING * VANISHING * alongU * alongV;
}
