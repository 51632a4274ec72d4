// How far a chord or a triangle strays from what it stands for. Over a chord, with s running from 1 to −1, the
// true shape is taken to be the cubic (1 − s²)(middle + skew·s) that has the right slope at both ends.

import type { Vector } from "@burin/foundation/core";
import type { Spot } from "../geometry/carrier.js";
import { dot } from "../vectors.js";

export interface Sag {
  /** The surface's height over the chord's middle, along the normal. */
  readonly middle: number;
  readonly skew: number;
}

export function sagBetween({ point: p, normal: m }: Spot, { point: q, normal: n }: Spot): Sag {
  const x = q[0] - p[0];
  const y = q[1] - p[1];
  const z = q[2] - p[2];
  const rise = -(x * m[0] + y * m[1] + z * m[2]);
  const fall = x * n[0] + y * n[1] + z * n[2];
  return { middle: ((rise + fall) / 8) * roundness(m, n), skew: (rise - fall) / 8 };
}

/** What a circular arc has over the cubic, by the unit normals or tangents at its ends. */
export function roundness(first: Vector, second: Vector): number {
  return 2 / (1 + Math.sqrt(Math.abs(1 + dot(first, second)) / 2));
}

/** The cubic's greatest distance from the chord. */
export function peakOf({ middle, skew }: Sag): number {
  const height = Math.abs(middle);
  const lean = Math.abs(skew);
  const s = lean / (height + Math.sqrt(height * height + 3 * lean * lean) || 1);
  return (1 - s * s) * (height + lean * s);
}

/** The greatest height strictly inside a triangle with these sags along its sides, or 0 if it is on a side. */
export function peakWithin(first: Sag, second: Sag, third: Sag): number {
  const a = first.middle;
  const b = second.middle;
  const c = third.middle;
  // In proportion to the barycentric coordinates of the place where the quadratic through a, b and c is level.
  const p = a * (b + c - a);
  const q = b * (c + a - b);
  const r = c * (a + b - c);
  const isInside = p * q > 0 && q * r > 0;
  const skew = (Math.abs(first.skew) + Math.abs(second.skew) + Math.abs(third.skew)) / 10;
  return isInside ? Math.abs((4 * a * b * c) / (p + q + r)) + skew : 0;
}
