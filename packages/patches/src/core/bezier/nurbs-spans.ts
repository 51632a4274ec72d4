import type { NurbsSurface } from "@burin/foundation/core";
import { type Homogeneous, type Net, newPoints } from "./net.js";

/** The piece of a surface over one knot interval each way. */
export interface Span {
  readonly net: Net;
  /** Its place in the whole surface's domain, scaled to the unit square. */
  readonly range: readonly [uMin: number, uMax: number, vMin: number, vMax: number];
}

interface Interval {
  readonly from: number;
  readonly to: number;
  /** The first of the degree + 1 control points that act here. */
  readonly firstPoint: number;
  /** Row i holds the share of each of those in Bézier point i. */
  readonly shares: readonly Float64Array[];
}

export function knotDomain(knots: ArrayLike<number>, degree: number): [number, number] {
  return [knots[degree], knots[knots.length - degree - 1]];
}

/** Cuts a NURBS surface, whose control points are given as `points`, into Bézier patches: one row at a time. */
export function* bezierSpans(surface: NurbsSurface, points: Homogeneous): Generator<Span[]> {
  const { degreeU, degreeV } = surface;
  const rowLength = 4 * (surface.knotsU.length - degreeU - 1);
  const intervalsU = intervalsOf(surface.knotsU, degreeU);
  const strip = new Float64Array(rowLength * (degreeV + 1));

  for (const v of intervalsOf(surface.knotsV, degreeV)) {
    v.shares.forEach((shares, j) => {
      for (let k = 0; k < rowLength; k += 4)
        blend(shares, points, v.firstPoint * rowLength + k, rowLength, strip, j * rowLength + k);
    });
    yield intervalsU.map((u): Span => {
      const net = newPoints((degreeU + 1) * (degreeV + 1));
      for (let j = 0, k = 0; j <= degreeV; j++) {
        for (let i = 0; i <= degreeU; i++, k += 4)
          blend(u.shares[i], strip, j * rowLength + 4 * u.firstPoint, 4, net, k);
      }
      return { net: { degreeU, degreeV, points: net }, range: [u.from, u.to, v.from, v.to] };
    });
  }
}

/** Writes a weighted mean of points that lie `step` apart. Equal weights stay exactly equal. */
function blend(
  shares: Float64Array,
  points: Homogeneous,
  start: number,
  step: number,
  target: Homogeneous,
  at: number,
): void {
  let x = 0;
  let y = 0;
  let z = 0;
  let weight = 0;
  let isEven = true;
  for (let i = 0, k = start; i < shares.length; i++, k += step) {
    x += shares[i] * points[k];
    y += shares[i] * points[k + 1];
    z += shares[i] * points[k + 2];
    weight += shares[i] * points[k + 3];
    isEven &&= points[k + 3] === points[start + 3];
  }
  target[at] = x;
  target[at + 1] = y;
  target[at + 2] = z;
  target[at + 3] = isEven ? points[start + 3] : weight;
}

function intervalsOf(knots: ArrayLike<number>, degree: number): Interval[] {
  const [start, end] = knotDomain(knots, degree);
  const intervals: Interval[] = [];
  for (let knot = degree; knot < knots.length - degree - 1; knot++) {
    if (knots[knot] === knots[knot + 1]) continue;
    intervals.push({
      from: (knots[knot] - start) / (end - start),
      to: (knots[knot + 1] - start) / (end - start),
      firstPoint: knot - degree,
      shares: Array.from({ length: degree + 1 }, (_, i) => blossomShares(knots, degree, knot, i)),
    });
  }
  return intervals;
}

/**
 * Bézier point i of an interval is the spline's blossom at its end, i times, and its start for the rest. The
 * shares follow the Cox–de Boor recurrence, with one of those arguments at each level.
 */
function blossomShares(knots: ArrayLike<number>, degree: number, knot: number, i: number): Float64Array {
  const shares = new Float64Array(degree + 1);
  shares[0] = 1;
  for (let level = 1; level <= degree; level++) {
    const t = level <= i ? knots[knot + 1] : knots[knot];
    for (let k = level - 1; k >= 0; k--) {
      const left = knots[knot + 1 + k - level];
      const along = (t - left) / (knots[knot + 1 + k] - left);
      shares[k + 1] += along * shares[k];
      shares[k] *= 1 - along;
    }
  }
  return shares;
}
