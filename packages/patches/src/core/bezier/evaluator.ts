import type { Vector } from "@burin/foundation/core";
import { Bounds } from "../vectors.js";
import { limitNormal } from "./limit-normal.js";
import { type Net, pointAt, pointsOf, relativeTo } from "./net.js";

/** A tangent this short beside the patch, or a sine this small between the two, leaves a normal to rounding. */
const VANISHING = 1e-8;

/**
 * Points and exact normals of one patch, also beyond its domain. Results are left in the fields, so that
 * nothing is allocated. Calls that repeat the last v cost only the evaluation of a curve.
 */
export class Evaluator {
  readonly position = new Float64Array(3);
  readonly normal = new Float64Array(3);
  readonly tangentU = new Float64Array(3);
  readonly tangentV = new Float64Array(3);
  /** A tangent shorter than this has no direction. */
  readonly shortestTangent: number;

  readonly #net: Net;
  readonly #origin: Vector;
  readonly #basis: Float64Array;
  readonly #slopes: Float64Array;
  /** The curve at `#v`, and its derivative by v. */
  readonly #curve: Float64Array;
  readonly #curveByV: Float64Array;
  #v = Number.NaN;

  constructor(net: Net) {
    // Measured from its own corner, a small patch of a large body keeps its digits.
    this.#origin = pointAt(net.points, 0);
    this.#net = { ...net, points: relativeTo(net.points, this.#origin) };
    this.shortestTangent = VANISHING * Bounds.of(pointsOf(net.points)).diagonal;
    this.#basis = new Float64Array(Math.max(net.degreeU, net.degreeV) + 1);
    this.#slopes = this.#basis.slice();
    this.#curve = new Float64Array(4 * (net.degreeU + 1));
    this.#curveByV = this.#curve.slice();
  }

  evaluate(u: number, v: number): void {
    if (v !== this.#v) this.#takeCurveAt(v);
    const { position, tangentU, tangentV } = this;
    const { degreeU } = this.#net;
    const basis = this.#basis;
    const slopes = this.#slopes;
    const curve = this.#curve;
    const curveByV = this.#curveByV;
    bernstein(degreeU, u, basis, slopes);

    let weight = 0;
    let weightByU = 0;
    let weightByV = 0;
    for (let axis = 3; axis >= 0; axis--) {
      let value = 0;
      let byU = 0;
      let byV = 0;
      for (let i = 0; i <= degreeU; i++) {
        value += basis[i] * curve[4 * i + axis];
        byU += slopes[i] * curve[4 * i + axis];
        byV += basis[i] * curveByV[4 * i + axis];
      }
      if (axis === 3) {
        weight = value;
        weightByU = byU;
        weightByV = byV;
        continue;
      }
      const coordinate = value / weight;
      position[axis] = coordinate + this.#origin[axis];
      tangentU[axis] = (byU - coordinate * weightByU) / weight;
      tangentV[axis] = (byV - coordinate * weightByV) / weight;
    }
    if (!this.#normalFromTangents()) this.normal.set(limitNormal(this.#net, u, v) ?? [0, 0, 1]);
  }

  /** For code that is not hot. */
  pointAt(u: number, v: number): Vector {
    this.evaluate(u, v);
    return [this.position[0], this.position[1], this.position[2]];
  }

  #normalFromTangents(): boolean {
    const { tangentU: a, tangentV: b, normal } = this;
    const x = a[1] * b[2] - a[2] * b[1];
    const y = a[2] * b[0] - a[0] * b[2];
    const z = a[0] * b[1] - a[1] * b[0];
    const squared = x * x + y * y + z * z;
    const squaredU = a[0] * a[0] + a[1] * a[1] + a[2] * a[2];
    const squaredV = b[0] * b[0] + b[1] * b[1] + b[2] * b[2];
    if (Math.min(squaredU, squaredV) <= this.shortestTangent ** 2) return false;
    if (squared <= VANISHING * VANISHING * squaredU * squaredV) return false;
    const scale = 1 / Math.sqrt(squared);
    normal[0] = x * scale;
    normal[1] = y * scale;
    normal[2] = z * scale;
    return true;
  }

  #takeCurveAt(v: number): void {
    const { degreeV, points } = this.#net;
    const row = this.#curve.length;
    bernstein(degreeV, v, this.#basis, this.#slopes);
    for (let k = 0; k < row; k++) {
      let value = 0;
      let byV = 0;
      for (let j = 0; j <= degreeV; j++) {
        value += this.#basis[j] * points[j * row + k];
        byV += this.#slopes[j] * points[j * row + k];
      }
      this.#curve[k] = value;
      this.#curveByV[k] = byV;
    }
    this.#v = v;
  }
}

/** The Bernstein polynomials of a degree at t, and their derivatives, which come from the degree below. */
function bernstein(degree: number, t: number, values: Float64Array, slopes: Float64Array): void {
  values[0] = 1;
  for (let level = 1; level <= degree; level++) {
    let previous = 0;
    for (let i = 0; i <= level; i++) {
      const lower = i < level ? values[i] : 0;
      values[i] = (1 - t) * lower + t * previous;
      slopes[i] = level * (previous - lower);
      previous = lower;
    }
  }
}
