export type Vector = readonly [x: number, y: number, z: number];

/** Sixteen numbers, column after column, as Babylon.js and glTF store them. */
export type Matrix4 = ArrayLike<number>;

/** x, y and z of one point after another. */
export type Coordinates = ArrayLike<number>;

/** Right-handed axes: y is z × x. They need not be of unit length, and only the part of x across z counts. */
export interface Frame {
  readonly origin: Vector;
  readonly x: Vector;
  readonly z: Vector;
}

export interface ControlPoints {
  readonly points: Coordinates;
  /** One positive weight per point, for rational geometry. The points are not multiplied by them. */
  readonly weights?: ArrayLike<number>;
}
