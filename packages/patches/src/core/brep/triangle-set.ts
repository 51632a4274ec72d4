import { checkNumber, type Face, type TriangleSet, type Vector } from "@burin/foundation/core";
import { checkPoints } from "../model/check-surface.js";
import { cross, norm, subtract, unit } from "../vectors.js";
import { type FaceMesh, packed, type Vertex } from "./face-mesh.js";

/** The mesh of a face that comes as triangles, measured from `origin`. Those without area are left out. */
export function meshOfTriangles(face: Face, set: TriangleSet, index: number, origin: Vector): FaceMesh {
  const count = checkNumber("The number of points", set.points?.length / 3, { integer: true });
  checkPoints("surface", { points: set.points }, count);
  if (set.normals) checkPoints("surface.normals", { points: set.normals }, count);
  checkNumber("The number of triangles", set.indices?.length / 3, { integer: true });

  const vectorAt = (values: ArrayLike<number>, k: number): Vector => [
    values[3 * k],
    values[3 * k + 1],
    values[3 * k + 2],
  ];
  const vertices: Vertex[] = [];
  const triangles: number[] = [];
  const vertexOf = new Int32Array(count).fill(-1);
  for (let first = 0; first < set.indices.length; first += 3) {
    const corners = [0, 1, 2].map((k) =>
      checkNumber("An index", set.indices[first + k], { integer: true, min: 0, max: count - 1 }),
    );
    const points = corners.map((corner) => subtract(vectorAt(set.points, corner), origin));
    const facing = cross(subtract(points[1], points[0]), subtract(points[2], points[0]));
    corners.forEach((corner, k) => {
      const given = set.normals && vectorAt(set.normals, corner);
      const isShared = given !== undefined && norm(given) > 0;
      if (!isShared || vertexOf[corner] < 0) {
        vertexOf[corner] = vertices.length;
        vertices.push({ point: points[k], normal: isShared ? unit(given) : unit(facing), uv: [0, 0] });
      }
      triangles.push(vertexOf[corner]);
    });
  }
  return { ...packed(vertices, triangles), face: index, isReversed: !!face.reversed, rims: [] };
}
