import { checkNumber, type TriangleSet, type Vector, type Work } from "@burin/foundation/core";
import { checkPoints } from "../model/check-surface.js";
import { cross, norm, subtract, unit } from "../vectors.js";
import { type FaceMesh, NORMAL_OFFSET, VERTEX_SIZE } from "./face-mesh.js";

/** The triangles of a face that comes as such, measured from `origin`. Any with two corners in one is left out. */
export function* meshOfTriangles(
  set: TriangleSet,
  origin: Vector,
): Work<Pick<FaceMesh, "vertices" | "indices">> {
  const count = checkNumber("The number of points", set.points?.length / 3, { integer: true });
  checkPoints("surface", { points: set.points }, count);
  if (set.normals) checkPoints("surface.normals", { points: set.normals }, count);
  checkNumber("The number of triangles", set.indices?.length / 3, { integer: true });

  const pointAt = (k: number): Vector => {
    const index = set.indices[k];
    if (!(index >>> 0 === index && index < count))
      checkNumber("An index", index, { integer: true, min: 0, max: count - 1 });
    const point = subtract(vectorAt(set.points, index), origin);
    return [Math.fround(point[0]) + 0, Math.fround(point[1]) + 0, Math.fround(point[2]) + 0];
  };
  // Without normals every corner is a vertex of its own, so that each triangle is flat.
  const vertices = new Float32Array(VERTEX_SIZE * (set.normals ? count : set.indices.length));
  const indices = new Uint32Array(set.indices.length);
  const vertexOf = new Int32Array(set.normals ? count : 0).fill(-1);
  let [vertexCount, indexCount] = [0, 0];
  for (let first = 0; first < indices.length; first += 3) {
    if (first % 12_288 === 0) yield;
    const points = [pointAt(first), pointAt(first + 1), pointAt(first + 2)];
    if (points.some((point, k) => norm(subtract(point, points[(k + 1) % 3])) === 0)) continue;
    const facing = cross(subtract(points[1], points[0]), subtract(points[2], points[0]));
    for (let k = 0; k < 3; k++) {
      const index = set.indices[first + k];
      if (!set.normals || vertexOf[index] < 0) {
        const given = set.normals && vectorAt(set.normals, index);
        vertices.set(points[k], VERTEX_SIZE * vertexCount);
        vertices.set(
          unit(given && norm(given) > 0 ? given : facing),
          VERTEX_SIZE * vertexCount + NORMAL_OFFSET,
        );
        if (set.normals) vertexOf[index] = vertexCount;
        vertexCount++;
      }
      indices[indexCount++] = set.normals ? vertexOf[index] : vertexCount - 1;
    }
  }
  return {
    vertices: vertices.subarray(0, VERTEX_SIZE * vertexCount),
    indices: indices.subarray(0, indexCount),
  };
}

function vectorAt(values: ArrayLike<number>, index: number): Vector {
  return [values[3 * index], values[3 * index + 1], values[3 * index + 2]];
}
