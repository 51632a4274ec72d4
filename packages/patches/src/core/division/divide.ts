import type { Work } from "@burin/foundation/core";
import { pointsOf } from "../bezier/net.js";
import type { Demand } from "../bodies/demand.js";
import { finestTolerance } from "../bodies/precision.js";
import { SNAP } from "../meshing/stitch.js";
import type { Patchwork, Piece } from "../patchwork/patchwork.js";
import { DEFAULT_TOLERANCE } from "../settings.js";
import { refinedByAngle } from "./by-angle.js";
import { type ErrorVerdict, type PartAllowance, pixelAllowance, ruleByError } from "./by-error.js";
import { gridByLength } from "./by-length.js";
import { type Grid, gridOver, isSameGrid, type Leaf, leavesOf, triangleCount } from "./grid.js";

/** Under `pixelError` a new grid is made this much more exact than it need be, so that the camera can come closer. */
const HEADROOM = 1.15;

/** An old grid is given up once it has this many times the triangles of a new one. */
const MOST_SURPLUS = 3;

interface PieceGrid {
  readonly grid: Grid;
  /** Under `pixelError`, the tolerance that the grid keeps on each part of the piece. */
  readonly leaves?: readonly Leaf<ErrorVerdict>[];
}

export interface Division {
  readonly demand: Demand;
  /** One for each piece. */
  readonly pieces: readonly PieceGrid[];
  /** An upper bound: stitching adds at most a triangle for each vertex on a neighbour's side. */
  readonly triangleCount: number;
}

/** A grid for each piece. Under `pixelError`, the grids of the `last` division are kept for as long as they suit. */
export function* divide(patchwork: Patchwork, demand: Demand, last: Division | undefined): Work<Division> {
  const isSameRule =
    demand.settings.rule === "pixelError" &&
    last?.demand.settings.rule === "pixelError" &&
    last.demand.amount === demand.amount &&
    last.demand.angle === demand.angle;
  if (isSameRule) {
    const kept = yield* divideWith(patchwork, demand, last.pieces, 1);
    const isUnchanged = kept.pieces.every(({ grid }, k) => isSameGrid(grid, last.pieces[k].grid));
    // If the mesh is to be rebuilt anyway, so is every grid that would soon have run out of headroom.
    const division = isUnchanged ? kept : yield* divideWith(patchwork, demand, kept.pieces, HEADROOM);
    if (division.triangleCount <= demand.room) return division;
  }
  return yield* divideWith(patchwork, demand, [], 1);
}

/** Keeps each of the `old` grids that has so much headroom left and is not far too dense, and makes the rest. */
function* divideWith(
  patchwork: Patchwork,
  demand: Demand,
  old: readonly PieceGrid[],
  headroom: number,
): Work<Division> {
  const { rule } = demand.settings;
  const needed = allowanceFor(patchwork, demand, headroom);
  const byError = ruleByError(allowanceFor(patchwork, demand, HEADROOM));
  const pieces: PieceGrid[] = [];
  let count = 0;

  function* gridFor(piece: Piece, before: PieceGrid | undefined): Work<PieceGrid> {
    if (rule === "segmentPixels") return { grid: yield* gridByLength(piece, demand.screens, demand.amount) };
    const slack = before?.leaves?.map(({ part, verdict }) => slackOf(needed(part.net).tolerance, verdict));
    const kept = slack?.every((share) => share >= 1) ? before : undefined;
    // Triangles grow in number as one over the tolerance.
    if (kept && slack?.every((share) => share <= MOST_SURPLUS)) return kept;

    const leaves = yield* leavesOf(piece.net, byError);
    const room = demand.room - count;
    const grid = yield* refinedByAngle(piece.evaluator, gridOver(piece, leaves), demand.angle, room);
    if (kept && triangleCount(kept.grid) <= MOST_SURPLUS * triangleCount(grid)) return kept;
    return { grid, leaves: rule === "pixelError" ? leaves : undefined };
  }

  for (const piece of patchwork.pieces) {
    const divided = yield* gridFor(piece, old.at(pieces.length));
    const { grid } = divided;
    count += triangleCount(grid) + 2 * (grid.u.length + grid.v.length - 4);
    pieces.push(divided);
    yield;
  }
  return { demand, pieces, triangleCount: count };
}

/** How many times what a grid keeps is now allowed. Both may be infinite. */
function slackOf(allowed: number, { tolerance }: ErrorVerdict): number {
  return allowed === tolerance ? 1 : allowed / tolerance;
}

/** `headroom` applies only to `pixelError`. */
function allowanceFor(
  { bounds }: Patchwork,
  { settings, amount, screens, stretch, size }: Demand,
  headroom: number,
): PartAllowance {
  const finest = finestTolerance(bounds);
  // Some of it is set aside for rounding, and for stitching, which may widen a cell at both ends.
  const usable = (tolerance: number): number =>
    (Math.max(tolerance, finest) - finest / 4) / (1 + 2 * SNAP) ** 2;
  if (settings.rule !== "pixelError") {
    const everywhere = { tolerance: usable(amount / stretch), isUneven: false };
    return () => everywhere;
  }
  const allowance = pixelAllowance(screens, amount / headroom, (DEFAULT_TOLERANCE * size) / stretch);
  return (part) => {
    const { tolerance, isUneven } = allowance(pointsOf(part.points));
    return { tolerance: usable(tolerance), isUneven };
  };
}
