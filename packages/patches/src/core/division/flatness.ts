// How far a patch strays from triangles through its points.
//
// Over a cell of size a × b, linear interpolation errs by at most (Mᵤᵤ·a² + 2·Mᵤᵥ·a·b + Mᵥᵥ·b²) / 8, where the
// M bound the second derivatives (Filip, Magedson and Markot, 1986). For a rational patch P / w and a point r of
// it, P − r·w is a polynomial that vanishes there, so its interpolation error, over w, bounds the distance.

import { type Net, pointsOf, relativeTo, weightRange } from "../bezier/net.js";
import { sidePolygons } from "../patchwork/patch.js";
import { addScaled, Bounds, cross, distance, dot, norm, subtract } from "../vectors.js";
import type { Cells } from "./grid.js";

/** Close to the fewest equal cells whose triangles are all within `tolerance` of the patch. */
export function cellsWithin(net: Net, tolerance: number): Cells {
  if (tolerance === Infinity || isFlatPolygon(net, tolerance)) return { u: 1, v: 1 };
  const [uu, uv, vv] = secondDerivativeBounds(net).map((bound) => bound / (8 * tolerance));

  /** The cells along an axis, given those across it: the root of along / n² + 2·uv / (n·cells) + across / cells² = 1. */
  const solve = (along: number, across: number, cells: number): number => {
    const room = 1 - across / cells ** 2;
    return Math.max(1, Math.ceil((uv / cells + Math.sqrt((uv / cells) ** 2 + along * room)) / room));
  };
  // The product is least where both axes err alike. A ruled patch has no error along its rulings, hence the floor.
  const floor = 1e-3 * (uu + uv + vv) + Number.MIN_VALUE;
  const ratio = Math.sqrt(Math.max(uu, floor) / Math.max(vv, floor));
  const v = Math.floor(Math.sqrt(2 * (vv + uv / ratio))) + 1;
  const u = solve(uu, vv, v);
  return { u, v: uu < u * u ? Math.min(v, solve(vv, uu, u)) : v };
}

function secondDerivativeBounds(net: Net): [uu: number, uv: number, vv: number] {
  const { degreeU, degreeV } = net;
  const hull = Bounds.of(pointsOf(net.points));
  const points = relativeTo(net.points, hull.centre);
  const radius = hull.diagonal / 2;
  const leastWeight = weightRange(points).least;

  /** The largest second difference, first by (i1, j1) and then by (i2, j2), in the net's indices. */
  const largest = (i1: number, j1: number, i2: number, j2: number): number => {
    const first = 4 * (j1 * (degreeU + 1) + i1);
    const second = 4 * (j2 * (degreeU + 1) + i2);
    const difference = (k: number): number =>
      points[k + first + second] - points[k + first] - points[k + second] + points[k];
    let most = 0;
    for (let j = 0; j + j1 + j2 <= degreeV; j++) {
      for (let i = 0; i + i1 + i2 <= degreeU; i++) {
        const k = 4 * (j * (degreeU + 1) + i);
        const length = norm([difference(k), difference(k + 1), difference(k + 2)]);
        most = Math.max(most, length + radius * Math.abs(difference(k + 3)));
      }
    }
    return most / leastWeight;
  };
  return [
    degreeU * (degreeU - 1) * largest(1, 0, 1, 0),
    degreeU * degreeV * largest(1, 0, 0, 1),
    degreeV * (degreeV - 1) * largest(0, 1, 0, 1),
  ];
}

/** Whether the patch fills the convex polygon of its corners, however unevenly its parameters run. */
function isFlatPolygon(net: Net, tolerance: number): boolean {
  // Surface and triangles may lie on opposite sides of the plane, and a side may stray within it as well.
  const slack = tolerance / 4;
  const sides = sidePolygons(net);
  const corners = [sides[0][0], sides[1][0], sides[2][net.degreeU], sides[2][0]];
  const normal = cross(subtract(corners[2], corners[0]), subtract(corners[3], corners[1]));
  const reach = slack * norm(normal);
  if (reach === 0) return false;

  const isPlanar = pointsOf(net.points).every(
    (point) => Math.abs(dot(subtract(point, corners[0]), normal)) <= reach,
  );
  const isConvex = corners.every(
    (corner, k) =>
      dot(cross(subtract(corners[(k + 1) % 4], corner), subtract(corners[(k + 3) % 4], corner)), normal) >= 0,
  );
  return (
    isPlanar &&
    isConvex &&
    sides.every((points) => {
      const chord = subtract(points[points.length - 1], points[0]);
      return points.every((point) => {
        const along = dot(subtract(point, points[0]), chord) / (dot(chord, chord) || 1);
        return distance(point, addScaled(points[0], chord, Math.min(1, Math.max(0, along)))) <= slack;
      });
    })
  );
}
