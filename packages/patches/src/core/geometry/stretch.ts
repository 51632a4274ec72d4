import type { Vector } from "@burin/foundation/core";
import { scaled, subtract, ZERO } from "../vectors.js";
import { LinePath } from "./conics.js";
import { FreePath, type Path } from "./path.js";
import { intervalOf, probesOf, valuesBetween } from "./range.js";

/** Part of a path. It runs against the path if `to` is the smaller. */
export interface Stretch {
  readonly path: Path;
  readonly from: number;
  readonly to: number;
}

/** On a closed path, two parameters this share of a period apart are the same place. */
const SAME_PLACE = 1e-9;

/**
 * From one parameter or point to another. Only a closed path leaves a choice of ways, and there `isReversed`
 * decides. From a place to itself it goes once round.
 */
export function stretchOf(
  path: Path,
  start: number | Vector | undefined,
  end: number | Vector | undefined,
  isReversed: boolean,
): Stretch {
  const { min, max, period } = path.range;
  const [first, last] = isReversed ? [max, min] : [min, max];
  const from = typeof start === "object" ? path.locate(start) : (start ?? first);
  const to = typeof end === "object" ? path.locate(end) : (end ?? last);
  if (period === 0) {
    const isWhole = start === end && Number.isFinite(min);
    return isWhole ? { path, from: first, to: last } : { path, from, to };
  }
  const sign = isReversed ? -1 : 1;
  const turns = (sign * (to - from)) / period;
  const share = turns - Math.floor(turns);
  return { path, from, to: from + sign * period * (share < SAME_PLACE ? 1 : share) };
}

export function straightStretch(from: Vector, to: Vector): Stretch {
  return {
    path: new LinePath({ type: "line", origin: from, direction: subtract(to, from) }, ZERO),
    from: 0,
    to: 1,
  };
}

/** One stretch after another, each keeping the pace of its own parameter. */
export function chainPath(stretches: readonly Stretch[]): Path {
  const starts = [0];
  const breaks = [0];
  const joints: number[] = [];
  for (const { path, from, to } of stretches) {
    const start = starts[starts.length - 1];
    const [low, high] = from < to ? [from, to] : [to, from];
    const placed = (values: number[]): number[] =>
      (from < to ? values : values.toReversed()).map((t) => start + Math.abs(t - from));
    if (start > 0) joints.push(start);
    for (const t of placed(valuesBetween(path.joints, path.range, low, high))) joints.push(t);
    for (const t of placed(probesOf(path.range, low, high)).slice(1)) breaks.push(t);
    starts.push(start + high - low);
  }
  const range = { min: 0, max: starts[stretches.length], period: 0, breaks, steps: 1 };
  return new FreePath(range, joints, (t) => {
    const k = intervalOf(starts, t);
    const { path, from, to } = stretches[k];
    const sign = Math.sign(to - from);
    const { point, velocity } = path.at(from + sign * (t - starts[k]));
    return { point, velocity: scaled(velocity, sign) };
  });
}
