// Lays a body's triangles out for drawing in a painting.

import type { MeshEdge, MeshFace } from "@burin/foundation";
import type { PackedTriangles } from "../worker/protocol.js";
import type { Painting } from "./paints.js";

/** The triangles of one paint. */
export interface Batch {
  readonly materialIndex: number;
  readonly indexStart: number;
  readonly indexCount: number;
}

export interface Batches {
  readonly indices: Uint32Array;
  /** Those that are drawn, with their places in `indices`. */
  readonly faces: readonly MeshFace[];
  readonly batches: readonly Batch[];
}

/** Brings the faces of each paint together, and leaves out the hidden ones. */
export function batchesOf(triangles: PackedTriangles, painting: Painting): Batches {
  const groups = painting.paints.map((): MeshFace[] => []);
  let total = 0;
  for (const face of triangles.faces) {
    const painted = painting.faces[face.face];
    if (!painted) continue;
    groups[painted.paint].push(face);
    total += face.indexCount;
  }

  const isInOrder = groups.some(({ length }) => length === triangles.faces.length);
  const indices = isInOrder ? triangles.indices : new Uint32Array(total);
  const faces: MeshFace[] = [];
  let end = 0;
  const batches = groups.map((group, materialIndex): Batch => {
    const indexStart = end;
    for (const face of group) {
      if (!isInOrder)
        indices.set(triangles.indices.subarray(face.indexStart, face.indexStart + face.indexCount), end);
      faces.push(isInOrder ? face : { ...face, indexStart: end });
      end += face.indexCount;
    }
    return { materialIndex, indexStart, indexCount: end - indexStart };
  });
  return { indices, faces, batches: batches.filter(({ indexCount }) => indexCount > 0) };
}

/** A wire's polylines as a list of segments, unless it is hidden. */
export function lineBatchesOf(edges: readonly MeshEdge[], { paints }: Painting): Batches {
  const shown = paints.length > 0 ? edges : [];
  const indices = new Uint32Array(shown.reduce((sum, { vertices }) => sum + 2 * (vertices.length - 1), 0));
  let indexCount = 0;
  for (const { vertices } of shown) {
    for (let k = 1; k < vertices.length; k++, indexCount += 2)
      indices.set(vertices.subarray(k - 1, k + 1), indexCount);
  }
  return {
    indices,
    faces: [],
    batches: indexCount > 0 ? [{ materialIndex: 0, indexStart: 0, indexCount }] : [],
  };
}

/**
 * Four bytes for each vertex: its face's colour where `isByVertex` says so of its paint, and otherwise white, which
 * changes nothing. Undefined if all would be white.
 */
export function vertexColorsOf(
  { positions, faces }: PackedTriangles,
  painting: Painting,
  isByVertex: readonly boolean[],
): Uint8Array | undefined {
  if (!isByVertex.includes(true)) return undefined;
  const colors = new Uint32Array(positions.length / 3).fill(0xff_ff_ff_ff);
  const bytes = new Uint8ClampedArray(colors.buffer);
  for (const { face, vertexStart, vertexCount } of faces) {
    const painted = painting.faces[face];
    if (!painted || !isByVertex[painted.paint] || vertexCount === 0) continue;
    bytes.set(
      painted.color.map((value) => 255 * value),
      4 * vertexStart,
    );
    colors.fill(colors[vertexStart], vertexStart, vertexStart + vertexCount);
  }
  return new Uint8Array(colors.buffer);
}
