import type { Matrix4, Vector } from "@burin/foundation/core";

/** Where the three axes go. */
export type Columns = readonly [Vector, Vector, Vector];

export const AXES: Columns = [
  [1, 0, 0],
  [0, 1, 0],
  [0, 0, 1],
];

export function dot([x, y, z]: Vector, other: Vector): number {
  return x * other[0] + y * other[1] + z * other[2];
}

export function cross([x, y, z]: Vector, other: Vector): Vector {
  return [y * other[2] - z * other[1], z * other[0] - x * other[2], x * other[1] - y * other[0]];
}

export function vectorOf(component: (axis: number) => number): Vector {
  return [component(0), component(1), component(2)];
}

export function columnsOf(column: (axis: number) => Vector): Columns {
  return [column(0), column(1), column(2)];
}

export function determinant([x, y, z]: Columns): number {
  return dot(x, cross(y, z));
}

/** The columns of the matrix that takes cross products of vectors to those of their images. */
export function cofactors([x, y, z]: Columns): Columns {
  return [cross(y, z), cross(z, x), cross(x, y)];
}

export function apply([x, y, z]: Columns, vector: Vector): Vector {
  return vectorOf((axis) => x[axis] * vector[0] + y[axis] * vector[1] + z[axis] * vector[2]);
}

export interface Affine {
  readonly linear: Columns;
  readonly translation: Vector;
}

export const IDENTITY: Affine = { linear: AXES, translation: [0, 0, 0] };

export function affineOf(matrix: Matrix4): Affine {
  const column = (k: number): Vector => vectorOf((axis) => matrix[4 * k + axis]);
  return { linear: columnsOf(column), translation: column(3) };
}

/** The transform that applies `inner`, then `outer`. */
export function compose(outer: Affine, inner: Affine): Affine {
  const moved = apply(outer.linear, inner.translation);
  return {
    linear: columnsOf((axis) => apply(outer.linear, inner.linear[axis])),
    translation: vectorOf((axis) => moved[axis] + outer.translation[axis]),
  };
}
