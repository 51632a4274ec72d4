// Which side of each face is its front. Files get this wrong now and then, and a solid is only closed if every
// face agrees with its neighbours: two faces do if they pass along their common edge in opposite directions.

import { cross, dot, norm, subtract } from "../vectors.js";
import type { SampledEdge } from "./edges/sampled-edge.js";
import { cornersOf, type FaceMesh, NORMAL_OFFSET, type Rim, vectorOf, VERTEX_SIZE } from "./face-mesh.js";

/** A face's mesh on one of its edges. */
export interface Passage {
  readonly mesh: FaceMesh;
  readonly rim: Rim;
}

export type Passages = ReadonlyMap<SampledEdge, readonly Passage[]>;

export function passagesOf(meshes: readonly FaceMesh[]): Passages {
  const passages = new Map<SampledEdge, Passage[]>();
  for (const mesh of meshes) {
    for (const rim of mesh.rims) {
      const known = passages.get(rim.edge);
      if (known) known.push({ mesh, rim });
      else passages.set(rim.edge, [{ mesh, rim }]);
    }
  }
  return passages;
}

/** 1 if the two faces on an edge agree, −1 if they do not, and 0 if the edge cannot tell. */
function accordOf(passages: readonly Passage[]): number {
  if (passages.length !== 2) return 0;
  return -passages[0].rim.way * passages[0].mesh.side * passages[1].rim.way * passages[1].mesh.side;
}

/** The faces that disagree with the majority of those that they are connected to. */
export function facesAtOdds(meshes: readonly FaceMesh[], passages: Passages): Set<FaceMesh> {
  const atOdds = new Set<FaceMesh>();
  if ([...passages.values()].every((along) => accordOf(along) >= 0)) return atOdds;

  const camps = new Map<FaceMesh, boolean>();
  for (const first of meshes) {
    if (camps.has(first)) continue;
    camps.set(first, true);
    const reached = [first];
    for (const mesh of reached) {
      for (const { edge } of mesh.rims) {
        const along = passages.get(edge) ?? [];
        const other = along.find((passage) => !camps.has(passage.mesh))?.mesh;
        if (!other || accordOf(along) === 0) continue;
        camps.set(other, camps.get(mesh) === accordOf(along) > 0);
        reached.push(other);
      }
    }
    const isMajority = 2 * reached.filter((mesh) => camps.get(mesh)).length >= reached.length;
    for (const mesh of reached) if (camps.get(mesh) !== isMajority) atOdds.add(mesh);
  }
  return atOdds;
}

/** The mean cosine between a face's normals and its neighbours', along its edges. */
export function smoothnessOf(mesh: FaceMesh, passages: Passages): number {
  const cosines = mesh.rims.flatMap((rim) => {
    const other = passages.get(rim.edge)?.find((passage) => passage.mesh !== mesh);
    if (!other) return [];
    const k = rim.vertices.length >> 1;
    const theirs = vectorOf(other.mesh, other.rim.vertices[k], NORMAL_OFFSET);
    return mesh.side * other.mesh.side * dot(vectorOf(mesh, rim.vertices[k], NORMAL_OFFSET), theirs);
  });
  return cosines.reduce((sum, cosine) => sum + cosine / cosines.length, 0);
}

/** Whether a closed body's volume is negative, by more than its triangles' distance from the surface explains. */
export function isInsideOut(meshes: readonly FaceMesh[], sideOf: (mesh: FaceMesh) => number): boolean {
  const volume = meshes.reduce((sum, mesh) => sum + sideOf(mesh) * volumeUnder(mesh), 0);
  return volume < 0 && volume + meshes.reduce((sum, mesh) => sum + doubtOf(mesh), 0) < 0;
}

/** Between the triangles and the origin. */
function volumeUnder({ vertices: p, indices }: FaceMesh): number {
  let volume = 0;
  for (let k = 0; k < indices.length; k += 3) {
    const a = VERTEX_SIZE * indices[k];
    const b = VERTEX_SIZE * indices[k + 1];
    const c = VERTEX_SIZE * indices[k + 2];
    volume +=
      p[a] * (p[b + 1] * p[c + 2] - p[b + 2] * p[c + 1]) +
      p[a + 1] * (p[b + 2] * p[c] - p[b] * p[c + 2]) +
      p[a + 2] * (p[b] * p[c + 1] - p[b + 1] * p[c]);
  }
  return volume / 6;
}

/** The most volume that can lie between the triangles and the surface. */
function doubtOf(mesh: FaceMesh): number {
  return mesh.errors.reduce((sum, error, triangle) => {
    const [a, b, c] = cornersOf(mesh, triangle);
    return sum + (error * norm(cross(subtract(b, a), subtract(c, a)))) / 2;
  }, 0);
}
