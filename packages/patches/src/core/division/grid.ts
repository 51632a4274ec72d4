import { type Axis, type Net, partOf } from "../bezier/net.js";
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
export type Rule = (part: Net, depth: number) => { cells: Cells; halve: readonly Axis[] };

/** Parts get no smaller than this many halvings: a millionth of the patch, near a float's resolution. */
const MAX_DEPTH = 20;

/** These bound the work that a wild patch or setting causes, until the triangle budget corrects it. */
const MAX_PARTS = 2 ** 10;
const MAX_CELLS = 2 ** 14;

type Range = readonly [from: number, to: number];

interface Part {
  readonly net: Net;
  /** In the whole patch. A part may run either way. */
  readonly ranges: Readonly<Record<Axis, Range>>;
  readonly depth: number;
}

/**
 * A grid that is everywhere as fine as the rule asks. Halving lets it be fine only across the rows and columns
 * that need it, so a close view of a large patch costs little more than what is on screen.
 */
export function gridByRule(piece: Piece, rule: Rule): Grid {
  const leaves: { ranges: Part["ranges"]; cells: Cells }[] = [];
  const parts: Part[] = [{ net: piece.net, ranges: { u: [0, 1], v: [0, 1] }, depth: 0 }];
  // The list grows while it is walked, so the largest parts are halved first.
  for (const part of parts) {
    const { cells, halve } = rule(part.net, part.depth);
    if (halve.length === 0 || part.depth === MAX_DEPTH || parts.length >= MAX_PARTS) {
      leaves.push({ ranges: part.ranges, cells });
      continue;
    }
    const deeper = { ...part, depth: part.depth + 1 };
    parts.push(...halve.reduce((wholes, axis) => wholes.flatMap((whole) => halvesOf(whole, axis)), [deeper]));
  }

  const linesAlong = (axis: Axis): number[] =>
    linesFor([
      { range: [0, 1], cells: leastCells(piece) },
      ...leaves.map(({ ranges, cells }) => ({ range: ranges[axis], cells: cells[axis] })),
    ]);
  return { u: linesAlong("u"), v: linesAlong("v") };
}

function halvesOf({ net, ranges, depth }: Part, axis: Axis): Part[] {
  const middle = (ranges[axis][0] + ranges[axis][1]) / 2;
  return ([0, 1] as const).map((end) => ({
    net: partOf(net, axis, 0.5, end),
    ranges: { ...ranges, [axis]: [middle, ranges[axis][end]] },
    depth,
  }));
}

export function taperedGrid(piece: Piece, cells: number): Grid {
  const lines = linesFor([{ range: [0, 1], cells: Math.max(cells, leastCells(piece)) }]);
  return { u: lines, v: lines, isTapered: true };
}

/** Cuts the interval after each line into so many equal parts. */
export function subdivided(lines: readonly number[], parts: (interval: number) => number): number[] {
  const result = [0];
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

export function isSameGrid(a: Grid, b: Grid): boolean {
  const isSame = (axis: Axis): boolean =>
    a[axis].length === b[axis].length && a[axis].every((line, k) => line === b[axis][k]);
  return a.isTapered === b.isTapered && isSame("u") && isSame("v");
}

function leastCells({ isPinched }: Piece): number {
  return isPinched ? 3 : 1;
}

/** Lines at the ends of every range, and between them as dense as the densest range there. */
function linesFor(demands: readonly { range: Range; cells: number }[]): number[] {
  const breaks = [...new Set(demands.flatMap(({ range }) => range))].toSorted((a, b) => a - b);
  const indexOf = new Map(breaks.map((line, index) => [line, index]));
  const counts = new Float64Array(breaks.length).fill(1);
  for (const { range, cells } of demands) {
    const from = Math.min(...range);
    const to = Math.max(...range);
    for (let k = indexOf.get(from) ?? 0; breaks[k] < to; k++) {
      const share = (breaks[k + 1] - breaks[k]) / (to - from);
      counts[k] = Math.max(counts[k], Math.ceil(Math.min(cells, MAX_CELLS) * share));
    }
  }
  return subdivided(breaks, (interval) => counts[interval]);
}
