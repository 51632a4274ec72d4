import type { Vector } from "@burin/foundation/core";
import { type Axis, pointsOf, weightRange } from "../bezier/net.js";
import type { Piece } from "../patchwork/patchwork.js";
import { cellsWithin } from "./flatness.js";
import { type Grid, gridByRule } from "./grid.js";
import type { Screen } from "./screen.js";

/** The distance allowed near some control points, and whether smaller parts could be allowed much more. */
export type Allowance = (points: readonly Vector[]) => { tolerance: number; isUneven: boolean };

/** Halving forces a grid line and rounds each half up, which pays only along an axis with more cells than this. */
const CELLS_WORTH_HALVING = 12;

/** Each halving tightens the bounds. After this many, little is left to gain unless the weights are extreme. */
const TIGHTENING_DEPTH = 2;

/** Depths or weights that differ by more than this factor make a bound for the whole too cautious. */
const UNEVEN = 2;

/** A tolerance in pixels. What no screen shows is allowed `hiddenTolerance`, or more if it is far away. */
export function pixelAllowance(
  screens: readonly Screen[],
  pixels: number,
  hiddenTolerance: number,
): Allowance {
  return (points) => {
    let visible = Infinity;
    let hidden = Infinity;
    let isUneven = false;
    for (const screen of screens) {
      const { isHidden, isWhole, nearest, farthest } = screen.footprint(points);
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

export function gridByError(piece: Piece, allowance: Allowance): Grid {
  return gridByRule(piece, (part, depth) => {
    const { tolerance, isUneven } = allowance(pointsOf(part.points));
    const cells = cellsWithin(part, tolerance);
    const axes: Axis[] = ["u", "v"];
    const dense = axes.filter((axis) => cells[axis] > CELLS_WORTH_HALVING);
    if (dense.length > 0 && isUneven) return { cells, halve: axes };
    const { least, most } = weightRange(part.points);
    return { cells, halve: depth < TIGHTENING_DEPTH || most > UNEVEN * least ? dense : [] };
  });
}
