// Dashes as a draughtsman draws them: evenly along each whole curve, with a dash at both of its ends, and once only
// where several edges fall on one line, since their dashes would fill each other's gaps.

import { cached } from "../../cached.js";
import { between } from "./visibility.js";

/** In line widths. Round ends take some of each gap. */
const DASH = 4.5;
const GAP = 3.5;

/** Ends meet if they round to the same multiple of this many pixels. A shorter stretch has no direction to speak of. */
const GRAIN = 1 / 64;

/** A curve goes on through a turn whose cosine is above this. */
const ONWARD = Math.SQRT1_2;

/** Lines fall on each other where they are within half their width, and the sine between them is below this. */
const ALIGNED = 0.15;

interface Stretch {
  readonly x0: number;
  readonly y0: number;
  readonly x1: number;
  readonly y1: number;
  readonly length: number;
}

/**
 * The dashes of the `hidden` stretches, except where they fall on `solid` ones. Each has x and y of its start and
 * its end, and none that is given may be longer than `longest`.
 */
export function dashed(
  hidden: readonly number[],
  solid: readonly number[],
  { width, longest }: { width: number; longest: number },
): number[] {
  const inked = new InkedLines(width / 2, longest);
  inked.add(stretchesOf(solid));
  const dashes: number[] = [];
  const curves = chained(stretchesOf(hidden)).map((curve) => ({ curve, length: lengthOf(curve) }));
  for (const { curve } of curves.toSorted((a, b) => b.length - a.length)) {
    const runs: Stretch[][] = [[]];
    for (const stretch of curve) {
      if (inked.has(stretch)) runs.push([]);
      else runs[runs.length - 1].push(stretch);
    }
    // What is left between two lines that all but coincide would only be a dot.
    for (const run of runs.filter((own) => lengthOf(own) > width)) {
      inked.add(run);
      addDashes(dashes, run, width);
    }
  }
  return dashes;
}

function stretchesOf(numbers: readonly number[]): Stretch[] {
  return Array.from({ length: numbers.length / 4 }, (_, k) => {
    const [x0, y0, x1, y1] = numbers.slice(4 * k, 4 * k + 4);
    return { x0, y0, x1, y1, length: Math.hypot(x1 - x0, y1 - y0) };
  }).filter(({ length }) => length > GRAIN / 64);
}

function lengthOf(curve: readonly Stretch[]): number {
  return curve.reduce((sum, { length }) => sum + length, 0);
}

function reversed({ x0, y0, x1, y1, length }: Stretch): Stretch {
  return { x0: x1, y0: y1, x1: x0, y1: y0, length };
}

/** Joins stretches end to end, but not round a corner. */
function chained(stretches: readonly Stretch[]): Stretch[][] {
  const meeting = new Map<number, Stretch[]>();
  for (const stretch of stretches) {
    cached(meeting, keyOf(stretch.x0, stretch.y0, GRAIN), () => []).push(stretch);
    cached(meeting, keyOf(stretch.x1, stretch.y1, GRAIN), () => []).push(stretch);
  }

  const unused = new Set(stretches);
  const takeAfter = (last: Stretch): Stretch | undefined => {
    const key = keyOf(last.x1, last.y1, GRAIN);
    for (const candidate of meeting.get(key) ?? []) {
      if (!unused.has(candidate)) continue;
      const next = keyOf(candidate.x0, candidate.y0, GRAIN) === key ? candidate : reversed(candidate);
      const along = (last.x1 - last.x0) * (next.x1 - next.x0) + (last.y1 - last.y0) * (next.y1 - next.y0);
      if (along > ONWARD * last.length * next.length && unused.delete(candidate)) return next;
    }
    return undefined;
  };
  const extended = (curve: Stretch[]): Stretch[] => {
    for (let next = takeAfter(curve[curve.length - 1]); next; next = takeAfter(next)) curve.push(next);
    return curve;
  };

  const curves: Stretch[][] = [];
  for (const seed of unused) {
    unused.delete(seed);
    curves.push(extended(extended([seed]).map(reversed).toReversed()));
  }
  return curves;
}

function addDashes(dashes: number[], curve: readonly Stretch[], width: number): void {
  const total = lengthOf(curve);
  const [first, last] = [curve[0], curve[curve.length - 1]];
  const isClosed = Math.hypot(last.x1 - first.x0, last.y1 - first.y0) < GRAIN;
  // The pattern is stretched to fit. An open curve has one gap fewer than it has dashes.
  const missing = isClosed ? 0 : GAP;
  const count = Math.max(1, Math.round((total / width + missing) / (DASH + GAP)));
  const unit = total / (count * (DASH + GAP) - missing);
  const period = (DASH + GAP) * unit;

  let walked = 0;
  for (const { x0, y0, x1, y1, length } of curve) {
    for (let dash = Math.floor(walked / period); dash * period < walked + length; dash++) {
      const from = Math.max(0, (dash * period - walked) / length);
      const to = Math.min(1, (dash * period + DASH * unit - walked) / length);
      if (from < to)
        dashes.push(between(x0, x1, from), between(y0, y1, from), between(x0, x1, to), between(y0, y1, to));
    }
    walked += length;
  }
}

/** One number for each square of this size. */
function keyOf(x: number, y: number, size: number): number {
  return Math.round(x / size) * 2 ** 24 + Math.round(y / size);
}

/** The stretches that have been drawn, dashed or not. */
class InkedLines {
  readonly #cells = new Map<number, Stretch[]>();
  readonly #radius: number;
  readonly #cellSize: number;

  constructor(radius: number, longest: number) {
    this.#radius = radius;
    this.#cellSize = longest + 2 * radius;
  }

  /** Each goes into the cells at the corners of its box, which is no larger than a cell. */
  add(stretches: readonly Stretch[]): void {
    const reach = this.#cellSize / 2;
    for (const stretch of stretches) {
      const [x, y] = [(stretch.x0 + stretch.x1) / 2, (stretch.y0 + stretch.y1) / 2];
      for (const cornerX of [x - reach, x + reach]) {
        for (const cornerY of [y - reach, y + reach])
          cached(this.#cells, keyOf(cornerX, cornerY, this.#cellSize), () => []).push(stretch);
      }
    }
  }

  /** Whether the middle of a stretch falls on one of them. */
  has({ x0, y0, x1, y1, length }: Stretch): boolean {
    const [x, y] = [(x0 + x1) / 2, (y0 + y1) / 2];
    return (this.#cells.get(keyOf(x, y, this.#cellSize)) ?? []).some((other) => {
      const [alongX, alongY] = [(other.x1 - other.x0) / other.length, (other.y1 - other.y0) / other.length];
      const along = (x - other.x0) * alongX + (y - other.y0) * alongY;
      return (
        Math.abs((x - other.x0) * alongY - (y - other.y0) * alongX) < this.#radius &&
        Math.abs(along - other.length / 2) < other.length / 2 + GRAIN &&
        Math.abs((x1 - x0) * alongY - (y1 - y0) * alongX) < ALIGNED * length
      );
    });
  }
}
