import type { Domain, Vector } from "@burin/foundation/core";
import type { UV } from "../geometry/carrier.js";
import { Bounds } from "../vectors.js";
import type { SampledEdge } from "./edges/sampled-edge.js";

interface Vertex {
  readonly point: Vector;
  readonly normal: Vector;
  readonly uv: UV;
}

/** Where a face's mesh runs along one of its edges. */
export interface Rim {
  readonly edge: SampledEdge;
  /** The face's vertex at each of the edge's samples. */
  readonly vertices: readonly number[];
  /** 1 if the triangles pass along it from its start to its end, −1 if the other way, and 0 if there are none. */
  readonly way: number;
}

interface Packed {
  /** Position, normal and texture coordinates of one vertex after another. */
  readonly vertices: Float32Array;
  readonly indices: Uint32Array;
  readonly domain: Domain;
}

/** The triangles of one face, counter-clockwise about the surface's normal. */
export interface FaceMesh extends Packed {
  /** Index into the body's faces. */
  readonly face: number;
  /** −1 if the source says that the face's front is the surface's back, and else 1. */
  readonly side: number;
  readonly rims: readonly Rim[];
  /** Each triangle's distance from the surface. Empty if all are on it. */
  readonly errors: readonly number[];
}

export const VERTEX_SIZE = 8;
export const NORMAL_OFFSET = 3;
export const UV_OFFSET = 6;

/**
 * Leaves out the triangles that have two corners in one place, as the mesh closes up without them. They are also
 * taken out of `notes`, which has a number for each of the first so many triangles.
 */
export function packed(all: readonly Vertex[], triangles: readonly number[], notes: number[] = []): Packed {
  let [uMin, uMax, vMin, vMax] = [Infinity, -Infinity, Infinity, -Infinity];
  for (const { uv } of all) {
    uMin = Math.min(uMin, uv[0]);
    uMax = Math.max(uMax, uv[0]);
    vMin = Math.min(vMin, uv[1]);
    vMax = Math.max(vMax, uv[1]);
  }
  const vertices = new Float32Array(VERTEX_SIZE * all.length);
  for (let k = 0, at = 0; k < all.length; k++, at += VERTEX_SIZE) {
    const { point, normal, uv } = all[k];
    for (let axis = 0; axis < 3; axis++) {
      // Adding zero makes −0 into 0, so that points in one place have the same bits.
      vertices[at + axis] = Math.fround(point[axis]) + 0;
      vertices[at + NORMAL_OFFSET + axis] = normal[axis];
    }
    vertices[at + UV_OFFSET] = (uv[0] - uMin) / (uMax - uMin || 1);
    vertices[at + UV_OFFSET + 1] = (uv[1] - vMin) / (vMax - vMin || 1);
  }

  const isSame = (a: number, b: number): boolean =>
    vertices[VERTEX_SIZE * a] === vertices[VERTEX_SIZE * b] &&
    vertices[VERTEX_SIZE * a + 1] === vertices[VERTEX_SIZE * b + 1] &&
    vertices[VERTEX_SIZE * a + 2] === vertices[VERTEX_SIZE * b + 2];
  const indices = new Uint32Array(triangles.length);
  let count = 0;
  let noted = 0;
  for (let k = 0; k < triangles.length; k += 3) {
    const a = triangles[k];
    const b = triangles[k + 1];
    const c = triangles[k + 2];
    if (isSame(a, b) || isSame(b, c) || isSame(c, a)) continue;
    if (k < 3 * notes.length) notes[noted++] = notes[k / 3];
    indices[count++] = a;
    indices[count++] = b;
    indices[count++] = c;
  }
  notes.length = noted;
  const domain: Domain = all.length > 0 ? [uMin, uMax, vMin, vMax] : [0, 0, 0, 0];
  return { vertices, indices: count < indices.length ? indices.slice(0, count) : indices, domain };
}

export function cornersOf(mesh: Packed, triangle: number): Vector[] {
  return [0, 1, 2].map((corner) => vectorOf(mesh, mesh.indices[3 * triangle + corner]));
}

export function boundsOf(mesh: Packed): Bounds {
  const bounds = new Bounds();
  for (let vertex = 0; vertex < mesh.vertices.length / VERTEX_SIZE; vertex++)
    bounds.add(vectorOf(mesh, vertex));
  return bounds;
}

/** The position of a vertex, or with `NORMAL_OFFSET` its normal. */
export function vectorOf({ vertices }: Packed, vertex: number, offset = 0): Vector {
  const at = VERTEX_SIZE * vertex + offset;
  return [vertices[at], vertices[at + 1], vertices[at + 2]];
}
