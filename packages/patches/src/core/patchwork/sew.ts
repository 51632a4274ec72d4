// Finds which sides of a body's patches are one curve. Sides that agree to rounding are joined first, in any
// number. Those left over may pair up across a small gap, and their control points are moved to close it.

import { movePoint, pointAt } from "../bezier/net.js";
import { DisjointSets } from "../disjoint-sets.js";
import { Bounds, distance } from "../vectors.js";
import { type Boundary, boundaryOf, gapBetween } from "./boundary.js";
import { type Match, matchBoundaries, MAX_GAP_BY_LENGTH } from "./match-boundaries.js";
import { type Patch, SIDES } from "./patch.js";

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
  /** For each patch, the sides that are a single point, and those that end where they start, points included. */
  readonly sides: { readonly collapsedSides: number[]; readonly closedSides: number[] }[];
  /** What was closed across more than rounding. */
  readonly repairs: Match[];
}

/** Joins the patches' sides across gaps of up to `tolerance`, and moves control points so that they meet. */
export function sew(patches: readonly Patch[], size: number, tolerance: number): Sewing {
  const byPatch = patches.map((_, patch) => SIDES.map((__, side) => boundaryOf(patches, patch, side)));
  const boundaries = byPatch.flat();
  const seams = new Seams();
  const repairs: Match[] = [];

  for (const boundary of boundaries) {
    const patchSize = Math.max(...byPatch[boundary.patch].map(({ length }) => length));
    if (boundary.length <= ROUNDING * patchSize) seams.collapse(boundary);
  }
  const free = (): Boundary[] => boundaries.filter((boundary) => seams.isFree(boundary));
  for (const match of matchBoundaries(free(), ROUNDING * size)) seams.join(match);

  for (const match of matchBoundaries(free(), tolerance)) {
    if (!seams.isFree(match.first) || !seams.isFree(match.second)) continue;
    seams.join(match);
    repairs.push(match);
    copyInnerPoints(patches, match);
  }

  // A side whose ends have met may be a pinhole, or a slit that runs out and back along itself.
  for (const boundary of free().filter((side) => seams.endsMeet(side))) {
    const pinhole = Bounds.of(boundary.points).diagonal;
    const slit = gapBetween(boundary, boundary, true);
    const gap = pinhole <= tolerance ? pinhole : slit;
    if (pinhole <= tolerance) seams.collapse(boundary);
    else if (slit <= Math.min(tolerance, MAX_GAP_BY_LENGTH * boundary.length)) seams.fold(boundary);
    else continue;
    if (gap > ROUNDING * size) repairs.push({ first: boundary, second: boundary, reversed: true, gap });
  }

  seams.gatherCorners(patches, boundaries);
  const unjoined = free().map((boundary): Joint => [{ boundary, from: 0, to: 1 }]);
  const sides = byPatch.map((four) => ({
    collapsedSides: four.filter((boundary) => seams.collapsed.has(boundary)).map(({ side }) => side),
    closedSides: four.filter((boundary) => seams.endsMeet(boundary)).map(({ side }) => side),
  }));
  return { joints: [...seams.joints, ...unjoined], sides, repairs };
}

function copyInnerPoints(patches: readonly Patch[], { first, second, reversed }: Match): void {
  const last = first.indices.length - 1;
  if (second.indices.length !== first.indices.length) return;
  for (let i = 1; i < last; i++) {
    movePoint(patches[second.patch].shape.points, second.indices[reversed ? last - i : i], first.points[i]);
  }
}

/** What has been joined so far. Corner k of patch p is numbered 4p + k. */
class Seams {
  readonly joints: Stretch[][] = [];
  readonly collapsed = new Set<Boundary>();
  readonly #jointOf = new Map<Boundary, Stretch[]>();
  readonly #corners = new DisjointSets();

  isFree(boundary: Boundary): boolean {
    return !this.#jointOf.has(boundary) && !this.collapsed.has(boundary);
  }

  endsMeet(boundary: Boundary): boolean {
    const { points, length } = boundary;
    const isJoined = this.#corners.find(cornerOf(boundary, 0)) === this.#corners.find(cornerOf(boundary, 1));
    return isJoined || distance(points[0], points[points.length - 1]) <= ROUNDING * length;
  }

  collapse(boundary: Boundary): void {
    this.collapsed.add(boundary);
    this.#corners.join(cornerOf(boundary, 0), cornerOf(boundary, 1));
  }

  fold(boundary: Boundary): void {
    this.#begin({ boundary, from: 0, to: 0.5 }).push({ boundary, from: 1, to: 0.5 });
  }

  join({ first, second, reversed }: Match): void {
    const [known, added] = this.#jointOf.has(second) ? [second, first] : [first, second];
    if (this.#jointOf.has(added)) return;
    const joint = this.#jointOf.get(known) ?? this.#begin({ boundary: known, from: 0, to: 1 });
    const isBackward = joint.some(({ boundary, from }) => boundary === known && from === 1) !== reversed;
    joint.push({ boundary: added, from: isBackward ? 1 : 0, to: isBackward ? 0 : 1 });
    this.#jointOf.set(added, joint);
    for (const end of [0, 1])
      this.#corners.join(cornerOf(first, end), cornerOf(second, reversed ? 1 - end : end));
  }

  /** Moves the corners that have met onto one of them, and each collapsed side onto its corner. */
  gatherCorners(patches: readonly Patch[], boundaries: readonly Boundary[]): void {
    for (const boundary of boundaries) {
      const { indices } = boundary;
      indices.forEach((index, i) => {
        if (i > 0 && i < indices.length - 1 && !this.collapsed.has(boundary)) return;
        const corner = this.#corners.find(cornerOf(boundary, i === 0 ? 0 : 1));
        // Corners 0 and 1 end side 0, and corners 2 and 3 end side 2.
        const home = boundaries[corner - (corner % 2)];
        const target = pointAt(home.curve, corner % 2 === 0 ? 0 : home.indices.length - 1);
        movePoint(patches[boundary.patch].shape.points, index, target);
      });
    }
  }

  #begin(stretch: Stretch): Stretch[] {
    const joint = [stretch];
    this.joints.push(joint);
    this.#jointOf.set(stretch.boundary, joint);
    return joint;
  }
}

function cornerOf({ patch, side }: Boundary, end: number): number {
  return 4 * patch + SIDES[side].corners[end];
}
