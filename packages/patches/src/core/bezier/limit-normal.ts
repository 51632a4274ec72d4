// Where a side is collapsed or control points repeat, ∂/∂u × ∂/∂v vanishes. Along a line from that point into
// the patch it is a polynomial, and the first of its coefficients that is not zero is the normal's exact limit.

import type { Vector } from "@burin/foundation/core";
import { addScaled, Bounds, cross, norm, ZERO } from "../vectors.js";
import { type Net, partOf, pointsOf, weightRange } from "./net.js";

/** Terms of the series to look at. k coincident rows of control points make the first 2k − 1 vanish. */
const TERMS = 12;

/** Below this share of the patch's size squared, a coefficient is taken for rounding. */
const NEGLIGIBLE = 1e-11;

/** A power series in homogeneous coordinates. */
interface Series {
  readonly xyz: Vector[];
  readonly w: number[];
}

/** The unit normal at (u, v), as its limit from inside the patch. Undefined where the patch has no area. */
export function limitNormal(net: Net, u: number, v: number): Vector | undefined {
  const [endU, endV] = [u, v].map((t) => (t < 0.5 ? 1 : 0));
  const part = partOf(partOf(net, "u", u, endU), "v", v, endV);
  const [point, byU, byV] = diagonalSeries(part);
  const negligible =
    NEGLIGIBLE * (Bounds.of(pointsOf(part.points)).diagonal * weightRange(part.points).most ** 2) ** 2;

  const tangentsU: Vector[] = [];
  const tangentsV: Vector[] = [];
  for (let term = 0; term < TERMS; term++) {
    tangentsU.push(tangentTerm(point, byU, term));
    tangentsV.push(tangentTerm(point, byV, term));
    const normal = tangentsU.reduce(
      (sum, tangent, k) => addScaled(sum, cross(tangent, tangentsV[term - k]), 1),
      ZERO,
    );
    const length = norm(normal);
    if (length > negligible) return addScaled(ZERO, normal, (endU === endV ? 1 : -1) / length);
  }
  return undefined;
}

/** A coefficient of w·P′ − w′·P, which is the tangent times w². */
function tangentTerm(point: Series, derivative: Series, term: number): Vector {
  let sum = ZERO;
  for (let k = 0; k <= term; k++) {
    sum = addScaled(sum, derivative.xyz[k], point.w[term - k]);
    sum = addScaled(sum, point.xyz[term - k], -derivative.w[k]);
  }
  return sum;
}

/** The patch and its two derivatives along u = v = t. */
function diagonalSeries(net: Net): Series[] {
  const series = [0, 1, 2].map(() => ({
    xyz: Array.from({ length: TERMS }, () => ZERO),
    w: Array.from({ length: TERMS }, () => 0),
  }));
  const powers = powerCoefficients(net);
  for (let j = 0; j <= Math.min(net.degreeV, TERMS); j++) {
    for (let i = 0; i <= Math.min(net.degreeU, TERMS - j); i++) {
      const k = 4 * (j * (net.degreeU + 1) + i);
      [1, i, j].forEach((factor, which) => {
        const term = which === 0 ? i + j : i + j - 1;
        if (factor === 0 || term >= TERMS) return;
        const { xyz, w } = series[which];
        xyz[term] = addScaled(xyz[term], [powers[k], powers[k + 1], powers[k + 2]], factor);
        w[term] += factor * powers[k + 3];
      });
    }
  }
  return series;
}

/** The coefficients of uⁱ·vʲ: forward differences of the control points, times binomials. */
function powerCoefficients({ degreeU, degreeV, points }: Net): Float64Array {
  const powers = points.slice();
  const row = 4 * (degreeU + 1);
  for (const [degree, step] of [
    [degreeU, 4],
    [degreeV, row],
  ]) {
    for (let level = 1; level <= Math.min(degree, TERMS); level++) {
      for (let k = powers.length - 1; k >= 0; k--) {
        if (Math.floor(k / step) % (degree + 1) < level) continue;
        powers[k] = ((powers[k] - powers[k - step]) * (degree - level + 1)) / level;
      }
    }
  }
  return powers;
}
