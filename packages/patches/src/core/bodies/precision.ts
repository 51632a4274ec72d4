import { type Bounds, norm } from "../vectors.js";

/** Rounding to a float moves a point by up to 2⁻²⁴ of its distance from the origin. */
export const FLOAT_ROUNDING = 2 ** -24;

/** Four times the most that rounding can move a vertex within these bounds. */
export function finestTolerance(bounds: Bounds): number {
  return 4 * FLOAT_ROUNDING * (norm(bounds.centre) + bounds.diagonal);
}
