import { BurinError, type ControlPoints, type NurbsCurve, type NurbsSurface } from "@burin/foundation/core";
import { type Basis, basisOf, converted } from "./bases.js";
import type { Element } from "./elements.js";
import { fault, gather, withoutWeights } from "./faults.js";

/** Segments that overlap become spans that do not. A surface of degree 7 and step 1 grows by so much. */
const MOST_GROWTH = 64;

export function curveOf(element: Element, vertices: readonly number[]): NurbsCurve {
  const basis = basisOf(element, 0);
  return { type: "nurbs", degree: basis.degree, knots: basis.knots, ...netOf(element, vertices, [basis]) };
}

export function surfaceOf(element: Element, vertices: readonly number[]): NurbsSurface {
  const [u, v] = [basisOf(element, 0), basisOf(element, 1)];
  const net = netOf(element, vertices, [u, v]);
  return { type: "nurbs", degreeU: u.degree, degreeV: v.degree, knotsU: u.knots, knotsV: v.knots, ...net };
}

/** The part of a spline's own range that the file asks for, in the file's direction. All of it by default. */
export function rangeOn(
  knots: ArrayLike<number>,
  degree: number,
  from?: number,
  to?: number,
): [number, number] {
  const [min, max] = [knots[degree], knots[knots.length - degree - 1]];
  const [start, end] = [from ?? min, to ?? max].map((value) => Math.min(max, Math.max(min, value)));
  if (Math.abs(end - start) > 0) return [start, end];
  throw fault(`Its range, ${from ?? min} to ${to ?? max}, has nothing of its parameters, ${min} to ${max}.`);
}

function netOf(element: Element, vertices: readonly number[], bases: readonly Basis[]): ControlPoints {
  const given = element.vertices.length;
  if (bases.some(({ count, degree }) => count <= degree) || product(bases, ({ count }) => count) !== given) {
    const counts = bases.map(({ count }) => Math.max(0, count)).join(" × ");
    throw fault(`Its parm and deg call for ${counts} points, but it has ${given}.`);
  }
  if (product(bases, pointCount) > MOST_GROWTH * given)
    throw new BurinError("limit-exceeded", `Its segments overlap more than ${MOST_GROWTH} times.`);

  const own = gather(vertices, element.vertices);
  const { isRational } = element.attributes;
  const weightsOf = (net: Float64Array): Float64Array => net.filter((_, k) => k % 4 === 3);
  if (!bases[0].spans) return { points: withoutWeights(own), ...(isRational && { weights: weightsOf(own) }) };

  // Weights make a quotient of two polynomials, each of which is converted. Without them there is no denominator.
  let net = isRational ? own.map((value, k) => (k % 4 < 3 ? value * own[k | 3] : value)) : own;
  net = converted(net, bases[0], 4);
  if (bases.length > 1) net = converted(net, bases[1], 4 * pointCount(bases[0]));
  if (!isRational) return { points: withoutWeights(net) };
  return { points: withoutWeights(net.map((value, k) => value / net[k | 3])), weights: weightsOf(net) };
}

function pointCount({ knots, degree }: Basis): number {
  return knots.length - degree - 1;
}

function product(bases: readonly Basis[], factor: (basis: Basis) => number): number {
  return bases.reduce((result, basis) => result * factor(basis), 1);
}
