import type { Surface } from "./surface.js";

/** So many tolerances wide, a cell seldom has a vertex near its walls, and seldom holds two different ones. */
const CELL_TOLERANCES = 128;

/** For each vertex, the first one within the surface's tolerance of it, found through a hashed grid. */
export function weld({
  positions,
  low,
  tolerance,
}: Pick<Surface, "positions" | "low" | "tolerance">): Uint32Array {
  const count = Math.floor(positions.length / 3);
  const welded = new Uint32Array(count);
  const mask = 2 ** Math.ceil(Math.log2(count + 1)) - 1;
  const heads = new Int32Array(mask + 1).fill(-1);
  const links = new Int32Array(count);
  const perUnit = 1 / (CELL_TOLERANCES * tolerance || 1);
  const slack = 1 / CELL_TOLERANCES;
  const slotOf = (i: number, j: number, k: number): number =>
    (Math.imul(i, 73_856_093) ^ Math.imul(j, 19_349_663) ^ Math.imul(k, 83_492_791)) & mask;

  for (let vertex = 0; vertex < count; vertex++) {
    const x = positions[3 * vertex];
    const y = positions[3 * vertex + 1];
    const z = positions[3 * vertex + 2];
    const u = (x - low[0]) * perUnit + 0.5;
    const v = (y - low[1]) * perUnit + 0.5;
    const w = (z - low[2]) * perUnit + 0.5;
    let found = -1;
    for (let i = (u - slack) | 0; i <= u + slack; i++) {
      for (let j = (v - slack) | 0; j <= v + slack; j++) {
        for (let k = (w - slack) | 0; k <= w + slack; k++) {
          for (let other = heads[slotOf(i, j, k)]; other >= 0 && found < 0; other = links[other]) {
            const isSame =
              Math.abs(positions[3 * other] - x) <= tolerance &&
              Math.abs(positions[3 * other + 1] - y) <= tolerance &&
              Math.abs(positions[3 * other + 2] - z) <= tolerance;
            if (isSame) found = other;
          }
        }
      }
    }
    welded[vertex] = found < 0 ? vertex : found;
    if (found >= 0) continue;
    const slot = slotOf(u | 0, v | 0, w | 0);
    links[vertex] = heads[slot];
    heads[slot] = vertex;
  }
  return welded;
}
