import type { Frame, Matrix4, Vector } from "@burin/foundation/core";

/** The images of the three axes and of the origin. */
export type Affine = readonly [x: Vector, y: Vector, z: Vector, origin: Vector];

export const ORIGIN: Vector = [0, 0, 0];
export const X: Vector = [1, 0, 0];
export const Y: Vector = [0, 1, 0];
export const Z: Vector = [0, 0, 1];

export const IDENTITY: Affine = [X, Y, Z, ORIGIN];

export const scaling = (x: number, y: number, z: number): Affine => [
  times(X, x),
  times(Y, y),
  times(Z, z),
  ORIGIN,
];

export const dot = (a: Vector, b: Vector): number => a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
export const norm = (a: Vector): number => Math.sqrt(dot(a, a));
export const times = (a: Vector, s: number): Vector => [a[0] * s, a[1] * s, a[2] * s];
const unit = (a: Vector): Vector => times(a, 1 / norm(a));

/** a + s·b */
export function plus(a: Vector, b: Vector, s = 1): Vector {
  return [a[0] + s * b[0], a[1] + s * b[1], a[2] + s * b[2]];
}

export function cross(a: Vector, b: Vector): Vector {
  return [a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]];
}

/** Below this sine, what one direction has across another is rounding. */
const PARALLEL = 1e-9;

/** `x` if it points across `z`, and else the axis that ISO 10303-42 takes for a frame without one. */
export function across(z: Vector, x: Vector = X): Vector {
  if (norm(cross(z, x)) > PARALLEL * norm(z) * norm(x)) return x;
  return x === X ? Y : across(z);
}

export function fromFrame(frame: Frame): Affine {
  const z = unit(frame.z);
  const y = unit(cross(z, frame.x));
  return [cross(y, z), y, z, frame.origin];
}

export function mapVector([x, y, z]: Affine, vector: Vector): Vector {
  return plus(plus(times(x, vector[0]), y, vector[1]), z, vector[2]);
}

export function mapPoint(map: Affine, point: Vector): Vector {
  return plus(mapVector(map, point), map[3]);
}

export function determinant([x, y, z]: Affine): number {
  return dot(x, cross(y, z));
}

/** First `inner`, then `outer`. */
export function compose(outer: Affine, [x, y, z, origin]: Affine): Affine {
  return [mapVector(outer, x), mapVector(outer, y), mapVector(outer, z), mapPoint(outer, origin)];
}

export function invert(map: Affine): Affine {
  const [x, y, z, origin] = map;
  const rows = [cross(y, z), cross(z, x), cross(x, y)].map((row) => times(row, 1 / determinant(map)));
  const solve = (image: Vector): Vector => [dot(rows[0], image), dot(rows[1], image), dot(rows[2], image)];
  return [solve(X), solve(Y), solve(Z), solve(times(origin, -1))];
}

/** As for the coordinates of a spline: anything larger would not fit a float on the GPU. */
const LARGEST = 1e30;

/** Throws the owner's error unless the map can place something. */
export function checkPlacement(map: Affine, owner: { error(message: string): Error }): void {
  if (!map.flat().every((value) => Math.abs(value) < LARGEST))
    throw owner.error("its placement is out of range.");
}

export function toMatrix([x, y, z, origin]: Affine): Matrix4 {
  // Adding zero turns −0 into 0.
  return [...x, 0, ...y, 0, ...z, 0, ...origin, 1].map((value) => value + 0);
}
