import type { Work } from "@burin/foundation/core";
import type { Demand } from "../bodies/demand.js";
import { finestTolerance } from "../bodies/precision.js";
import { SNAP } from "../meshing/stitch.js";
import type { Patchwork } from "../patchwork/patchwork.js";
import { DEFAULT_TOLERANCE } from "../settings.js";
import { refinedByAngle } from "./by-angle.js";
import { type Allowance, gridByError, pixelAllowance } from "./by-error.js";
import { gridByLength } from "./by-length.js";
import { type Grid, triangleCount } from "./grid.js";

/**
 * A grid for each piece. The count is an upper bound: stitching adds at most a triangle for each vertex on a
 * neighbour's side.
 */
export function* divide(
  patchwork: Patchwork,
  demand: Demand,
): Work<{ grids: Grid[]; triangleCount: number }> {
  const allowance = allowanceFor(patchwork, demand);
  const grids: Grid[] = [];
  let count = 0;
  for (const piece of patchwork.pieces) {
    const grid =
      demand.settings.rule === "segmentPixels"
        ? gridByLength(piece, demand.screens, demand.amount)
        : refinedByAngle(piece.evaluator, gridByError(piece, allowance), demand.angle, demand.room - count);
    count += triangleCount(grid) + 2 * (grid.u.length + grid.v.length - 4);
    grids.push(grid);
    yield;
  }
  return { grids, triangleCount: count };
}

function allowanceFor(
  { bounds }: Patchwork,
  { settings, amount, screens, stretch, size }: Demand,
): Allowance {
  const allowance: Allowance =
    settings.rule === "pixelError"
      ? pixelAllowance(screens, amount, (DEFAULT_TOLERANCE * size) / stretch)
      : () => ({ tolerance: amount / stretch, isUneven: false });
  const finest = finestTolerance(bounds);
  return (points) => {
    const { tolerance, isUneven } = allowance(points);
    // Some of it is set aside for rounding, and for stitching, which may widen a cell at both ends.
    return { tolerance: (Math.max(tolerance, finest) - finest / 4) / (1 + 2 * SNAP) ** 2, isUneven };
  };
}
