// Where a side is collapsed or control points repeat, ∂/∂u × ∂/∂v vanishes. Along a line from that point into
// the patch it is a polynomial, and the first of its coefficients that is not zero is the normal's exact limit.

import type { Vector } from "@burin/foundation/core";
import { addScaled, cross, norm, ZERO } from "../vectors.js";
import { type Homogeneous, hullOf, type Net, newPoints, pointAt, weightRange } from "./net.js";

/** Terms of the series to look at. k coincident rows of control points make the first 2k − 1 vanish. */
const TERMS = 12;

/** Below this share of the patch's size squared, a coefficient is taken for rounding. */
export const NEGLIGIBLE_AREA = 1e-11;

/** The unit normal at (u, v), as its limit from inside the patch. Undefined where the patch has no area. */
export function limitNormal(net: Net, u: number, v: number): Vector | undefined {
  const { degreeU, degreeV } = net;
  const row = 4 * (degreeU + 1);
  const points = largestQuadrant(net, u, v);
  const negligible = NEGLIGIBLE_AREA * (hullOf(points).diagonal * weightRange(points).most ** 2) ** 2;
  toPowers(points, degreeU, 4);
  toPowers(points, degreeV, row);

  /** A coefficient of w·P′ − w′·P along u = v = t, which is the tangent along u or v times w². */
  const tangentTerm = (term: number, isAlongU: boolean): Vector => {
    const sum: [number, number, number] = [0, 0, 0];
    for (let j = 0; j <= Math.min(degreeV, term + 1); j++) {
      for (let i = 0; i <= Math.min(degreeU, term + 1 - j); i++) {
        // uⁱvʲ of P meets each uᵐvⁿ of w that makes up the term.
        const rest = term + 1 - i - j;
        for (let n = Math.max(0, rest - degreeU); n <= Math.min(rest, degreeV); n++) {
          const factor = (isAlongU ? i - (rest - n) : j - n) * points[n * row + 4 * (rest - n) + 3];
          for (let axis = 0; axis < 3; axis++) sum[axis] += factor * points[j * row + 4 * i + axis];
        }
      }
    }
    return sum;
  };

  const tangentsU: Vector[] = [];
  const tangentsV: Vector[] = [];
  for (let term = 0; term < TERMS; term++) {
    tangentsU.push(tangentTerm(term, true));
    tangentsV.push(tangentTerm(term, false));
    let normal = ZERO;
    for (let k = 0; k <= term; k++) normal = addScaled(normal, cross(tangentsU[k], tangentsV[term - k]), 1);
    const length = norm(normal);
    if (length > negligible) return addScaled(ZERO, normal, (u < 0.5 === v < 0.5 ? 1 : -1) / length);
  }
  return undefined;
}

/** The part of the patch that runs from (u, v) to the farthest corner, measured from its first control point. */
function largestQuadrant({ degreeU, degreeV, points }: Net, u: number, v: number): Homogeneous {
  const origin = pointAt(points, 0);
  const part = newPoints(points.length / 4);
  for (let j = 0, k = 0; j <= degreeV; j++) {
    for (let i = 0; i <= degreeU; i++, k += 4) {
      const from = 4 * ((v < 0.5 ? j : degreeV - j) * (degreeU + 1) + (u < 0.5 ? i : degreeU - i));
      part[k + 3] = points[from + 3];
      for (let axis = 0; axis < 3; axis++) part[k + axis] = points[from + axis] - origin[axis] * part[k + 3];
    }
  }
  cutStart(part, degreeU, 4, Math.min(u, 1 - u));
  cutStart(part, degreeV, 4 * (degreeU + 1), Math.min(v, 1 - v));
  return part;
}

/** De Casteljau's algorithm on each line of points that lie `step` apart: what is left runs from t to 1. */
function cutStart(points: Homogeneous, degree: number, step: number, t: number): void {
  if (t === 0) return;
  for (let line = 0; line < points.length; line += (degree + 1) * step) {
    for (let end = line + degree * step; end > line; end -= step) {
      for (let k = line; k < end; k++) points[k] += t * (points[k + step] - points[k]);
    }
  }
}

/** Turns each such line into the coefficients of its first powers: forward differences, times binomials. */
function toPowers(points: Homogeneous, degree: number, step: number): void {
  for (let line = 0; line < points.length; line += (degree + 1) * step) {
    for (let level = 1; level <= Math.min(degree, TERMS); level++) {
      const factor = (degree - level + 1) / level;
      for (let k = line + (degree + 1) * step - 1; k >= line + level * step; k--)
        points[k] = (points[k] - points[k - step]) * factor;
    }
  }
}
