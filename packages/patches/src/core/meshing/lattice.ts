import { type Grid, triangleCount } from "../division/grid.js";
import { onSide, SIDES } from "../patchwork/patch.js";

/** A vertex is not moved along its side by less than this, which is rounding. */
const SAME_PLACE = 1e-12;

/** The vertices that were added along one side. They are numbered in order. */
export interface Additions {
  readonly first: number;
  readonly places: readonly number[];
  /** How many of them come before each of the grid's own vertices on that side. */
  readonly before: readonly number[];
}

/** One of the grid's own vertices, moved along its side. */
interface Move {
  readonly side: number;
  readonly vertex: number;
  readonly place: number;
}

/** A patch's vertices in its own parameters: a grid, row after row, and then those added along its sides. */
export class Lattice {
  readonly grid: Grid;
  /** The sides whose vertices are all one spot. */
  readonly collapsedSides: readonly number[];
  readonly additions: (Additions | undefined)[] = [undefined, undefined, undefined, undefined];
  readonly moves: Move[] = [];
  vertexCount: number;

  constructor(grid: Grid, collapsedSides: readonly number[]) {
    this.grid = grid;
    this.collapsedSides = collapsedSides;
    this.vertexCount = this.rowStart(grid.v.length);
  }

  /** Each added vertex splits a triangle, and each segment of a collapsed side leaves one without area. */
  get triangleCount(): number {
    let count = triangleCount(this.grid) + this.vertexCount - this.rowStart(this.grid.v.length);
    for (const side of this.collapsedSides) count -= this.gridPlaces(side).length - 1;
    return count;
  }

  rowStart(row: number): number {
    return row * this.grid.u.length - (this.grid.isTapered ? (row * (row - 1)) >> 1 : 0);
  }

  /** Where the grid's lines meet a side. */
  gridPlaces(side: number): readonly number[] {
    if (side === 2 && this.grid.isTapered) return [0];
    return side % 2 === 0 ? this.grid.u : this.grid.v;
  }

  /** The `k`-th of the grid's own vertices along a side. */
  gridVertex(side: number, k: number): number {
    if (side % 2 === 0) return side === 0 ? k : this.rowStart(this.grid.v.length - 1) + k;
    return side === 1 ? this.rowStart(k + 1) - 1 : this.rowStart(k);
  }

  /** Writes all the vertices along a side in order, each plus `offset`, and returns their count. */
  listSide(side: number, offset: number, list: Uint32Array): number {
    const added = this.additions[side];
    const own = this.gridPlaces(side).length;
    let count = 0;
    for (let k = 0; k < own; k++) {
      if (added) for (; count < k + added.before[k]; count++) list[count] = offset + added.first + count - k;
      list[count++] = offset + this.gridVertex(side, k);
    }
    return count;
  }

  countOn(side: number): number {
    return this.gridPlaces(side).length + (this.additions[side]?.places.length ?? 0);
  }

  /** How far from a side the next grid line is. */
  firstRowInside(side: number): number {
    const lines = SIDES[side].along === "u" ? this.grid.v : this.grid.u;
    return SIDES[side].at === 0 ? lines[1] : 1 - lines[lines.length - 2];
  }

  /** Gives a side a vertex at each of the rising `places`: its own move to the nearest, and the rest are added. */
  resample(side: number, places: readonly number[]): void {
    const own = this.gridPlaces(side);
    if (own === places) return;
    const added = places.slice(own.length);
    const before = own.map(() => 0);
    for (let k = 0, next = 0; k < own.length; k++, next++) {
      for (; next + 1 < places.length && places[next + 1] - own[k] < own[k] - places[next]; next++)
        added[next - k] = places[next];
      before[k] = next - k;
      if (Math.abs(places[next] - own[k]) > SAME_PLACE)
        this.moves.push({ side, vertex: this.gridVertex(side, k), place: places[next] });
    }
    if (added.length === 0) return;
    this.additions[side] = { first: this.vertexCount, places: added, before };
    this.vertexCount += added.length;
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
    for (const { side, vertex, place } of this.moves) parameters.set(onSide(side, place), 2 * vertex);
    this.additions.forEach((added, side) =>
      added?.places.forEach((place, k) => parameters.set(onSide(side, place), 2 * (added.first + k))),
    );
    return parameters;
  }
}
