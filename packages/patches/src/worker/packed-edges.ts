// Thousands of small arrays are slow to pass between threads, and most meshes are never asked for their edges.
// So they travel as one array: for each, its index or −1, its kind, its two counts, its faces and its vertices.

import type { EdgeKind, MeshEdge } from "@burin/foundation/core";

const KINDS: readonly EdgeKind[] = ["boundary", "sharp", "tangent", "seam", "wire"];
const HEADER = 4;

export function packEdges(edges: readonly MeshEdge[]): Int32Array<ArrayBuffer> {
  const packed = new Int32Array(
    edges.reduce((sum, { faces, vertices }) => sum + HEADER + faces.length + vertices.length, 0),
  );
  let at = 0;
  for (const { edge = -1, kind, faces, vertices } of edges) {
    for (const part of [[edge, KINDS.indexOf(kind), faces.length, vertices.length], faces, vertices]) {
      packed.set(part, at);
      at += part.length;
    }
  }
  return packed;
}

export function unpackEdges(packed: Int32Array): MeshEdge[] {
  const edges: MeshEdge[] = [];
  let at = 0;
  const take = (count: number): Int32Array => packed.subarray(at, (at += count));
  while (at < packed.length) {
    const [edge, kind, faceCount, vertexCount] = take(HEADER);
    edges.push({
      ...(edge >= 0 && { edge }),
      kind: KINDS[kind],
      faces: Array.from(take(faceCount)),
      vertices: new Uint32Array(take(vertexCount)),
    });
  }
  return edges;
}
