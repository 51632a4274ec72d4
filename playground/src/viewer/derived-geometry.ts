import { Vector3 } from "@babylonjs/core/Maths/math.vector.js";
import type { Mesh } from "@babylonjs/core/Meshes/mesh.js";
import { VertexData } from "@babylonjs/core/Meshes/mesh.vertexData.js";
import { PatchMesh } from "@burin/patches";
import { edgesOf } from "../shapes/index.js";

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

/** Fills `target` with the source's triangles. Without coordinates, each is textured along the axis that it faces most. */
export function writeTextured(source: Mesh, target: Mesh): void {
  const [positions, normals, uvs] = ["position", "normal", "uv"].map((kind) => source.getVerticesData(kind));
  const indices = Array.from(source.getIndices() ?? []);
  if (!positions || !normals) return;
  if (uvs) {
    Object.assign(new VertexData(), { positions, normals, uvs, indices }).applyToMesh(target);
    return;
  }
  const [p, n] = [positions, normals].map((values) =>
    indices.map((vertex) => Vector3.FromArray(values, 3 * vertex)),
  );
  const repeats = 3 / source.getBoundingInfo().diagonalLength;
  Object.assign(new VertexData(), {
    positions: p.flatMap((point) => point.asArray()),
    normals: n.flatMap((normal) => normal.asArray()),
    uvs: p.flatMap((point, corner) => {
      const first = corner - (corner % 3);
      const axis = indexOfLargest(
        n[first]
          .add(n[first + 1])
          .add(n[first + 2])
          .asArray()
          .map(Math.abs),
      );
      return point.scale(repeats).asArray().toSpliced(axis, 1);
    }),
    indices: [...indices.keys()],
  }).applyToMesh(target);
}

function indexOfLargest(values: readonly number[]): number {
  return values.indexOf(Math.max(...values));
}
