// Where triangles cross the plane z = 0, as closed loops.

import KDBush from "kdbush";

/** The x and y of one point after another. The last is joined to the first. */
export type Loop = number[];

/**
 * Adds to `segments` the x and y of the start and end of each triangle's crossing. Those of a closed mesh follow one
 * another head to tail. A vertex on the plane counts as below it, so no triangle needs a rule of its own.
 */
export function addCrossings(points: Float64Array, indices: ArrayLike<number>, segments: number[]): void {
  // Always from below, so that the two triangles at a side get the very same point.
  const cross = (below: number, above: number): void => {
    const share = points[below + 2] / (points[below + 2] - points[above + 2]);
    for (const axis of [0, 1])
      segments.push(points[below + axis] + share * (points[above + axis] - points[below + axis]));
  };

  for (let first = 0; first + 2 < indices.length; first += 3) {
    let [rise, fall] = [-1, -1];
    for (let k = 0; k < 3; k++) {
      const isAbove = points[3 * indices[first + k] + 2] > 0;
      if (isAbove === points[3 * indices[first + ((k + 1) % 3)] + 2] > 0) continue;
      if (isAbove) fall = k;
      else rise = k;
    }
    if (rise < 0) continue;
    const corner = (k: number): number => 3 * indices[first + (k % 3)];
    cross(corner(rise), corner(rise + 1));
    cross(corner(fall + 1), corner(fall));
    const [x, y, endX, endY] = segments.slice(-4);
    const length = Math.hypot(endX - x, endY - y);
    if (length === 0 || !Number.isFinite(length)) segments.length -= 4;
  }
}

/** Joins each segment to the one that starts nearest to its end, if within `gap`. Chains that stay open are left out. */
export function chain(segments: readonly number[], gap: number): Loop[] {
  const count = segments.length / 4;
  const starts = new KDBush(count);
  for (let k = 0; k < count; k++) starts.add(segments[4 * k], segments[4 * k + 1]);
  starts.finish();

  const isSpent = new Uint8Array(count);
  const successorOf = (segment: number): number | undefined => {
    const [x, y] = [segments[4 * segment + 2], segments[4 * segment + 3]];
    const distance = (k: number): number => Math.hypot(segments[4 * k] - x, segments[4 * k + 1] - y);
    const near = starts.within(x, y, gap).filter((k) => k !== segment && !isSpent[k]);
    return near.toSorted((a, b) => distance(a) - distance(b)).at(0);
  };

  const loops: Loop[] = [];
  const placeInPath = new Int32Array(count).fill(-1);
  for (let first = 0; first < count; first++) {
    const path: number[] = [];
    let next = isSpent[first] ? undefined : first;
    while (next !== undefined) {
      if (placeInPath[next] < 0) {
        placeInPath[next] = path.push(next) - 1;
      } else {
        // A sheet's chain may lead into a solid's loop, so a path can close anywhere.
        const loop = path.splice(placeInPath[next]);
        for (const k of loop) isSpent[k] = 1;
        if (loop.length >= 3) loops.push(loop.flatMap((k) => segments.slice(4 * k, 4 * k + 2)));
      }
      next = path.length > 0 ? successorOf(path[path.length - 1]) : undefined;
    }
    for (const k of path) isSpent[k] = 1;
  }
  return loops;
}
