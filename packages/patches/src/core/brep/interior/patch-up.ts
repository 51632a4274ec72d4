import type { Vector } from "@burin/foundation/core";
import { distance } from "../../vectors.js";
import type { Corner } from "../outline/outline.js";

/**
 * The triangles that are missing for some others to end exactly at `border`, as pairs of corners. Both are taken
 * as sums of directed edges between points. Their difference is closed loops, which are filled.
 */
export function missingTriangles(
  triangles: readonly Corner[],
  border: readonly [Corner, Corner][],
): Corner[] {
  const owed = new Map<Vector, Corner[]>();
  const owe = (from: Corner, to: Corner): void => {
    if (from.point === to.point) return;
    const back = owed.get(to.point) ?? [];
    const opposite = back.findIndex(({ point }) => point === from.point);
    if (opposite >= 0) back.splice(opposite, 1);
    else owed.set(from.point, [...(owed.get(from.point) ?? []), to]);
  };
  for (const [from, to] of border) owe(from, to);
  triangles.forEach((corner, k) => owe(triangles[k % 3 === 2 ? k - 2 : k + 1], corner));

  const missing: Corner[] = [];
  for (const targets of owed.values()) {
    // A walk along what is owed gives up a loop each time that it comes back to a point.
    const walk: Corner[] = [];
    for (let corner = targets.pop(); corner; corner = owed.get(corner.point)?.pop()) {
      const { point } = corner;
      const since = walk.findIndex((passed) => passed.point === point);
      if (since >= 0) fill(walk.splice(since), missing);
      walk.push(corner);
    }
    fill(walk, missing);
  }
  return missing;
}

/** To look for the best ear of a longer loop would take too long. */
const LONG_LOOP = 200;

/** Clips the ear with the shortest diagonal, again and again, or every other ear at once. */
function fill(loop: Corner[], triangles: Corner[]): void {
  if (loop.length > LONG_LOOP) {
    for (let k = 1; k < loop.length; k += 2)
      triangles.push(loop[k - 1], loop[k], loop[(k + 1) % loop.length]);
    fill(
      loop.filter((_, k) => k % 2 === 0),
      triangles,
    );
    return;
  }
  while (loop.length >= 3) {
    const earAt = (k: number): Corner[] => [
      loop[(k + loop.length - 1) % loop.length],
      loop[k],
      loop[(k + 1) % loop.length],
    ];
    const widths = loop.map((_, k) => distance(earAt(k)[0].point, earAt(k)[2].point));
    const tip = widths.reduce((best, width, k) => (width < widths[best] ? k : best), 0);
    triangles.push(...earAt(tip));
    loop.splice(tip, 1);
  }
}
