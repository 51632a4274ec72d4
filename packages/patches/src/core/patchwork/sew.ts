// Finds which sides of a body's patches are one curve. Sides that agree to rounding are joined first, in any
// number. Those left over may pair up across a small gap, and their control points are moved to close it.

import type { Work } from "@burin/foundation/core";
import { movePoint, pointAt } from "../bezier/net.js";
import { Bounds } from "../vectors.js";
import { boundariesOf, type Boundary, distanceBetween, endIndex, gapBetween } from "./boundary.js";
import { Corners } from "./corners.js";
import { type Match, matchBoundaries, MAX_GAP_BY_LENGTH } from "./match-boundaries.js";
import type { Patch } from "./patch.js";
import { eachInSlices, mapInSlices } from "./slices.js";

/** Files keep about six digits, so points this close, as a share of the body's size, are one point. */
const ROUNDING = 1e-6;

/** A side, or half of one, between two of its standard parameters. */
export interface Stretch {
  readonly boundary: Boundary;
  readonly from: number;
  readonly to: number;
}

/** The stretches that are one curve, all running the same way. A free boundary is a joint of one. */
export type Joint = readonly Stretch[];

export interface Sewing {
  readonly joints: Joint[];
  /** For each patch, the sides that are a single point, and how many end where they start, points included. */
  readonly sides: { readonly collapsedSides: number[]; readonly closedSideCount: number }[];
  /** What was closed across more than rounding. */
  readonly repairs: Match[];
}

/** Joins the patches' sides across gaps of up to `tolerance`, and moves control points so that they meet. */
export function* sew(patches: readonly Patch[], size: number, tolerance: number): Work<Sewing> {
  const seams = new Seams(patches.length);
  const repairs: Match[] = [];
  let free: Boundary[] = [];
  const byPatch = yield* mapInSlices(patches, (patch, index) => {
    const four = boundariesOf(patch, index);
    const patchSize = Math.max(four[0].length, four[1].length, four[2].length, four[3].length);
    for (const boundary of four) {
      if (boundary.length <= ROUNDING * patchSize) seams.collapse(boundary);
      else free.push(boundary);
    }
    return four;
  });
  const stillFree = (): Boundary[] => (free = free.filter((boundary) => seams.isFree(boundary)));
  yield* matchBoundaries(free, ROUNDING * size, (match) => seams.join(match));

  const near: Match[] = [];
  yield* matchBoundaries(stillFree(), tolerance, (match) => void near.push(match));
  const closestFirst = near.toSorted((a, b) => a.gap - b.gap);
  yield* eachInSlices(closestFirst, (match) => {
    if (!seams.isFree(match.first) || !seams.isFree(match.second)) return;
    seams.join(match);
    repairs.push(match);
    copyInnerPoints(match);
  });

  // A side whose ends have met may be a pinhole, or a slit that runs out and back along itself.
  const closed = stillFree().filter((boundary) => seams.endsMeet(boundary));
  yield* eachInSlices(closed, (boundary) => {
    const pinhole = Bounds.of(boundary.indices.map((index) => pointAt(boundary.points, index))).diagonal;
    const slit = gapBetween(
      boundary,
      boundary,
      true,
      Math.min(tolerance, MAX_GAP_BY_LENGTH * boundary.length),
    );
    const gap = pinhole <= tolerance ? pinhole : slit;
    if (pinhole <= tolerance) seams.collapse(boundary);
    else if (slit < Infinity) seams.fold(boundary);
    else return;
    if (gap > ROUNDING * size) repairs.push({ first: boundary, second: boundary, reversed: true, gap });
  });

  const sides = yield* mapInSlices(byPatch, (four) => {
    const collapsedSides: number[] = [];
    let closedSideCount = 0;
    for (const boundary of four) {
      if (seams.isCollapsed(boundary)) collapsedSides.push(boundary.side);
      if (seams.endsMeet(boundary)) closedSideCount++;
    }
    seams.gatherCorners(four, byPatch);
    return { collapsedSides, closedSideCount };
  });
  for (const boundary of stillFree()) seams.joints.push([{ boundary, from: 0, to: 1 }]);
  return { joints: seams.joints, sides, repairs };
}

