import type { Work } from "@burin/foundation/core";
import { Corners } from "../patchwork/corners.js";
import { eachInSlices } from "../patchwork/slices.js";
import type { Joint } from "../patchwork/sew.js";
import type { Lattice } from "./lattice.js";

/** A joint whose patches have the same samples, with each stretch's vertices in its own lattice. */
export interface Stitched {
  readonly joint: Joint;
  readonly chains: readonly (readonly number[])[];
}

/** Gives the very same position to the vertices that stitching matched, and to those of each collapsed side. */
export function* weld(
  positions: Float32Array,
  stitches: readonly Stitched[],
  lattices: readonly Lattice[],
  vertexStarts: readonly number[],
): Work<void> {
  const copy = (from: number, to: number): void => {
    positions[3 * to] = positions[3 * from];
    positions[3 * to + 1] = positions[3 * from + 1];
    positions[3 * to + 2] = positions[3 * from + 2];
  };

  // Only at a corner can a vertex be on several joints, and so meet others that share no joint with it.
  const corners = new Corners(lattices.length);
  yield* eachInSlices(stitches, ({ joint, chains }) => {
    const [first] = joint;
    for (let k = 1; k < joint.length; k++) {
      const { boundary, from, to } = joint[k];
      corners.join(first.boundary, first.from, boundary, from);
      if (boundary !== first.boundary) corners.join(first.boundary, first.to, boundary, to);
      const source = vertexStarts[first.boundary.patch];
      const target = vertexStarts[boundary.patch];
      for (let i = 1; i + 1 < chains[k].length; i++) copy(source + chains[0][i], target + chains[k][i]);
    }
  });
  lattices.forEach(({ collapsedSides }, patch) => {
    for (const side of collapsedSides) corners.join({ patch, side }, 0, { patch, side }, 1);
  });

  const vertexAt = (corner: number): number => {
    const lattice = lattices[corner >> 2];
    const side = corner & 2;
    return (
      vertexStarts[corner >> 2] + lattice.vertexOn(side, corner & 1 ? lattice.placesOn(side).length - 1 : 0)
    );
  };
  yield* eachInSlices(lattices, (lattice, patch) => {
    for (let corner = 4 * patch; corner < 4 * patch + 4; corner++)
      copy(vertexAt(corners.leaderOf(corner)), vertexAt(corner));
    const start = vertexStarts[patch];
    for (const side of lattice.collapsedSides) {
      for (const vertex of lattice.verticesOn(side)) copy(start + lattice.vertexOn(side, 0), start + vertex);
    }
  });
}
