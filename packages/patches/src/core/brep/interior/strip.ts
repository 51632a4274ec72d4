import type { Corner } from "../outline/outline.js";
import type { Fence } from "./fence.js";
import { HalfEdges } from "./half-edges.js";

/** As a share of the face's breadth: no triangle may be thinner. */
const THINNEST = 0.02;

/**
 * Most faces are one loop that runs counter-clockwise, along the chart and back. Their triangles are found by
 * zipping the two sides together, as a Delaunay triangulation would, at a fraction of its cost. Undefined for
 * any other face. `isWide` says whether the chart is longer in x than in y.
 */
export function zipped({ corners, sides }: Fence, isWide: boolean): HalfEdges | undefined {
  const count = corners.length;
  if (count < 3 || sides.length !== count) return undefined;
  const along = (k: number): number => (isWide ? corners[k].x : corners[k].y);
  const across = (k: number): number => (isWide ? corners[k].y : -corners[k].x);
  let first = 0;
  let [low, high] = [Infinity, -Infinity];
  for (let k = 0; k < count; k++) {
    if (sides[k].from !== corners[k] || sides[k].to !== corners[(k + 1) % count]) return undefined;
    corners[k].index = k;
    if (along(k) < along(first)) first = k;
    low = Math.min(low, across(k));
    high = Math.max(high, across(k));
  }

  const origins: number[] = [];
  const twins: number[] = [];
  // The open end of the zip joins a corner of the lower side to one of the upper.
  let lower = first;
  let upper = first;
  let open = -1;
  for (let step = 0; step < count - 1; step++) {
    const nextLower = (lower + 1) % count;
    const nextUpper = (upper + count - 1) % count;
    const isLower = along(nextLower) <= along(nextUpper);
    const next = isLower ? nextLower : nextUpper;
    if (step > 0) {
      const goesBack = along(next) < along(isLower ? lower : upper) - 1e-6;
      if (goesBack || !isStout(corners[upper], corners[lower], corners[next], high - low, isWide))
        return undefined;
      if (open >= 0) twins[open] = origins.length;
      twins.push(open, -1, -1);
      open = origins.length + (isLower ? 2 : 1);
      origins.push(upper, lower, next);
    }
    if (isLower) lower = next;
    else upper = next;
  }
  for (const side of sides) side.hand = 1;
  return new HalfEdges(corners.slice(), origins, twins);
}

/** Whether a triangle turns left, and is no sliver. */
function isStout(a: Corner, b: Corner, c: Corner, breadth: number, isWide: boolean): boolean {
  const doubleArea = (b.x - a.x) * (c.y - a.y) - (b.y - a.y) * (c.x - a.x);
  const reach = isWide
    ? Math.max(a.x, b.x, c.x) - Math.min(a.x, b.x, c.x)
    : Math.max(a.y, b.y, c.y) - Math.min(a.y, b.y, c.y);
  return doubleArea > THINNEST * breadth * Math.max(reach, 1e-3);
}