function copyInnerPoints({ first, second, reversed }: Match): void {
  const last = first.indices.length - 1;
  if (second.indices.length !== first.indices.length) return;
  for (let i = 1; i < last; i++)
    movePoint(
      second.points,
      second.indices[reversed ? last - i : i],
      pointAt(first.points, first.indices[i]),
    );
}

const FREE = -1;
const COLLAPSED = -2;

/** What has been joined so far. */
class Seams {
  readonly joints: Stretch[][] = [];
  /** For side k of patch p, at 4p + k: the index of its joint, or `FREE` or `COLLAPSED`. */
  readonly #states: Int32Array;
  readonly #corners: Corners;

  constructor(patchCount: number) {
    this.#states = new Int32Array(4 * patchCount).fill(FREE);
    this.#corners = new Corners(patchCount);
  }

  isFree(boundary: Boundary): boolean {
    return this.#states[idOf(boundary)] === FREE;
  }

  isCollapsed(boundary: Boundary): boolean {
    return this.#states[idOf(boundary)] === COLLAPSED;
  }

  endsMeet(boundary: Boundary): boolean {
    const { points, length } = boundary;
    return (
      this.#corners.leaderAt(boundary, 0) === this.#corners.leaderAt(boundary, 1) ||
      distanceBetween(points, endIndex(boundary, 0), points, endIndex(boundary, 1)) <= ROUNDING * length
    );
  }

  collapse(boundary: Boundary): void {
    this.#states[idOf(boundary)] = COLLAPSED;
    this.#corners.join(boundary, 0, boundary, 1);
  }

  fold(boundary: Boundary): void {
    this.#states[idOf(boundary)] = this.joints.length;
    this.joints.push([
      { boundary, from: 0, to: 0.5 },
      { boundary, from: 1, to: 0.5 },
    ]);
  }

  join({ first, second, reversed }: Match): void {
    const known = this.isFree(second) ? first : second;
    const added = known === first ? second : first;
    if (!this.isFree(added)) return;
    const joint = this.isFree(known) ? undefined : this.joints[this.#states[idOf(known)]];
    const isKnownBackward = joint?.some(({ boundary, from }) => boundary === known && from === 1) ?? false;
    const from = isKnownBackward === reversed ? 0 : 1;
    const stretch = { boundary: added, from, to: 1 - from };
    if (joint) joint.push(stretch);
    else this.#states[idOf(known)] = this.joints.push([{ boundary: known, from: 0, to: 1 }, stretch]) - 1;
    this.#states[idOf(added)] = this.#states[idOf(known)];
    this.#corners.join(first, 0, second, +reversed);
    this.#corners.join(first, 1, second, +!reversed);
  }

  /** Moves each corner of a patch onto the leader of those that it has met, and a collapsed side onto its corner. */
  gatherCorners(four: readonly Boundary[], byPatch: readonly Boundary[][]): void {
    const moveToLeader = (boundary: Boundary, end: number, index: number): void => {
      // Corners 0 and 1 end side 0, and corners 2 and 3 end side 2.
      const corner = this.#corners.leaderAt(boundary, end);
      const home = byPatch[corner >> 2][corner & 2];
      movePoint(boundary.points, index, pointAt(home.points, endIndex(home, corner & 1)));
    };
    for (const boundary of four) {
      if (this.isCollapsed(boundary)) {
        for (const index of boundary.indices) moveToLeader(boundary, 0, index);
      } else if (boundary.side % 2 === 0) {
        for (let end = 0; end < 2; end++) moveToLeader(boundary, end, endIndex(boundary, end));
      }
    }
  }
}

function idOf({ patch, side }: Boundary): number {
  return 4 * patch + side;
}
