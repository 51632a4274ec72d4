import type { Work } from "@burin/foundation/core";
import { Corners, type Side } from "../patchwork/corners.js";
import { eachInSlices } from "../patchwork/slices.js";
import type { Joint } from "../patchwork/sew.js";
import type { Lattice } from "./lattice.js";

/** Gives the very same position to the vertices that stitching matched, and to those of each collapsed side. */
export function* weld(
  positions: Float32Array,
  stitched: readonly Joint[],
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
  const longest = lattices.reduce(
    (most, lattice) =>
      Math.max(most, lattice.countOn(0), lattice.countOn(1), lattice.countOn(2), lattice.countOn(3)),
    0,
  );
  const [sources, targets] = [new Uint32Array(longest), new Uint32Array(longest)];
  const list = ({ patch, side }: Side, vertices: Uint32Array): number =>
    lattices[patch].listSide(side, vertexStarts[patch], vertices);

  yield* eachInSlices(stitched, (joint) => {
    const first = joint[0];
    const last = list(first.boundary, sources) - 1;
    for (let k = 1; k < joint.length; k++) {
      const { boundary, from } = joint[k];
      corners.join(first.boundary, first.from, boundary, from);
      corners.join(first.boundary, 1 - first.from, boundary, 1 - from);
      list(boundary, targets);
      for (let i = 1; i < last; i++) copy(sources[i], targets[from === first.from ? i : last - i]);
    }
  });
  lattices.forEach(({ collapsedSides }, patch) => {
    for (const side of collapsedSides) corners.join({ patch, side }, 0, { patch, side }, 1);
  });

  const vertexAt = (corner: number): number => {
    const lattice = lattices[corner >> 2];
    const side = corner & 2;
    const k = corner & 1 ? lattice.gridPlaces(side).length - 1 : 0;
    return vertexStarts[corner >> 2] + lattice.gridVertex(side, k);
  };
  yield* eachInSlices(lattices, (lattice, patch) => {
    for (let corner = 4 * patch; corner < 4 * patch + 4; corner++)
      copy(vertexAt(corners.leaderOf(corner)), vertexAt(corner));
    for (const side of lattice.collapsedSides) {
      for (let k = list({ patch, side }, targets) - 1; k > 0; k--) copy(targets[0], targets[k]);
    }
  });
}
