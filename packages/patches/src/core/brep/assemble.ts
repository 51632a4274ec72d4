import type { Body, EdgeKind, MeshEdge, MeshFace, Vector, Work } from "@burin/foundation/core";
import type { BodyTriangles } from "../bodies/demand.js";
import { faceName } from "../model/faces.js";
import { cross, distance, dot, scaled } from "../vectors.js";
import type { SampledEdge } from "./edges/sampled-edge.js";
import { type FaceMesh, NORMAL_OFFSET, type Rim, UV_OFFSET, vectorOf, VERTEX_SIZE } from "./face-mesh.js";

/** Normals within about a degree of each other continue one smooth surface. */
const SMOOTH_TURN = 0.02;

/** A face's mesh, and which side of its surface is to be the front: 1 or −1. */
export interface Sided {
  readonly mesh: FaceMesh;
  readonly side: number;
}

interface Passage extends Sided {
  readonly rim: Rim;
  readonly vertexStart: number;
}

/** The meshes of a body's faces as one. */
export function* assembled(body: Body, parts: readonly Sided[]): Work<BodyTriangles> {
  const vertexCount = parts.reduce((sum, { mesh }) => sum + mesh.vertices.length / VERTEX_SIZE, 0);
  const positions = new Float32Array(3 * vertexCount);
  const normals = new Float32Array(3 * vertexCount);
  const uvs = new Float32Array(2 * vertexCount);
  const indices = new Uint32Array(parts.reduce((sum, { mesh }) => sum + mesh.indices.length, 0));
  const faces: MeshFace[] = [];
  const passages = new Map<SampledEdge, Passage[]>();

  let vertexStart = 0;
  let indexStart = 0;
  for (const { mesh, side } of parts) {
    const { face, vertices, domain } = mesh;
    const [count, indexCount] = [vertices.length / VERTEX_SIZE, mesh.indices.length];
    copyVertices(vertices, side, vertexStart, positions, normals, uvs);
    copyIndices(mesh.indices, side, vertexStart, indices, indexStart);
    faces.push({
      face,
      name: faceName(body, face),
      indexStart,
      indexCount,
      vertexStart,
      vertexCount: count,
      domain,
    });
    for (const rim of mesh.rims) {
      const passage = { mesh, side, rim, vertexStart };
      if (!passages.get(rim.edge)?.push(passage)) passages.set(rim.edge, [passage]);
    }
    vertexStart += count;
    indexStart += indexCount;
    yield;
  }
  return {
    name: body.name,
    positions,
    normals,
    uvs,
    indices,
    faces,
    edges: [...passages.values()].map(edgeOf),
  };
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

function edgeOf(passages: readonly Passage[]): MeshEdge {
  const { rim, vertexStart } = passages[0];
  const vertices = new Uint32Array(rim.vertices.length);
  for (let k = 0; k < vertices.length; k++) vertices[k] = vertexStart + rim.vertices[k];
  const faces = passages.map(({ mesh }) => mesh.face).filter((face, k, all) => all.indexOf(face) === k);
  const { index: edge } = rim.edge;
  const kind = kindOf(passages);
  return edge === undefined ? { kind, faces, vertices } : { edge, kind, faces, vertices };
}

function kindOf(passages: readonly Passage[]): EdgeKind {
  if (passages.length !== 2) return passages.length === 1 ? "boundary" : "sharp";
  const [first, second] = passages;
  const normalAt = ({ mesh, side, rim }: Passage, k: number): Vector =>
    scaled(vectorOf(mesh, rim.vertices[k], NORMAL_OFFSET), side);
  // Normals often degenerate at the ends, which count only if there is nothing between them.
  const count = first.rim.vertices.length;
  const inset = count > 2 ? 1 : 0;
  for (let k = inset; k < count - inset; k += Math.ceil(count / 4)) {
    if (distance(normalAt(first, k), normalAt(second, k)) > SMOOTH_TURN) return "sharp";
  }
  return first.mesh === second.mesh ? "seam" : "tangent";
}

/** Six times the volume between a mesh and the origin. */
export function sixfoldVolume(mesh: FaceMesh): number {
  const { indices } = mesh;
  let volume = 0;
  for (let k = 0; k < indices.length; k += 3) {
    volume += dot(
      vectorOf(mesh, indices[k]),
      cross(vectorOf(mesh, indices[k + 1]), vectorOf(mesh, indices[k + 2])),
    );
  }
  return volume;
}
