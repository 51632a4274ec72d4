import type { Body, EdgeKind, MeshEdge, MeshFace, Vector, Work } from "@burin/foundation/core";
import type { BodyTriangles } from "../bodies/demand.js";
import { faceName } from "../model/faces.js";
import { SMOOTH_TURN } from "../patchwork/edge-kind.js";
import { distance, scaled } from "../vectors.js";
import { type FaceMesh, NORMAL_OFFSET, UV_OFFSET, vectorOf, VERTEX_SIZE } from "./face-mesh.js";
import type { Passage, Passages } from "./orient.js";

/** A body's faces that have triangles, and how they hang together. */
export interface Shell {
  readonly meshes: readonly FaceMesh[];
  readonly passages: Passages;
  /** Which side of each one's surface is to be the front. */
  readonly sideOf: (mesh: FaceMesh) => number;
}

/** The meshes of a body's faces as one. Those in `enlarged` stand in for the others. */
export function* assembled(
  body: Body,
  { meshes, passages, sideOf }: Shell,
  enlarged: ReadonlyMap<FaceMesh, FaceMesh>,
): Work<BodyTriangles> {
  const drawn = meshes.map((mesh) => enlarged.get(mesh) ?? mesh);
  const vertexCount = drawn.reduce((sum, mesh) => sum + mesh.vertices.length / VERTEX_SIZE, 0);
  const positions = new Float32Array(3 * vertexCount);
  const normals = new Float32Array(3 * vertexCount);
  const uvs = new Float32Array(2 * vertexCount);
  const indices = new Uint32Array(drawn.reduce((sum, mesh) => sum + mesh.indices.length, 0));
  const faces: MeshFace[] = [];
  const starts = new Map<FaceMesh, number>();

  let vertexStart = 0;
  let indexStart = 0;
  for (const [k, mesh] of meshes.entries()) {
    const side = sideOf(mesh);
    const { face, vertices, indices: own, domain } = drawn[k];
    const [count, indexCount] = [vertices.length / VERTEX_SIZE, own.length];
    copyVertices(vertices, side, vertexStart, positions, normals, uvs);
    copyIndices(own, side, vertexStart, indices, indexStart);
    faces.push({
      face,
      name: faceName(body, face),
      indexStart,
      indexCount,
      vertexStart,
      vertexCount: count,
      domain,
    });
    starts.set(mesh, vertexStart);
    vertexStart += count;
    indexStart += indexCount;
    yield;
  }
  const edges: MeshEdge[] = [];
  for (const along of passages.values()) {
    edges.push(edgeOf(along, starts.get(along[0].mesh) ?? 0, kindOf(along, sideOf)));
    if (edges.length % 64 === 0) yield;
  }
  return { name: body.name, positions, normals, uvs, indices, faces, edges };
}

function copyVertices(
  vertices: Float32Array,
  side: number,
  first: number,
  positions: Float32Array,
  normals: Float32Array,
  uvs: Float32Array,
): void {
  for (let from = 0, to = first; from < vertices.length; from += VERTEX_SIZE, to++) {
    for (let axis = 0; axis < 3; axis++) {
      positions[3 * to + axis] = vertices[from + axis];
      normals[3 * to + axis] = side * vertices[from + NORMAL_OFFSET + axis];
    }
    uvs[2 * to] = vertices[from + UV_OFFSET];
    uvs[2 * to + 1] = vertices[from + UV_OFFSET + 1];
  }
}

function copyIndices(
  own: Uint32Array,
  side: number,
  shift: number,
  indices: Uint32Array,
  start: number,
): void {
  for (let k = 0; k < own.length; k += 3) {
    indices[start + k] = shift + own[k + 1 - side];
    indices[start + k + 1] = shift + own[k + 1];
    indices[start + k + 2] = shift + own[k + 1 + side];
  }
}

function edgeOf(passages: readonly Passage[], vertexStart: number, kind: EdgeKind): MeshEdge {
  const { rim } = passages[0];
  const vertices = new Uint32Array(rim.vertices.length);
  for (let k = 0; k < vertices.length; k++) vertices[k] = vertexStart + rim.vertices[k];
  const faces = passages.map(({ mesh }) => mesh.face).filter((face, k, all) => all.indexOf(face) === k);
  const { index: edge } = rim.edge;
  return edge === undefined ? { kind, faces, vertices } : { edge, kind, faces, vertices };
}

function kindOf(passages: readonly Passage[], sideOf: (mesh: FaceMesh) => number): EdgeKind {
  if (passages.length !== 2) return passages.length === 1 ? "boundary" : "sharp";
  const [first, second] = passages;
  const normalAt = ({ mesh, rim }: Passage, k: number): Vector =>
    scaled(vectorOf(mesh, rim.vertices[k], NORMAL_OFFSET), sideOf(mesh));
  // Normals often degenerate at the ends, which count only if there is nothing between them.
  const count = first.rim.vertices.length;
  const inset = count > 2 ? 1 : 0;
  for (let k = inset; k < count - inset; k += Math.ceil(count / 4)) {
    if (distance(normalAt(first, k), normalAt(second, k)) > SMOOTH_TURN) return "sharp";
  }
  return first.mesh === second.mesh ? "seam" : "tangent";
}
