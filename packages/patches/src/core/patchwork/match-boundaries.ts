import type { Vector, Work } from "@burin/foundation/core";
import { pointAt } from "../bezier/net.js";
import { dot } from "../vectors.js";
import { type Boundary, endIndex, gapBetween } from "./boundary.js";
import { eachInSlices } from "./slices.js";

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

/**
 * Finds every pair whose control points agree within `tolerance`, in the order of their first boundaries. The
 * middles of their chords are sorted into as many buckets along one direction, and only those nearby are compared.
 */
export function* matchBoundaries(
  boundaries: readonly Boundary[],
  tolerance: number,
  take: (match: Match) => void,
): Work<void> {
  const count = boundaries.length;
  const places = new Float64Array(count);
  yield* eachInSlices(boundaries, (boundary, index) => {
    const start = dot(pointAt(boundary.points, endIndex(boundary, 0)), SWEEP);
    places[index] = (start + dot(pointAt(boundary.points, endIndex(boundary, 1)), SWEEP)) / 2;
  });
  const { bucketOf, heads, next } = bucketsOf(places);

  yield* eachInSlices(boundaries, (first, index) => {
    const place = places[index];
    const reach = Math.min(tolerance, MAX_GAP_BY_LENGTH * first.length);
    // Each is the head of its bucket in its turn, so that only later ones are left.
    heads[bucketOf(place)] = next[index];
    for (let bucket = bucketOf(place - reach), last = bucketOf(place + reach); bucket <= last; bucket++) {
      for (let other = heads[bucket]; other >= 0; other = next[other]) {
        if (Math.abs(places[other] - place) > reach) continue;
        const second = boundaries[other];
        const forward = gapBetween(first, second, false, reach);
        const backward = gapBetween(first, second, true, reach);
        const gap = Math.min(forward, backward);
        if (gap <= reach) take({ first, second, reversed: backward < forward, gap });
      }
    }
  });
}

/** Linked lists of indices, in rising order and ended by −1, of the places that fall in each of equal buckets. */
function bucketsOf(places: Float64Array): {
  bucketOf: (place: number) => number;
  heads: Int32Array;
  next: Int32Array;
} {
  const count = places.length;
  let low = Infinity;
  let high = -Infinity;
  for (let index = 0; index < count; index++) {
    if (places[index] < low) low = places[index];
    if (places[index] > high) high = places[index];
  }
  const density = high > low ? count / (high - low) : 0;
  const bucketOf = (place: number): number => Math.max(0, Math.min(count - 1, (place - low) * density)) | 0;

  const heads = new Int32Array(count).fill(-1);
  const next = new Int32Array(count);
  for (let index = count - 1; index >= 0; index--) {
    const bucket = bucketOf(places[index]);
    next[index] = heads[bucket];
    heads[bucket] = index;
  }
  return { bucketOf, heads, next };
}
