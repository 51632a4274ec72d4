import type { Matrix4, Vector } from "@burin/foundation/core";

export function translation([x, y, z]: Vector): Float64Array {
  return Float64Array.of(1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, x, y, z, 1);
}

/** The transform that applies `inner`, then `outer`. */
export function multiply(outer: Matrix4, inner: Matrix4): Float64Array {
  const product = new Float64Array(16);
  for (let column = 0; column < 16; column += 4) {
    for (let row = 0; row < 4; row++) {
      for (let k = 0; k < 4; k++) product[column + row] += outer[4 * k + row] * inner[column + k];
    }
  }
  return product;
}

/** One row of the matrix times (x, y, z, 1). */
export function applyRow(matrix: Matrix4, row: number, [x, y, z]: Vector): number {
  return matrix[row] * x + matrix[4 + row] * y + matrix[8 + row] * z + matrix[12 + row];
}

export function transformPoint(affine: Matrix4, point: Vector): Vector {
  return [applyRow(affine, 0, point), applyRow(affine, 1, point), applyRow(affine, 2, point)];
}

/** A bound on how much the transform stretches any length, exact without shear: Gershgorin's, on MᵀM. */
export function largestStretch(affine: Matrix4): number {
  const product = (a: number, b: number): number =>
    Math.abs(affine[a] * affine[b] + affine[a + 1] * affine[b + 1] + affine[a + 2] * affine[b + 2]);
  return Math.sqrt(Math.max(...[0, 4, 8].map((a) => product(a, 0) + product(a, 4) + product(a, 8))));
}
