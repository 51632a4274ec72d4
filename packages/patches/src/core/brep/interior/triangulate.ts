import Constrainautor from "@kninnug/constrainautor";
import Delaunator from "delaunator";
import type { Corner, Side } from "../outline/outline.js";
import type { Fence } from "./fence.js";
import { HalfEdges, triangleOf } from "./half-edges.js";

const OPEN = 0;
const BOUNDARY = 1;
const DOUBLED = 2;
const WALL = 3;

/** A side crosses few of the edges, and each is flipped a few times. */
const TESTS_PER_HALF_EDGE = 200;

/**
 * The constrained Delaunay triangles inside a fence, or undefined if it touches or crosses itself. Inside is
 * what an odd number of sides part from outside, so a loop may run either way. Sets the sides' hands.
 */
export function triangulate(fence: Fence, nodes: readonly Corner[]): HalfEdges | undefined {
  const corners = fence.corners.concat(nodes);
  const delaunay = new Delaunator(coordinatesOf(corners));
  const { triangles, halfedges } = delaunay;
  const barriers = new Uint8Array(halfedges.length);
  const halves = constrained(delaunay, fence.sides.concat(fence.walls));
  if (!halves) return undefined;
  for (let k = 0; k < halves.length; k++) {
    const half = halves[k];
    barriers[half] = k >= fence.sides.length ? WALL : barriers[half] === BOUNDARY ? DOUBLED : BOUNDARY;
    barriers[halfedges[half]] = barriers[half];
  }

  const isInside = insideOf(halfedges, barriers, halfedges.indexOf(-1), fence.sides, halves);
  const firstHalves: number[] = [];
  let count = 0;
  for (let triangle = 0; triangle < isInside.length; triangle++) {
    firstHalves.push(count);
    count += 3 * isInside[triangle];
  }
  const origins: number[] = [];
  const twins: number[] = [];
  for (let half = 0; half < halfedges.length; half++) {
    if (!isInside[triangleOf(half)]) continue;
    if (triangles[half] >= corners.length) return undefined;
    const twin = halfedges[half];
    // Sides that lie on top of each other in threes leave inside and outside at odds.
    if (barriers[half] === OPEN && !isInside[triangleOf(twin)]) return undefined;
    origins.push(triangles[half]);
    twins.push(barriers[half] === OPEN ? firstHalves[triangleOf(twin)] + (twin % 3) : -1);
  }
  fence.sides.forEach((side, k) => {
    side.hand = isInside[triangleOf(halves[k])] - isInside[triangleOf(halfedges[halves[k]])];
  });
  return new HalfEdges(corners, origins, twins);
}

/** Among points that are all but in one line, the library may flip the same edges for ever. This one gives up. */
class Constrainer extends Constrainautor {
  #testsLeft = 0;

  override constrainOne(from: number, to: number): number {
    this.#testsLeft = TESTS_PER_HALF_EDGE * this.del.halfedges.length;
    return super.constrainOne(from, to);
  }

  protected override intersectSegments(a: number, b: number, c: number, d: number): boolean {
    if (--this.#testsLeft < 0) throw new Error("The side cannot be made an edge.");
    return super.intersectSegments(a, b, c, d);
  }
}

/** Makes each side an edge of the triangulation, and returns its half-edge. */
function constrained(delaunay: Delaunator<ArrayLike<number>>, sides: readonly Side[]): number[] | undefined {
  const halves: number[] = [];
  try {
    const constrainer = new Constrainer(delaunay);
    // Most are edges already, and to look is cheaper than to constrain. But only a constraint keeps one there.
    const find = ({ from, to }: Side): number => constrainer.findEdge(from.index, to.index);
    const isFound = (half: number): boolean => half >= 0 && half < Infinity;
    if (constrainer.untriangulatedPoints().length > 0) return undefined;
    for (const side of sides) halves.push(find(side));
    if (halves.every(isFound)) return halves;
    for (const { from, to } of sides) constrainer.constrainOne(from.index, to.index);
    sides.forEach((side, k) => (halves[k] = find(side)));
    return halves.every(isFound) ? halves : undefined;
  } catch {
    // The library says in this way that two sides meet.
    return undefined;
  }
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
): number[] {
  const parity: number[] = [];
  for (let half = 0; half < twins.length; half += 3) parity.push(-1);
  const flood = (seed: number, value: number): number[] => {
    const reached = [seed];
    parity[seed] = value;
    for (const triangle of reached) {
      for (let half = 3 * triangle; half < 3 * triangle + 3; half++) {
        const neighbour = triangleOf(twins[half]);
        if (twins[half] < 0 || barriers[half] === WALL || parity[neighbour] >= 0) continue;
        parity[neighbour] = parity[triangle] ^ +(barriers[half] === BOUNDARY);
        reached.push(neighbour);
      }
    }
    return reached;
  };
  flood(triangleOf(outerHalf), 0);

  const seed = parity.indexOf(-1);
  if (seed < 0) return parity;
  const walledIn = flood(seed, 1);
  const vote = sides.reduce(
    (sum, { from, to }, k) =>
      sum + (parity[triangleOf(halves[k])] - 0.5) * Math.hypot(to.x - from.x, to.y - from.y),
    0,
  );
  if (vote < 0) for (const triangle of walledIn) parity[triangle] ^= 1;
  return parity;
}
