// Finds the pieces of boundary that coincide.

import type { Vector, Work } from "@burin/foundation/core";
import KDBush from "kdbush";
import { between, Bounds, distance } from "../vectors.js";
import type { Junction } from "./junction.js";
import type { Piece } from "./piece.js";

/** Where two pieces are compared, besides at their ends. Uneven, so that no symmetry makes them agree by chance. */
const STATIONS = [0.23, 0.47, 0.81];

/** A piece has a direction of its own, and is no mere looseness, if it is this many times a gap in length. */
const LONG_FOR_GAP = 3;

/** A face's two sides make a seam if their gap is below this share of the rest of its boundary, or of themselves. */
const SEAM_BY_REST = 0.02;
const SEAM_BY_LENGTH = 1e-6;

/** A piece that is sewn to so many has a copy before it, which has found all that it could. */
const CROWD = 8;

/** Points, to be found by place. */
class Places {
  readonly #index: KDBush;

  constructor(points: readonly Vector[]) {
    this.#index = new KDBush(points.length, 16);
    for (const point of points) this.#index.add(...shadowOf(point));
    this.#index.finish();
  }

  /** The indices of all that are within `reach` of the box around the corners, and of a few more. */
  near(corners: readonly Vector[], reach: number): number[] {
    const { min, max } = Bounds.of(corners).grow(reach);
    return this.#index.range(...shadowOf(min), ...shadowOf(max));
  }
}

function endsOf(pieces: readonly Piece[]): { ends: Junction[]; places: Places } {
  const ends = pieces.flatMap(({ start, end }) => [start, end]);
  return { ends, places: new Places(ends.map(({ point }) => point)) };
}

/** The index is flat. Seen askew, the rows and columns of a machine do not line up. */
function shadowOf([x, y, z]: Vector): [number, number] {
  return [x + 0.382 * z, y + 0.618 * z];
}

/** Sews each two pieces that are within `reach` of each other from end to end. */
export function* sewMatches(pieces: readonly Piece[], reach: number): Work<void> {
  // Midway between its ends, a piece is found whichever way it runs, and apart from the other spokes of a fan.
  const middles = pieces.map(({ start, end }) => between(start.point, end.point, 0.5));
  const places = new Places(middles);
  for (const [rank, piece] of pieces.entries()) {
    if (piece.mateCount > CROWD) continue;
    for (const k of places.near([middles[rank]], reach)) {
      const match = k > rank && pieces[k].leader !== piece.leader && matchOf(piece, pieces[k], reach);
      if (match) piece.sewTo(pieces[k], match.isOpposite);
    }
    yield;
  }
}

/** Joins the ends that are as good as one point, as where a hole touches the outer loop. */
export function* joinEnds(pieces: readonly Piece[], reach: number): Work<void> {
  const { ends, places } = endsOf(pieces);
  const found = new Set<Junction>();
  for (const { start } of pieces) {
    if (found.has(start)) continue;
    for (const k of places.near([start.point], reach)) {
      if (distance(start.point, ends[k].point) > reach) continue;
      start.join(ends[k]);
      found.add(ends[k]);
    }
    yield;
  }
}

/** Cuts each piece where another one ends on it, as at a T-junction. */
export function* cutAtJunctions(pieces: readonly Piece[], reach: number): Work<void> {
  const { ends, places } = endsOf(pieces);
  for (const piece of pieces) {
    const taken = [piece.start.point, piece.end.point];
    const shares: number[] = [];
    for (const k of places.near([piece.bounds.min, piece.bounds.max], reach)) {
      const { point } = ends[k];
      if (pieces[k >> 1] === piece || taken.some((known) => distance(known, point) <= reach)) continue;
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
