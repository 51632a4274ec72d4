import type { MeshEdge, MeshFace, Work } from "@burin/foundation/core";
import type { BodyTriangles } from "./demand.js";

/** Several meshes as one, with their faces and edges renumbered. */
export function* joined(name: string, all: readonly BodyTriangles[]): Work<BodyTriangles> {
  const parts = all.filter(({ faces, edges }) => faces.length + edges.length > 0);
  if (parts.length === 1) return parts[0];

  const total = (key: "positions" | "uvs" | "indices"): number =>
    parts.reduce((sum, part) => sum + part[key].length, 0);
  const [positions, normals, uvs] = [total("positions"), total("positions"), total("uvs")].map(
    (length) => new Float32Array(length),
  );
  const indices = new Uint32Array(total("indices"));
  const faces: MeshFace[] = [];
  const edges: MeshEdge[] = [];
  let vertexStart = 0;
  let indexStart = 0;
  for (const part of parts) {
    const shifted = (vertices: Uint32Array): Uint32Array => vertices.map((vertex) => vertex + vertexStart);
    positions.set(part.positions, 3 * vertexStart);
    normals.set(part.normals, 3 * vertexStart);
    uvs.set(part.uvs, 2 * vertexStart);
    indices.set(shifted(part.indices), indexStart);
    for (const face of part.faces) {
      faces.push({
        ...face,
        indexStart: indexStart + face.indexStart,
        vertexStart: vertexStart + face.vertexStart,
      });
    }
    for (const edge of part.edges) edges.push({ ...edge, vertices: shifted(edge.vertices) });
    vertexStart += part.positions.length / 3;
    indexStart += part.indices.length;
    yield;
  }
  return { name, positions, normals, uvs, indices, faces, edges };
}
