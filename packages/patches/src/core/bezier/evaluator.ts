import type { Vector } from "@burin/foundation/core";
import { type Cubic, writeCubicLine } from "./cubic.js";
import { limitNormal } from "./limit-normal.js";
import { hullOf, type Net, weightRange } from "./net.js";
import { isRegular, type Line, type Samples, VANISHING } from "./samples.js";

/** The last point evaluated: its position, normal, ∂/∂u and ∂/∂v. */
const point = new Float64Array(12);

/** The last row evaluated, as a curve in u. Each control point is followed by its derivative by v. */
let curve = new Float64Array(0);
let basis = new Float64Array(0);
let slopes = new Float64Array(0);
let curveOwner: Evaluator | undefined;
let curveV = 0;

/**
 * Points and exact normals of one patch, also beyond its domain. All evaluators work in the same few arrays, so that
 * one costs next to nothing to make. Points that repeat the last v cost only the evaluation of a curve.
 */
export class Evaluator implements Cubic {
  readonly net: Net;
  readonly isRational: boolean;
  /** A tangent shorter than this has no direction. */
  readonly shortestTangent: number;

  constructor(net: Net) {
    this.net = net;
    const { least, most } = weightRange(net.points);
    this.isRational = least !== 1 || most !== 1;
    this.shortestTangent = VANISHING * hullOf(net.points).diagonal;
  }

  pointAt(u: number, v: number): Vector {
    this.#evaluate(u, v);
    return [point[0], point[1], point[2]];
  }

  /** Writes the line's points, from the vertex `first` on. */
  writeLine(line: Line, samples: Samples, first: number): void {
    if (this.net.degreeU <= 3 && this.net.degreeV <= 3) writeCubicLine(this, line, samples, first);
    else this.#writeAnyLine(line, samples, first);
  }

  #writeAnyLine({ along, at, places }: Line, { positions, normals, tangents }: Samples, first: number): void {
    for (let i = 0, k = 3 * first; i < places.length; i++, k += 3) {
      const u = along === "u" ? places[i] : at;
      const v = along === "u" ? at : places[i];
      this.#evaluate(u, v);
      this.#findNormal(u, v);
      for (let c = 0; c < 3; c++) normals[k + c] = point[3 + c];
      if (positions) for (let c = 0; c < 3; c++) positions[k + c] = point[c];
      if (tangents)
        for (let c = 0; c < 6; c++) tangents[2 * k + c] = point[6 + (along === "u" ? c : (c + 3) % 6)];
    }
  }

  #evaluate(u: number, v: number): void {
    if (curveOwner !== this || curveV !== v) this.#takeCurveAt(v);
    const { degreeU } = this.net;
    bernstein(degreeU, u);

    let weight = 0;
    let weightByU = 0;
    let weightByV = 0;
    for (let axis = 3; axis >= 0; axis--) {
      let value = 0;
      let byU = 0;
      let byV = 0;
      for (let i = 0; i <= degreeU; i++) {
        value += basis[i] * curve[8 * i + axis];
        byU += slopes[i] * curve[8 * i + axis];
        byV += basis[i] * curve[8 * i + 4 + axis];
      }
      if (axis === 3) {
        weight = value;
        weightByU = byU;
        weightByV = byV;
        continue;
      }
      const coordinate = value / weight;
      point[axis] = coordinate;
      point[6 + axis] = (byU - coordinate * weightByU) / weight;
      point[9 + axis] = (byV - coordinate * weightByV) / weight;
    }
  }

  #findNormal(u: number, v: number): void {
    const x = point[7] * point[11] - point[8] * point[10];
    const y = point[8] * point[9] - point[6] * point[11];
    const z = point[6] * point[10] - point[7] * point[9];
    const area = x * x + y * y + z * z;
    const alongU = point[6] * point[6] + point[7] * point[7] + point[8] * point[8];
    const alongV = point[9] * point[9] + point[10] * point[10] + point[11] * point[11];
    if (!isRegular(alongU, alongV, area, this.shortestTangent * this.shortestTangent)) {
      point.set(limitNormal(this.net, u, v) ?? [0, 0, 1], 3);
      return;
    }
    const scale = 1 / Math.sqrt(area);
    point[3] = x * scale;
    point[4] = y * scale;
    point[5] = z * scale;
  }

  #takeCurveAt(v: number): void {
    const { degreeU, degreeV, points } = this.net;
    const order = Math.max(degreeU, degreeV) + 1;
    if (basis.length < order)
      [curve, basis, slopes] = [8, 1, 1].map((size) => new Float64Array(size * order));
    bernstein(degreeV, v);
    const row = 4 * (degreeU + 1);
    for (let i = 0; i <= degreeU; i++) {
      for (let axis = 0; axis < 4; axis++) {
        let value = 0;
        let byV = 0;
        for (let j = 0, k = 4 * i; j <= degreeV; j++, k += row) {
          value += basis[j] * points[k + axis];
          byV += slopes[j] * points[k + axis];
        }
        curve[8 * i + axis] = value;
        curve[8 * i + 4 + axis] = byV;
      }
    }
    // oxlint-disable-next-line typescript/no-this-alias
    curveOwner = this;
    curveV = v;
  }
}

/** The Bernstein polynomials of a degree at t, and their derivatives, which come from the degree below. */
function bernstein(degree: number, t: number): void {
  basis[0] = 1;
  for (let level = 1; level <= degree; level++) {
    let previous = 0;
    for (let i = 0; i <= level; i++) {
      const lower = i < level ? basis[i] : 0;
      basis[i] = (1 - t) * lower + t * previous;
      slopes[i] = level * (previous - lower);
      previous = lower;
    }
  }
}
