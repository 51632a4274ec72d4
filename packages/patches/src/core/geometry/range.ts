export const FULL_TURN = 2 * Math.PI;

/** The values that one parameter of a curve or surface can take, and how closely it must be watched. */
export interface Range {
  /** Infinite if the shape has no end. */
  readonly min: number;
  readonly max: number;
  /** max − min if the shape closes on itself, and otherwise 0. */
  readonly period: number;
  /** From min to max, where one formula gives way to the next. */
  readonly breaks: readonly number[];
  /** So many steps from one break to the next miss no feature of the shape. 1 where it is straight. */
  readonly steps: number;
}

export function rangeOf(min: number, max: number, steps: number, isClosed = false): Range {
  return { min, max, period: isClosed ? max - min : 0, breaks: [min, max], steps };
}

export const ENDLESS = rangeOf(-Infinity, Infinity, 1);
export const AROUND = rangeOf(0, FULL_TURN, 8, true);

/** A value this share of a period past an end stays at that end, as a closed shape may have a crease there. */
const SEAM_WIDTH = 1e-7;

export function clamp(value: number, min: number, max: number): number {
  return value < min ? min : value > max ? max : value;
}

/** Whether `t` is beyond an end of an open range, by more than rounding. */
export function isPast({ min, max, period }: Range, t: number): boolean {
  return period === 0 && Math.abs(t - clamp(t, min, max)) > SEAM_WIDTH * (max - min);
}

/** The value within the range that stands for `t`. */
export function wrapped({ min, max, period }: Range, t: number): number {
  if (t >= min && t <= max) return t;
  const goesRound = period > 0 && Math.abs(t - clamp(t, min, max)) > SEAM_WIDTH * period;
  return goesRound ? t - period * Math.floor((t - min) / period) : clamp(t, min, max);
}

/** Of all the values that stand for `t`, the nearest to `anchor`. */
export function unwrapped(t: number, anchor: number, period: number): number {
  return period > 0 ? t + period * Math.round((anchor - t) / period) : t;
}

/** Those of some rising values that lie strictly between `from` and `to`, in every period. */
export function valuesBetween(values: readonly number[], range: Range, from: number, to: number): number[] {
  const { min, period } = range;
  const margin = 1e-9 * (to - from);
  const found: number[] = [];
  const [first, last] = period > 0 ? [Math.floor((from - min) / period), (to - min) / period] : [0, 0];
  for (let turn = first; turn <= last; turn++) {
    for (const value of values) {
      const t = value + turn * period;
      if (t > (found.at(-1) ?? from) + margin && t < to - margin) found.push(t);
    }
  }
  return found;
}

/** Rising parameters from `from` to `to`, close enough together to show every feature of the shape. */
export function probesOf(range: Range, from: number, to: number): number[] {
  const { breaks, period } = range;
  if (period > 0 && breaks.length === 2) {
    return evenSteps([from], to, Math.max(2, Math.ceil(range.steps * ((to - from) / period) - 1e-6)));
  }
  const probes = [from];
  for (const end of valuesBetween(breaks, range, from, to)) evenSteps(probes, end, range.steps);
  return evenSteps(probes, to, range.steps);
}

/** Extends a list of parameters to `to`. */
export function evenSteps(list: number[], to: number, steps: number): number[] {
  const from = list[list.length - 1];
  for (let step = 1; step < steps; step++) list.push(from + ((to - from) * step) / steps);
  list.push(to);
  return list;
}

/** The k for which values[k] ≤ t < values[k + 1], or the nearest between `low` and `high`. */
export function intervalOf(values: ArrayLike<number>, t: number, low = 0, high = values.length - 2): number {
  while (low < high) {
    const middle = (low + high + 1) >> 1;
    if (values[middle] <= t) low = middle;
    else high = middle - 1;
  }
  return low;
}

/** The piecewise linear function through (xs[k], ys[k]), at x. */
export function interpolate(xs: readonly number[], ys: readonly number[], x: number): number {
  const k = intervalOf(xs, x);
  if (x === xs[k + 1]) return ys[k + 1];
  return ys[k] + ((ys[k + 1] - ys[k]) * (x - xs[k])) / (xs[k + 1] - xs[k] || 1);
}
