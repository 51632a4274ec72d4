import type { Vector } from "@burin/foundation/core";
import { Bounds } from "../vectors.js";

/** Control points as (w·x, w·y, w·z, w). In this form rational geometry is polynomial. */
export type Homogeneous = Float64Array;

/** A tensor-product Bézier patch over the unit square, u running fastest. */
export interface Net {
  readonly degreeU: number;
  readonly degreeV: number;
  readonly points: Homogeneous;
}

export type Axis = "u" | "v";

const POOL_LENGTH = 8192;
let pool = new ArrayBuffer(0);
let poolUsed = POOL_LENGTH;

/** Zeroed room for so many points. Small nets share a buffer, as making one costs more than halving a patch. */
export function newPoints(count: number): Homogeneous {
  const length = 4 * count;
  if (length > POOL_LENGTH / 8) return new Float64Array(length);
  if (poolUsed + length > POOL_LENGTH) {
    pool = new ArrayBuffer(POOL_LENGTH * Float64Array.BYTES_PER_ELEMENT);
    poolUsed = 0;
  }
  poolUsed += length;
  return new Float64Array(pool, (poolUsed - length) * Float64Array.BYTES_PER_ELEMENT, length);
}

export function pointAt(points: Homogeneous, index: number): Vector {
  const weight = points[4 * index + 3];
  return [points[4 * index] / weight, points[4 * index + 1] / weight, points[4 * index + 2] / weight];
}

/** Moves a control point, and keeps its weight. */
export function movePoint(points: Homogeneous, index: number, to: Vector): void {
  for (let axis = 0; axis < 3; axis++) points[4 * index + axis] = to[axis] * points[4 * index + 3];
}

export function pointsOf(points: Homogeneous): Vector[] {
  const result: Vector[] = [];
  for (let index = 0; 4 * index < points.length; index++) result.push(pointAt(points, index));
  return result;
}

/** The box around the control points, which holds the whole patch. */
export function hullOf(points: Homogeneous): Bounds {
  const hull = new Bounds();
  for (let axis = 0; axis < 3; axis++) {
    let least = Infinity;
    let most = -Infinity;
    for (let k = 0; k < points.length; k += 4) {
      const value = points[k + 3] === 1 ? points[k + axis] : points[k + axis] / points[k + 3];
      if (value < least) least = value;
      if (value > most) most = value;
    }
    hull.min[axis] = least;
    hull.max[axis] = most;
  }
  return hull;
}

export function weightRange(points: Homogeneous): { least: number; most: number } {
  let least = Infinity;
  let most = -Infinity;
  for (let k = 3; k < points.length; k += 4) {
    if (points[k] < least) least = points[k];
    if (points[k] > most) most = points[k];
  }
  return { least, most };
}

/** The two halves of a patch along an axis, by de Casteljau's algorithm. */
export function halvesOf({ degreeU, degreeV, points }: Net, axis: Axis): [Net, Net] {
  const row = 4 * (degreeU + 1);
  const degree = axis === "u" ? degreeU : degreeV;
  const step = axis === "u" ? 4 : row;
  const lower = newPoints(points.length / 4);
  const upper = newPoints(points.length / 4);
  upper.set(points);
  for (let line = 0; line < points.length; line += (degree + 1) * step) {
    for (let level = 0; level <= degree; level++) {
      for (let k = line; k < line + step; k++) lower[k + level * step] = upper[k];
      const end = line + (degree - level) * step;
      for (let k = line; k < end; k++) upper[k] = (upper[k] + upper[k + step]) / 2;
    }
  }
  return [
    { degreeU, degreeV, points: lower },
    { degreeU, degreeV, points: upper },
  ];
}

/** The same Bézier curve with `degree` + 1 control points. */
export function elevated(curve: Homogeneous, degree: number): Homogeneous {
  const points = newPoints(degree + 1);
  points.set(curve);
  for (let next = curve.length / 4; next <= degree; next++) {
    for (let k = 4 * next + 3; k >= 4; k--) {
      points[k] += (Math.floor(k / 4) / next) * (points[k - 4] - points[k]);
    }
  }
  return points;
}
