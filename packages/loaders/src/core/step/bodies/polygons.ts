// The faces of faceted solids list only their corners, and may each repeat those that they share. Their edges and
// vertices are made here, under keys below zero, where no entity has its id.

import type { Curve, Loop, Plane, Vector } from "@burin/foundation/core";
import { across, cross, norm, ORIGIN, plus } from "../../geometry/affine.js";
import type { Network } from "./network.js";

/** The loop through some points. Those of its edges that are new get the name. */
export function addPolygon(network: Network, points: readonly Vector[], name: string): Loop {
  const corners = points
    .map((point) => addCorner(network, point))
    .filter((corner, k, all) => corner !== all[(k + 1) % all.length]);
  const edges = corners.map((from, k) => {
    const to = corners[(k + 1) % corners.length];
    return { edge: addSide(network, Math.min(from, to), Math.max(from, to), name), reversed: from > to };
  });
  return { edges };
}

/** The plane whose normal is the vector area of some loops, if they have any. */
export function planeOf({ edges, vertices }: Network, loops: readonly Loop[]): Plane | undefined {
  let origin: Vector | undefined;
  let z = ORIGIN;
  for (const loop of loops) {
    for (const { edge, reversed } of "edges" in loop ? loop.edges : []) {
      const { start = 0, end = 0 } = edges.list[edge];
      origin ??= vertices.list[start];
      const area = cross(plus(vertices.list[start], origin, -1), plus(vertices.list[end], origin, -1));
      z = plus(z, area, reversed ? -1 : 1);
    }
  }
  return origin && norm(z) > 0 ? { type: "plane", frame: { origin, x: across(z), z } } : undefined;
}

function addCorner({ vertices }: Network, point: Vector): number {
  for (let key = -1 - hashOf(point); ; key--) {
    const known = vertices.find(key);
    if (known === undefined) return vertices.add(key, point);
    if (vertices.list[known].every((value, axis) => value === point[axis])) return known;
  }
}

function addSide({ edges, vertices }: Network, start: number, end: number, name: string): number {
  // The pairs with start < end, counted row by row of a triangle.
  const key = -1 - ((end * (end - 1)) / 2 + start);
  const known = edges.find(key);
  if (known !== undefined) return known;
  const origin = vertices.list[start];
  const curve: Curve = { type: "line", origin, direction: plus(vertices.list[end], origin, -1) };
  return edges.add(key, { name, curve, start, end, reversed: false });
}

const POINT = new Float64Array(3);
const POINT_BITS = new Int32Array(POINT.buffer);

function hashOf(point: Vector): number {
  // Adding zero turns −0 into 0.
  for (let axis = 0; axis < 3; axis++) POINT[axis] = point[axis] + 0;
  let hash = 0;
  for (const bits of POINT_BITS) hash = Math.imul(hash ^ (hash >>> 15) ^ bits ^ (bits >>> 16), 0x9e37_79b1);
  return hash >>> 3;
}
