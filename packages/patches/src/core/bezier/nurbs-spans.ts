import type { NurbsSurface } from "@burin/foundation/core";
import type { Homogeneous, Net } from "./net.js";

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

/** Cuts a NURBS surface, whose control points are given as `points`, into Bézier patches. */
export function bezierSpans(surface: NurbsSurface, points: Homogeneous): Span[] {
  const { degreeU, degreeV } = surface;
  const rowLength = 4 * (surface.knotsU.length - degreeU - 1);
  const intervalsU = intervalsOf(surface.knotsU, degreeU);

  return intervalsOf(surface.knotsV, degreeV).flatMap((v) => {
    const rows = v.shares.map((shares) => blend(shares, points, v.firstPoint * rowLength, rowLength));
    return intervalsU.map((u): Span => {
      const net = new Float64Array(4 * (degreeU + 1) * (degreeV + 1));
      rows.forEach((row, j) =>
        u.shares.forEach((shares, i) =>
          net.set(blend(shares, row, 4 * u.firstPoint, 4), 4 * (j * (degreeU + 1) + i)),
        ),
      );
      return { net: { degreeU, degreeV, points: net }, range: [u.from, u.to, v.from, v.to] };
    });
  });
}

/** The weighted sum of consecutive blocks of `length` values. */
function blend(shares: Float64Array, values: Float64Array, start: number, length: number): Float64Array {
  const sum = new Float64Array(length);
  shares.forEach((share, block) => {
    for (let k = 0; k < length; k++) sum[k] += share * values[start + block * length + k];
  });
  return sum;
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
