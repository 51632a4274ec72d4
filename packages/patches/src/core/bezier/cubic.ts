// The inner loop for patches of up to degree 3, which nearly all are. A line of the patch is turned into powers of
// its parameter once, and each of its points then costs a few cubics whose coefficients stay in local variables.

import type { Vector } from "@burin/foundation/core";
import { addScaled, cross, dot, ZERO } from "../vectors.js";
import { limitNormal } from "./limit-normal.js";
import type { Net } from "./net.js";
import { isRegular, type Line, type Samples } from "./samples.js";

/** Four coefficients each of x, y, z and w along the line, and then of their derivatives across it. */
const powers = new Float64Array(32);

export interface Cubic {
  readonly net: Net;
  /** Whether any weight is other than 1. */
  readonly isRational: boolean;
  readonly shortestTangent: number;
}

/** Writes the line's points, from the vertex `first` on. */
export function writeCubicLine(cubic: Cubic, line: Line, samples: Samples, first: number): void {
  findPowers(cubic, line);
  const { isRational } = cubic;
  const { places } = line;
  const { positions, normals, tangents } = samples;
  const shortest = cubic.shortestTangent * cubic.shortestTangent;
  const sign = line.along === "u" ? 1 : -1;
  // prettier-ignore
  const x0 = powers[0], x1 = powers[1], x2 = powers[2], x3 = powers[3],
    y0 = powers[4], y1 = powers[5], y2 = powers[6], y3 = powers[7],
    z0 = powers[8], z1 = powers[9], z2 = powers[10], z3 = powers[11],
    dx0 = powers[16], dx1 = powers[17], dx2 = powers[18], dx3 = powers[19],
    dy0 = powers[20], dy1 = powers[21], dy2 = powers[22], dy3 = powers[23],
    dz0 = powers[24], dz1 = powers[25], dz2 = powers[26], dz3 = powers[27];

  for (let i = 0, k = 3 * first; i < places.length; i++, k += 3) {
    const t = places[i];
    let x = x0 + t * (x1 + t * (x2 + t * x3));
    let y = y0 + t * (y1 + t * (y2 + t * y3));
    let z = z0 + t * (z1 + t * (z2 + t * z3));
    let alongX = x1 + t * (2 * x2 + 3 * t * x3);
    let alongY = y1 + t * (2 * y2 + 3 * t * y3);
    let alongZ = z1 + t * (2 * z2 + 3 * t * z3);
    let acrossX = dx0 + t * (dx1 + t * (dx2 + t * dx3));
    let acrossY = dy0 + t * (dy1 + t * (dy2 + t * dy3));
    let acrossZ = dz0 + t * (dz1 + t * (dz2 + t * dz3));
    if (isRational) {
      const overW = 1 / (powers[12] + t * (powers[13] + t * (powers[14] + t * powers[15])));
      const alongW = powers[13] + t * (2 * powers[14] + 3 * t * powers[15]);
      const acrossW = powers[28] + t * (powers[29] + t * (powers[30] + t * powers[31]));
      x *= overW;
      y *= overW;
      z *= overW;
      alongX = (alongX - x * alongW) * overW;
      alongY = (alongY - y * alongW) * overW;
      alongZ = (alongZ - z * alongW) * overW;
      acrossX = (acrossX - x * acrossW) * overW;
      acrossY = (acrossY - y * acrossW) * overW;
      acrossZ = (acrossZ - z * acrossW) * overW;
    }
    if (positions !== undefined) {
      positions[k] = x;
      positions[k + 1] = y;
      positions[k + 2] = z;
    }
    if (tangents !== undefined) {
      tangents[2 * k] = alongX;
      tangents[2 * k + 1] = alongY;
      tangents[2 * k + 2] = alongZ;
      tangents[2 * k + 3] = acrossX;
      tangents[2 * k + 4] = acrossY;
      tangents[2 * k + 5] = acrossZ;
    }

    const normalX = alongY * acrossZ - alongZ * acrossY;
    const normalY = alongZ * acrossX - alongX * acrossZ;
    const normalZ = alongX * acrossY - alongY * acrossX;
    const area = normalX * normalX + normalY * normalY + normalZ * normalZ;
    const along = alongX * alongX + alongY * alongY + alongZ * alongZ;
    const across = acrossX * acrossX + acrossY * acrossY + acrossZ * acrossZ;
    if (isRegular(along, across, area, shortest)) {
      const scale = sign / Math.sqrt(area);
      normals[k] = normalX * scale;
      normals[k + 1] = normalY * scale;
      normals[k + 2] = normalZ * scale;
    } else {
      const normal = singularNormal(cubic, line, t);
      for (let axis = 0; axis < 3; axis++) normals[k + axis] = normal[axis];
    }
  }
}

