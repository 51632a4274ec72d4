// IGES defines some surfaces by points of their curves, so the reader evaluates a few.

import type { Curve, Vector } from "@burin/foundation/core";
import { evenSteps, Shapes } from "@burin/patches/internal";
import { ORIGIN } from "../../geometry/affine.js";

export const shapes = new Shapes(ORIGIN);

/** Where a bounded curve starts and ends, with points at even steps of its parameter between. */
export function pointsOf(curve: Curve, steps = 1): Vector[] {
  const { path, from, to } = shapes.stretch(curve);
  return evenSteps([from], to, steps).map((t) => path.at(t).point);
}
