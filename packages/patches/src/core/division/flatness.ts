// How far a patch strays from triangles through its points.
//
// Over a cell of size a × b, linear interpolation errs by at most (Mᵤᵤ·a² + 2·Mᵤᵥ·a·b + Mᵥᵥ·b²) / 8, where the
// M bound the second derivatives (Filip, Magedson and Markot, 1986). For a rational patch P / w and a point r of
// it, P − r·w is a polynomial that vanishes there, so its interpolation error, over w, bounds the distance.

import { hullOf, type Net, pointAt, weightRange } from "../bezier/net.js";
import { sidePolygons } from "../patchwork/patch.js";
import { addScaled, type Bounds, cross, distance, dot, norm, subtract, ZERO } from "../vectors.js";
import type { Cells } from "./grid.js";

/** Close to the fewest equal cells whose triangles are all within `tolerance` of the patch. */
export function cellsWithin(net: Net, tolerance: number): Cells {
  if (tolerance === Infinity || isFlatPolygon(net, tolerance)) return { u: 1, v: 1 };
  const { degreeU, degreeV, points } = net;
  const { least, most } = weightRange(points);
  const hull = least < most ? hullOf(points) : undefined;
  const scale = 1 / (8 * tolerance * least);
  const uu = scale * degreeU * (degreeU - 1) * largestSecondDifference(net, 2, hull);
  const uv = scale * degreeU * degreeV * largestSecondDifference(net, 1, hull);
  const vv = scale * degreeV * (degreeV - 1) * largestSecondDifference(net, 0, hull);

  // The product is least where both axes err alike. A ruled patch has no error along its rulings, hence the floor.
  const floor = 1e-3 * (uu + uv + vv) + Number.MIN_VALUE;
  const ratio = Math.sqrt(Math.max(uu, floor) / Math.max(vv, floor));
  const v = Math.floor(Math.sqrt(2 * (vv + uv / ratio))) + 1;
  const u = cellsAlong(uu, uv / v, vv / (v * v));
  return { u, v: uu < u * u ? Math.min(v, cellsAlong(vv, uv / u, uu / (u * u))) : v };
}

/** The cells along one axis, once those across it are known: the root of own / n² + 2·mixed / n + across = 1. */
function cellsAlong(own: number, mixed: number, across: number): number {
  const room = 1 - across;
  return Math.max(1, Math.ceil((mixed + Math.sqrt(mixed * mixed + own * room)) / room));
}

/** Of P − r·w for any r in the hull, taken `timesU` times along u and the rest along v. Even weights need no hull. */
function largestSecondDifference(net: Net, timesU: number, hull: Bounds | undefined): number {
  const { degreeU, degreeV, points: p } = net;
  const row = 4 * (degreeU + 1);
  const a = timesU > 0 ? 4 : row;
  const b = timesU > 1 ? 4 : row;
  const centre = hull ? hull.centre : ZERO;
  const radius = hull ? hull.diagonal / 2 : 0;
  let most = 0;
  for (let j = 0; j + 2 - timesU <= degreeV; j++) {
    for (let i = 0, k = j * row; i + timesU <= degreeU; i++, k += 4) {
      const w = hull ? p[k + a + b + 3] - p[k + a + 3] - p[k + b + 3] + p[k + 3] : 0;
      const x = p[k + a + b] - p[k + a] - p[k + b] + p[k] - centre[0] * w;
      const y = p[k + a + b + 1] - p[k + a + 1] - p[k + b + 1] + p[k + 1] - centre[1] * w;
      const z = p[k + a + b + 2] - p[k + a + 2] - p[k + b + 2] + p[k + 2] - centre[2] * w;
      const length = Math.sqrt(x * x + y * y + z * z) + radius * Math.abs(w);
      if (length > most) most = length;
    }
  }
  return most;
}

/** Whether the patch fills the convex polygon of its corners, however unevenly its parameters run. */
function isFlatPolygon(net: Net, tolerance: number): boolean {
  // Surface and triangles may lie on opposite sides of the plane, and a side may stray within it as well.
  const slack = tolerance / 4;
  const count = net.points.length / 4;
  const corners = [
    pointAt(net.points, 0),
    pointAt(net.points, net.degreeU),
    pointAt(net.points, count - 1),
    pointAt(net.points, count - 1 - net.degreeU),
  ];
  const normal = cross(subtract(corners[2], corners[0]), subtract(corners[3], corners[1]));
  const reach = slack * norm(normal);
  if (reach === 0) return false;
  for (let index = 1; index < count; index++) {
    if (Math.abs(dot(subtract(pointAt(net.points, index), corners[0]), normal)) > reach) return false;
  }

  const isConvex = corners.every(
    (corner, k) =>
      dot(cross(subtract(corners[(k + 1) % 4], corner), subtract(corners[(k + 3) % 4], corner)), normal) >= 0,
  );
  return (
    isConvex &&
    sidePolygons(net).every((points) => {
      const chord = subtract(points[points.length - 1], points[0]);
      return points.every((point) => {
        const along = dot(subtract(point, points[0]), chord) / (dot(chord, chord) || 1);
        return distance(point, addScaled(points[0], chord, Math.min(1, Math.max(0, along)))) <= slack;
      });
    })
  );
}
