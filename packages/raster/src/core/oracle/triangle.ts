// Triangles without clipping. With the vertices' (x, y, w) as the rows of P, the columns of P's adjugate are the
// three edge lines. A pixel p = (x, y, 1) is inside where each p · edge has the sign of det P, and those three
// products are its barycentric weights, correct in perspective. That holds for a vertex behind the eye too.

import { orient3d } from "robust-predicates";
import type { ScreenPoint } from "../projector.js";
import { type Cover, depthAt, pointAt, type Shape, type Side, type Weights } from "./shape.js";

/** Bounds the rounding of an edge function, as a share of the sum of its terms' sizes. */
const ROUNDING = 8 * Number.EPSILON;

const CORNERS: Weights[] = [
  [1, 0, 0],
  [0, 1, 0],
  [0, 0, 1],
];

export class Triangle implements Shape {
  readonly isCounterClockwise: boolean;
  /** Whether it is so thin that a device, in moving its vertices, may turn it over. */
  readonly mayFlip: boolean;
  readonly #points: readonly ScreenPoint[];
  readonly #snap: number;
  readonly #isEdgeOn: boolean;
  readonly #edges: readonly Edge[];
  /** The depth that it gains over one sample, along x and along y. */
  readonly #slopes: readonly number[];

  constructor(points: readonly ScreenPoint[], snap: number) {
    const [a, b, c] = points;
    const determinant = determinantOf(a.x, a.y, a.w, b, c);
    this.#points = points;
    this.#snap = snap;
    this.#isEdgeOn = determinant === 0;
    // Rows run downward, which reverses the determinant.
    this.isCounterClockwise = determinant < 0;
    const edges = [
      [b, c],
      [c, a],
      [a, b],
    ].map(([p, q]) => (determinant < 0 ? new Edge(q, p) : new Edge(p, q)));
    this.#edges = edges;

    const size = Math.abs(determinant);
    const overEdges = (term: (edge: Edge, opposite: ScreenPoint) => number): number =>
      edges.reduce((sum, edge, k) => sum + term(edge, points[k]), 0);
    const slopeAlong = (axis: "x" | "y"): number =>
      Math.abs(overEdges((edge, { z }) => z * edge[axis])) / size || 0;
    this.#slopes = [slopeAlong("x"), slopeAlong("y")];
    // The first term is for each vertex moving alone, and the second for two at once.
    const play =
      snap * overEdges((edge, { w }) => Math.abs(w) * edge.steepness) +
      8 * snap ** 2 * Math.abs(a.w * b.w * c.w);
    this.mayFlip = size <= play;
  }

  /** The most depth that it gains over one sample along an axis. */
  get slope(): number {
    return this.#isEdgeOn ? 0 : Math.max(...this.#slopes);
  }

