import Constrainautor from "@kninnug/constrainautor";
import Delaunator from "delaunator";
import type { Corner, Side } from "../outline/outline.js";
import type { Fence } from "./fence.js";
import { HalfEdges } from "./half-edges.js";

export interface Triangulation {
  readonly mesh: HalfEdges;
  /** For each of the fence's sides: 1 if the face is on its left, −1 if on its right, and else 0. */
  readonly hands: readonly number[];
}

const OPEN = 0;
const BOUNDARY = 1;
const DOUBLED = 2;
const WALL = 3;

/**
 * The constrained Delaunay triangles inside a fence, or undefined if it touches or crosses itself. Inside is
 * what an odd number of sides part from outside, so a loop may run either way.
 */
export function triangulate(fence: Fence, nodes: readonly Corner[]): Triangulation | undefined {
  const corners = fence.corners.concat(nodes);
  const delaunay = new Delaunator(coordinatesOf(corners));
  const { triangles, halfedges } = delaunay;
  const barriers = new Uint8Array(halfedges.length);
  let halves: number[];
  try {
    const constrainer = new Constrainautor(delaunay);
    const all = fence.sides.concat(fence.walls);
    for (const { from, to } of all) constrainer.constrainOne(from.index, to.index);
    halves = all.map(({ from, to }) => constrainer.findEdge(from.index, to.index));
  } catch {
    // The library says in this way that two sides meet, or that two corners are in one place.
    return undefined;
  }
  if (!halves.every((half) => half >= 0 && half < Infinity)) return undefined;
  halves.forEach((half, k) => {
    const barrier = k >= fence.sides.length ? WALL : barriers[half] === BOUNDARY ? DOUBLED : BOUNDARY;
    barriers[half] = barriers[halfedges[half]] = barrier;
  });

  const isInside = insideOf(halfedges, barriers, halfedges.indexOf(-1), fence.sides, halves);
  const insideAt = (half: number): number => isInside[Math.floor(half / 3)];
  const hands = fence.sides.map((_, k) => insideAt(halves[k]) - insideAt(halfedges[halves[k]]));

  const origins: number[] = [];
  const renumbered = new Int32Array(halfedges.length);
  for (let half = 0; half < halfedges.length; half++) {
    if (insideAt(half)) renumbered[half] = origins.push(triangles[half]) - 1;
  }
  if (origins.some((corner) => corner >= corners.length)) return undefined;
  const twins: number[] = [];
  for (let half = 0; half < halfedges.length; half++) {
    if (insideAt(half)) twins.push(barriers[half] === OPEN ? renumbered[halfedges[half]] : -1);
  }
  return { mesh: new HalfEdges(corners, origins, twins), hands };
}

/** Numbers the corners, and adds three far around them, so that no side is on the hull. */
function coordinatesOf(corners: readonly Corner[]): Float64Array {
  const coordinates = new Float64Array(2 * corners.length + 6);
  let reach = 1;
  corners.forEach((corner, k) => {
    corner.index = k;
    // Delaunator turns the other way, as its y points down.
    coordinates[2 * k] = corner.x;
    coordinates[2 * k + 1] = -corner.y;
    reach = Math.max(reach, Math.abs(corner.x), Math.abs(corner.y));
  });
  coordinates.set(
    [-9 * reach, -5 * reach, 10 * reach, -6 * reach, reach / 3, 11 * reach],
    2 * corners.length,
  );
  return coordinates;
}

/** 1 for each triangle of the face. Where walls keep the outside out, the loops' direction decides. */
function insideOf(
  twins: Int32Array,
  barriers: Uint8Array,
  outerHalf: number,
  sides: readonly Side[],
  halves: readonly number[],
): Int8Array {
  const parity = new Int8Array(twins.length / 3).fill(-1);
  const flood = (seed: number, value: number): number[] => {
    const reached = [seed];
    parity[seed] = value;
    for (const triangle of reached) {
      for (let half = 3 * triangle; half < 3 * triangle + 3; half++) {
        const neighbour = Math.floor(twins[half] / 3);
        if (neighbour < 0 || barriers[half] === WALL || parity[neighbour] >= 0) continue;
        parity[neighbour] = parity[triangle] ^ +(barriers[half] === BOUNDARY);
        reached.push(neighbour);
      }
    }
    return reached;
  };
  flood(Math.floor(outerHalf / 3), 0);

  const seed = parity.indexOf(-1);
  if (seed < 0) return parity;
  const walledIn = flood(seed, 1);
  const vote = sides.reduce(
    (sum, { from, to }, k) =>
      sum + (parity[Math.floor(halves[k] / 3)] - 0.5) * Math.hypot(to.x - from.x, to.y - from.y),
    0,
  );
  if (vote < 0) for (const triangle of walledIn) parity[triangle] ^= 1;
  return parity;
}
