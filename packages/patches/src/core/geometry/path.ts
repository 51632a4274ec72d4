import type { Vector } from "@burin/foundation/core";
import { between, distance, dot, shareAlong, subtract } from "../vectors.js";
import { clamp, probesOf, type Range, wrapped } from "./range.js";

export interface PathPoint {
  readonly point: Vector;
  /** The derivative. */
  readonly velocity: Vector;
}

/** A curve, ready to be evaluated. */
export interface Path {
  readonly range: Range;
  /** Rising parameters at which it may turn a corner. */
  readonly joints: readonly number[];
  /** Of a circle, and infinite for a line. */
  readonly radius: number | undefined;
  /** Takes any t if the path is closed. */
  at(t: number): PathPoint;
  /** The parameter of the nearest point. */
  locate(point: Vector): number;
}

/** Ends that are this share of a shape's girth apart close it. */
export const CLOSING_GAP = 1e-3;

/** A bounded path with no formula for its nearest point. */
export class FreePath implements Path {
  readonly range: Range;
  readonly joints: readonly number[];
  readonly radius = undefined;
  readonly #evaluate: (t: number) => PathPoint;
  readonly #ends: readonly [Vector, Vector];
  readonly #girth: number;

  /** `evaluate` is only called within the range. */
  constructor(range: Range, joints: readonly number[], evaluate: (t: number) => PathPoint) {
    const { min, max } = range;
    const [first, last] = [evaluate(min).point, evaluate(max).point];
    this.#evaluate = evaluate;
    this.#ends = [first, last];
    this.#girth = distance(first, evaluate(0.53 * min + 0.47 * max).point);
    const isClosed = distance(first, last) < CLOSING_GAP * this.#girth;
    this.range = isClosed ? { ...range, period: max - min } : range;
    this.joints = isClosed ? [min, ...joints] : joints;
  }

  at(t: number): PathPoint {
    return this.#evaluate(wrapped(this.range, t));
  }

  locate(point: Vector): number {
    const { min, max } = this.range;
    const atEnd = this.#ends.findIndex((end) => distance(end, point) <= 1e-7 * this.#girth);
    return atEnd < 0 ? nearestOn(this, point, probesOf(this.range, min, max)) : atEnd === 0 ? min : max;
  }
}

/** The parameter of the nearest point between the first probe and the last. */
export function nearestOn(path: Pick<Path, "at">, target: Vector, probes: readonly number[]): number {
  const points = probes.map((t) => path.at(t).point);
  // A stretch bulges from its chord by far less than half its length.
  const stretches = points.slice(1).map((to, k) => {
    const share = shareAlong(target, points[k], to);
    const gap = distance(target, between(points[k], to, share));
    return { k, share, least: gap - distance(to, points[k]) / 2 };
  });
  let best = { t: probes[0], gap: Infinity };
  for (const { k, share, least } of stretches.toSorted((a, b) => a.least - b.least)) {
    if (least > best.gap) break;
    const found = descend(path, target, probes[k], probes[k + 1], share);
    if (found.gap < best.gap) best = found;
  }
  return best.t;
}

/** Gauss–Newton steps, within a bracket that shrinks. */
function descend(
  path: Pick<Path, "at">,
  target: Vector,
  from: number,
  to: number,
  share: number,
): { t: number; gap: number } {
  const precision = 1e-10 * (to - from);
  let [low, high] = [from, to];
  let t = from + clamp(share, 1e-3, 1 - 1e-3) * (to - from);
  for (let step = 0; ; step++) {
    const { point, velocity } = path.at(t);
    const move = dot(subtract(target, point), velocity) / (dot(velocity, velocity) || 1);
    if (move > 0) low = t;
    else high = t;
    const next = clamp(t + move, from, to);
    if (Math.abs(next - t) <= precision || step === 40) return { t, gap: distance(point, target) };
    t = next >= low && next <= high ? next : (low + high) / 2;
  }
}
