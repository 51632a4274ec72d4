// Each joint is sampled once, wherever any of its patches has a vertex, and every patch takes every sample. The
// triangles that this splits stay inside their cells, so each grid's bound on the error still holds.

import { atPace } from "../patchwork/boundary.js";
import type { Joint, Stretch } from "../patchwork/sew.js";
import type { Lattice } from "./lattice.js";

/** Samples closer than this share of their cells become one, since they would only make slivers. */
export const SNAP = 0.01;

/** Gives the joint's patches the same samples, so that their vertices along it match one to one. */
export function stitch(joint: Joint, lattices: readonly Lattice[]): void {
  const shares = merged(joint.map((stretch) => sharesOf(stretch, lattices)));

  if (joint[0].boundary === joint[1].boundary) {
    // A slit's two stretches are the halves of one side, which takes the samples of both at once.
    const { patch, side } = joint[0].boundary;
    lattices[patch].resample(side, [...placesOf(joint[0], shares), ...placesOf(joint[1], shares).slice(1)]);
    return;
  }
  for (const stretch of joint)
    lattices[stretch.boundary.patch].resample(stretch.boundary.side, placesOf(stretch, shares));
}

/** How far along the joint each vertex of the stretch's side is, in rising order. */
function sharesOf({ boundary, from, to }: Stretch, lattices: readonly Lattice[]): readonly number[] {
  const places = lattices[boundary.patch].gridPlaces(boundary.side);
  if (from === 0 && to === 1 && boundary.pace === 1) return places;
  return remapped(places, from > to, (t) => (atPace(t, boundary.pace) - from) / (to - from));
}

/** How far along the stretch's side each share of the joint is, in rising order. */
function placesOf({ boundary, from, to }: Stretch, shares: readonly number[]): readonly number[] {
  if (from === 0 && to === 1 && boundary.pace === 1) return shares;
  return remapped(shares, from > to, (share) => atPace(from + share * (to - from), 1 / boundary.pace));
}

function remapped(values: readonly number[], isBackward: boolean, map: (value: number) => number): number[] {
  const result = values.slice();
  for (let k = 0; k < values.length; k++) result[isBackward ? values.length - 1 - k : k] = map(values[k]);
  return result;
}

/** All the shares in one rising list from 0 to 1, but for those that can move onto the one before. */
function merged(lists: readonly (readonly number[])[]): readonly number[] {
  if (lists.length === 2 && lists[0] === lists[1]) return lists[0];
  const shares = lists[0].slice(0, 1);
  const next = lists.map(() => 1);
  for (;;) {
    let lowest = 0;
    for (let k = 1; k < lists.length; k++) if (lists[k][next[k]] < lists[lowest][next[lowest]]) lowest = k;
    const list = lists[lowest];
    const index = next[lowest]++;
    const share = list[index];
    if (index === list.length - 1 || share >= 1) break;
    const slack = SNAP * Math.min(share - list[index - 1], list[index + 1] - share);
    if (share - shares[shares.length - 1] > slack && 1 - share > slack) shares.push(share);
  }
  shares.push(1);
  return shares;
}
