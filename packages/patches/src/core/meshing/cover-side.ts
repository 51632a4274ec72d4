// A crack lies between a side and its chords, and enlarging is meant to cover it. But margins go by a patch's whole
// length on screen. Where the patch is seen at a grazing angle they are far narrower than elsewhere, and where it
// turns away or folds they even lead back into its own image. These guards act in those places, and in no others.

import type { Vector, Work } from "@burin/foundation/core";
import { onSide } from "../patchwork/patch.js";
import type { Piece } from "../patchwork/patchwork.js";
import { mapInSlices } from "../patchwork/slices.js";
import { addScaled, dot, norm, subtract } from "../vectors.js";
import type { Domain, Overlap } from "./enlarge.js";
import type { Lattice } from "./lattice.js";

/** A segment is halved at most this often, which brings its chords a thousand times closer to the side. */
const MAX_HALVINGS = 5;

/** A crack of this share of the overlap is narrower than any GPU places vertices. */
const NEGLIGIBLE = 1e-3;

/** Where a segment is compared with its chord. Its middle alone would miss an S-bend. */
const PROBES = [0, 1 / 3, 2 / 3, 1];

/**
 * Adds vertices to an open side until its margin covers its crack twice over. Returns the vertices whose margin
 * leads backward on screen, with their places: they must stay on the true side.
 */
export function* coverSide(
  side: number,
  piece: Piece,
  lattice: Lattice,
  domain: Domain,
  overlap: Overlap,
): Work<Map<number, number>> {
  const { project, pixels } = overlap;
  const firstRow = lattice.firstRowInside(side);
  const backward = new Set<number>();

  /** The places to add between two others. */
  const halve = (from: number, to: number, halvings: number): number[] => {
    const places = PROBES.map((share) => from + share * (to - from));
    const onCurve = places.map((t) => project(piece.evaluator.pointAt(...onSide(side, t))));
    const chord = subtract(onCurve[PROBES.length - 1], onCurve[0]);
    const crack = Math.max(...onCurve.map((point) => norm(across(subtract(point, onCurve[0]), chord))));
    const reaches = places.map((t, k) => {
      const reached = project(domain.evaluator.pointAt(...domain.place(...onSide(side, t))));
      const inside = project(piece.evaluator.pointAt(...onSide(side, t, firstRow)));
      const step = across(subtract(reached, onCurve[k]), chord);
      return dot(step, subtract(inside, onCurve[k])) > 0 ? -norm(step) : norm(step);
    });

    if (halvings < MAX_HALVINGS && crack > Math.max(Math.min(...reaches) / 2, NEGLIGIBLE * pixels)) {
      const middle = (from + to) / 2;
      return [...halve(from, middle, halvings + 1), middle, ...halve(middle, to, halvings + 1)];
    }
    if (reaches[0] < 0) backward.add(from);
    if (reaches[PROBES.length - 1] < 0) backward.add(to);
    return [];
  };

  const own = lattice.gridPlaces(side);
  const segments = yield* mapInSlices(own.slice(1), (to, k) => [...halve(own[k], to, 0), to]);
  const places = [0, ...segments.flat()];
  lattice.resample(side, places);
  const vertices = new Uint32Array(places.length);
  lattice.listSide(side, 0, vertices);
  return new Map(places.flatMap((t, k) => (backward.has(t) ? [[vertices[k], t] as const] : [])));
}

/** A vector's part at right angles to a line. */
export function across(vector: Vector, line: Vector): Vector {
  return addScaled(vector, line, -dot(vector, line) / (dot(line, line) || 1));
}
