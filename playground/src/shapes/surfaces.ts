import { Vector3 } from "@babylonjs/core/Maths/math.vector.js";
import { Mesh } from "@babylonjs/core/Meshes/mesh.js";
import { VertexData } from "@babylonjs/core/Meshes/mesh.vertexData.js";
import type { Scene } from "@babylonjs/core/scene.js";

/** A true surface over u and v from 0 to 1, with the cells of the coarse mesh that stands for it. */
export interface Shape {
  readonly pointAt: (u: number, v: number) => Vector3;
  readonly cells: readonly [alongU: number, alongV: number];
}

const TURN = 2 * Math.PI;

/** A profile of radius and height, turned about y from −z. */
function revolved(cells: Shape["cells"], profile: (v: number) => [radius: number, y: number]): Shape {
  return {
    cells,
    pointAt(u, v) {
      const [radius, y] = profile(v);
      return new Vector3(radius * Math.sin(TURN * u), y, -radius * Math.cos(TURN * u));
    },
  };
}

export const SHAPES = {
  prism: revolved([8, 1], (v) => [1, 2 * v - 1]),
  sphere: revolved([16, 8], (v) => [Math.sin(Math.PI * v), -Math.cos(Math.PI * v)]),
  cone: revolved([12, 1], (v) => [1 - v / 2, 1.6 * v - 0.8]),
  torus: revolved([12, 8], (v) => [0.8 + 0.35 * Math.cos(TURN * v), 0.35 * Math.sin(TURN * v)]),
};

/** A grid of two triangles a cell, with the true surface's normals. */
export function createFacets(scene: Scene, { pointAt, cells: [columns, rows] }: Shape): Mesh {
  const uvs = Array.from({ length: (columns + 1) * (rows + 1) }, (_, k) => [
    (k % (columns + 1)) / columns,
    Math.floor(k / (columns + 1)) / rows,
  ]);
  const step = 1e-6;
  const normalAt = (u: number, v: number): Vector3 => {
    const alongU = pointAt(u + step, v).subtract(pointAt(u - step, v));
    const alongV = pointAt(u, v + step).subtract(pointAt(u, v - step));
    return alongV.normalize().cross(alongU.normalize()).normalize();
  };
  const mesh = new Mesh("facets", scene);
  Object.assign(new VertexData(), {
    positions: uvs.flatMap(([u, v]) => pointAt(u, v).asArray()),
    // A pole has the normal of the points beside it.
    normals: uvs.flatMap(([u, v]) => normalAt(u, step + v * (1 - 2 * step)).asArray()),
    uvs: uvs.flat(),
    indices: uvs.flatMap(([u, v], k) =>
      u < 1 && v < 1 ? [k, k + 1, k + columns + 2, k, k + columns + 2, k + columns + 1] : [],
    ),
  }).applyToMesh(mesh);
  return mesh;
}

/** A prism about y, of radius 1 and height 2, with a cylinder's normals. */
export function createPrism(scene: Scene, sides = 8): Mesh {
  return createFacets(scene, { ...SHAPES.prism, cells: [sides, 1] });
}
