import type { Lattice } from "./lattice.js";

/** Writes the triangles of lattices, counter-clockwise, without those that a collapsed side leaves no area. */
export class TriangleWriter {
  readonly indices: Uint32Array;
  #length = 0;
  /** Where the triangles of the cell in hand begin. */
  #cellStart = 0;
  #firstVertex = 0;

  constructor(triangleCount: number) {
    this.indices = new Uint32Array(3 * triangleCount);
  }

  /** Writes the rows of cells from `from` up to `to`, of a lattice whose vertices start at `firstVertex`. */
  writeRows(lattice: Lattice, firstVertex: number, from: number, to: number): void {
    this.#firstVertex = firstVertex;
    const { u, v, isTapered } = lattice.grid;
    let collapsed = 0;
    for (const side of lattice.collapsedSides) collapsed |= 1 << side;
    let irregular = collapsed;
    for (let side = 0; side < 4; side++) if (lattice.additions[side]) irregular |= 1 << side;

    const last = u.length - 2;
    for (let j = from; j < to; j++) {
      if (isTapered) {
        this.#taperedRow(lattice, j);
        continue;
      }
      const rowSides = irregular & ((j === 0 ? 1 : 0) | (j === v.length - 2 ? 4 : 0));
      for (let i = 0; i <= last;) {
        const sides = rowSides | (irregular & ((i === last ? 2 : 0) | (i === 0 ? 8 : 0)));
        const count = sides === 0 ? last - i + (irregular & 2 ? 0 : 1) : 1;
        if (sides === 0) this.#plainCells(firstVertex + j * u.length + i, count, u.length);
        else this.#borderCell(lattice, i, j, sides, sides & collapsed);
        i += count;
      }
    }
  }

  #plainCells(first: number, count: number, row: number): void {
    const { indices } = this;
    let k = this.#length;
    for (let below = first; below < first + count; below++, k += 6) {
      indices[k] = below;
      indices[k + 1] = below + 1;
      indices[k + 2] = below + row + 1;
      indices[k + 3] = below;
      indices[k + 4] = below + row + 1;
      indices[k + 5] = below + row;
    }
    this.#length = k;
  }

  /** `sides` has bit k set if the cell's k-th edge is on a side that is split or collapsed, and `collapsed` if that. */
  #borderCell(lattice: Lattice, i: number, j: number, sides: number, collapsed: number): void {
    // Two collapsed edges leave nothing of the cell, and one leaves a triangle.
    if (collapsed & (collapsed - 1)) return;
    const row = lattice.grid.u.length;
    const a = this.#firstVertex + j * row + i;
    const c = a + row + 1;
    const b = collapsed === 1 ? a : collapsed === 2 ? c : a + 1;
    const d = collapsed === 4 ? c : collapsed === 8 ? a : c - 1;
    this.#cellStart = this.#length;
    if (b === a + 1) this.#emit(a, b, c);
    if (d === c - 1) this.#emit(a, c, d);
    if (sides & 1) this.#split(a, b, lattice, 0, i);
    if (sides & 2) this.#split(b, c, lattice, 1, j);
    if (sides & 4) this.#split(c, d, lattice, 2, i);
    if (sides & 8) this.#split(d, a, lattice, 3, j);
  }

  #taperedRow(lattice: Lattice, j: number): void {
    const first = this.#firstVertex + lattice.rowStart(j);
    const row = lattice.grid.u.length - j;
    for (let a = first; a + 1 < first + row; a++) {
      this.#cellStart = this.#length;
      this.#emit(a, a + 1, a + row);
      if (j === 0) this.#split(a, a + 1, lattice, 0, a - first);
      if (a === first) this.#split(a + row, a, lattice, 3, j);
      if (a + 2 === first + row) this.#split(a + 1, a + row, lattice, 1, j);
      else this.#emit(a + 1, a + row + 1, a + row);
    }
  }

  /** Makes a fan of the cell's triangle that has the edge `from`–`to`, through the vertices added in that segment. */
  #split(from: number, to: number, lattice: Lattice, side: number, segment: number): void {
    const added = lattice.additions[side];
    const count = added ? added.before[segment + 1] - added.before[segment] : 0;
    if (!added || count === 0) return;

    const { indices } = this;
    let start = this.#cellStart;
    while (indices[start] !== from || indices[nextCorner(start)] !== to) start++;
    const end = nextCorner(start);
    const apex = indices[nextCorner(end)];
    // Counter-clockwise, sides 2 and 3 run backward.
    const step = side < 2 ? 1 : -1;
    let vertex = this.#firstVertex + added.first + added.before[segment] + (side < 2 ? 0 : count - 1);
    indices[end] = vertex;
    for (let k = 1; k <= count; k++, vertex += step) this.#emit(vertex, k < count ? vertex + step : to, apex);
  }

  #emit(a: number, b: number, c: number): void {
    const { indices } = this;
    indices[this.#length] = a;
    indices[this.#length + 1] = b;
    indices[this.#length + 2] = c;
    this.#length += 3;
  }
}

/** The place in the index array of the same triangle's next corner. */
function nextCorner(k: number): number {
  return k % 3 === 2 ? k - 2 : k + 1;
}
