import earcut from "earcut";
import type { Loop } from "./loops.js";

/** One connected piece of a cap. */
export interface Region {
  /** The outline, and then its holes. */
  readonly loops: readonly Loop[];
  /** Triangles, of the loops' points numbered one after another. */
  readonly indices: readonly number[];
}

/**
 * Fills the loops of one part. Outlines run one way and holes the other, which tells a cavity from a second solid
 * inside the first. The outlines' way is that of the greater area, so mirrored and inside-out meshes need no care.
 */
export function fill(loops: readonly Loop[]): Region[] {
  const measured = loops.map((loop) => ({ loop, area: areaOf(loop), holes: new Array<Loop>() }));
  const sense = Math.sign(measured.reduce((sum, { area }) => sum + area, 0));
  const outlines = measured
    .filter(({ area }) => area * sense > 0)
    .toSorted((a, b) => (a.area - b.area) * sense);
  for (const { loop, area } of measured) {
    if (area * sense >= 0) continue;
    const around = outlines.find(
      (outline) => (outline.area + area) * sense >= 0 && surrounds(outline.loop, loop),
    );
    // With nothing around it, it is a solid that is inside out.
    if (around) around.holes.push(loop);
    else outlines.push({ loop, area, holes: [] });
  }
  return outlines.map(({ loop, holes }) => triangulate([loop, ...holes]));
}

function triangulate(loops: Loop[]): Region {
  let count = 0;
  const ends = loops.map((loop) => (count += loop.length / 2));
  return { loops, indices: earcut(loops.flat(), ends.slice(0, -1)) };
}

/** Positive if it runs counter-clockwise. */
function areaOf(loop: Loop): number {
  let twice = 0;
  for (let k = 0, last = loop.length - 2; k < loop.length; last = k, k += 2)
    twice += (loop[last] - loop[k]) * (loop[last + 1] + loop[k + 1] - 2 * loop[1]);
  return twice / 2;
}

/** By the middle of a side, since a hole may touch its outline at a corner. */
function surrounds(outline: Loop, hole: Loop): boolean {
  const [x, y] = [(hole[0] + hole[2]) / 2, (hole[1] + hole[3]) / 2];
  let isInside = false;
  for (let k = 0, last = outline.length - 2; k < outline.length; last = k, k += 2) {
    if (outline[k + 1] > y === outline[last + 1] > y) continue;
    const share = (y - outline[last + 1]) / (outline[k + 1] - outline[last + 1]);
    if (x < outline[last] + share * (outline[k] - outline[last])) isInside = !isInside;
  }
  return isInside;
}