  coverAt(x: number, y: number): Cover | undefined {
    let isNearEdge = this.#isEdgeOn;
    for (const edge of this.#edges) {
      const value = edge.valueAt(x, y);
      const margin = this.#snap * edge.steepness + edge.doubtAt(x, y);
      if (value < -margin) return undefined;
      if (value <= margin) isNearEdge = true;
    }
    if (isNearEdge) return this.#coverNearEdge(x, y);

    const weights = this.#weightsAt(x, y);
    const depth = depthAt(this.#points, weights);
    const play = this.#snap * (this.#slopes[0] + this.#slopes[1]);
    return {
      isCovered: true,
      isDoubtful: false,
      nearSides: [],
      weights,
      depth,
      nearest: depth - play,
      farthest: depth + play,
    };
  }

  /** Each point of it moves no farther than its vertices do, so this is its part within `snap` of the sample. */
  footprintAt(x: number, y: number): Weights[] {
    const snap = this.#snap;
    const sides = [
      (p: ScreenPoint) => p.x - (x - snap) * p.w,
      (p: ScreenPoint) => (x + snap) * p.w - p.x,
      (p: ScreenPoint) => p.y - (y - snap) * p.w,
      (p: ScreenPoint) => (y + snap) * p.w - p.y,
    ];
    return sides.reduce(
      (polygon, side) => positivePart(polygon, (weights) => side(pointAt(this.#points, weights))),
      CORNERS,
    );
  }

  #coverNearEdge(x: number, y: number): Cover | undefined {
    const isCovered = !this.#isEdgeOn && this.#edges.every((edge) => edge.holds(x, y));
    const footprint = this.footprintAt(x, y);
    if (!isCovered && footprint.length === 0) return undefined;
    const weights = isCovered ? this.#weightsAt(x, y) : footprint[0];
    const depths = [weights, ...footprint].map((corner) => depthAt(this.#points, corner));
    const nearSides = this.#edges.filter((_, k) => footprint.some((corner) => corner[k] === 0));
    return {
      isCovered,
      isDoubtful: false,
      nearSides,
      weights,
      depth: depths[0],
      nearest: Math.min(...depths),
      farthest: Math.max(...depths),
    };
  }

  #weightsAt(x: number, y: number): Weights {
    const values = this.#edges.map((edge) => Math.max(0, edge.valueAt(x, y)));
    const sum = values[0] + values[1] + values[2];
    return values.map((value) => (sum > 0 ? value / sum : 1 / 3));
  }
}

/** The line through two vertices, positive on the triangle's side. */
class Edge implements Side {
  readonly from: ScreenPoint;
  readonly to: ScreenPoint;
  readonly x: number;
  readonly y: number;
  /** The most that its value changes over a step of 1 along both axes. */
  readonly steepness: number;
  readonly #constant: number;

  constructor(from: ScreenPoint, to: ScreenPoint) {
    this.from = from;
    this.to = to;
    this.x = from.y * to.w - from.w * to.y;
    this.y = from.w * to.x - from.x * to.w;
    this.#constant = from.x * to.y - from.y * to.x;
    this.steepness = Math.abs(this.x) + Math.abs(this.y);
  }

  valueAt(x: number, y: number): number {
    return x * this.x + y * this.y + this.#constant;
  }

  /** How far rounding may have taken `valueAt` from the truth. */
  doubtAt(x: number, y: number): number {
    return ROUNDING * (termSizes(x, y, this.from, this.to) + termSizes(x, y, this.to, this.from));
  }

  /** Exact, so that neighbours never both take a sample, nor both leave it. */
  holds(x: number, y: number): boolean {
    const { from, to } = this;
    // A point right on the edge counts as a hair to the right, and a far smaller one down: the top-left rule.
    return (
      (determinantOf(x, y, 1, from, to) ||
        determinantOf(1, 0, 0, from, to) ||
        determinantOf(0, 1, 0, from, to)) > 0
    );
  }
}

function termSizes(x: number, y: number, p: ScreenPoint, q: ScreenPoint): number {
  return Math.abs(p.w) * (x * Math.abs(q.y) + y * Math.abs(q.x)) + Math.abs(p.x * q.y);
}

/** Of the rows (x, y, w), b and c. Its sign is free of rounding. */
function determinantOf(x: number, y: number, w: number, b: ScreenPoint, c: ScreenPoint): number {
  return orient3d(x, y, w, b.x, b.y, b.w, c.x, c.y, c.w, 0, 0, 0);
}

/** The part of a convex polygon where a linear function is not negative. */
function positivePart(polygon: readonly Weights[], valueOf: (corner: Weights) => number): Weights[] {
  const values = polygon.map(valueOf);
  const part: Weights[] = [];
  polygon.forEach((corner, k) => {
    const next = (k + 1) % polygon.length;
    if (values[k] >= 0) part.push(corner);
    if (values[k] >= 0 === values[next] >= 0) return;
    const span = values[k] - values[next];
    part.push(corner.map((weight, axis) => (values[k] * polygon[next][axis] - values[next] * weight) / span));
  });
  return part;
}
