// The rasterizer checks the other packages, so it shares no arithmetic with them.

import type { Matrix4, Vector } from "@burin/foundation/core";

export const IDENTITY: Matrix4 = [1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1];

export function vectorAt(values: ArrayLike<number>, index: number): Vector {
  return [values[3 * index], values[3 * index + 1], values[3 * index + 2]];
}

export function plus([x, y, z]: Vector, b: Vector): Vector {
  return [x + b[0], y + b[1], z + b[2]];
}

export function minus([x, y, z]: Vector, b: Vector): Vector {
  return [x - b[0], y - b[1], z - b[2]];
}

export function scaled([x, y, z]: Vector, factor: number): Vector {
  return [x * factor, y * factor, z * factor];
}

/** Component by component. */
export function times([x, y, z]: Vector, b: Vector): Vector {
  return [x * b[0], y * b[1], z * b[2]];
}

export function inner([x, y, z]: Vector, b: Vector): number {
  return x * b[0] + y * b[1] + z * b[2];
}

export function perpendicular([x, y, z]: Vector, b: Vector): Vector {
  return [y * b[2] - z * b[1], z * b[0] - x * b[2], x * b[1] - y * b[0]];
}

/** The zero vector stays zero. */
export function unit(vector: Vector): Vector {
  return scaled(vector, 1 / (Math.sqrt(inner(vector, vector)) || 1));
}

export function clamp(value: number, low: number, high: number): number {
  return Math.min(high, Math.max(low, value));
}

/** Applies an affine matrix to a point (w = 1) or a direction (w = 0). */
export function transformed(m: Matrix4, [x, y, z]: Vector, w: 0 | 1): Vector {
  return [
    m[0] * x + m[4] * y + m[8] * z + m[12] * w,
    m[1] * x + m[5] * y + m[9] * z + m[13] * w,
    m[2] * x + m[6] * y + m[10] * z + m[14] * w,
  ];
}

/** The rows of the inverse of a matrix's linear part. */
function inverseRows(m: Matrix4): Vector[] {
  const [a, b, c] = [0, 4, 8].map((k): Vector => [m[k], m[k + 1], m[k + 2]]);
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
  return [...inverseRows(m).flatMap((row) => [...row, 0]), 0, 0, 0, 1];
}
