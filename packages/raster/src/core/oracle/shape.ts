import type { ScreenPoint, Size } from "../projector.js";

/** One for each vertex of a primitive, correct in perspective. */
export type Weights = readonly number[];

/** A side of a triangle, directed so that its neighbour across it has the reverse. */
export interface Side {
  readonly from: ScreenPoint;
  readonly to: ScreenPoint;
}

/** What a primitive has at a sample that it covers, or that a device could take it to cover. */
export interface Cover {
  /** In exact arithmetic. */
  readonly isCovered: boolean;
  /** Whether a device may decide otherwise, for a reason other than `nearSides`. */
  readonly isDoubtful: boolean;
  /** The sides of a triangle that a device may move across the sample. */
  readonly nearSides: readonly Side[];
  readonly weights: Weights;
  readonly depth: number;
  /** How much nearer and farther the primitive gets, within the part that a device may sample. */
  readonly nearest: number;
  readonly farthest: number;
}

/** A triangle, a segment or a point on the grid of samples. Samples are at the centres of its cells. */
export interface Shape {
  coverAt(x: number, y: number): Cover | undefined;
  /** The corners of the part that a device may take for the sample. */
  footprintAt(x: number, y: number): Weights[];
}

/** Inclusive, in cells. */
export interface Bounds {
  readonly left: number;
  readonly right: number;
  readonly top: number;
  readonly bottom: number;
}

/** The cells whose centres may be within `reach` of the points' hull. */
export function boundsOf(points: readonly ScreenPoint[], reach: number, { width, height }: Size): Bounds {
  // What crosses the eye's plane has no bounded image.
  if (points.some(({ w }) => w <= 0)) return { left: 0, right: width - 1, top: 0, bottom: height - 1 };
  const xs = points.map(({ x, w }) => x / w - 0.5);
  const ys = points.map(({ y, w }) => y / w - 0.5);
  return {
    left: Math.max(0, Math.ceil(Math.min(...xs) - reach)),
    right: Math.min(width - 1, Math.floor(Math.max(...xs) + reach)),
    top: Math.max(0, Math.ceil(Math.min(...ys) - reach)),
    bottom: Math.min(height - 1, Math.floor(Math.max(...ys) + reach)),
  };
}

/** Cohen–Sutherland: whether the points are all outside one plane of the view volume, widened by `reach`. */
export function isOutOfView(points: readonly ScreenPoint[], reach: number, { width, height }: Size): boolean {
  const outcode = ({ x, y, z, w }: ScreenPoint): number =>
    +(x < -reach * w) |
    (+(x > (width + reach) * w) << 1) |
    (+(y < -reach * w) << 2) |
    (+(y > (height + reach) * w) << 3) |
    (+(z < 0) << 4) |
    (+(z > w) << 5);
  return points.reduce((common, point) => common & outcode(point), ~0) !== 0;
}

export function pointAt(points: readonly ScreenPoint[], weights: Weights): ScreenPoint {
  const sum = { x: 0, y: 0, z: 0, w: 0 };
  points.forEach(({ x, y, z, w }, k) => {
    sum.x += weights[k] * x;
    sum.y += weights[k] * y;
    sum.z += weights[k] * z;
    sum.w += weights[k] * w;
  });
  return sum;
}

export function depthAt(points: readonly ScreenPoint[], weights: Weights): number {
  const { z, w } = pointAt(points, weights);
  return z / w;
}
