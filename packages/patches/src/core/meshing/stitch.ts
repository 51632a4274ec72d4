// Each joint is sampled once, wherever any of its patches has a vertex, and every patch takes every sample. The
// triangles that this splits stay inside their cells, so each grid's bound on the error still holds.

import { atPace } from "../patchwork/boundary.js";
import type { Joint, Stretch } from "../patchwork/sew.js";
import type { Lattice } from "./lattice.js";

/** Samples closer than this share of their cells become one, since they would only make slivers. */
export const SNAP = 0.01;

interface Sample {
  /** From 0 to 1 along the joint. */
  readonly share: number;
  /** How far it may be moved. */
  readonly slack: number;
}

/** Gives the joint's patches the same samples. Returns each stretch's vertices, which match one to one. */
export function stitch(joint: Joint, lattices: readonly Lattice[]): number[][] {
  const shares = merged(joint.flatMap((stretch) => samplesOf(stretch, lattices[stretch.boundary.patch])));
  const placesOf = ({ boundary, from, to }: Stretch): number[] =>
    shares.map((share) => atPace(from + share * (to - from), 1 / boundary.pace));

  // A slit has two stretches on one side, which takes the samples of both at once.
  const vertices = new Map(
    [...new Set(joint.map(({ boundary }) => boundary))].map((boundary) => {
      const places = joint.filter((stretch) => stretch.boundary === boundary).flatMap(placesOf);
      return [boundary, resample(lattices[boundary.patch], boundary.side, places)];
    }),
  );
  return joint.map((stretch) =>
    placesOf(stretch).flatMap((t) => vertices.get(stretch.boundary)?.get(t) ?? []),
  );
}

function samplesOf({ boundary, from, to }: Stretch, lattice: Lattice): Sample[] {
  const shares = lattice.sides[boundary.side].map(
    (vertex) => (atPace(lattice.placeOn(boundary.side, vertex), boundary.pace) - from) / (to - from),
  );
  const stepTo = (k: number, other: number): number => Math.abs(shares[k] - (shares[other] ?? Infinity));
  return shares
    .map((share, k) => ({ share, slack: SNAP * Math.min(stepTo(k, k - 1), stepTo(k, k + 1)) }))
    .filter(({ share }) => share > 0 && share < 1);
}

function merged(samples: readonly Sample[]): number[] {
  const shares = [0];
  for (const { share, slack } of samples.toSorted((a, b) => a.share - b.share)) {
    if (share - shares[shares.length - 1] > slack && 1 - share > slack) shares.push(share);
  }
  return [...shares, 1];
}

/** Slides each vertex of a side to the nearest of `places`, adds the rest, and tells which vertex is where. */
function resample(lattice: Lattice, side: number, places: readonly number[]): Map<number, number> {
  const sorted = [...new Set(places)].toSorted((a, b) => a - b);
  const vertexAt = new Map<number, number>();
  let next = 0;
  lattice.sides[side].forEach((vertex, k) => {
    const t = lattice.placeOn(side, vertex);
    let nearest = next;
    while (Math.abs(sorted[nearest + 1] - t) < Math.abs(sorted[nearest] - t)) nearest++;
    if (nearest > next) {
      lattice
        .insert(side, k - 1, sorted.slice(next, nearest))
        .forEach((added, i) => vertexAt.set(sorted[next + i], added));
    }
    lattice.slide(side, vertex, sorted[nearest]);
    vertexAt.set(sorted[nearest], vertex);
    next = nearest + 1;
  });
  return vertexAt;
}
