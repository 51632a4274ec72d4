// Sampled loops may touch or cross where the true ones only come close. More samples mend that. Where a loose
// file's loops really cross, corners are left out until they do not, and the holes are patched afterwards.

import type { Work } from "@burin/foundation/core";
import type { Requests } from "../edges/requests.js";
import { type Corner, Side } from "../outline/outline.js";
import type { Chart } from "./chart.js";
import type { Fence } from "./fence.js";
import { gridNodes } from "./grid.js";
import { HalfEdges, leftTurn } from "./half-edges.js";
import { triangulate } from "./triangulate.js";

/** Edges that are tangled in more places than this lie on each other, and halving them would never end. */
const MOST_TO_DIVIDE = 1500;

/** Loops that are still tangled after so many corners in a row are left out are patched as a whole. */
const MAX_PASSES = 100;

/** So are those that have shown so many tangles in all the passes together. */
const MAX_TANGLES = 10_000;

/** The triangles in a fence that touches or crosses itself. None if it has asked for more samples instead. */
export function* untangled(fence: Fence, chart: Chart, isFlat: boolean, requests: Requests): Work<HalfEdges> {
  const attempt = (): HalfEdges | undefined => triangulate(fence, gridNodes(chart, fence));
  const originals = new Map(fence.sides.map((side) => [side.chord, side]));
  let mesh = mergeCorners(fence) ? attempt() : undefined;
  if (!mesh) askToLoosen(fence, isFlat, requests);
  if (!mesh && !requests.arePending) {
    for (let pass = 0, met = 0; pass < MAX_PASSES && met < MAX_TANGLES; pass++) {
      const tangles = tanglesOf(fence);
      if (tangles.length === 0 || !cutCorners(fence, tangles)) break;
      met += tangles.length;
      yield;
    }
    mesh = attempt();
  }
  for (const { chord, hand } of fence.sides) {
    const original = chord && originals.get(chord);
    if (original) original.hand = hand;
  }
  return mesh ?? new HalfEdges([], [], []);
}

/** The pairs of sides and walls that have more in common than a corner. */
function tanglesOf({ sides, walls }: Fence): [Side, Side][] {
  const leftOf = ({ from, to }: Side): number => Math.min(from.x, to.x);
  const sweep = sides.concat(walls).toSorted((a, b) => leftOf(a) - leftOf(b));
  const tangles: [Side, Side][] = [];
  sweep.forEach((side, k) => {
    const right = Math.max(side.from.x, side.to.x);
    for (let other = k + 1; other < sweep.length && leftOf(sweep[other]) <= right; other++) {
      if (meet(side, sweep[other])) tangles.push([side, sweep[other]]);
    }
  });
  return tangles;
}

function meet(first: Side, second: Side): boolean {
  const straddles = ({ from, to }: Side, other: Side): boolean =>
    Math.sign(leftTurn(from, to, other.from)) * Math.sign(leftTurn(from, to, other.to)) < 0;
  const touches = (side: Side, { from, to }: Side): boolean => isOn(side, from) || isOn(side, to);
  if (Math.max(first.from.y, first.to.y) < Math.min(second.from.y, second.to.y)) return false;
  if (Math.max(second.from.y, second.to.y) < Math.min(first.from.y, first.to.y)) return false;
  return (
    (straddles(first, second) && straddles(second, first)) || touches(first, second) || touches(second, first)
  );
}

function isOn({ from, to }: Side, corner: Corner): boolean {
  if (corner === from || corner === to || leftTurn(from, to, corner) !== 0) return false;
  return (corner.x - from.x) * (corner.x - to.x) + (corner.y - from.y) * (corner.y - to.y) <= 0;
}

/** Asks to halve the tangled chords that stray from their edges, in space or in a curved face's chart. */
function askToLoosen(fence: Fence, isFlat: boolean, requests: Requests): void {
  const tangled = new Set(tanglesOf(fence).flat());
  for (const side of tangled.size <= MOST_TO_DIVIDE ? tangled : []) {
    if (side.chord && side.isWorthDividing(isFlat)) requests.divide(side.chord);
  }
}

/** Makes corners in one place into one. Returns whether there were any. */
function mergeCorners(fence: Fence): boolean {
  const keyOf = ({ x, y }: Corner): string => `${Math.round(x * 2 ** 40)} ${Math.round(y * 2 ** 40)}`;
  const byPlace = new Map(fence.corners.map((corner) => [keyOf(corner), corner]));
  if (byPlace.size === fence.corners.length) return false;
  const mergedOf = (corner: Corner): Corner => byPlace.get(keyOf(corner)) ?? corner;
  const merged = (sides: readonly Side[]): Side[] =>
    sides
      .map((side) =>
        mergedOf(side.from) === side.from && mergedOf(side.to) === side.to
          ? side
          : new Side(mergedOf(side.from), mergedOf(side.to), side.chord),
      )
      .filter(({ from, to }) => from !== to);
  fence.corners = [...byPlace.values()];
  fence.sides = merged(fence.sides);
  fence.walls = merged(fence.walls);
  return true;
}

/** Leaves out a corner of each tangle, the one that matters least. Returns whether it could. */
function cutCorners(fence: Fence, tangles: readonly [Side, Side][]): boolean {
  const arriving = new Map(fence.sides.map((side) => [side.to, side]));
  const leaving = new Map(fence.sides.map((side) => [side.from, side]));
  const fixed = new Set(fence.walls.flatMap(({ from, to }) => [from, to]));
  const spent = new Set<Side>();
  const shortcuts: Side[] = [];
  for (const tangle of tangles) {
    if (tangle.some((side) => spent.has(side))) continue;
    const ears = tangle.flatMap((side) => {
      const before = fixed.has(side.from) ? undefined : arriving.get(side.from);
      const after = fixed.has(side.to) ? undefined : leaving.get(side.to);
      return [before && [before, side], after && [side, after]].filter((ear) => ear !== undefined);
    });
    const areaOf = ([first, second]: Side[]): number => Math.abs(leftTurn(first.from, first.to, second.to));
    const ear = ears.toSorted((a, b) => areaOf(a) - areaOf(b)).at(0);
    if (!ear || ear.some((side) => spent.has(side))) continue;
    for (const side of ear) spent.add(side);
    if (ear[0].from !== ear[1].to) shortcuts.push(new Side(ear[0].from, ear[1].to));
  }
  fence.sides = fence.sides.filter((side) => !spent.has(side)).concat(shortcuts);
  const used = new Set(fence.sides.concat(fence.walls).flatMap(({ from, to }) => [from, to]));
  fence.corners = fence.corners.filter((corner) => used.has(corner));
  return spent.size > 0;
}
