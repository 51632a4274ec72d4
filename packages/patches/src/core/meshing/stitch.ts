// Each joint is sampled once, wherever any of its patches has a vertex, and every patch takes every sample. The
// triangles that this splits stay inside their cells, so each grid's bound on the error still holds.

import { atPace } from "../patchwork/boundary.js";
import type { Joint, Stretch } from "../patchwork/sew.js";
import type { Lattice } from "./lattice.js";

/** Samples closer than this share of their cells become one, since they would only make slivers. */
export const SNAP = 0.01;

/** Gives the joint's patches the same samples. Returns each stretch's vertices, which match one to one. */
export function stitch(joint: Joint, lattices: readonly Lattice[]): number[][] {
  const shares = merged(joint.map((stretch) => sharesOf(stretch, lattices[stretch.boundary.patch])));

  if (joint[0].boundary === joint[1].boundary) {
    // A slit's two stretches are the halves of one side, which takes the samples of both at once.
    const { patch, side } = joint[0].boundary;
    const places = [...placesOf(joint[0], shares), ...placesOf(joint[1], shares).slice(1)];
    const vertices = resample(lattices[patch], side, places);
    return [vertices.slice(0, shares.length), vertices.slice(shares.length - 1).toReversed()];
  }
  return joint.map((stretch) => {
    const { patch, side } = stretch.boundary;
    const vertices = resample(lattices[patch], side, placesOf(stretch, shares));
    return stretch.from < stretch.to ? vertices : vertices.toReversed();
  });
}

/** How far along the joint each vertex of the stretch's side is, in rising order. */
function sharesOf({ boundary, from, to }: Stretch, lattice: Lattice): readonly number[] {
  const places = lattice.placesOn(boundary.side);
  if (from === 0 && to === 1 && boundary.pace === 1) return places;
  const shares = places.map((t) => (atPace(t, boundary.pace) - from) / (to - from));
  return from < to ? shares : shares.toReversed();
}

/** How far along the stretch's side each share of the joint is, in rising order. */
function placesOf({ boundary, from, to }: Stretch, shares: readonly number[]): readonly number[] {
  if (from === 0 && to === 1 && boundary.pace === 1) return shares;
  const places = shares.map((share) => atPace(from + share * (to - from), 1 / boundary.pace));
  return from < to ? places : places.toReversed();
}

/** All the shares in one rising list from 0 to 1, but for those that can move onto the one before. */
function merged(lists: readonly (readonly number[])[]): number[] {
  const shares = [-0];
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

/** Slides each vertex of a side to the nearest of `places`, adds the rest, and returns the vertex at each. */
function resample(lattice: Lattice, side: number, places: readonly number[]): number[] {
  const own = lattice.placesOn(side);
  const vertices: number[] = [];
  for (let k = 0; k < own.length; k++) {
    const next = vertices.length;
    let nearest = next;
    while (nearest + 1 < places.length && places[nearest + 1] - own[k] < own[k] - places[nearest]) nearest++;
    if (nearest > next) {
      for (const added of lattice.insert(side, k - 1, places.slice(next, nearest))) vertices.push(added);
    }
    lattice.slide(side, k, places[nearest]);
    vertices.push(lattice.vertexOn(side, k));
  }
  return vertices;
}
