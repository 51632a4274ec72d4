import type { Work } from "@burin/foundation/core";
import type { Evaluator } from "../bezier/evaluator.js";
import type { Samples } from "../bezier/samples.js";
import { rowsPerBand } from "../division/grid.js";
import { isTriangle } from "../patchwork/patch.js";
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
  const { grid, strays } = lattice;
  const rows = rowsPerBand(grid);
  for (let j = 0; j < grid.v.length; j++) {
    if (j % rows === rows - 1) yield;
    writeRow(piece, grid.u, grid.v[j], arrays, first + j * grid.u.length);
  }
  for (let k = 0; k < strays.length; k += 3)
    writeVertex(piece, piece.evaluator, strays[k + 1], strays[k + 2], arrays, first + (strays[k] | 0));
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
    writeVertex(piece, evaluator, parameters[2 * k], parameters[2 * k + 1], arrays, first + k);
  }
}

function writeRow(piece: Piece, us: readonly number[], v: number, arrays: VertexArrays, first: number): void {
  piece.evaluator.writeRow(us, v, arrays, first);
  const { uvs } = arrays;
  const start = piece.range[0];
  const width = rowWidth(piece, v);
  const height = rowHeight(piece, v);
  for (let i = 0, k = 2 * first; i < us.length; i++, k += 2) {
    uvs[k] = start + width * us[i];
    uvs[k + 1] = height;
  }
}

function writeVertex(
  piece: Piece,
  evaluator: Evaluator,
  u: number,
  v: number,
  arrays: VertexArrays,
  vertex: number,
): void {
  evaluator.writePoint(u, v, arrays, vertex);
  arrays.uvs[2 * vertex] = piece.range[0] + rowWidth(piece, v) * u;
  arrays.uvs[2 * vertex + 1] = rowHeight(piece, v);
}

/** In texture coordinates, where a triangle's rows narrow toward its apex. */
function rowWidth({ range, shape }: Piece, v: number): number {
  return (range[1] - range[0]) * (isTriangle(shape) ? 1 - v : 1);
}

function rowHeight({ range }: Piece, v: number): number {
  return range[2] + (range[3] - range[2]) * v;
}