function singularNormal(cubic: Cubic, { along, at }: Line, t: number): Vector {
  const pole = poleNormal(cubic, t, (along === "u") === at < 0.5 ? 1 : -1);
  return pole ?? (along === "u" ? limitNormal(cubic.net, t, at) : limitNormal(cubic.net, at, t)) ?? [0, 0, 1];
}

/**
 * The first term of the normal's limit, if the line is a single point S. The tangents that leave it then point along
 * T = P′ − S·w′, and sweep a cone whose normal is dT/dt × T.
 */
function poleNormal({ isRational, shortestTangent }: Cubic, t: number, sign: number): Vector | undefined {
  const weight = isRational ? powers[12] : 1;
  const shortest = shortestTangent * weight;
  const ray: [number, number, number] = [0, 0, 0];
  const sweep: [number, number, number] = [0, 0, 0];
  for (let axis = 0; axis < 3; axis++) {
    const pole = isRational ? powers[4 * axis] / weight : 0;
    for (let power = 3; power >= 0; power--) {
      const k = 4 * axis + power;
      if (power > 0 && Math.abs(powers[k] - pole * powers[12 + power]) > shortest) return undefined;
      sweep[axis] = sweep[axis] * t + ray[axis];
      ray[axis] = ray[axis] * t + powers[16 + k] - pole * powers[28 + power];
    }
  }
  const normal = cross(sweep, ray);
  const area = dot(normal, normal);
  if (!isRegular(dot(sweep, sweep), dot(ray, ray), area, shortest * shortest)) return undefined;
  return addScaled(ZERO, normal, sign / Math.sqrt(area));
}

function findPowers({ net, isRational }: Cubic, { along, at }: Line): void {
  const { points } = net;
  const row = 4 * (net.degreeU + 1);
  const degree = along === "u" ? net.degreeU : net.degreeV;
  const step = along === "u" ? 4 : row;
  const crossDegree = along === "u" ? net.degreeV : net.degreeU;
  const crossStep = along === "u" ? row : 4;

  for (let axis = 0; axis < (isRational ? 4 : 3); axis++) {
    // De Casteljau's algorithm across the line gives each of its control points, and their derivatives.
    for (let i = 0, k = axis; i <= degree; i++, k += step) {
      let a = points[k];
      let b = points[k + crossStep];
      if (crossDegree > 1) {
        let c = points[k + 2 * crossStep];
        if (crossDegree > 2) {
          a += at * (b - a);
          b += at * (c - b);
          c += at * (points[k + 3 * crossStep] - c);
        }
        a += at * (b - a);
        b += at * (c - b);
      }
      powers[4 * axis + i] = a + at * (b - a);
      powers[16 + 4 * axis + i] = crossDegree * (b - a);
    }
    toPowers(4 * axis, degree);
    toPowers(16 + 4 * axis, degree);
  }
}

/** Turns the control values from `k` on into coefficients: forward differences, times binomials. */
function toPowers(k: number, degree: number): void {
  const first = powers[k + 1] - powers[k];
  const second = powers[k + 2] - powers[k + 1];
  powers[k + 3] = degree > 2 ? powers[k + 3] - powers[k + 2] - 2 * second + first : 0;
  powers[k + 2] = degree > 1 ? (2 * degree - 3) * (second - first) : 0;
  powers[k + 1] = degree * first;
}
