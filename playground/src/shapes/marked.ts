import { Vector3 } from "@babylonjs/core/Maths/math.vector.js";
import { CreateGround } from "@babylonjs/core/Meshes/Builders/groundBuilder.js";
import { CreateIcoSphere } from "@babylonjs/core/Meshes/Builders/icoSphereBuilder.js";
import type { Mesh } from "@babylonjs/core/Meshes/mesh.js";
import type { Scene } from "@babylonjs/core/scene.js";

/** A geodesic sphere of radius 1, with flat facets. */
export function createBall(scene: Scene): Mesh {
  return CreateIcoSphere("ball", { radius: 1, subdivisions: 3, flat: true }, scene);
}

export interface MeshEdge {
  readonly ends: Vector3[];
  /** Of the facets that meet here, by their winding. */
  readonly normals: Vector3[];
}

/** Each edge of a mesh once, in the mesh's own space. Vertices that agree to six digits are taken for one. */
export function edgesOf(mesh: Mesh): MeshEdge[] {
  const positions = mesh.getVerticesData("position") ?? [];
  const indices = mesh.getIndices() ?? [];
  const grain = 1e-6 * mesh.getBoundingInfo().diagonalLength;
  const points = Array.from({ length: positions.length / 3 }, (_, k) => Vector3.FromArray(positions, 3 * k));
  const keys = points.map((point) =>
    point
      .asArray()
      .map((value) => Math.round(value / grain))
      .join(),
  );

  const edges = new Map<string, MeshEdge>();
  for (let first = 0; first < indices.length; first += 3) {
    const corners = [indices[first], indices[first + 1], indices[first + 2]];
    const [a, b, c] = corners.map((corner) => points[corner]);
    const normal = b.subtract(a).cross(c.subtract(a)).normalize();
    corners.forEach((from, k) => {
      const to = corners[(k + 1) % 3];
      const key = [keys[from], keys[to]].toSorted().join(" ");
      const edge = edges.get(key) ?? { ends: [points[from], points[to]], normals: [] };
      edges.set(key, edge);
      edge.normals.push(normal);
    });
  }
  return [...edges.values()];
}

/** A square plate at height `y`, and 19 oblique lines that lie on it. */
export function createPlate(scene: Scene, size: number, y: number): { plate: Mesh; lines: Vector3[][] } {
  const plate = CreateGround("plate", { width: size, height: size }, scene);
  plate.position.y = y;
  const lines = Array.from({ length: 19 }, (_, k) =>
    [-1, 1].map((end) => new Vector3(0.46 * end * size, y, (0.038 * (k - 9) + 0.11 * end) * size)),
  );
  return { plate, lines };
}
