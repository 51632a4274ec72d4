import { DisjointSets } from "../disjoint-sets.js";
import { type Grid, triangleCount } from "../division/grid.js";
import { onSide, SIDES } from "../patchwork/patch.js";

/** A patch's triangles in its own parameters: a grid, and the vertices that neighbours add along its sides. */
export class Lattice {
  /** Of the grid's own vertices along each side, in order. */
  readonly sides: readonly (readonly number[])[];
  /** u and v of each vertex. */
  readonly parameters: number[] = [];

  readonly #rowStarts = [0];
  readonly #grid: Grid;
  /** The vertices of a collapsed side are one spot. */
  readonly #spots = new DisjointSets();
  /** Vertices added within a segment of a side, by the spots at its start and its end. */
  readonly #added = new Map<number, Map<number, readonly number[]>>();

  constructor(grid: Grid, collapsedSides: readonly number[]) {
    this.#grid = grid;
    grid.v.forEach((v, j) => {
      const cells = grid.u.length - 1 - (grid.isTapered ? j : 0);
      for (let i = 0; i <= cells; i++)
        this.parameters.push(grid.isTapered ? i / Math.max(1, cells) : grid.u[i], v);
      this.#rowStarts.push(this.vertexCount);
    });

    const starts = this.#rowStarts;
    const row = (j: number): number[] =>
      Array.from({ length: starts[j + 1] - starts[j] }, (_, i) => starts[j] + i);
    this.sides = [
      row(0),
      starts.slice(1).map((start) => start - 1),
      row(grid.v.length - 1),
      starts.slice(0, -1),
    ];
    for (const side of collapsedSides) {
      for (const vertex of this.sides[side]) this.#spots.join(this.sides[side][0], vertex);
    }
  }

  get vertexCount(): number {
    return this.parameters.length / 2;
  }

  /** How far along a side one of its vertices is. */
  placeOn(side: number, vertex: number): number {
    return this.parameters[2 * vertex + (SIDES[side].along === "u" ? 0 : 1)];
  }

  slide(side: number, vertex: number, t: number): void {
    this.parameters[2 * vertex + (SIDES[side].along === "u" ? 0 : 1)] = t;
  }

  /** Moves a vertex of a side `inset` into the patch. */
  pullIn(side: number, vertex: number, inset: number): void {
    this.parameters[2 * vertex + (SIDES[side].along === "u" ? 1 : 0)] = Math.abs(SIDES[side].at - inset);
  }

  /** How far from a side the next grid line is. */
  firstRowInside(side: number): number {
    const lines = this.#grid[SIDES[side].along === "u" ? "v" : "u"];
    return SIDES[side].at === 0 ? lines[1] : 1 - lines[lines.length - 2];
  }

  /** Adds vertices at `places` within the side's `segment`-th segment, and returns them. */
  insert(side: number, segment: number, places: readonly number[]): number[] {
    const vertices = places.map((t) => this.parameters.push(...onSide(side, t)) / 2 - 1);
    const [start, end] = [segment, segment + 1].map((k) => this.#spots.find(this.sides[side][k]));
    this.#added.set(start, (this.#added.get(start) ?? new Map<number, number[]>()).set(end, vertices));
    this.#added.set(
      end,
      (this.#added.get(end) ?? new Map<number, number[]>()).set(start, vertices.toReversed()),
    );
    return vertices;
  }

  /** Counter-clockwise, without those that a collapsed side leaves no area. */
  triangles(): Uint32Array {
    const starts = this.#rowStarts;
    const addedCount = this.vertexCount - starts[starts.length - 1];
    const indices = new Uint32Array(3 * (triangleCount(this.#grid) + addedCount));
    let length = 0;
    const emit = (a: number, b: number, c: number): void => {
      indices[length++] = a;
      indices[length++] = b;
      indices[length++] = c;
    };

    for (let j = 0; j + 2 < starts.length; j++) {
      const cells = starts[j + 1] - starts[j] - 1;
      for (let i = 0; i < cells; i++) {
        const below = starts[j] + i;
        const above = starts[j + 1] + i;
        const isInner = j > 0 && j + 3 < starts.length && i > 0 && i + 1 < cells;
        const add = isInner ? emit : (a: number, b: number, c: number): void => this.#fan(a, b, c, emit);
        if (this.#grid.isTapered) {
          add(below, below + 1, above);
          if (i + 1 < cells) add(below + 1, above + 1, above);
        } else {
          add(below, below + 1, above + 1);
          add(below, above + 1, above);
        }
      }
    }
    return indices.subarray(0, length);
  }

  /** Emits a triangle, as a fan from the opposite corner wherever one of its edges has had vertices added. */
  #fan(a: number, b: number, c: number, emit: (a: number, b: number, c: number) => void): void {
    const corners = [a, b, c];
    const spots = corners.map((vertex) => this.#spots.find(vertex));
    if (spots[0] === spots[1] || spots[1] === spots[2] || spots[2] === spots[0]) return;
    for (let k = 0; k < 3; k++) {
      const added = this.#added.get(spots[k])?.get(spots[(k + 1) % 3]);
      if (!added) continue;
      const chain = [corners[k], ...added, corners[(k + 1) % 3]];
      for (let i = 1; i < chain.length; i++) this.#fan(chain[i - 1], chain[i], corners[(k + 2) % 3], emit);
      return;
    }
    emit(a, b, c);
  }
}
