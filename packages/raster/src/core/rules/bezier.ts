import type { BezierPatch, BezierTriangle, Vector } from "@burin/foundation/core";
import { inner, minus, perpendicular, plus, scaled, unit, vectorAt } from "../algebra.js";

/** A control point times its weight, and the weight. */
interface Weighted {
  readonly point: Vector;
  readonly weight: number;
}

/** Where the normal vanishes, it is taken this share of the way to the patch's middle. */
const NUDGE = 1e-5;

/** The indices of the control points, in rows of growing v. */
export function controlRows(surface: BezierPatch | BezierTriangle): number[][] {
  let next = 0;
  const isSquare = surface.type === "bezier";
  return Array.from({ length: (isSquare ? surface.degreeV : surface.degree) + 1 }, (_, row) =>
    Array.from({ length: (isSquare ? surface.degreeU : surface.degree - row) + 1 }, () => next++),
  );
}

/** Evaluates a patch by de Casteljau's algorithm. The last level's points span the tangent plane. */
export function samplerOf(
  surface: BezierPatch | BezierTriangle,
): (u: number, v: number) => { point: Vector; normal: Vector; weight: number } {
  const rows = controlRows(surface).map((row) =>
    row.map((index): Weighted => {
      const weight = surface.weights?.[index] ?? 1;
      return { point: scaled(vectorAt(surface.points, index), weight), weight };
    }),
  );
  const frameAt = surface.type === "bezier" ? squareFrame : triangleFrame;

  return (u, v) => {
    const { here, alongU, alongV } = frameAt(rows, u, v);
    let normal = perpendicular(alongU, alongV);
    if (Math.sqrt(inner(normal, normal)) <= NUDGE ** 2 * (inner(alongU, alongU) + inner(alongV, alongV))) {
      const inside = frameAt(rows, u + NUDGE * (1 / 3 - u), v + NUDGE * (1 / 3 - v));
      normal = perpendicular(inside.alongU, inside.alongV);
    }
    return { point: projected(here), normal: unit(normal), weight: here.weight };
  };
}

interface Frame {
  readonly here: Weighted;
  readonly alongU: Vector;
  readonly alongV: Vector;
}

function squareFrame(rows: readonly Weighted[][], u: number, v: number): Frame {
  const pairs = rows.map((row) => lastPair(row, u));
  const [[a, c], [b, d]] = [0, 1].map((k) =>
    lastPair(
      pairs.map((pair) => pair[k]),
      v,
    ),
  );
  return {
    here: between(between(a, b, u), between(c, d, u), v),
    alongU: minus(projected(between(b, d, v)), projected(between(a, c, v))),
    alongV: minus(projected(between(c, d, u)), projected(between(a, b, u))),
  };
}

function triangleFrame(rows: readonly Weighted[][], u: number, v: number): Frame {
  const reduced = (net: readonly Weighted[][]): Weighted[][] =>
    net
      .slice(1)
      .map((above, j) =>
        above.map((third, i) =>
          sum(sum(weighed(net[j][i], 1 - u - v), weighed(net[j][i + 1], u)), weighed(third, v)),
        ),
      );
  let net = rows;
  while (net.length > 2) net = reduced(net);
  const [a, b, c] = [net[0][0], net[0][1], net[1][0]].map(projected);
  return { here: reduced(net)[0][0], alongU: minus(b, a), alongV: minus(c, a) };
}

function lastPair(curve: readonly Weighted[], t: number): readonly Weighted[] {
  return curve.length === 2
    ? curve
    : lastPair(
        curve.slice(1).map((next, i) => between(curve[i], next, t)),
        t,
      );
}

function between(a: Weighted, b: Weighted, t: number): Weighted {
  return sum(weighed(a, 1 - t), weighed(b, t));
}

function weighed({ point, weight }: Weighted, factor: number): Weighted {
  return { point: scaled(point, factor), weight: weight * factor };
}

function sum(a: Weighted, b: Weighted): Weighted {
  return { point: plus(a.point, b.point), weight: a.weight + b.weight };
}

function projected({ point, weight }: Weighted): Vector {
  return scaled(point, 1 / weight);
}
