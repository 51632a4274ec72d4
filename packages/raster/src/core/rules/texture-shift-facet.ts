import type { Vector } from "@burin/foundation/core";
import { inner, minus, perpendicular, plus, scaled, unit, vectorAt } from "../algebra.js";
import type { Vertices } from "../description.js";
import { type Uv, uvAt } from "../shading/geometry.js";

/** One number for each corner of a triangle: the weights of a point, or what a move adds to them. */
export type Weights = readonly number[];

export interface Fit {
  readonly alongU: Vector;
  readonly alongV: Vector;
  readonly straight: Vector;
  readonly curvature: number;
}

const NOWHERE: Vector = [0, 0, 0];
const EDGES = [
  [0, 1],
  [1, 2],
  [2, 0],
];

export function blend(vectors: readonly Vector[], weights: Weights): Vector {
  return vectors.reduce((sum, vector, k) => plus(sum, scaled(vector, weights[k])), NOWHERE);
}

/** A triangle in its object's space, with all that the texture shift knows of its corners. */
export class Facet {
  readonly points: readonly Vector[];
  readonly normals: readonly Vector[];
  readonly uvs: readonly Uv[];
  readonly fits: readonly (Fit | undefined)[];
  /** Its own unit normal, on the side of the corners'. */
  readonly up: Vector;
  /** Twice its area in the texture, positive if u and v turn about `up` as x and y do about z. */
  readonly uvArea: number;
  readonly area: number;
  /** The gradient of each corner's weight. */
  readonly #gradients: readonly Vector[];

  /** Without normals, the facet's up side is the one `toward` which it is seen. */
  constructor(
    { positions, normals, fits }: Vertices,
    uvs: ArrayLike<number>,
    vertices: readonly number[],
    toward: Vector,
  ) {
    const [a, b, c] = (this.points = vertices.map((vertex) => vectorAt(positions, vertex)));
    const across = perpendicular(minus(b, a), minus(c, a));
    const given = normals && vertices.map((vertex) => unit(vectorAt(normals, vertex)));
    const winding = inner(across, given ? given.reduce(plus) : toward) < 0 ? -1 : 1;
    this.up = unit(scaled(across, winding));
    this.area = Math.hypot(...across);
    this.normals = given ?? [this.up, this.up, this.up];
    this.#gradients = [minus(c, b), minus(a, c), minus(b, a)].map((side) =>
      scaled(perpendicular(across, side), 1 / inner(across, across)),
    );
    const [p, q, r] = (this.uvs = vertices.map((vertex) => uvAt(uvs, vertex)));
    this.uvArea = winding * ((q[0] - p[0]) * (r[1] - p[1]) - (r[0] - p[0]) * (q[1] - p[1]));
    this.fits = vertices.map((vertex) => fits && fitAt(fits, vertex));
  }

  /** Whether its coordinates lie on one line, to single precision. */
  get isDegenerate(): boolean {
    const [u, v] = [0, 1].map((axis) => this.uvs.map((uv) => uv[axis]));
    const extent = (values: number[]): number => Math.max(...values) - Math.min(...values);
    return !(Math.abs(this.uvArea) > 1e-4 * extent(u) * extent(v) && this.area > 0);
  }

  /** The move by the part of `offset` that lies in the facet's plane. */
  moveBy(offset: Vector): Weights {
    return this.#gradients.map((gradient) => inner(gradient, offset));
  }

  /** The move that changes the coordinates by so much. */
  moveByUv([du, dv]: Uv): Weights {
    const changes = this.uvs.map((_, k) => {
      const [from, to] = [this.uvs[(k + 1) % 3], this.uvs[(k + 2) % 3]];
      return {
        change: (to[0] - from[0]) * dv - (to[1] - from[1]) * du,
        area: from[0] * to[1] - to[0] * from[1],
      };
    });
    const area = changes.reduce((sum, corner) => sum + corner.area, 0);
    return changes.map(({ change }) => change / area);
  }

  /** The lift that the normals give. An edge bows by an eighth of Δp · Δn at its middle, as a shallow arc does. */
  bulgeAt(weights: Weights): number {
    return this.#overEdges(weights, this.points) / 2;
  }

  /** How far the corners' normals differ: 1 − |n|² of their blend. */
  spreadAt(weights: Weights): number {
    return this.#overEdges(weights, this.normals);
  }

  #overEdges(weights: Weights, vectors: readonly Vector[]): number {
    const { normals } = this;
    return EDGES.reduce(
      (sum, [i, j]) =>
        sum + weights[i] * weights[j] * inner(minus(vectors[i], vectors[j]), minus(normals[i], normals[j])),
      0,
    );
  }
}

function fitAt(fits: ArrayLike<number>, vertex: number): Fit | undefined {
  const own = Array.from({ length: 10 }, (_, k) => fits[10 * vertex + k]);
  const [alongU, alongV, straight] = [0, 1, 2].map((k) => vectorAt(own, k));
  return own.slice(0, 6).some(Boolean) ? { alongU, alongV, straight, curvature: own[9] } : undefined;
}
