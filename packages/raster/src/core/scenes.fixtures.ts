import * as fc from "fast-check";
import { rasterize } from "./index.js";

export const SEED = 1997;
export const SIZE = { width: 32, height: 24 };
export const NEAR = 0.1;
export const FAR = 9;

/** A camera that looks along +z, from the last two rows of its matrix at z = 1 and at w = 1. */
const camera = (byZ, byW) => ({ clipFromEye: [1, 0, 0, 0, 0, 1, 0, 0, 0, 0, ...byZ, 0, 0, ...byW] });
/** It spans 90°. */
export const perspective = camera([(FAR + NEAR) / (FAR - NEAR), 1], [(-2 * FAR * NEAR) / (FAR - NEAR), 0]);
/** It spans −1 to 1. */
export const parallel = camera([2 / (FAR - NEAR), 0], [-(FAR + NEAR) / (FAR - NEAR), 1]);

export const draw = (drawables, options = {}, view = parallel) =>
  rasterize({ camera: view, drawables }, { ...SIZE, ...options });
export const pixel = ({ color, width }, x, y) => [
  ...color.subarray(4 * (y * width + x), 4 * (y * width + x) + 4),
];
export const covered = ({ ids, width }) =>
  [...ids].flatMap((id, k) => (id < 0 ? [] : [[k % width, Math.floor(k / width)]]));
export const between = (min, max) =>
  fc.integer({ min: 0, max: 1_000_003 }).map((k) => min + ((max - min) * k) / 1_000_003);

/** Fills the parallel view, at a depth that changes by `tilt` per unit of x. */
export function sheet(z, material, tilt = 0) {
  const positions = [
    [-1, -1],
    [1, -1],
    [1, 1],
    [-1, 1],
  ].flatMap(([x, y]) => [x, y, z + tilt * x]);
  return {
    type: "triangles",
    positions,
    indices: [0, 1, 2, 0, 2, 3],
    uvs: [0, 0, 1, 0, 1, 1, 0, 1],
    material,
  };
}

/** A square of `cells` × `cells` pairs of triangles. `place` gives the vertex at u and v from 0 to 1. */
export function grid(cells, place) {
  const vertices = Array.from({ length: (cells + 1) ** 2 }, (_, k) => [
    k % (cells + 1),
    Math.floor(k / (cells + 1)),
  ]);
  const indices = vertices.flatMap(([i, j], k) =>
    i < cells && j < cells ? [k, k + 1, k + cells + 2, k, k + cells + 2, k + cells + 1] : [],
  );
  const uvs = vertices.map(([i, j]) => [i / cells, j / cells]);
  return {
    type: "triangles",
    positions: uvs.flatMap(([u, v], k) => place(u, v, k)),
    indices,
    uvs: uvs.flat(),
  };
}
