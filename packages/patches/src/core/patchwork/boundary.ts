import type { Vector } from "@burin/foundation/core";
import { elevated, type Homogeneous, pointsOf } from "../bezier/net.js";
import { distance, polygonLength } from "../vectors.js";
import { type Patch, sideIndices } from "./patch.js";

/** Weights that differ by less than this share are taken for the same ones, rounded in a file. */
const WEIGHT_ROUNDING = 1e-4;

/**
 * One side of one patch, as a curve. Weights wᵢ·cⁱ give the same curve at another pace, so the curve is held in
 * standard form, with end weights of 1, where equal curves have equal control points.
 */
export interface Boundary {
  readonly patch: number;
  readonly side: number;
  /** Of the control points in the patch's shape. */
  readonly indices: readonly number[];
  readonly curve: Homogeneous;
  readonly points: readonly Vector[];
  /** Of the control polygon. */
  readonly length: number;
  /** The c that leads from the standard form to the patch's own. */
  readonly pace: number;
}

export function boundaryOf(patches: readonly Patch[], patch: number, side: number): Boundary {
  const { shape } = patches[patch];
  const indices = sideIndices(shape, side);
  const weights = indices.map((index) => shape.points[4 * index + 3]);
  const pace = (weights[weights.length - 1] / weights[0]) ** (1 / Math.max(1, weights.length - 1));

  const curve = new Float64Array(4 * indices.length);
  indices.forEach((index, i) => {
    for (let c = 0; c < 4; c++) curve[4 * i + c] = shape.points[4 * index + c] / (weights[0] * pace ** i);
  });
  const points = pointsOf(curve);
  return { patch, side, indices, curve, points, length: polygonLength(points), pace };
}

/** The standard parameter at a patch's own `t`. With 1 / pace, the other way round. */
export function atPace(t: number, pace: number): number {
  return pace === 1 ? t : (pace * t) / (1 - t + pace * t);
}

/** The largest distance between matching control points. Infinite if the weights differ. */
export function gapBetween(a: Boundary, b: Boundary, reversed: boolean): number {
  const degree = Math.max(a.indices.length, b.indices.length) - 1;
  const [first, second] = [a, b].map(({ curve }) => elevated(curve, degree));
  const [firstPoints, secondPoints] = [first, second].map(pointsOf);
  let gap = 0;
  for (let i = 0; i <= degree; i++) {
    const j = reversed ? degree - i : i;
    if (Math.abs(first[4 * i + 3] / second[4 * j + 3] - 1) > WEIGHT_ROUNDING) return Infinity;
    gap = Math.max(gap, distance(firstPoints[i], secondPoints[j]));
  }
  return gap;
}
