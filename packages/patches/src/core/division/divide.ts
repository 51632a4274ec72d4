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
import { type Grid, gridOver, isSameGrid, type Leaf, leavesOf, type Rule, triangleCount } from "./grid.js";

/**
 * Under `pixelError` a new grid is made this much more exact than it need be, and for a view this much wider, so that
 * the camera can come closer and turn.
 */
const HEADROOM = 1.15;

/** Old grids are given up once they have this many times the triangles of new ones. */
const MOST_SURPLUS = 3;

interface PieceGrid {
  readonly grid: Grid;
  /** Under `pixelError`, the tolerance that the grid keeps on each part of the piece. */
  readonly leaves: readonly Leaf<ErrorVerdict>[];
}

const NO_LEAVES: PieceGrid["leaves"] = [];

export interface Division {
  readonly demand: Demand;
  /** One for each piece. */
  readonly pieces: readonly PieceGrid[];
  /** An upper bound: stitching adds at most a triangle for each vertex on a neighbour's side. */
  readonly triangleCount: number;
}

/** A grid for each piece. Under `pixelError`, the grids of the `last` division are kept for as long as they suit. */
export function* divide(patchwork: Patchwork, demand: Demand, last: Division | undefined): Work<Division> {
  const divider = new Divider(patchwork, demand);
  const isSameRule =
    demand.settings.rule === "pixelError" &&
    last?.demand.settings.rule === "pixelError" &&
    last.demand.amount === demand.amount &&
    last.demand.angle === demand.angle;
  if (isSameRule) {
    const division = (yield* divider.keepAll(last)) ?? (yield* divider.renew(last.pieces));
    if (division.triangleCount <= demand.room) return division;
  }
  return yield* divider.renew([]);
}

class Divider {
  readonly #pieces: readonly Piece[];
  readonly #demand: Demand;
  readonly #needed: PartAllowance;
  readonly #withHeadroom: PartAllowance;
  readonly #byError: Rule<ErrorVerdict>;

  constructor(patchwork: Patchwork, demand: Demand) {
    this.#pieces = patchwork.pieces;
    this.#demand = demand;
    this.#needed = allowanceFor(patchwork, demand, 1);
    this.#withHeadroom = allowanceFor(patchwork, demand, HEADROOM);
    this.#byError = ruleByError(this.#withHeadroom);
  }

  /** The same grids again, if each is fine enough and together they are not far too dense. */
  *keepAll(last: Division): Work<Division | undefined> {
    const pieces = [...last.pieces];
    let surplus = 0;
    for (let index = 0; index < pieces.length; index++) {
      const { grid } = pieces[index];
      const { least, most } = slackOf(pieces[index], this.#needed);
      // Triangles grow in number as one over the tolerance.
      let needed = triangleCount(grid) / most;
      if (least < 1 || most > MOST_SURPLUS) {
        const fresh = yield* this.#freshGrid(this.#pieces[index], this.#demand.room);
        // A grid may be finer than was asked of it, as on a flat piece.
        if (isSameGrid(fresh.grid, grid)) pieces[index] = fresh;
        else if (least < 1) return undefined;
        needed = triangleCount(fresh.grid);
      }
      surplus += triangleCount(grid) - MOST_SURPLUS * needed;
      yield;
    }
    return surplus <= 0 ? { demand: this.#demand, pieces, triangleCount: last.triangleCount } : undefined;
  }

  /** New grids, but for those of the `old` that have all their headroom left and are well short of too dense. */
  *renew(old: readonly PieceGrid[]): Work<Division> {
    const pieces: PieceGrid[] = [];
    let count = 0;
    for (let index = 0; index < this.#pieces.length; index++) {
      const slack = index < old.length ? slackOf(old[index], this.#withHeadroom) : undefined;
      const isKept = slack && slack.least >= 1 && slack.most <= Math.sqrt(MOST_SURPLUS);
      pieces.push(
        isKept ? old[index] : yield* this.#freshGrid(this.#pieces[index], this.#demand.room - count),
      );
      const { grid } = pieces[index];
      count += triangleCount(grid) + 2 * (grid.u.length + grid.v.length - 4);
      yield;
    }
    return { demand: this.#demand, pieces, triangleCount: count };
  }

  *#freshGrid(piece: Piece, room: number): Work<PieceGrid> {
    const { settings, screens, amount, angle } = this.#demand;
    if (settings.rule === "segmentPixels")
      return { grid: yield* gridByLength(piece, screens, amount), leaves: NO_LEAVES };
    const leaves = yield* leavesOf(piece.net, this.#byError);
    const grid = yield* refinedByAngle(piece.evaluator, gridOver(piece, leaves), angle, room);
    return { grid, leaves: settings.rule === "pixelError" ? leaves : NO_LEAVES };
  }
}

/** The range, over a grid's parts, of what is now allowed over what the grid keeps. */
function slackOf({ leaves }: PieceGrid, allowance: PartAllowance): { least: number; most: number } {
  let least = Infinity;
  let most = 0;
  for (const { part, verdict } of leaves) {
    const { tolerance } = allowance(part.net);
    // Both may be infinite.
    const slack = tolerance === verdict.tolerance ? 1 : tolerance / verdict.tolerance;
    least = Math.min(least, slack);
    most = Math.max(most, slack);
  }
  return { least, most };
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
  const allowance = pixelAllowance(
    screens,
    amount / headroom,
    (DEFAULT_TOLERANCE * size) / stretch,
    headroom,
  );
  return (part) => {
    const { tolerance, isUneven } = allowance(pointsOf(part.points));
    return { tolerance: usable(tolerance), isUneven };
  };
}
