import { type Grid, triangleCount } from "../division/grid.js";
import { SIDES } from "../patchwork/patch.js";

/** A vertex is not moved along its side by less than this, which is rounding. */
const SAME_PLACE = 1e-12;

export const NO_VERTICES: readonly number[] = [];

/** A patch's vertices in its own parameters: a grid, row after row, and then those added along its sides. */
export class Lattice {
  readonly grid: Grid;
  /** The sides whose vertices are all one spot. */
  readonly collapsedSides: readonly number[];
  readonly gridVertexCount: number;
  vertexCount: number;
  /** The vertices that are not where the grid's lines cross, since they were added or moved: vertex, u and v. */
  readonly strays: number[] = [];
  /** For each side, the vertices added within each of its segments, counter-clockwise around the patch. */
  readonly #added: ((readonly number[])[] | undefined)[] = [undefined, undefined, undefined, undefined];

  constructor(grid: Grid, collapsedSides: readonly number[]) {
    this.grid = grid;
    this.collapsedSides = collapsedSides;
    this.gridVertexCount = this.vertexCount = this.rowStart(grid.v.length);
  }

  /** Each added vertex splits a triangle, and each segment of a collapsed side leaves one without area. */
  get triangleCount(): number {
    let count = triangleCount(this.grid) + this.vertexCount - this.gridVertexCount;
    for (const side of this.collapsedSides) count -= this.placesOn(side).length - 1;
    return count;
  }

  rowStart(row: number): number {
    return row * this.grid.u.length - (this.grid.isTapered ? (row * (row - 1)) / 2 : 0);
  }

  /** How far along a side each of the grid's own vertices began. */
  placesOn(side: number): readonly number[] {
    if (side === 2 && this.grid.isTapered) return [0];
    return side % 2 === 0 ? this.grid.u : this.grid.v;
  }

  /** The `k`-th of the grid's own vertices along a side. */
  vertexOn(side: number, k: number): number {
    if (side % 2 === 0) return side === 0 ? k : this.rowStart(this.grid.v.length - 1) + k;
    return side === 1 ? this.rowStart(k + 1) - 1 : this.rowStart(k);
  }

  verticesOn(side: number): number[] {
    return this.placesOn(side).map((_, k) => this.vertexOn(side, k));
  }

  addedIn(side: number, segment: number): readonly number[] {
    return this.#added[side]?.[segment] ?? NO_VERTICES;
  }

  isPlain(side: number): boolean {
    return this.#added[side] === undefined && !this.collapsedSides.includes(side);
  }

  /** How far from a side the next grid line is. */
  firstRowInside(side: number): number {
    const lines = SIDES[side].along === "u" ? this.grid.v : this.grid.u;
    return SIDES[side].at === 0 ? lines[1] : 1 - lines[lines.length - 2];
  }

  /** Moves the `k`-th vertex of a side along it, to `t`. */
  slide(side: number, k: number, t: number): void {
    if (Math.abs(t - this.placesOn(side)[k]) > SAME_PLACE) this.#place(this.vertexOn(side, k), side, t);
  }

  /** Adds vertices at `places` within the side's `segment`-th segment, and returns them. */
  insert(side: number, segment: number, places: readonly number[]): readonly number[] {
    const vertices: number[] = [];
    for (const t of places) {
      vertices.push(this.vertexCount);
      this.#place(this.vertexCount++, side, t);
    }
    const added = (this.#added[side] ??= []);
    while (added.length < segment) added.push(NO_VERTICES);
    added[segment] = side < 2 || vertices.length === 1 ? vertices : vertices.toReversed();
    return vertices;
  }

  /** u and v of every vertex. */
  parameters(): Float64Array {
    const { u, v, isTapered } = this.grid;
    const parameters = new Float64Array(2 * this.vertexCount);
    for (let j = 0, k = 0; j < v.length; j++) {
      const cells = u.length - 1 - (isTapered ? j : 0);
      for (let i = 0; i <= cells; i++) {
        parameters[k++] = isTapered ? i / Math.max(1, cells) : u[i];
        parameters[k++] = v[j];
      }
    }
    const { strays } = this;
    for (let k = 0; k < strays.length; k += 3) {
      parameters[2 * strays[k]] = strays[k + 1];
      parameters[2 * strays[k] + 1] = strays[k + 2];
    }
    return parameters;
  }

  #place(vertex: number, side: number, t: number): void {
    const { along, at } = SIDES[side];
    this.strays.push(vertex, along === "u" ? t : at, along === "u" ? at : t);
  }
}
