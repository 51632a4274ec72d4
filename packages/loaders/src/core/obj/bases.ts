// Every `cstype` as a B-spline. Bézier's is one already, with its knots left out. The others are polynomials in a t
// that runs from 0 to 1 in each segment, and each segment becomes a Bézier span.

import { BurinError, quote } from "@burin/foundation/core";
import type { Element } from "./elements.js";
import { fault } from "./faults.js";

/** Past this degree, 64-bit coefficients of the powers of t no longer say what the shape is. */
const HIGHEST_POWER = 64;

/** Catmull and Rom's spline. A row is one point's function, by rising powers of t. */
const CARDINAL = [0, -0.5, 1, -0.5, 1, 0, -2.5, 1.5, 0, 0.5, 2, -1.5, 0, 0, -0.5, 0.5];

/** One direction of a curve or surface. */
export interface Basis {
  readonly degree: number;
  readonly knots: readonly number[];
  /** How many control points the file must give. */
  readonly count: number;
  /** Absent if those are the B-spline's own. */
  readonly spans?: Spans;
}

interface Spans {
  readonly count: number;
  /** How far one segment's points are from the last one's. */
  readonly step: number;
  /** For each of a segment's points, its share in each of the span's. */
  readonly shares: readonly (readonly number[])[];
}

export function basisOf(element: Element, direction: 0 | 1): Basis {
  const { type, degrees, steps, matrices } = element.attributes;
  const side = "uv"[direction];
  const degree = type === "cardinal" ? 3 : degrees[direction];
  if (!Number.isInteger(degree) || degree < 1 || degree >= element.vertices.length)
    throw fault(
      `Its degree in ${side} must be a whole number from 1 up, and below the number of its points.`,
    );
  const values = element.parameters[direction] ?? defaultParameters(element, degree);
  const isRising = values.every((value, k) => Number.isFinite(value) && (k === 0 || value >= values[k - 1]));
  if (!isRising || values.length < 2)
    throw fault(`Its parm ${side} must be two numbers or more that never fall.`);
  if (type === "bspline") return { degree, knots: values, count: values.length - degree - 1 };

  const segments = values.length - 1;
  const shaped = (step: number, powers?: () => readonly number[]): Basis => {
    const count = degree + 1 + step * (segments - 1);
    if (count > element.vertices.length) throw fault(`Its parm ${side} calls for more points than it has.`);
    if (powers && degree > HIGHEST_POWER)
      throw new BurinError(
        "limit-exceeded",
        `Its degree, ${degree}, is past the ${HIGHEST_POWER} of its type.`,
      );
    const repeats = (k: number): number => (powers || k === 0 || k === segments ? degree + 1 : degree);
    const knots = values.flatMap((value, k) => Array.from({ length: repeats(k) }, () => value));
    const spans = powers && { count: segments, step, shares: bezierShares(powers(), degree) };
    return { degree, knots, count, spans };
  };
  const order = degree + 1;
  switch (type) {
    case "bezier":
      return shaped(degree);
    case "cardinal":
      return shaped(1, () => CARDINAL);
    case "taylor":
      return shaped(order, () => Array.from({ length: order ** 2 }, (_, k) => Number(k % (order + 1) === 0)));
    case "bmatrix": {
      const [step, matrix] = [steps[direction], matrices[direction]];
      if (!Number.isInteger(step) || step < 1)
        throw fault(`Its step in ${side} must be a whole number from 1 up.`);
      if (matrix.length !== order ** 2) throw fault(`Its bmat ${side} must have ${order ** 2} numbers.`);
      return shaped(step, () => matrix);
    }
    default:
      throw fault(`Its cstype is ${quote(type)}, but must be bezier, bspline, cardinal, taylor or bmatrix.`);
  }
}

/** The superseded statements have none. A surface is then one segment, and a cardinal curve as many as it has room for. */
function defaultParameters({ attributes: { type }, keyword, vertices }: Element, degree: number): number[] {
  if (type === "bspline") return Array.from({ length: 2 * degree + 2 }, (_, k) => k - degree);
  const length = type === "cardinal" && keyword !== "surf" ? vertices.length - 2 : 2;
  return Array.from({ length }, (_, k) => k);
}

/** t^j is the sum, over the Bernstein polynomials k ≥ j of degree n, of C(k, j) / C(n, j) times each. */
function bezierShares(powers: readonly number[], degree: number): number[][] {
  const order = degree + 1;
  return Array.from({ length: order }, (_, point) =>
    Array.from({ length: order }, (__, k) => {
      let share = 0;
      for (let j = 0, ratio = 1; j <= k; ratio *= (k - j) / (degree - j), j++)
        share += ratio * powers[order * point + j];
      return share;
    }),
  );
}

/**
 * A net with the B-spline's points in one direction. `stride` numbers lie between two neighbours in that direction.
 * Points must be homogeneous.
 */
export function converted(net: Float64Array, { degree, count, spans }: Basis, stride: number): Float64Array {
  if (!spans) return net;
  const order = degree + 1;
  const rows = net.length / (count * stride);
  const result = new Float64Array(rows * spans.count * order * stride);
  for (let row = 0; row < rows; row++) {
    for (let span = 0; span < spans.count; span++) {
      spans.shares.forEach((shares, point) => {
        const from = (row * count + span * spans.step + point) * stride;
        shares.forEach((share, k) => {
          const to = ((row * spans.count + span) * order + k) * stride;
          for (let c = 0; c < stride; c++) result[to + c] += share * net[from + c];
        });
      });
    }
  }
  return result;
}
