// A `surf` as faces: one for each `trim`, with the holes that follow it.

import type { Curve, Domain, Edge, Face, Loop, NurbsCurve, NurbsSurface } from "@burin/foundation/core";
import { type Element, indexOf, type ObjFile, type Trim } from "./elements.js";
import { fault } from "./faults.js";
import { curveOf, rangeOn, surfaceOf } from "./splines.js";

/** A curve's area is estimated from so many points for each of its control points, and from no more than the most. */
const SAMPLES = 2;
const MOST_SAMPLES = 256;

/** As a share of a surface's range: what is lost in writing a number with six digits. */
const ROUNDING = 1e-5;

/** A stretch of a curve in a surface's parameters. */
interface Piece {
  readonly curve: NurbsCurve;
  readonly from: number;
  readonly to: number;
}

export class Trimmer {
  readonly #file: ObjFile;
  readonly #curves = new Map<Element, NurbsCurve>();

  constructor(file: ObjFile) {
    this.#file = file;
  }

  /** It adds the edges of their loops to `edges`. */
  facesOf(element: Element, edges: Edge[]): Face[] {
    const surface = surfaceOf(element, this.#file.points);
    const domain = domainOf(surface, element.range);
    if (element.trims.length === 0) return [{ surface, ...(!isWhole(surface, domain) && { domain }) }];

    const regions: Piece[][][] = element.trims[0].isHole ? [[[borderOf(domain)]]] : [];
    for (const trim of element.trims) {
      if (!trim.isHole) regions.push([]);
      regions.at(-1)?.push(this.#loopOf(trim));
    }
    const placed = (pieces: readonly Piece[]): Loop => ({
      edges: pieces.map(({ curve, from, to }) => {
        const flat: Curve = { type: "trimmed", curve, from, to, reversed: to < from };
        return {
          edge: edges.push({ curve: { type: "on-surface", surface, curve: flat } }) - 1,
          reversed: false,
        };
      }),
    });
    return regions.map((loops) => ({ surface, loops: loops.map(placed) }));
  }

  /** The format lets a loop run either way. The model's have the face on their left. */
  #loopOf({ isHole, numbers, curvesBefore }: Trim): Piece[] {
    const keyword = isHole ? "hole" : "trim";
    if (numbers.length === 0 || numbers.length % 3 !== 0 || !numbers.every(Number.isFinite))
      throw fault(`Its ${keyword} must have three numbers for each curve.`);
    const pieces = Array.from({ length: numbers.length / 3 }, (_, k): Piece => {
      const [start, end, number] = numbers.slice(3 * k, 3 * k + 3);
      const element: Element | undefined = this.#file.trimCurves[indexOf(number, curvesBefore)];
      if (!element) throw fault(`Its ${keyword} names curv2 ${number}, which is not in the file.`);
      const curve = this.#curves.get(element) ?? this.#curveOf(element);
      const [from, to] = rangeOn(curve.knots, curve.degree, start, end);
      return { curve, from, to };
    });
    if (areaOf(pieces) < 0 === isHole) return pieces;
    return pieces.map(({ curve, from, to }) => ({ curve, from: to, to: from })).toReversed();
  }

  #curveOf(element: Element): NurbsCurve {
    try {
      const curve = curveOf(element, this.#file.parameterPoints);
      this.#curves.set(element, curve);
      return curve;
    } catch (error) {
      throw error instanceof Error
        ? fault(`The curv2 of line ${element.line} is wrong. ${error.message}`)
        : error;
    }
  }
}

function domainOf({ knotsU, degreeU, knotsV, degreeV }: NurbsSurface, range: readonly number[]): Domain {
  const [u0, u1] = rangeOn(knotsU, degreeU, range[0], range[1]).toSorted((a, b) => a - b);
  const [v0, v1] = rangeOn(knotsV, degreeV, range[2], range[3]).toSorted((a, b) => a - b);
  return [u0, u1, v0, v1];
}

function isWhole(surface: NurbsSurface, [u0, u1, v0, v1]: Domain): boolean {
  const [uMin, uMax, vMin, vMax] = domainOf(surface, []);
  return Math.min((u1 - u0) / (uMax - uMin), (v1 - v0) / (vMax - vMin)) > 1 - ROUNDING;
}

function borderOf([u0, u1, v0, v1]: Domain): Piece {
  const points = [u0, v0, 0, u1, v0, 0, u1, v1, 0, u0, v1, 0, u0, v0, 0];
  return { curve: { type: "nurbs", degree: 1, knots: [0, 0, 1, 2, 3, 4, 4], points }, from: 0, to: 4 };
}

/** Roughly, and positive if the loop runs counter-clockwise. */
function areaOf(pieces: readonly Piece[]): number {
  const points = pieces.flatMap(({ curve, from, to }) => {
    const length = Math.min(MOST_SAMPLES, (SAMPLES * curve.points.length) / 3);
    return Array.from({ length }, (_, k) => pointAt(curve, from + ((to - from) * k) / length));
  });
  return points.reduce((sum, [u, v], k) => {
    const [nextU, nextV] = points[(k + 1) % points.length];
    return sum + ((u - nextU) * (v + nextV)) / 2;
  }, 0);
}

/** By de Boor's algorithm. */
function pointAt({ degree, knots, points, weights }: NurbsCurve, t: number): [u: number, v: number] {
  let first = 0;
  while (first + degree + 1 < points.length / 3 && knots[first + degree + 1] <= t) first++;
  const net = Array.from({ length: degree + 1 }, (_, k) => {
    const weight = weights?.[first + k] ?? 1;
    return [weight * points[3 * (first + k)], weight * points[3 * (first + k) + 1], weight];
  });
  for (let level = 1; level <= degree; level++) {
    for (let k = degree; k >= level; k--) {
      const [left, right] = [knots[first + k], knots[first + k + 1 + degree - level]];
      const share = (t - left) / (right - left) || 0;
      for (let c = 0; c < 3; c++) net[k][c] = net[k - 1][c] + share * (net[k][c] - net[k - 1][c]);
    }
  }
  const [u, v, weight] = net[degree];
  return [u / weight, v / weight];
}
