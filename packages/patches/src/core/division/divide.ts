import { BurinError, type Problem } from "@burin/foundation/core";
import { SNAP } from "../meshing/stitch.js";
import type { Patchwork } from "../patchwork/patchwork.js";
import { DEFAULT_TOLERANCE, type Settings } from "../settings.js";
import { norm } from "../vectors.js";
import { refinedByAngle } from "./by-angle.js";
import { type Allowance, gridByError, pixelAllowance } from "./by-error.js";
import { gridByLength } from "./by-length.js";
import { type Grid, triangleCount } from "./grid.js";
import type { Screen } from "./screen.js";

/** Rounding to a float moves a point by up to 2⁻²⁴ of its distance from the origin. */
const FLOAT_ROUNDING = 2 ** -24;

/** Past this coarsening every patch has long been down to its fewest triangles. */
const MAX_COARSENING = 1e40;

/** A body, with where it is seen. */
export interface Job {
  readonly patchwork: Patchwork;
  /** One for each placement in each view. */
  readonly screens: readonly Screen[];
  /** The most that a placement stretches the body's lengths. */
  readonly stretch: number;
}

export interface Division {
  /** For each job, one for each piece. */
  readonly grids: Grid[][];
  /** What the rule's amount came to. */
  readonly amount: number;
  readonly problems: Problem[];
}

/**
 * Divides the pieces of every job. `size` is the diagonal that the default tolerance is a share of. If the
 * grids would pass the triangle budget, all are coarsened alike, and a problem says so.
 */
export function divide(jobs: readonly Job[], settings: Settings, size: number): Division {
  const { rule, maxTriangles } = settings;
  const asked = settings.amount ?? DEFAULT_TOLERANCE * size;
  const finest =
    rule === "tolerance"
      ? jobs.reduce((most, job) => Math.max(most, finestTolerance(job.patchwork) * job.stretch), 0)
      : 0;

  for (let coarsening = 1; coarsening < MAX_COARSENING;) {
    // Triangles grow in number as one over a distance to the surface, and as one over the square of a length.
    const amount = Math.max(asked, finest) * (rule === "segmentPixels" ? Math.sqrt(coarsening) : coarsening);
    const { grids, triangles } = divideAt(
      jobs,
      { ...settings, angle: settings.angle * Math.sqrt(coarsening) },
      amount,
      size,
    );
    if (triangles <= maxTriangles) {
      const cause =
        coarsening > 1 ? `stay within maxTriangles, ${maxTriangles}` : "what 32-bit positions can hold";
      const message = `${rule} was coarsened from ${asked} to ${amount.toPrecision(3)}, to ${cause}.`;
      return {
        grids,
        amount,
        problems: amount > asked ? [{ kind: "coarsened", message, where: "the whole model" }] : [],
      };
    }
    coarsening *= Math.max(1.2, triangles / maxTriangles);
  }
  throw new BurinError("limit-exceeded", `The model has too many patches for maxTriangles, ${maxTriangles}.`);
}

/** The count is an upper bound: stitching adds at most a triangle for each vertex on a neighbour's side. */
function divideAt(
  jobs: readonly Job[],
  settings: Settings,
  amount: number,
  size: number,
): { grids: Grid[][]; triangles: number } {
  let triangles = 0;
  const grids = jobs.map((job) => {
    const allowance = allowanceFor(job, settings, amount, size);
    return job.patchwork.pieces.map((piece) => {
      const grid =
        settings.rule === "segmentPixels"
          ? gridByLength(piece, job.screens, amount)
          : refinedByAngle(
              piece.evaluator,
              gridByError(piece, allowance),
              settings.angle,
              settings.maxTriangles - triangles,
            );
      triangles += triangleCount(grid) + 2 * (grid.u.length + grid.v.length - 4);
      return grid;
    });
  });
  return { grids, triangles };
}

function allowanceFor(
  { patchwork, screens, stretch }: Job,
  settings: Settings,
  amount: number,
  size: number,
): Allowance {
  const allowance: Allowance =
    settings.rule === "pixelError"
      ? pixelAllowance(screens, amount, (DEFAULT_TOLERANCE * size) / stretch)
      : () => ({ tolerance: amount / stretch, isUneven: false });
  const finest = finestTolerance(patchwork);
  return (points) => {
    const { tolerance, isUneven } = allowance(points);
    // Some of it is set aside for rounding, and for stitching, which may widen a cell at both ends.
    return { tolerance: (Math.max(tolerance, finest) - finest / 4) / (1 + 2 * SNAP) ** 2, isUneven };
  };
}

/** Four times the most that rounding can move a vertex. */
function finestTolerance({ bounds }: Patchwork): number {
  return 4 * FLOAT_ROUNDING * (norm(bounds.centre) + bounds.diagonal);
}
