// Triangles without clipping. With the vertices' (x, y, w) as the rows of P, the columns of P's adjugate are the
// three edge lines. A pixel p = (x, y, 1) is inside where each p · edge has the sign of det P, and those three
// products are its barycentric weights, correct in perspective. That holds for a vertex behind the eye too.

import { orient3d } from "robust-predicates";
import type { ScreenPoint, Size } from "../projector.js";

/** Gets a pixel, its depth from 0 to 1, and the weight of each vertex. The array is reused. */
export type Emit = (x: number, y: number, depth: number, weights: readonly number[]) => void;

/** Bounds the rounding of an edge function, as a share of the sum of its terms' sizes. */
const ROUNDING = 8 * Number.EPSILON;

/** The winding on screen: 1 for counter-clockwise, −1 for clockwise, 0 for edge-on. */
export function windingOf(a: ScreenPoint, b: ScreenPoint, c: ScreenPoint): number {
  // Pixel rows run downward, which reverses the determinant.
  return -exactSign(a.x, a.y, a.w, b, c);
}

export function scanTriangle(a: ScreenPoint, b: ScreenPoint, c: ScreenPoint, size: Size, emit: Emit): void {
  if ((outcode(a, size) & outcode(b, size) & outcode(c, size)) !== 0) return;
  const { left, right, top, bottom } = pixelBounds([a, b, c], size);
  const sign = -windingOf(a, b, c);
  if (sign === 0) return;

  const edges = [new Edge(b, c, sign, size), new Edge(c, a, sign, size), new Edge(a, b, sign, size)];
  const weights = [0, 0, 0];
  for (let y = top; y <= bottom; y++) {
    for (let x = left; x <= right; x++) {
      let inside = 0;
      while (inside < 3 && (weights[inside] = edges[inside].weightAt(x + 0.5, y + 0.5)) >= 0) inside++;
      if (inside < 3) continue;

      const sum = weights[0] + weights[1] + weights[2];
      for (let k = 0; k < 3; k++) weights[k] = sum > 0 ? weights[k] / sum : 1 / 3;
      const z = weights[0] * a.z + weights[1] * b.z + weights[2] * c.z;
      const w = weights[0] * a.w + weights[1] * b.w + weights[2] * c.w;
      if (z >= 0 && z <= w) emit(x, y, z / w, weights);
    }
  }
}

/** The line through two vertices, positive on the triangle's side. */
class Edge {
  readonly #from: ScreenPoint;
  readonly #to: ScreenPoint;
  readonly #sign: number;
  readonly #x: number;
  readonly #y: number;
  readonly #constant: number;
  readonly #doubt: number;

  constructor(from: ScreenPoint, to: ScreenPoint, sign: number, { width, height }: Size) {
    this.#from = from;
    this.#to = to;
    this.#sign = sign;
    this.#x = sign * (from.y * to.w - from.w * to.y);
    this.#y = sign * (from.w * to.x - from.x * to.w);
    this.#constant = sign * (from.x * to.y - from.y * to.x);
    const reach = (p: ScreenPoint, q: ScreenPoint): number =>
      Math.abs(p.w) * (width * Math.abs(q.y) + height * Math.abs(q.x)) + Math.abs(p.x * q.y);
    this.#doubt = ROUNDING * (reach(from, to) + reach(to, from));
  }

  /** Negative exactly where the point is outside, so that neighbours never both take a pixel, nor both leave it. */
  weightAt(x: number, y: number): number {
    const value = x * this.#x + y * this.#y + this.#constant;
    if (Math.abs(value) > this.#doubt) return value;
    // A point right on the edge counts as a hair to the right, and a far smaller one down: the top-left rule.
    const side =
      exactSign(x, y, 1, this.#from, this.#to) ||
      exactSign(1, 0, 0, this.#from, this.#to) ||
      exactSign(0, 1, 0, this.#from, this.#to);
    return side === this.#sign ? Math.max(value, 0) : -1;
  }
}

/** The sign of the determinant of the rows (x, y, w), b and c, free of rounding. */
function exactSign(x: number, y: number, w: number, b: ScreenPoint, c: ScreenPoint): number {
  return Math.sign(orient3d(x, y, w, b.x, b.y, b.w, c.x, c.y, c.w, 0, 0, 0));
}

/** Cohen–Sutherland: a bit for each plane of the view volume that the point is outside. */
function outcode({ x, y, z, w }: ScreenPoint, { width, height }: Size): number {
  return (
    +(x < 0) |
    (+(x > width * w) << 1) |
    (+(y < 0) << 2) |
    (+(y > height * w) << 3) |
    (+(z < 0) << 4) |
    (+(z > w) << 5)
  );
}

/** The pixels that can be covered. What crosses the eye's plane has no bounded image, and gets them all. */
export function pixelBounds(
  points: readonly ScreenPoint[],
  { width, height }: Size,
): { left: number; right: number; top: number; bottom: number } {
  if (points.some(({ w }) => w <= 0)) return { left: 0, right: width - 1, top: 0, bottom: height - 1 };
  const xs = points.map(({ x, w }) => Math.floor(x / w));
  const ys = points.map(({ y, w }) => Math.floor(y / w));
  return {
    left: Math.max(0, Math.min(...xs)),
    right: Math.min(width - 1, Math.max(...xs)),
    top: Math.max(0, Math.min(...ys)),
    bottom: Math.min(height - 1, Math.max(...ys)),
  };
}
