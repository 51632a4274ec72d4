import { Vector3 } from "@babylonjs/core/Maths/math.vector.js";
import type { Mesh } from "@babylonjs/core/Meshes/mesh.js";
import { VertexData } from "@babylonjs/core/Meshes/mesh.vertexData.js";
import { PatchMesh } from "@burin/patches";
import { edgesOf, SAGITTA } from "../shapes/index.js";

/** Facets whose normals are more than 35° apart meet in a crease. */
const CREASE_COSINE = Math.cos((35 * Math.PI) / 180);

/** Fills `target` with line segments: a patch mesh's true edges, or any other mesh's creases and boundaries. */
export function writeEdges(source: Mesh, target: Mesh): void {
  const lines = source instanceof PatchMesh ? trueEdges(source) : creases(source);
  if (lines.indices.length > 0) Object.assign(new VertexData(), lines).applyToMesh(target);
}

interface Lines {
  readonly positions: ArrayLike<number>;
  readonly indices: number[];
}

/** A seam is where a face meets itself, and is no edge of the part. */
function trueEdges(mesh: PatchMesh): Lines {
  const indices: number[] = [];
  for (const { vertices } of mesh.edges.filter(({ kind }) => kind !== "seam")) {
    for (let k = 1; k < vertices.length; k++) indices.push(vertices[k - 1], vertices[k]);
  }
  return { positions: mesh.getVerticesData("position") ?? [], indices };
}

function creases(mesh: Mesh): Lines {
  const ends = edgesOf(mesh)
    .filter(({ normals: [first, second] }) => !second || first.dot(second) < CREASE_COSINE)
    .flatMap((edge) => edge.ends);
  return { positions: ends.flatMap((end) => end.asArray()), indices: [...ends.keys()] };
}

/**
 * Fills `target` with the source's triangles, each with vertices of its own and so a lift of its own. A triangle is
 * taken to arch from its straightest edge to the opposite corner, as one on a cylinder does.
 */
export function writeArchedFacets(source: Mesh, target: Mesh): void {
  const [positions, normals, uvs] = ["position", "normal", "uv"].map((kind) => source.getVerticesData(kind));
  const indices = Array.from(source.getIndices() ?? []);
  if (!positions || !normals) return;
  const size = source.getBoundingInfo().diagonalLength;
  const facets = {
    positions: [] as number[],
    normals: [] as number[],
    uvs: [] as number[],
    uvs2: [] as number[],
  };
  const sagittas: number[] = [];

  for (let first = 0; first < indices.length; first += 3) {
    const corners = indices.slice(first, first + 3);
    const p = corners.map((corner) => Vector3.FromArray(positions, 3 * corner));
    const n = corners.map((corner) => Vector3.FromArray(normals, 3 * corner));
    // An arc stands Δp · Δn / 8 above its chord. Edge k is opposite corner k.
    const bulges = [0, 1, 2].map(
      (k) => p[(k + 1) % 3].subtract(p[(k + 2) % 3]).dot(n[(k + 1) % 3].subtract(n[(k + 2) % 3])) / 8,
    );
    const apex = indexOfLargest(bulges.map((bulge) => -Math.abs(bulge)));
    // A mesh without coordinates is textured along the axis that each facet faces most.
    const axis = indexOfLargest(n[0].add(n[1]).add(n[2]).asArray().map(Math.abs));

    corners.forEach((corner, k) => {
      facets.positions.push(...p[k].asArray());
      facets.normals.push(...n[k].asArray());
      facets.uvs.push(
        ...(uvs
          ? [uvs[2 * corner], uvs[2 * corner + 1]]
          : p[k]
              .scale(3 / size)
              .asArray()
              .toSpliced(axis, 1)),
      );
      facets.uvs2.push(k === apex ? 1 : 0, 0);
      sagittas.push((bulges[(apex + 1) % 3] + bulges[(apex + 2) % 3]) / 2);
    });
  }
  Object.assign(new VertexData(), facets, { indices: [...indices.keys()] }).applyToMesh(target);
  target.setVerticesData(SAGITTA, sagittas, false, 1);
}

function indexOfLargest(values: readonly number[]): number {
  return values.indexOf(Math.max(...values));
}
