import type { BodyMesh } from "@burin/foundation/core";

/** Whether every directed edge has an opposite, once vertices with identical coordinates are welded. */
export function isClosed({ positions, indices }: BodyMesh): boolean {
  const spots = weld(positions);
  // An edge is numbered by its lower and its higher end. Those that run up must be those that run down.
  const edges = new Float64Array(indices.length);
  let up = 0;
  let down = edges.length;
  for (let k = 0; k < indices.length; k++) {
    const from = spots[indices[k]];
    const to = spots[indices[k % 3 === 2 ? k - 2 : k + 1]];
    if (from < to) edges[up++] = from * spots.length + to;
    else if (from > to) edges[--down] = to * spots.length + from;
  }
  if (up === 0 || up !== edges.length - down) return false;
  const falling = edges.subarray(down).toSorted();
  return edges
    .subarray(0, up)
    .toSorted()
    .every((edge, k) => edge === falling[k]);
}

/** For each vertex the first with the same coordinates, by a hash table with linear probing. */
function weld(positions: Float32Array): Uint32Array {
  // Adding 0 turns −0 into 0, whose bits differ.
  const bits = new Int32Array(positions.map((value) => value + 0).buffer);
  const count = positions.length / 3;
  const tableBits = Math.ceil(Math.log2(2 * count + 2));
  const table = new Int32Array(2 ** tableBits).fill(-1);
  const isSame = (a: number, b: number): boolean =>
    bits[3 * a] === bits[3 * b] && bits[3 * a + 1] === bits[3 * b + 1] && bits[3 * a + 2] === bits[3 * b + 2];

  return new Uint32Array(count).map((_, vertex) => {
    let hash = 0;
    // Multiplying by 2³² over the golden ratio spreads every bit into the high ones.
    for (let k = 3 * vertex; k < 3 * vertex + 3; k++)
      hash = Math.imul(hash ^ (hash >>> 15) ^ bits[k], 0x9e_37_79_b1);
    let slot = hash >>> (32 - tableBits);
    while (table[slot] >= 0 && !isSame(table[slot], vertex)) slot = (slot + 1) % table.length;
    if (table[slot] < 0) table[slot] = vertex;
    return table[slot];
  });
}
