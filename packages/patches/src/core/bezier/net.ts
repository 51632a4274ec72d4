import type { Vector } from "@burin/foundation/core";

/** Control points as (w·x, w·y, w·z, w). In this form rational geometry is polynomial. */
export type Homogeneous = Float64Array;

/** A tensor-product Bézier patch over the unit square, u running fastest. */
export interface Net {
  readonly degreeU: number;
  readonly degreeV: number;
  readonly points: Homogeneous;
}

export type Axis = "u" | "v";

export function pointAt(points: Homogeneous, index: number): Vector {
  const weight = points[4 * index + 3];
  return [points[4 * index] / weight, points[4 * index + 1] / weight, points[4 * index + 2] / weight];
}

/** Moves a control point, and keeps its weight. */
export function movePoint(points: Homogeneous, index: number, to: Vector): void {
  for (let axis = 0; axis < 3; axis++) points[4 * index + axis] = to[axis] * points[4 * index + 3];
}

export function pointsOf(points: Homogeneous): Vector[] {
  const result: Vector[] = [];
  for (let index = 0; 4 * index < points.length; index++) result.push(pointAt(points, index));
  return result;
}

export function weightRange(points: Homogeneous): { least: number; most: number } {
  let least = Infinity;
  let most = -Infinity;
  for (let k = 3; k < points.length; k += 4) {
    least = Math.min(least, points[k]);
    most = Math.max(most, points[k]);
  }
  return { least, most };
}

/** A copy of the points, measured from `origin`. */
export function relativeTo(points: Homogeneous, origin: Vector): Homogeneous {
  const moved = points.slice();
  for (let k = 0; k < moved.length; k += 4) {
    for (let axis = 0; axis < 3; axis++) moved[k + axis] -= origin[axis] * moved[k + 3];
  }
  return moved;
}

/** The part of the patch that runs from `start` to `end` along the axis, by de Casteljau's algorithm. */
export function partOf(net: Net, axis: Axis, start: number, end: 0 | 1): Net {
  const row = 4 * (net.degreeU + 1);
  const [degree, step, lines, lineStep] =
    axis === "u" ? [net.degreeU, 4, net.degreeV + 1, row] : [net.degreeV, row, net.degreeU + 1, 4];
  const t = end === 1 ? start : 1 - start;
  const points = new Float64Array(net.points.length);
  for (let line = 0; line < lines; line++) {
    for (let first = line * lineStep; first < line * lineStep + 4; first++) {
      for (let i = 0; i <= degree; i++) {
        points[first + i * step] = net.points[first + (end === 1 ? i : degree - i) * step];
      }
      for (let count = degree; count > 0; count--) {
        for (let k = first; k < first + count * step; k += step)
          points[k] += t * (points[k + step] - points[k]);
      }
    }
  }
  return { ...net, points };
}

/** The same Bézier curve with `degree` + 1 control points. */
export function elevated(curve: Homogeneous, degree: number): Homogeneous {
  const points = new Float64Array(4 * (degree + 1));
  points.set(curve);
  for (let next = curve.length / 4; next <= degree; next++) {
    for (let k = 4 * next + 3; k >= 4; k--) {
      points[k] += (Math.floor(k / 4) / next) * (points[k - 4] - points[k]);
    }
  }
  return points;
}
