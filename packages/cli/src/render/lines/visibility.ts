// Which stretches of some lines are behind triangles. It is decided on the lines themselves, in double precision, and
// not sample by sample against a depth buffer. So a line needs no bias, and is drawn at its full width or not at all.
//
// The lines are cut into short pieces, which are filed in a grid. Each triangle is then held against the pieces near
// it, and forgotten: memory grows with the lines alone.

import type { Segments } from "../shape.js";

/** Along the picture's longer side. No piece is longer than a cell. */
export const CELLS_ACROSS = 256;

/** Each piece is tested at this many places, which have a bit each. */
const PLACES = 32;
const NONE = -1;

/** Triangles are this many pixels larger than they are, so that nothing shows between two of them. */
const OVERLAP = 1e-6;

/** In screen space, like the lines. */
export interface Occluder {
  readonly points: Float64Array;
  readonly indices: Uint32Array;
  readonly isOpaque: boolean;
  /** How far under the plane of the triangle that starts at this index a line may be, and still count as on it. */
  readonly slackAt: (first: number) => number;
}

/** x and y of each stretch's start and end. */
export interface Stretches {
  /** Behind nothing. */
  readonly clear: number[];
  /** Behind translucent surfaces alone. */
  readonly veiled: number[];
  readonly hidden: number[];
}

export class Visibility {
  readonly #cellSize: number;
  /** Six numbers for each piece. */
  readonly #ends: Float64Array;
  /** Where the pieces of each set start, and where the last set's end. */
  readonly #starts = [0];
  /** For each piece, the places that are behind anything, and those that are behind something opaque. */
  readonly #covered: Int32Array;
  readonly #hidden: Int32Array;
  /** A list for each cell, of the pieces that have their middle there and are not yet wholly hidden. */
  readonly #firstInCell = new Int32Array(CELLS_ACROSS ** 2).fill(NONE);
  readonly #nextInCell: Int32Array;
  /** Of the triangle in hand, as a·x + b·y + c·z + d: its three sides and its own plane. It hides where none is negative. */
  readonly #planes = new Float64Array(16);

