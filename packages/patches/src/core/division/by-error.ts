import type { Vector } from "@burin/foundation/core";
import { type Net, weightRange } from "../bezier/net.js";
import { cellsWithin } from "./flatness.js";
import type { Rule, Verdict } from "./grid.js";
import type { Screen } from "./screen.js";

/** The distance allowed within `margin` of some points' hull, and whether smaller parts could be allowed much more. */
export type Allowance = (
  points: readonly Vector[],
  margin?: number,
) => { tolerance: number; isUneven: boolean };

/** Halving forces a grid line and rounds each half up, which pays only along an axis with more cells than this. */
const CELLS_WORTH_HALVING = 12;

/** Each halving tightens the bounds. After this many, little is left to gain unless the weights are extreme. */
const TIGHTENING_DEPTH = 2;

/** Depths or weights that differ by more than this factor make a bound for the whole too cautious. */
const UNEVEN = 2;

/**
 * A tolerance in pixels. What no screen shows is allowed `hiddenTolerance`, or more if it is far away. Screens count
 * as `widening` times their size.
 */
export function pixelAllowance(
  screens: readonly Screen[],
  pixels: number,
  hiddenTolerance: number,
  widening = 1,
): Allowance {
  return (points, margin) => {
    let visible = Infinity;
    let hidden = Infinity;
    let isUneven = false;
    for (const screen of screens) {
      const { isHidden, isWhole, nearest, farthest } = screen.footprint(points, widening, margin);
      const tolerance = (pixels * (isHidden ? farthest : nearest)) / screen.magnification;
      if (isHidden) {
        hidden = Math.min(hidden, tolerance);
      } else if (tolerance < visible) {
        visible = tolerance;
        isUneven = !isWhole || farthest > UNEVEN * nearest;
      }
    }
    return { tolerance: visible < Infinity ? visible : Math.max(hidden, hiddenTolerance), isUneven };
  };
}

/** An allowance for a part of a patch. */
export type PartAllowance = (part: Net) => ReturnType<Allowance>;

export interface ErrorVerdict extends Verdict {
  /** What the cells keep. */
  readonly tolerance: number;
}

export function ruleByError(allowance: PartAllowance): Rule<ErrorVerdict> {
  return (part, depth) => {
    const { tolerance, isUneven } = allowance(part);
    const cells = cellsWithin(part, tolerance);
    const isDenseU = cells.u > CELLS_WORTH_HALVING;
    const isDenseV = cells.v > CELLS_WORTH_HALVING;
    if (isUneven && (isDenseU || isDenseV)) return { cells, tolerance, halveU: true, halveV: true };
    const isLoose = depth < TIGHTENING_DEPTH || hasUnevenWeights(part);
    return { cells, tolerance, halveU: isLoose && isDenseU, halveV: isLoose && isDenseV };
  };
}

function hasUnevenWeights({ points }: Net): boolean {
  const { least, most } = weightRange(points);
  return most > UNEVEN * least;
}
