import { intervalOf, type Range } from "./range.js";

/** Even a spline of one span is probed this often. */
const LEAST_PROBES = 6;

/** The B-spline functions of one checked knot vector. */
export class Basis {
  readonly degree: number;
  readonly count: number;
  /** It is open: only the control points can tell whether a spline is closed. */
  readonly range: Range;
  /** The knots that are repeated often enough to allow a corner. */
  readonly joints: number[] = [];
  /** After `evaluate`: the degree + 1 functions that act there, and their derivatives. */
  readonly values: number[];
  readonly slopes: number[];
  readonly #knots: Float64Array;
  readonly #firstSpan: number;
  readonly #lastSpan: number;

  constructor(knots: ArrayLike<number>, degree: number) {
    this.degree = degree;
    this.count = knots.length - degree - 1;
    this.#knots = knots instanceof Float64Array ? knots : Float64Array.from(knots);
    this.values = [];
    for (let k = 0; k <= degree; k++) this.values.push(0.5);
    this.slopes = this.values.slice();

    const breaks = [knots[degree]];
    let [first, last] = [this.count, degree];
    for (let k = degree; k < this.count; k++) {
      if (knots[k + 1] === knots[k]) continue;
      if (breaks.length > 1 && knots[k - degree + 1] === knots[k]) this.joints.push(knots[k]);
      breaks.push(knots[k + 1]);
      first = Math.min(first, k);
      last = k;
    }
    this.#firstSpan = first;
    this.#lastSpan = last;
    const steps = degree === 1 ? 1 : Math.max(degree - 1, 2, Math.ceil(LEAST_PROBES / (breaks.length - 1)));
    this.range = { min: knots[degree], max: knots[this.count], period: 0, breaks, steps };
  }

  /** By the Cox–de Boor recurrence. Returns the index of the first control point that acts at `t`. */
  evaluate(t: number): number {
    const { degree, values, slopes } = this;
    const knots = this.#knots;
    const span = intervalOf(knots, t, this.#firstSpan, this.#lastSpan);
    values[0] = 1;
    for (let level = 1; level <= degree; level++) {
      let value = 0;
      let slope = 0;
      for (let k = 0; k < level; k++) {
        const left = knots[span + 1 + k - level];
        const right = knots[span + 1 + k];
        const share = values[k] / (right - left);
        values[k] = value + (right - t) * share;
        slopes[k] = slope - level * share;
        value = (t - left) * share;
        slope = level * share;
      }
      values[level] = value;
      slopes[level] = slope;
    }
    return span - degree;
  }
}
