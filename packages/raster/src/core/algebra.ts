// The rasterizer checks the other packages, so it shares no arithmetic with them.

import type { Matrix4, Vector } from "@burin/foundation/core";

export const IDENTITY: Matrix4 = [1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1];

export function vectorAt(values: ArrayLike<number>, index: number): Vector {
  return [values[3 * index], values[3 * index + 1], values[3 * index + 2]];
}

export function plus(a: Vector, b: Vector): Vector {
  return [a[0] + b[0], a[1] + b[1], a[2] + b[2]];
}

export function minus(a: Vector, b: Vector): Vector {
  return [a[0] - b[0], a[1] - b[1], a[2] - b[2]];
}

export function scaled(v: Vector, factor: number): Vector {
  return [v[0] * factor, v[1] * factor, v[2] * factor];
}

/** Component by component. */
export function times(a: Vector, b: Vector): Vector {
  return [a[0] * b[0], a[1] * b[1], a[2] * b[2]];
}

export function inner(a: Vector, b: Vector): number {
  return a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
}

export function perpendicular(a: Vector, b: Vector): Vector {
  return [a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]];
}

/** The zero vector stays zero. */
export function unit(vector: Vector): Vector {
  return scaled(vector, 1 / (Math.sqrt(inner(vector, vector)) || 1));
}

export function clamp(value: number, low: number, high: number): number {
  return Math.min(high, Math.max(low, value));
}

/** Between 0 and 1, and 0 for what is not a number. */
export function saturated(value: number): number {
  return value > 0 ? Math.min(value, 1) : 0;
}

/** Applies an affine matrix to a point (w = 1) or a direction (w = 0). */
export function transformed(m: Matrix4, v: Vector, w: 0 | 1): Vector {
  return [
    m[0] * v[0] + m[4] * v[1] + m[8] * v[2] + m[12] * w,
    m[1] * v[0] + m[5] * v[1] + m[9] * v[2] + m[13] * w,
    m[2] * v[0] + m[6] * v[1] + m[10] * v[2] + m[14] * w,
  ];
}

/** The rows of the inverse of a matrix's linear part. */
function inverseRows(m: Matrix4): Vector[] {
  const column = (k: number): Vector => [m[k], m[k + 1], m[k + 2]];
  const [a, b, c] = [column(0), column(4), column(8)];
  const determinant = inner(a, perpendicular(b, c));
  return [perpendicular(b, c), perpendicular(c, a), perpendicular(a, b)].map((row) =>
    scaled(row, 1 / determinant),
  );
}

export function affineInverse(m: Matrix4): Matrix4 {
  const rows = inverseRows(m);
  const column = (k: number): number[] => [...rows.map((row) => row[k]), 0];
  return [
    ...column(0),
    ...column(1),
    ...column(2),
    ...rows.map((row) => -inner(row, [m[12], m[13], m[14]])),
    1,
  ];
}

/** The inverse transpose, which keeps normals perpendicular to their surface. */
export function normalMatrix(m: Matrix4): Matrix4 {
  const [a, b, c] = inverseRows(m);
  return [a[0], a[1], a[2], 0, b[0], b[1], b[2], 0, c[0], c[1], c[2], 0, 0, 0, 0, 1];
}
