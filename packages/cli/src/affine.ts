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

export function vectorAt(coordinates: ArrayLike<number>, index: number): Vector {
  return [coordinates[3 * index], coordinates[3 * index + 1], coordinates[3 * index + 2]];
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

function apply([x, y, z]: Columns, vector: Vector): Vector {
  return vectorOf((axis) => x[axis] * vector[0] + y[axis] * vector[1] + z[axis] * vector[2]);
}

/** The vector that {@link apply} takes to this one. */
export function unapply(columns: Columns, vector: Vector): Vector {
  const [rows, volume] = [cofactors(columns), determinant(columns)];
  return vectorOf((axis) => dot(rows[axis], vector) / volume);
}

export interface Affine {
  readonly linear: Columns;
  readonly translation: Vector;
}

export const IDENTITY: Affine = { linear: AXES, translation: [0, 0, 0] };

/** Stands a model with y up, and its front toward +z, on the xy plane with its front toward −y. */
export const Z_UP_FROM_Y_UP: Affine = affineOf([1, 0, 0, 0, 0, 0, 1, 0, 0, -1, 0, 0, 0, 0, 0, 1]);

export function affineOf(matrix: Matrix4): Affine {
  const column = (k: number): Vector => vectorOf((axis) => matrix[4 * k + axis]);
  return { linear: columnsOf(column), translation: column(3) };
}

export function matrixOf({ linear: [x, y, z], translation }: Affine): Matrix4 {
  return [...x, 0, ...y, 0, ...z, 0, ...translation, 1];
}

/** The images of x, y and z of one point after another. */
export function transformed(
  { linear: [x, y, z], translation }: Affine,
  points: ArrayLike<number>,
): Float64Array {
  const images = new Float64Array(points.length);
  for (let k = 0; k < points.length; k += 3) {
    for (let axis = 0; axis < 3; axis++)
      images[k + axis] =
        x[axis] * points[k] + y[axis] * points[k + 1] + z[axis] * points[k + 2] + translation[axis];
  }
  return images;
}

/** The transform that applies `inner`, then `outer`. */
export function compose(outer: Affine, inner: Affine): Affine {
  const moved = apply(outer.linear, inner.translation);
  return {
    linear: columnsOf((axis) => apply(outer.linear, inner.linear[axis])),
    translation: vectorOf((axis) => moved[axis] + outer.translation[axis]),
  };
}
