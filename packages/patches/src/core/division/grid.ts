import type { Work } from "@burin/foundation/core";
import { type Axis, halvesOf, type Net } from "../bezier/net.js";
import type { Piece } from "../patchwork/patchwork.js";

/** The parameters of a patch's grid lines, from 0 to 1. */
export interface Grid {
  readonly u: readonly number[];
  readonly v: readonly number[];
  /** For a triangular patch: each row has one cell fewer than the last, in equal steps. */
  readonly isTapered?: boolean;
}

export type Cells = Readonly<Record<Axis, number>>;

/** What a rule says of a part of a patch: so many equal cells, or better halve it along these axes first. */
export interface Verdict {
  readonly cells: Cells;
  readonly halveU: boolean;
  readonly halveV: boolean;
}

export type Rule<V extends Verdict = Verdict> = (part: Net, depth: number) => V;

/** Parts get no smaller than this many halvings: a millionth of the patch, near a float's resolution. */
const MAX_DEPTH = 20;

/**
 * These bound the work that a wild patch or setting causes, until the triangle budget corrects it. The parts must be
 * enough to even out the widest weights, since the bound on a part with uneven ones asks for millions of cells.
 */
const MAX_PARTS = 2 ** 12;
const MAX_CELLS = 2 ** 14;

/** About so many vertices of a grid are dealt with between two pauses. */
const BAND_VERTICES = 4096;

type Range = readonly [from: number, to: number];
const WHOLE: Range = [0, 1];

/** A part of a patch, and its place in the whole. */
interface Part extends Readonly<Record<Axis, Range>> {
  readonly net: Net;
  readonly depth: number;
}

/** A part that was not halved again, and why. */
export interface Leaf<V extends Verdict = Verdict> {
  readonly part: Part;
  readonly verdict: V;
}

/**
 * Halves a patch for as long as the rule asks. That lets its grid be fine only across the rows and columns that
 * need it, so a close view of a large patch costs little more than what is on screen.
 */
export function* leavesOf<V extends Verdict>(net: Net, rule: Rule<V>): Work<Leaf<V>[]> {
  const leaves: Leaf<V>[] = [];
  const parts: Part[] = [{ net, u: WHOLE, v: WHOLE, depth: 0 }];
  // The list grows while it is walked, so the largest parts are halved first.
  for (let index = 0; index < parts.length; index++) {
    const part = parts[index];
    const verdict = rule(part.net, part.depth);
    if (!(verdict.halveU || verdict.halveV) || part.depth === MAX_DEPTH || parts.length >= MAX_PARTS) {
      leaves.push({ part, verdict });
      continue;
    }
    const depth = part.depth + 1;
    for (const strip of verdict.halveU ? halved(part, "u", depth) : [part]) {
      if (verdict.halveV) parts.push(...halved(strip, "v", depth));
      else parts.push(strip);
    }
    if (depth > 2 || costOf(net) > 1) yield;
  }
  return leaves;
}

function halved({ net, u, v }: Part, axis: Axis, depth: number): Part[] {
  const range = axis === "u" ? u : v;
  const middle = (range[0] + range[1]) / 2;
  return halvesOf(net, axis).map((half, k) => {
    const own: Range = k === 0 ? [range[0], middle] : [middle, range[1]];
    return { net: half, u: axis === "u" ? own : u, v: axis === "v" ? own : v, depth };
  });
}

/** A grid that is everywhere as fine as the leaves ask. */
export function gridOver(piece: Piece, leaves: readonly Leaf[]): Grid {
  return { u: linesFor(leaves, "u", leastCells(piece)), v: linesFor(leaves, "v", leastCells(piece)) };
}

export function taperedGrid(piece: Piece, cells: number): Grid {
  const lines = equalLines(Math.max(cells, leastCells(piece)));
  return { u: lines, v: lines, isTapered: true };
}

/** Small grids share their lines, which saves making them and shows at a glance when two neighbours agree. */
const SHARED_LINES = Array.from({ length: 32 }, (_, cells) => subdivided(WHOLE, () => cells));

function equalLines(cells: number): readonly number[] {
  return cells < SHARED_LINES.length
    ? SHARED_LINES[cells]
    : subdivided(WHOLE, () => Math.min(cells, MAX_CELLS));
}

/** Cuts the interval after each line into so many equal parts. */
export function subdivided(lines: readonly number[], parts: (interval: number) => number): number[] {
  // Having held a fraction, the array is one of doubles even if it ends up with 0 and 1 alone.
  const result = [0.5];
  result[0] = 0;
  for (let interval = 0; interval + 1 < lines.length; interval++) {
    const count = parts(interval);
    const step = (lines[interval + 1] - lines[interval]) / count;
    for (let k = 1; k < count; k++) result.push(lines[interval] + k * step);
    result.push(lines[interval + 1]);
  }
  return result;
}

export function triangleCount({ u, v, isTapered }: Grid): number {
  return (u.length - 1) * (v.length - 1) * (isTapered ? 1 : 2);
}

/** How many rows to deal with between two pauses. */
export function rowsPerBand({ u }: Grid, net: Net): number {
  return Math.ceil(BAND_VERTICES / (u.length * costOf(net)));
}

/** The work on a patch grows with the square of its degree. Up to degree 8 it is too little to matter. */
function costOf({ degreeU, degreeV }: Net): number {
  return Math.max(1, Math.max(degreeU, degreeV) ** 2 / 64);
}

export function isSameGrid(a: Grid, b: Grid): boolean {
  const isSame = (axis: Axis): boolean =>
    a[axis].length === b[axis].length && a[axis].every((line, k) => line === b[axis][k]);
  return a === b || (a.isTapered === b.isTapered && isSame("u") && isSame("v"));
}

function leastCells({ isPinched }: Piece): number {
  return isPinched ? 3 : 1;
}

/** Lines at the ends of every leaf, and between them as dense as the densest leaf there. */
function linesFor(leaves: readonly Leaf[], axis: Axis, least: number): readonly number[] {
  if (leaves.length === 1) {
    const { cells } = leaves[0].verdict;
    return equalLines(Math.max(least, axis === "u" ? cells.u : cells.v));
  }
  const breaks = [1];
  for (const { part } of leaves) {
    const from = (axis === "u" ? part.u : part.v)[0];
    if (!breaks.includes(from))
      breaks.splice(
        breaks.findIndex((line) => line > from),
        0,
        from,
      );
  }
  return subdivided(breaks, (interval) => {
    let density = least;
    for (const { part, verdict } of leaves) {
      const range = axis === "u" ? part.u : part.v;
      if (range[0] > breaks[interval] || range[1] <= breaks[interval]) continue;
      const cells = Math.min(axis === "u" ? verdict.cells.u : verdict.cells.v, MAX_CELLS);
      density = Math.max(density, cells / (range[1] - range[0]));
    }
    return Math.ceil(density * (breaks[interval + 1] - breaks[interval]));
  });
}
