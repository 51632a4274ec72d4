// IGES defines some surfaces by points of their curves, so the reader evaluates a few.

import type { Curve, Vector } from "@burin/foundation/core";
import { Shapes } from "@burin/patches/internal";
import { ORIGIN } from "../../geometry/affine.js";

export const shapes = new Shapes(ORIGIN);

/** At a share of a bounded curve's parameter. */
export function pointOf(curve: Curve, share: number): Vector {
  const { path, from, to } = shapes.stretch(curve);
  return path.at(from + share * (to - from)).point;
}

/** At the starts of so many even steps along a bounded curve. */
export function pointsOf(curve: Curve, steps: number): Vector[] {
  const { path, from, to } = shapes.stretch(curve);
  return Array.from({ length: steps }, (_, k) => path.at(from + (k / steps) * (to - from)).point);
}
