import type { Work } from "@burin/foundation/core";
import type { Evaluator } from "../bezier/evaluator.js";
import type { Line, Samples } from "../bezier/samples.js";
import { rowsPerBand } from "../division/grid.js";
import { isTriangle, SIDES } from "../patchwork/patch.js";
import type { Piece } from "../patchwork/patchwork.js";
import type { Lattice } from "./lattice.js";

export interface VertexArrays extends Samples {
  readonly positions: Float32Array;
  readonly uvs: Float32Array;
}

/** Vertices that follow no grid: u and v of each, and the patch that they are on. */
export interface Scatter {
  readonly evaluator: Evaluator;
  readonly parameters: Float64Array;
}

const SCATTERED_PER_SLICE = 1024;

/** Writes the vertices of a lattice that is not tapered, from the vertex `first` on. */
export function* writeLattice(
  piece: Piece,
  lattice: Lattice,
  arrays: VertexArrays,
  first: number,
): Work<void> {
  const { grid, additions, moves } = lattice;
  const { evaluator } = piece;
  const rows = rowsPerBand(grid, piece.net);
  for (let j = 0; j < grid.v.length; j++) {
    if (j % rows === rows - 1) yield;
    writeLine(
      piece,
      evaluator,
      { along: "u", at: grid.v[j], places: grid.u },
      arrays,
      first + j * grid.u.length,
    );
  }
  for (let side = 0; side < 4; side++) {
    const { along, at } = SIDES[side];
    const added = additions[side];
    if (added) writeLine(piece, evaluator, { along, at, places: added.places }, arrays, first + added.first);
  }
  for (const { side, vertex, place } of moves) {
    const { along, at } = SIDES[side];
    writeLine(piece, evaluator, { along, at, places: [place] }, arrays, first + vertex);
  }
}

export function* writeScatter(
  piece: Piece,
  scatter: Scatter,
  arrays: VertexArrays,
  first: number,
): Work<void> {
  const { evaluator, parameters } = scatter;
  for (let k = 0; 2 * k < parameters.length; k++) {
    if (k % SCATTERED_PER_SLICE === 0) yield;
    writeLine(
      piece,
      evaluator,
      { along: "u", at: parameters[2 * k + 1], places: [parameters[2 * k]] },
      arrays,
      first + k,
    );
  }
}

function writeLine(
  piece: Piece,
  evaluator: Evaluator,
  line: Line,
  arrays: VertexArrays,
  first: number,
): void {
  evaluator.writeLine(line, arrays, first);
  const { range, shape } = piece;
  const { uvs } = arrays;
  const { along, at, places } = line;
  // In texture coordinates, a triangle's rows narrow toward its apex.
  const taper = isTriangle(shape) ? 1 : 0;
  const width = range[1] - range[0];
  const height = range[3] - range[2];
  const startU = range[0] + (along === "u" ? 0 : width * at);
  const startV = range[2] + (along === "u" ? height * at : 0);
  const slopeU = width * (along === "u" ? 1 - taper * at : -taper * at);
  const slopeV = along === "u" ? 0 : height;
  for (let i = 0, k = 2 * first; i < places.length; i++, k += 2) {
    uvs[k] = startU + slopeU * places[i];
    uvs[k + 1] = startV + slopeV * places[i];
  }
}
