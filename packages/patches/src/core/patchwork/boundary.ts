import { elevated, type Homogeneous, newPoints } from "../bezier/net.js";
import { type Patch, sideIndices } from "./patch.js";

/** Weights that differ by less than this share are taken for the same ones, rounded in a file. */
const WEIGHT_ROUNDING = 1e-4;

/**
 * One side of one patch, as a curve. Weights wᵢ·cⁱ give the same curve at another pace, so curves are compared in
 * standard form, with end weights of 1, where equal curves have equal control points.
 */
export interface Boundary {
  readonly patch: number;
  readonly side: number;
  /** All the control points of the patch's shape, and the indices of those on this side. */
  readonly points: Homogeneous;
  readonly indices: readonly number[];
  /** Of the control polygon. */
  readonly length: number;
  /** The c that leads from the standard form to the patch's own. */
  readonly pace: number;
}

export function boundariesOf({ shape }: Patch, patch: number): Boundary[] {
  const { points } = shape;
  return sideIndices(shape).map((indices, side) => {
    const degree = indices.length - 1;
    const growth = points[4 * indices[degree] + 3] / points[4 * indices[0] + 3];
    let length = 0;
    for (let i = 0; i < degree; i++) length += distanceBetween(points, indices[i], points, indices[i + 1]);
    return { patch, side, points, indices, length, pace: growth === 1 ? 1 : growth ** (1 / degree) };
  });
}

/** The standard parameter at a patch's own `t`. With 1 / pace, the other way round. */
export function atPace(t: number, pace: number): number {
  return pace === 1 ? t : (pace * t) / (1 - t + pace * t);
}

/** The index of the control point where a boundary starts, at 0, or ends, at 1. */
export function endIndex({ indices }: Boundary, end: number): number {
  return indices[end * (indices.length - 1)];
}

/** The largest distance between matching control points. Infinite if the weights differ, or it passes `reach`. */
export function gapBetween(a: Boundary, b: Boundary, reversed: boolean, reach: number): number {
  if (distanceBetween(a.points, endIndex(a, 0), b.points, endIndex(b, +reversed)) > reach) return Infinity;
  const degree = Math.max(a.indices.length, b.indices.length) - 1;
  const first = inStandardForm(a, degree);
  const second = inStandardForm(b, degree);
  let gap = 0;
  for (let i = 0; i <= degree; i++) {
    const own = first.indices[i];
    const other = second.indices[reversed ? degree - i : i];
    if (Math.abs(first.points[4 * own + 3] / second.points[4 * other + 3] - 1) > WEIGHT_ROUNDING)
      return Infinity;
    gap = Math.max(gap, distanceBetween(first.points, own, second.points, other));
  }
  return gap <= reach ? gap : Infinity;
}

export function distanceBetween(a: Homogeneous, first: number, b: Homogeneous, second: number): number {
  const scaleA = 1 / a[4 * first + 3];
  const scaleB = 1 / b[4 * second + 3];
  const x = a[4 * first] * scaleA - b[4 * second] * scaleB;
  const y = a[4 * first + 1] * scaleA - b[4 * second + 1] * scaleB;
  const z = a[4 * first + 2] * scaleA - b[4 * second + 2] * scaleB;
  return Math.sqrt(x * x + y * y + z * z);
}

function inStandardForm(boundary: Boundary, degree: number): Boundary {
  const { points, indices, pace } = boundary;
  const firstWeight = points[4 * indices[0] + 3];
  if (pace === 1 && firstWeight === 1 && indices.length === degree + 1) return boundary;
  const curve = newPoints(indices.length);
  indices.forEach((index, i) => {
    for (let c = 0; c < 4; c++) curve[4 * i + c] = points[4 * index + c] / (firstWeight * pace ** i);
  });
  return { ...boundary, points: elevated(curve, degree), indices: [...Array(degree + 1).keys()], pace: 1 };
}
