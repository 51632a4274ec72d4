import { type Lattice, NO_VERTICES as NONE } from "./lattice.js";

type Chain = readonly number[];

/** Writes the triangles of lattices, counter-clockwise, without those that a collapsed side leaves no area. */
export class TriangleWriter {
  readonly indices: Uint32Array;
  length = 0;
  #firstVertex = 0;

  constructor(triangleCount: number) {
    this.indices = new Uint32Array(3 * triangleCount);
  }

  /** Writes the rows of cells from `from` up to `to`, of a lattice whose vertices start at `firstVertex`. */
  writeRows(lattice: Lattice, firstVertex: number, from: number, to: number): void {
    this.#firstVertex = firstVertex;
    const { u, v, isTapered } = lattice.grid;
    const cells = u.length - 1;
    // Cells on a side that is neither collapsed nor split are like those inside.
    const start = lattice.isPlain(3) ? 0 : 1;
    const end = Math.max(start, lattice.isPlain(1) ? cells : cells - 1);
    for (let j = from; j < to; j++) {
      if (isTapered) {
        this.#taperedRow(lattice, j);
      } else if ((j === 0 && !lattice.isPlain(0)) || (j === v.length - 2 && !lattice.isPlain(2))) {
        for (let i = 0; i < cells; i++) this.#borderCell(lattice, i, j);
      } else {
        if (start > 0) this.#borderCell(lattice, 0, j);
        this.#plainCells(firstVertex + j * u.length + start, end - start, u.length);
        if (end < cells) this.#borderCell(lattice, end, j);
      }
    }
  }

  #plainCells(first: number, count: number, row: number): void {
    const { indices } = this;
    let k = this.length;
    for (let below = first; below < first + count; below++, k += 6) {
      indices[k] = below;
      indices[k + 1] = below + 1;
      indices[k + 2] = below + row + 1;
      indices[k + 3] = below;
      indices[k + 4] = below + row + 1;
      indices[k + 5] = below + row;
    }
    this.length = k;
  }

  /** The cell's corners are a, b, c and d, counter-clockwise, so that its k-th edge may lie on side k. */
  #borderCell(lattice: Lattice, i: number, j: number): void {
    const { u, v } = lattice.grid;
    const a = j * u.length + i;
    const b = a + 1;
    const c = b + u.length;
    const d = c - 1;
    const touched =
      +(j === 0) | (+(i === u.length - 2) << 1) | (+(j === v.length - 2) << 2) | (+(i === 0) << 3);
    const ab = touched & 1 ? lattice.addedIn(0, i) : NONE;
    const bc = touched & 2 ? lattice.addedIn(1, j) : NONE;
    const cd = touched & 4 ? lattice.addedIn(2, i) : NONE;
    const da = touched & 8 ? lattice.addedIn(3, j) : NONE;

    let collapsed = 0;
    for (const side of lattice.collapsedSides) collapsed |= touched & (1 << side);
    if (collapsed === 0) {
      this.#fan(a, b, c, ab, bc, NONE);
      this.#fan(a, c, d, NONE, cd, da);
    } else if (collapsed === 1 || collapsed === 2) {
      this.#fan(a, c, d, collapsed === 1 ? bc : ab, cd, da);
    } else if (collapsed === 4 || collapsed === 8) {
      this.#fan(a, b, c, ab, bc, collapsed === 4 ? da : cd);
    }
  }

  #taperedRow(lattice: Lattice, j: number): void {
    const [below, above] = [lattice.rowStart(j), lattice.rowStart(j + 1)];
    const last = above - below - 2;
    for (let i = 0; i <= last; i++) {
      const base = j === 0 ? lattice.addedIn(0, i) : NONE;
      const right = i === last ? lattice.addedIn(1, j) : NONE;
      this.#fan(below + i, below + i + 1, above + i, base, right, i === 0 ? lattice.addedIn(3, j) : NONE);
      if (i < last) this.#emit(below + i + 1, above + i + 1, above + i);
    }
  }

  /** A triangle, as a fan from the opposite corner wherever one of its edges has had vertices added. */
  #fan(a: number, b: number, c: number, ab: Chain, bc: Chain, ca: Chain): void {
    if (ab.length > 0) {
      this.#fan(a, ab[0], c, NONE, NONE, ca);
      for (let k = 1; k < ab.length; k++) this.#emit(ab[k - 1], ab[k], c);
      this.#fan(ab[ab.length - 1], b, c, NONE, bc, NONE);
    } else if (bc.length > 0 || ca.length > 0) {
      this.#fan(b, c, a, bc, ca, ab);
    } else {
      this.#emit(a, b, c);
    }
  }

  #emit(a: number, b: number, c: number): void {
    const { indices, length } = this;
    indices[length] = this.#firstVertex + a;
    indices[length + 1] = this.#firstVertex + b;
    indices[length + 2] = this.#firstVertex + c;
    this.length = length + 3;
  }
}
