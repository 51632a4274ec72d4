import type { Vector } from "@burin/foundation/core";
import { dot } from "../vectors.js";
import { type Boundary, gapBetween } from "./boundary.js";

/** Boundaries farther apart than this share of their length are different curves, however small both are. */
export const MAX_GAP_BY_LENGTH = 0.1;

/** A unit vector with irrational ratios, along which the points of a regular pattern do not line up. */
const SWEEP: Vector = [Math.sqrt(2 / 10), Math.sqrt(3 / 10), Math.sqrt(5 / 10)];

export interface Match {
  readonly first: Boundary;
  readonly second: Boundary;
  /** Whether they run opposite ways. */
  readonly reversed: boolean;
  readonly gap: number;
}

/** Every pair whose control points agree within `tolerance`, closest first, by a sweep over their midpoints. */
export function matchBoundaries(boundaries: readonly Boundary[], tolerance: number): Match[] {
  const sorted = boundaries
    .map((boundary) => {
      const { points } = boundary;
      return { boundary, place: (dot(points[0], SWEEP) + dot(points[points.length - 1], SWEEP)) / 2 };
    })
    .toSorted((a, b) => a.place - b.place);

  const matches: Match[] = [];
  sorted.forEach(({ boundary: first, place }, index) => {
    const reach = Math.min(tolerance, MAX_GAP_BY_LENGTH * first.length);
    for (let next = index + 1; next < sorted.length && sorted[next].place - place <= reach; next++) {
      const second = sorted[next].boundary;
      const forward = gapBetween(first, second, false);
      const backward = gapBetween(first, second, true);
      const gap = Math.min(forward, backward);
      if (gap <= reach) matches.push({ first, second, reversed: backward < forward, gap });
    }
  });
  return matches.toSorted((a, b) => a.gap - b.gap);
}