  constructor(sets: readonly Segments[], longerSide: number) {
    this.#cellSize = longerSide / CELLS_ACROSS;
    let count = 0;
    for (const segments of sets) {
      for (let k = 0; k < segments.length; k += 6) count += this.#pieceCount(segments, k);
      this.#starts.push(count);
    }
    this.#ends = new Float64Array(6 * count);
    this.#covered = new Int32Array(count);
    this.#hidden = new Int32Array(count);
    this.#nextInCell = new Int32Array(count);
    sets.forEach((segments, set) => this.#file(segments, this.#starts[set]));
  }

  occlude({ points, indices, isOpaque, slackAt }: Occluder): void {
    const size = this.#cellSize;
    for (let first = 0; first < indices.length; first += 3) {
      const [a, b, c] = [3 * indices[first], 3 * indices[first + 1], 3 * indices[first + 2]];
      if (!this.#setPlanes(points, a, b, c, slackAt(first))) continue;
      const left = this.#cellAt(Math.min(points[a], points[b], points[c]) - size / 2);
      const right = this.#cellAt(Math.max(points[a], points[b], points[c]) + size / 2);
      const top = this.#cellAt(Math.min(points[a + 1], points[b + 1], points[c + 1]) - size / 2);
      const bottom = this.#cellAt(Math.max(points[a + 1], points[b + 1], points[c + 1]) + size / 2);
      for (let row = top; row <= bottom; row++) {
        for (let column = left; column <= right; column++) {
          const cell = row * CELLS_ACROSS + column;
          if (this.#firstInCell[cell] !== NONE && this.#reaches(column, row))
            this.#occludeCell(cell, isOpaque);
        }
      }
    }
  }

  stretchesOf(set: number): Stretches {
    const ends = this.#ends;
    const stretches: Stretches = { clear: [], veiled: [], hidden: [] };
    const lists = [stretches.clear, stretches.veiled, stretches.hidden];
    for (let piece = this.#starts[set]; piece < this.#starts[set + 1]; piece++) {
      const stateAt = (place: number): number =>
        ((this.#covered[piece] >>> place) & 1) + ((this.#hidden[piece] >>> place) & 1);
      const at = (place: number, axis: number): number =>
        between(ends[6 * piece + axis], ends[6 * piece + 3 + axis], place / PLACES);
      for (let from = 0, to = 1; from < PLACES; to++) {
        if (to < PLACES && stateAt(to) === stateAt(from)) continue;
        lists[stateAt(from)].push(at(from, 0), at(from, 1), at(to, 0), at(to, 1));
        from = to;
      }
    }
    return stretches;
  }

  /** None if the segment is not finite. */
  #pieceCount(segments: Segments, k: number): number {
    const length = Math.hypot(segments[k + 3] - segments[k], segments[k + 4] - segments[k + 1]);
    return Number.isFinite(length) ? Math.floor(length / this.#cellSize) + 1 : 0;
  }

  #file(segments: Segments, firstPiece: number): void {
    const ends = this.#ends;
    for (let k = 0, piece = firstPiece; k < segments.length; k += 6) {
      const count = this.#pieceCount(segments, k);
      for (let step = 0; step < count; step++, piece++) {
        const at = 6 * piece;
        for (let axis = 0; axis < 3; axis++) {
          ends[at + axis] = between(segments[k + axis], segments[k + 3 + axis], step / count);
          ends[at + 3 + axis] = between(segments[k + axis], segments[k + 3 + axis], (step + 1) / count);
        }
        const cell =
          this.#cellAt((ends[at + 1] + ends[at + 4]) / 2) * CELLS_ACROSS +
          this.#cellAt((ends[at] + ends[at + 3]) / 2);
        this.#nextInCell[piece] = this.#firstInCell[cell];
        this.#firstInCell[cell] = piece;
      }
    }
  }

  #cellAt(coordinate: number): number {
    return Math.max(0, Math.min(CELLS_ACROSS - 1, Math.floor(coordinate / this.#cellSize)));
  }

  /** False if the triangle is edge-on, or not finite. */
  #setPlanes(points: Float64Array, a: number, b: number, c: number, slack: number): boolean {
    const [ux, uy, uz] = [
      points[b] - points[a],
      points[b + 1] - points[a + 1],
      points[b + 2] - points[a + 2],
    ];
    const [vx, vy, vz] = [
      points[c] - points[a],
      points[c + 1] - points[a + 1],
      points[c + 2] - points[a + 2],
    ];
    const [nx, ny, nz] = [uy * vz - uz * vy, uz * vx - ux * vz, ux * vy - uy * vx];
    if (!(Math.abs(nz) > OVERLAP ** 2)) return false;
    const sign = Math.sign(nz);
    for (let side = 0; side < 3; side++) {
      const [from, to] = [side === 0 ? a : side === 1 ? b : c, side === 0 ? b : side === 1 ? c : a];
      this.#setPlane(
        side,
        sign * (points[from + 1] - points[to + 1]),
        sign * (points[to] - points[from]),
        0,
        points,
        from,
      );
      this.#planes[4 * side + 3] += OVERLAP;
    }
    this.#setPlane(3, sign * nx, sign * ny, sign * nz, points, a);
    this.#planes[15] -= slack;
    return true;
  }

  /** With this normal, through one of the points. */
  #setPlane(plane: number, x: number, y: number, z: number, points: Float64Array, point: number): void {
    const length = Math.sqrt(x * x + y * y + z * z);
    this.#planes[4 * plane] = x / length;
    this.#planes[4 * plane + 1] = y / length;
    this.#planes[4 * plane + 2] = z / length;
    this.#planes[4 * plane + 3] =
      -(x * points[point] + y * points[point + 1] + z * points[point + 2]) / length;
  }

  /** Whether any piece of a cell can touch the triangle. A long, thin triangle misses most of the cells in its box. */
  #reaches(column: number, row: number): boolean {
    const [planes, size] = [this.#planes, this.#cellSize];
    for (let k = 0; k < 12; k += 4) {
      const inside = (planes[k] * (column + 0.5) + planes[k + 1] * (row + 0.5)) * size + planes[k + 3];
      if (inside < -(Math.SQRT1_2 + 0.5) * size) return false;
    }
    return true;
  }

  #occludeCell(cell: number, isOpaque: boolean): void {
    const next = this.#nextInCell;
    for (let piece = this.#firstInCell[cell], previous = NONE; piece !== NONE; piece = next[piece]) {
      const places = this.#placesBehind(piece);
      this.#covered[piece] |= places;
      if (isOpaque) this.#hidden[piece] |= places;
      if (~this.#hidden[piece]) previous = piece;
      else if (previous === NONE) this.#firstInCell[cell] = next[piece];
      else next[previous] = next[piece];
    }
  }

  #placesBehind(piece: number): number {
    const [planes, ends, at] = [this.#planes, this.#ends, 6 * piece];
    let from = 0;
    let to = 1;
    for (let k = 0; k < 16; k += 4) {
      const start =
        planes[k] * ends[at] + planes[k + 1] * ends[at + 1] + planes[k + 2] * ends[at + 2] + planes[k + 3];
      const end =
        planes[k] * ends[at + 3] +
        planes[k + 1] * ends[at + 4] +
        planes[k + 2] * ends[at + 5] +
        planes[k + 3];
      if (start < 0 && end < 0) return 0;
      if (start < 0) from = Math.max(from, start / (start - end));
      else if (end < 0) to = Math.min(to, start / (start - end));
    }
    const [first, last] = [Math.ceil(PLACES * from - 0.5), Math.floor(PLACES * to - 0.5)];
    return first > last ? 0 : (~0 << first) & (~0 >>> (PLACES - 1 - last));
  }
}

/** Exact at both ends, so that stretches which meet have the very same point. */
export function between(start: number, end: number, share: number): number {
  return (1 - share) * start + share * end;
}
