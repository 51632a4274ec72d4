// Finds the triangles around each vertex, across the copies that a mesh has of it.

import type { TexturedTriangles } from "@burin/foundation";

/** Copies are told by their values on grids this fine: across the mesh, a unit normal and one repeat of a texture. */
const POSITION_STEPS = 2 ** 17;
const NORMAL_STEPS = 2 ** 9;
const UV_STEPS = 2 ** 13;
const KEY_LENGTH = 9;

export interface Fans {
  /** For each vertex, the first of its copies. That one stands for them all. */
  readonly leaders: Uint32Array;
  /** The corners at leader k, as places in the indices, run from `starts[k]` up to `starts[k + 1]`. */
  readonly starts: Uint32Array;
  readonly corners: Uint32Array;
}

export function fansOf(mesh: TexturedTriangles): Fans {
  const { indices } = mesh;
  const leaders = leadersOf(mesh);
  const starts = new Uint32Array(leaders.length + 1);
  for (let corner = 0; corner < indices.length; corner++) starts[leaders[indices[corner]]]++;
  for (let vertex = 1; vertex < starts.length; vertex++) starts[vertex] += starts[vertex - 1];
  const corners = new Uint32Array(indices.length);
  for (let corner = 0; corner < indices.length; corner++)
    corners[--starts[leaders[indices[corner]]]] = corner;
  return { leaders, starts, corners };
}

/** The corner `turns` further round the same triangle. */
export function cornerAfter(corner: number, turns: number): number {
  return corner - (corner % 3) + ((corner + turns) % 3);
}

export function squaredDistance(values: ArrayLike<number>, from: number, to: number, size = 3): number {
  let sum = 0;
  for (let c = 0; c < size; c++) sum += (values[size * to + c] - values[size * from + c]) ** 2;
  return sum;
}

/** Twice a triangle's signed area in the texture, or 0 if its corners lie on one line there. */
export function uvWinding({ uvs, indices }: TexturedTriangles, triangle: number): number {
  const a = 2 * indices[3 * triangle];
  const b = 2 * indices[3 * triangle + 1];
  const c = 2 * indices[3 * triangle + 2];
  const forward = (uvs[b] - uvs[a]) * (uvs[c + 1] - uvs[a + 1]);
  const backward = (uvs[c] - uvs[a]) * (uvs[b + 1] - uvs[a + 1]);
  return Math.abs(forward - backward) > 1e-3 * Math.abs(forward + backward) ? forward - backward : 0;
}

/**
 * Copies agree in position and normal, and in coordinates up to whole repeats, as they do on a seam. Those on two
 * sides of a mirrored texture are kept apart.
 */
function leadersOf(mesh: TexturedTriangles): Uint32Array {
  const keys = keysOf(mesh);
  const count = keys.length / KEY_LENGTH;
  const slots = new Int32Array(2 ** Math.ceil(Math.log2(2 * count + 1))).fill(-1);
  const areCopies = (first: number, second: number): boolean => {
    for (let k = 0; k < KEY_LENGTH; k++) {
      if (keys[KEY_LENGTH * first + k] !== keys[KEY_LENGTH * second + k]) return false;
    }
    return true;
  };
  return new Uint32Array(count).map((_, vertex) => {
    let hash = 0;
    for (let k = 0; k < KEY_LENGTH; k++) {
      hash = Math.imul(hash ^ (hash >>> 15) ^ keys[KEY_LENGTH * vertex + k], 0x9e3779b1);
    }
    let slot = (hash ^ (hash >>> 15)) & (slots.length - 1);
    while (slots[slot] >= 0 && !areCopies(slots[slot], vertex)) slot = (slot + 1) % slots.length;
    if (slots[slot] < 0) slots[slot] = vertex;
    return slots[slot];
  });
}

function keysOf(mesh: TexturedTriangles): Int32Array {
  const { positions, normals, uvs, indices } = mesh;
  let size = Number.MIN_VALUE;
  for (let k = 0; k < positions.length; k++)
    size = Math.max(size, Math.abs(positions[k] - positions[k % 3]) || 0);
  const count = positions.length / 3;
  const keys = new Int32Array(KEY_LENGTH * count);
  for (let vertex = 0; vertex < count; vertex++) {
    let next = KEY_LENGTH * vertex + 1;
    for (let k = 3 * vertex; k < 3 * vertex + 3; k++) {
      keys[next++] = Math.round((positions[k] / size) * POSITION_STEPS);
      keys[next++] = Math.round(normals[k] * NORMAL_STEPS);
    }
    for (let k = 2 * vertex; k < 2 * vertex + 2; k++)
      keys[next++] = Math.round(uvs[k] * UV_STEPS) & (UV_STEPS - 1);
  }
  for (let corner = 0; corner < indices.length; corner++) {
    if (uvWinding(mesh, Math.floor(corner / 3)) < 0) keys[KEY_LENGTH * indices[corner]] = 1;
  }
  return keys;
}
