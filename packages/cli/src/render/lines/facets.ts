import type { Vector } from "@burin/foundation/core";
import { cross, dot, vectorAt, vectorOf } from "../../affine.js";
import { cached } from "../../cached.js";
import { type Eye, gathered, type Segments, type Surface } from "../shape.js";

/** Just over 30°, so that a cylinder with twelve sides is still round. */
const CREASE_ANGLE = 0.55;

/** Vertices are one if they round to the same multiple of this share of the mesh's size. Three such numbers fit in a double. */
const WELD = 2 ** -17;

/** The edges of a mesh that knows of no true ones: what can be told from the angles between its triangles. */
export class Facets {
  /** Where triangles meet at an angle, and where one or more than two end. */
  readonly creases: Segments;
  readonly #points: number[] = [];
  /** The other edges, at which the mesh bends a little: two points, and the normals on both sides. */
  readonly #bends: { from: number; to: number; left: Vector; right: Vector }[] = [];

  constructor(surfaces: readonly Surface[]) {
    const creases: number[] = [];
    for (const [from, sides] of this.#sidesByPoint(surfaces).entries()) {
      for (const to of new Set(sides.map((side) => side.to))) {
        const [first, second, ...more] = sides.filter((side) => side.to === to);
        if (!second || more.length > 0) {
          creases.push(from, to);
          continue;
        }
        // Neighbours that are wound alike run along their edge in opposite directions.
        const sign = first.isForward === second.isForward ? -1 : 1;
        const [left, right] = [first.normal, vectorOf((axis) => sign * second.normal[axis])];
        if (dot(left, right) < Math.cos(CREASE_ANGLE)) creases.push(from, to);
        else if (dot(left, right) < 1 - 1e-10) this.#bends.push({ from, to, left, right });
      }
    }
    this.creases = gathered(this.#points, creases);
  }

  /** The bends that have the eye in front of one side and not of the other. */
  silhouettes({ at, w }: Eye): Segments {
    const ends = this.#bends.flatMap(({ from, to, left, right }) => {
      const sight = vectorOf((axis) => at[axis] - w * this.#points[3 * from + axis]);
      const edgeOn = 1e-6 * Math.hypot(...sight);
      const facing = (normal: Vector): number => Math.sign(Math.trunc(dot(normal, sight) / edgeOn));
      return facing(left) === facing(right) ? [] : [from, to];
    });
    return gathered(this.#points, ends);
  }

  /** Each side of each triangle, under the lower of its two welded points. */
  #sidesByPoint(surfaces: readonly Surface[]): { to: number; normal: Vector; isForward: boolean }[][] {
    const welded = weld(surfaces, this.#points);
    const sides = Array.from(
      { length: this.#points.length / 3 },
      (): { to: number; normal: Vector; isForward: boolean }[] => [],
    );
    surfaces.forEach(({ positions, indices }, surface) => {
      for (let first = 0; first < indices.length; first += 3) {
        const corners = [0, 1, 2].map((corner) => welded[surface][indices[first + corner]]);
        const [a, b, c] = [0, 1, 2].map((corner) => vectorAt(positions, indices[first + corner]));
        const across = cross(
          vectorOf((axis) => b[axis] - a[axis]),
          vectorOf((axis) => c[axis] - a[axis]),
        );
        const area = Math.hypot(...across);
        if (!(area > 0) || new Set(corners).size < 3) continue;
        const normal = vectorOf((axis) => across[axis] / area);
        corners.forEach((from, corner) => {
          const to = corners[(corner + 1) % 3];
          sides[Math.min(from, to)].push({ to: Math.max(from, to), normal, isForward: from < to });
        });
      }
    });
    return sides;
  }
}

/** Adds each distinct position to `points`, and tells which of those each vertex of each surface is. */
function weld(surfaces: readonly Surface[], points: number[]): Uint32Array[] {
  const low = [Infinity, Infinity, Infinity];
  const high = [-Infinity, -Infinity, -Infinity];
  for (const { positions } of surfaces) {
    positions.forEach((value, k) => {
      if (Number.isFinite(value))
        [low[k % 3], high[k % 3]] = [Math.min(low[k % 3], value), Math.max(high[k % 3], value)];
    });
  }
  const step = WELD * Math.max(...vectorOf((axis) => high[axis] - low[axis]));
  const known = new Map<number, number>();
  return surfaces.map(({ positions }) =>
    new Uint32Array(positions.length / 3).map((_, vertex) => {
      const point = vectorAt(positions, vertex);
      const key = point.reduce(
        (sum, value, axis) => sum * (1 / WELD + 1) + Math.round((value - low[axis]) / step),
        0,
      );
      return cached(known, key, () => points.push(...point) / 3 - 1);
    }),
  );
}
