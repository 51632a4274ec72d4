// Finds the pieces of boundary that coincide.

import type { Vector, Work } from "@burin/foundation/core";
import KDBush from "kdbush";
import { Bounds, distance } from "../vectors.js";
import type { Junction } from "./junction.js";
import type { Piece } from "./piece.js";

/** Where two pieces are compared, besides at their ends. Uneven, so that no symmetry makes them agree by chance. */
const STATIONS = [0.23, 0.47, 0.81];

/** A piece has a direction of its own, and is no mere looseness, if it is this many times a gap in length. */
const LONG_FOR_GAP = 3;

/** A face's two sides make a seam if their gap is below this share of the rest of its boundary, or of themselves. */
const SEAM_BY_REST = 0.02;
const SEAM_BY_LENGTH = 1e-6;

/** The ends of some pieces, to be found by place. */
class Ends {
  readonly #pieces: readonly Piece[];
  readonly #index: KDBush;

  constructor(pieces: readonly Piece[]) {
    this.#pieces = pieces;
    this.#index = new KDBush(2 * pieces.length, 16);
    for (const { start, end } of pieces)
      for (const { point } of [start, end]) this.#index.add(...shadowOf(point));
    this.#index.finish();
  }

  /** All that are within `reach` of the bounds, and a few more. */
  near(bounds: Bounds, reach: number): { piece: Piece; rank: number; junction: Junction }[] {
    const { min, max } = Bounds.of([bounds.min, bounds.max]).grow(reach);
    return this.#index.range(...shadowOf(min), ...shadowOf(max)).map((k) => {
      const piece = this.#pieces[k >> 1];
      return { piece, rank: k >> 1, junction: k & 1 ? piece.end : piece.start };
    });
  }
}

/** The index is flat. Seen askew, the rows and columns of a machine do not line up. */
function shadowOf([x, y, z]: Vector): [number, number] {
  return [x + 0.382 * z, y + 0.618 * z];
}

/** Sews each two pieces that are within `reach` of each other from end to end. */
export function* sewMatches(pieces: readonly Piece[], reach: number): Work<void> {
  const ends = new Ends(pieces);
  for (const [rank, piece] of pieces.entries()) {
    for (const other of ends.near(Bounds.of([piece.start.point]), reach)) {
      const match =
        other.rank > rank && other.piece.leader !== piece.leader && matchOf(piece, other.piece, reach);
      if (match) piece.sewTo(other.piece, match.isOpposite);
    }
    yield;
  }
}

/** Joins the ends that are as good as one point, as where a hole touches the outer loop. */
export function* joinEnds(pieces: readonly Piece[], reach: number): Work<void> {
  const ends = new Ends(pieces);
  for (const { start } of pieces) {
    for (const { junction } of ends.near(Bounds.of([start.point]), reach)) {
      if (distance(start.point, junction.point) <= reach) start.join(junction);
    }
    yield;
  }
}

/** Cuts each piece where another one ends on it, as at a T-junction. */
export function* cutAtJunctions(pieces: readonly Piece[], reach: number): Work<void> {
  const ends = new Ends(pieces);
  for (const piece of pieces) {
    const taken = [piece.start.point, piece.end.point];
    const shares: number[] = [];
    for (const {
      junction: { point },
      piece: other,
    } of ends.near(piece.bounds, reach)) {
      if (other === piece || taken.some((known) => distance(known, point) <= reach)) continue;
      const found = piece.nearest(point, reach);
      if (!found || taken.some((known) => distance(known, point) <= LONG_FOR_GAP * found.gap)) continue;
      taken.push(point);
      shares.push(found.share);
    }
    piece.cut(shares.toSorted((a, b) => a - b));
    yield;
  }
}

function matchOf(a: Piece, b: Piece, reach: number): { isOpposite: boolean } | undefined {
  const gaps = [b.start, b.end].map((start) =>
    Math.max(
      distance(a.start.point, start.point),
      distance(a.end.point, (start === b.start ? b.end : b.start).point),
    ),
  );
  if (Math.min(...gaps) > reach) return undefined;

  const found = STATIONS.flatMap((share) => b.nearest(a.pointAt(share), reach) ?? []);
  if (found.length < STATIONS.length) return undefined;
  const isOpposite = found[0].share > found[STATIONS.length - 1].share;
  const gap = Math.max(gaps[Number(isOpposite)], ...found.map((near) => near.gap));
  return gap <= Math.min(reach, widestGap(a, b, isOpposite)) ? { isOpposite } : undefined;
}

/** Whatever the tolerance, short pieces must not be taken for each other, nor a thin face be sewn shut. */
function widestGap(a: Piece, b: Piece, isOpposite: boolean): number {
  if (a.owner === b.owner) {
    const rest = a.owner.perimeter - a.length - b.length;
    return isOpposite ? Math.max(SEAM_BY_REST * rest, SEAM_BY_LENGTH * a.length) : -1;
  }
  const [start, end] = isOpposite ? [b.end, b.start] : [b.start, b.end];
  const hasSameEnds = a.start.leader === start.leader && a.end.leader === end.leader;
  return hasSameEnds ? Infinity : Math.min(a.length, b.length) / LONG_FOR_GAP;
}
