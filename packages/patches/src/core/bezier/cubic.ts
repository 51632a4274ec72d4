// The inner loop for patches of up to degree 3, which nearly all are. In powers of u and v, a row of a grid costs
// a few cubics in v, and each of its points a few cubics in u whose coefficients stay in local variables.

import type { Vector } from "@burin/foundation/core";
import { limitNormal } from "./limit-normal.js";
import type { Net } from "./net.js";
import { isRegular, type Samples } from "./samples.js";

/** The coefficients of uⁱ·vʲ for the last patch evaluated, from 16j + 4i on: x, y, z and w. */
const powers = new Float64Array(64);
let loaded: CubicSource | undefined;
let isRational = false;

export interface CubicSource {
  readonly net: Net;
  /** A point of the patch. Measured from there, a small patch of a large body keeps its digits. */
  readonly origin: Vector;
  readonly shortestTangent: number;
}

/** Writes the points at `v` and each of `us`, from the vertex `first` on. */
export function writeCubicRow(
  source: CubicSource,
  us: readonly number[],
  v: number,
  { positions, normals, tangents }: Samples,
  first: number,
): void {
  if (loaded !== source) load(source);
  const p = powers;
  const hasWeights = isRational;
  const shortest = source.shortestTangent * source.shortestTangent;
  // prettier-ignore
  const originX = source.origin[0], originY = source.origin[1], originZ = source.origin[2],
    // The row, as a cubic in u.
    x0 = at(p, 0, v), x1 = at(p, 4, v), x2 = at(p, 8, v), x3 = at(p, 12, v),
    y0 = at(p, 1, v), y1 = at(p, 5, v), y2 = at(p, 9, v), y3 = at(p, 13, v),
    z0 = at(p, 2, v), z1 = at(p, 6, v), z2 = at(p, 10, v), z3 = at(p, 14, v),
    w0 = at(p, 3, v), w1 = at(p, 7, v), w2 = at(p, 11, v), w3 = at(p, 15, v),
    // Its derivative by v.
    dx0 = slope(p, 0, v), dx1 = slope(p, 4, v), dx2 = slope(p, 8, v), dx3 = slope(p, 12, v),
    dy0 = slope(p, 1, v), dy1 = slope(p, 5, v), dy2 = slope(p, 9, v), dy3 = slope(p, 13, v),
    dz0 = slope(p, 2, v), dz1 = slope(p, 6, v), dz2 = slope(p, 10, v), dz3 = slope(p, 14, v),
    dw0 = slope(p, 3, v), dw1 = slope(p, 7, v), dw2 = slope(p, 11, v), dw3 = slope(p, 15, v);

  for (let i = 0, k = 3 * first; i < us.length; i++, k += 3) {
    const u = us[i];
    let x = x0 + u * (x1 + u * (x2 + u * x3));
    let y = y0 + u * (y1 + u * (y2 + u * y3));
    let z = z0 + u * (z1 + u * (z2 + u * z3));
    let xByU = x1 + u * (2 * x2 + 3 * u * x3);
    let yByU = y1 + u * (2 * y2 + 3 * u * y3);
    let zByU = z1 + u * (2 * z2 + 3 * u * z3);
    let xByV = dx0 + u * (dx1 + u * (dx2 + u * dx3));
    let yByV = dy0 + u * (dy1 + u * (dy2 + u * dy3));
    let zByV = dz0 + u * (dz1 + u * (dz2 + u * dz3));
    if (hasWeights) {
      const overW = 1 / (w0 + u * (w1 + u * (w2 + u * w3)));
      const wByU = w1 + u * (2 * w2 + 3 * u * w3);
      const wByV = dw0 + u * (dw1 + u * (dw2 + u * dw3));
      x *= overW;
      y *= overW;
      z *= overW;
      xByU = (xByU - x * wByU) * overW;
      yByU = (yByU - y * wByU) * overW;
      zByU = (zByU - z * wByU) * overW;
      xByV = (xByV - x * wByV) * overW;
      yByV = (yByV - y * wByV) * overW;
      zByV = (zByV - z * wByV) * overW;
    }
    if (positions !== undefined) {
      positions[k] = x + originX;
      positions[k + 1] = y + originY;
      positions[k + 2] = z + originZ;
    }
    if (tangents !== undefined) {
      tangents[2 * k] = xByU;
      tangents[2 * k + 1] = yByU;
      tangents[2 * k + 2] = zByU;
      tangents[2 * k + 3] = xByV;
      tangents[2 * k + 4] = yByV;
      tangents[2 * k + 5] = zByV;
    }

    const normalX = yByU * zByV - zByU * yByV;
    const normalY = zByU * xByV - xByU * zByV;
    const normalZ = xByU * yByV - yByU * xByV;
    const across = normalX * normalX + normalY * normalY + normalZ * normalZ;
    const alongU = xByU * xByU + yByU * yByU + zByU * zByU;
    const alongV = xByV * xByV + yByV * yByV + zByV * zByV;
    if (isRegular(alongU, alongV, across, shortest)) {
      const scale = 1 / Math.sqrt(across);
      normals[k] = normalX * scale;
      normals[k + 1] = normalY * scale;
      normals[k + 2] = normalZ * scale;
    } else {
      normals.set(limitNormal(source.net, u, v) ?? [0, 0, 1], k);
    }
  }
}

function at(p: Float64Array, k: number, v: number): number {
  return p[k] + v * (p[k + 16] + v * (p[k + 32] + v * p[k + 48]));
}

function slope(p: Float64Array, k: number, v: number): number {
  return p[k + 16] + v * (2 * p[k + 32] + 3 * v * p[k + 48]);
}

function load(source: CubicSource): void {
  const { origin } = source;
  const { degreeU, degreeV, points } = source.net;
  powers.fill(0);
  isRational = false;
  for (let j = 0, from = 0; j <= degreeV; j++) {
    for (let k = 16 * j; k <= 16 * j + 4 * degreeU; k += 4, from += 4) {
      const weight = points[from + 3];
      powers[k] = points[from] - origin[0] * weight;
      powers[k + 1] = points[from + 1] - origin[1] * weight;
      powers[k + 2] = points[from + 2] - origin[2] * weight;
      powers[k + 3] = weight;
      isRational ||= weight !== 1;
    }
    for (let k = 16 * j; k < 16 * j + 4; k++) toPowers(k, 4, degreeU);
  }
  for (let k = 0; k < 16; k++) toPowers(k, 16, degreeV);
  loaded = source;
}

/** Turns one coordinate of a line of control points into coefficients: forward differences, times binomials. */
function toPowers(k: number, step: number, degree: number): void {
  const first = powers[k + step] - powers[k];
  const middle = powers[k + 2 * step] - powers[k + step];
  if (degree === 3) powers[k + 3 * step] += first - 2 * middle - powers[k + 2 * step];
  if (degree > 1) powers[k + 2 * step] = (2 * degree - 3) * (middle - first);
  powers[k + step] = degree * first;
}
