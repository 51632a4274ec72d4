// How far the normal, and the tangent of each side, turn between the points of a grid. Turns are compared by the
// squared chord between two unit vectors, which needs no trigonometry and keeps its digits where they are small.

import type { Work } from "@burin/foundation/core";
import type { Evaluator } from "../bezier/evaluator.js";
import type { Axis } from "../bezier/net.js";
import { type Grid, rowsPerBand } from "./grid.js";

/** For each interval of each axis, the largest turn that it is to blame for, in radians. */
export type Turns = Record<Axis, number[]>;

/** One band of rows. It is filled and read between two pauses, so all grids can share it. */
let band = { normals: new Float32Array(0), positions: undefined, tangents: new Float32Array(0) };

/** Undefined if no turn passes `angle`. */
export function* turnsBeyond(evaluator: Evaluator, grid: Grid, angle: number): Work<Turns | undefined> {
  const cellsV = grid.v.length - 1;
  const chords = { u: zeros(grid.u.length - 1), v: zeros(cellsV) };
  const rows = rowsPerBand(grid, evaluator.net);
  for (let first = 0; first < cellsV; first += rows) {
    if (first > 0) yield;
    measureBand(evaluator, grid, first, Math.min(first + rows, cellsV), chords);
  }

  const limit = 4 * Math.sin(Math.min(angle, Math.PI) / 2) ** 2;
  if (!passes(chords.u, limit) && !passes(chords.v, limit)) return undefined;
  return { u: chords.u.map(angleOf), v: chords.v.map(angleOf) };
}

/** Raises the squared chords by those between the rows `first` and `last`. */
function measureBand(evaluator: Evaluator, { u, v }: Grid, first: number, last: number, chords: Turns): void {
  const row = u.length;
  const rows = last - first;
  if (band.normals.length < 3 * row * (rows + 1)) {
    const [normals, tangents] = [6, 12].map((size) => new Float32Array(size * row * (rows + 1)));
    band = { normals, positions: undefined, tangents };
  }
  for (let j = first; j <= last; j++)
    evaluator.writeLine({ along: "u", at: v[j], places: u }, band, (j - first) * row);

  const { normals, tangents } = band;
  const { u: chordsU, v: chordsV } = chords;
  for (let j = 0; j < rows; j++) {
    let most = chordsV[first + j];
    let left = squaredChord(normals, 3 * j * row, 3 * (j + 1) * row);
    for (let i = 0, k = 3 * j * row; i + 1 < row; i++, k += 3) {
      const above = k + 3 * row;
      const right = squaredChord(normals, k + 3, above + 3);
      let alongU = squaredChord(normals, k, k + 3);
      let alongV = left > right ? left : right;
      if (j + 1 === rows) alongU = Math.max(alongU, squaredChord(normals, above, above + 3));
      // The diagonal turns by at most the sum of the two. Its excess is laid on the axis that turns more.
      const diagonal = squaredChord(normals, k, above + 3);
      if (alongU >= alongV) alongU = diagonal > alongU ? diagonal : alongU;
      else alongV = diagonal > alongV ? diagonal : alongV;
      if (alongU > chordsU[i]) chordsU[i] = alongU;
      if (alongV > most) most = alongV;
      left = right;
    }
    chordsV[first + j] = most;
  }

  const shortest = evaluator.shortestTangent ** 2;
  const measureSide = (start: number, step: number, side: number[], from: number, to: number): void => {
    for (let index = from, k = start; index < to; index++, k += step)
      side[index] = Math.max(side[index], tangentChord(tangents, k, k + step, shortest));
  };
  if (first === 0) measureSide(0, 6, chordsU, 0, row - 1);
  if (last === v.length - 1) measureSide(6 * rows * row, 6, chordsU, 0, row - 1);
  measureSide(3, 6 * row, chordsV, first, last);
  measureSide(6 * row - 3, 6 * row, chordsV, first, last);
}

function squaredChord(units: Float32Array, a: number, b: number): number {
  const x = units[a] - units[b];
  const y = units[a + 1] - units[b + 1];
  const z = units[a + 2] - units[b + 2];
  return x * x + y * y + z * z;
}

/** The squared chord between the directions of two tangents, or 0 if either is too short to have one. */
function tangentChord(t: Float32Array, a: number, b: number, shortest: number): number {
  const first = t[a] * t[a] + t[a + 1] * t[a + 1] + t[a + 2] * t[a + 2];
  const second = t[b] * t[b] + t[b + 1] * t[b + 1] + t[b + 2] * t[b + 2];
  if (!(first > shortest && second > shortest)) return 0;
  return 2 - (2 * (t[a] * t[b] + t[a + 1] * t[b + 1] + t[a + 2] * t[b + 2])) / Math.sqrt(first * second);
}

function angleOf(squared: number): number {
  return 2 * Math.asin(Math.min(1, Math.sqrt(squared) / 2));
}

function passes(values: readonly number[], limit: number): boolean {
  for (const value of values) if (value > limit) return true;
  return false;
}

function zeros(length: number): number[] {
  const values: number[] = [];
  // Unlike 0, −0 makes it an array of doubles from the start.
  while (values.length < length) values.push(-0);
  return values;
}
