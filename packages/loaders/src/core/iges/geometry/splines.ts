// Rational B-splines (126 and 128), and the older piecewise cubics (112 and 114), which become B-splines too.

import type { ControlPoints, NurbsSurface, TrimmedCurve } from "@burin/foundation/core";
import type { Support } from "../../geometry/replicas.js";
import type { Entity } from "../syntax/entity.js";

/** The control points of a + bt + ct² + dt³, for t from 0 to 1, have these shares of a, b, c and d. */
const BEZIER_FROM_POWERS = [
  [1, 0, 0, 0],
  [1, 1 / 3, 0, 0],
  [1, 2 / 3, 1 / 3, 0],
  [1, 1, 1, 1],
];

/** A range that falls short of the knots' by less than this share of them has been rounded. */
const ROUNDING = 1e-9;

export function readNurbsCurve(spline: Entity): TrimmedCurve {
  const [count, degree] = [spline.count(1) + 1, spline.count(2)];
  const knots = spline.numbers(7, count + degree + 1);
  const net = 7 + knots.length;
  const [from, to] = rangeOf(spline, net + 4 * count, knots, degree);
  return {
    type: "trimmed",
    curve: { type: "nurbs", degree, knots, ...readNet(spline, net, count) },
    from,
    to,
  };
}

export function readNurbsSurface(spline: Entity): Support {
  const [countU, countV] = [spline.count(1) + 1, spline.count(2) + 1];
  const [degreeU, degreeV] = [spline.count(3), spline.count(4)];
  const knotsU = spline.numbers(10, countU + degreeU + 1);
  const knotsV = spline.numbers(10 + knotsU.length, countV + degreeV + 1);
  const net = 10 + knotsU.length + knotsV.length;
  const count = countU * countV;
  const surface: NurbsSurface = {
    type: "nurbs",
    degreeU,
    degreeV,
    knotsU,
    knotsV,
    ...readNet(spline, net, count),
  };

  const ranges = net + 4 * count;
  const domain = [
    ...rangeOf(spline, ranges, knotsU, degreeU),
    ...rangeOf(spline, ranges + 2, knotsV, degreeV),
  ] as const;
  const whole = [knotsU[degreeU], knotsU[countU], knotsV[degreeV], knotsV[countV]];
  return { surface, reversed: false, ...(domain.some((value, k) => value !== whole[k]) && { domain }) };
}

function readNet(spline: Entity, first: number, count: number): ControlPoints {
  const weights = spline.numbers(first, count);
  const points = spline.numbers(first + count, 3 * count);
  return weights.every((weight) => weight === weights[0]) ? { points } : { points, weights };
}

/** The part of a spline's parameter that is in use. One that is missing or makes no sense is all of it. */
function rangeOf(spline: Entity, first: number, knots: readonly number[], degree: number): [number, number] {
  const [min, max] = [knots[degree], knots[knots.length - 1 - degree]];
  const margin = ROUNDING * (max - min);
  const [given, last] = [spline.number(first, min), spline.number(first + 1, max)];
  const [from, to] = [given > min + margin ? given : min, last < max - margin ? last : max];
  return from < to ? [from, to] : [min, max];
}

export function readCubicCurve(spline: Entity): TrimmedCurve {
  const segments = spline.count(4);
  const breaks = spline.numbers(5, segments + 1);
  const coefficients = spline.numbers(6 + segments, 12 * segments);
  const points = new Float64Array(3 * (3 * segments + 1)).map((_, place) => {
    const { segment, shares } = controlOf(Math.floor(place / 3), breaks);
    return weighted(shares, (power) => coefficients[12 * segment + 4 * (place % 3) + power]);
  });
  return { type: "trimmed", curve: { type: "nurbs", degree: 3, knots: knotsOf(breaks), points } };
}

export function readCubicSurface(spline: Entity): Support {
  const [segmentsU, segmentsV] = [spline.count(3), spline.count(4)];
  const breaksU = spline.numbers(5, segmentsU + 1);
  const breaksV = spline.numbers(6 + segmentsU, segmentsV + 1);
  // Each row of patches ends in one that means nothing, unless its exporter has left that out.
  const first = 7 + segmentsU + segmentsV;
  const isPadded = spline.parameters.length >= first + 48 * (segmentsU * (segmentsV + 1) - 1);
  const stride = isPadded ? segmentsV + 1 : segmentsV;
  const coefficients = spline.numbers(first, 48 * Math.max(0, (segmentsU - 1) * stride + segmentsV));

  const countU = 3 * segmentsU + 1;
  const points = new Float64Array(3 * countU * (3 * segmentsV + 1)).map((_, place) => {
    const point = Math.floor(place / 3);
    const [u, v] = [controlOf(point % countU, breaksU), controlOf(Math.floor(point / countU), breaksV)];
    const patch = 48 * (u.segment * stride + v.segment) + 16 * (place % 3);
    return weighted(v.shares, (powerV) =>
      weighted(u.shares, (powerU) => coefficients[patch + 4 * powerV + powerU]),
    );
  });
  const [knotsU, knotsV] = [knotsOf(breaksU), knotsOf(breaksV)];
  return { surface: { type: "nurbs", degreeU: 3, degreeV: 3, knotsU, knotsV, points }, reversed: false };
}

/** The segment that a control point belongs to, and its shares of that segment's four coefficients. */
function controlOf(index: number, breaks: readonly number[]): { segment: number; shares: number[] } {
  const segment = Math.min(Math.floor(index / 3), breaks.length - 2);
  const width = breaks[segment + 1] - breaks[segment];
  return {
    segment,
    shares: BEZIER_FROM_POWERS[index - 3 * segment].map((share, power) => share * width ** power),
  };
}

function weighted(shares: readonly number[], valueAt: (power: number) => number): number {
  return shares.reduce((sum, share, power) => sum + share * valueAt(power), 0);
}

function knotsOf(breaks: readonly number[]): number[] {
  return [breaks[0], ...breaks.flatMap((value) => [value, value, value]), breaks[breaks.length - 1]];
}
