import { Mesh } from "@babylonjs/core/Meshes/mesh.js";
import { VertexData } from "@babylonjs/core/Meshes/mesh.vertexData.js";
import type { Scene } from "@babylonjs/core/scene.js";

/** The attribute that holds how far the middle of each facet lies inside the true surface. */
export const SAGITTA = "sagitta";

/** Where the corners of a regular prism are, as shares of a turn from 0 to 1. */
export function regularCorners(sides: number): number[] {
  return Array.from({ length: sides + 1 }, (_, k) => k / sides);
}

/**
 * A prism about y, of radius 1 and height 2, with a cylinder's normals. u runs once around it, starting from −z,
 * and the second set's u runs across each facet.
 */
export function createPrism(scene: Scene, corners: readonly number[]): Mesh {
  const vertices = corners.slice(1).flatMap((end, facet) =>
    [
      [0, 0],
      [1, 0],
      [1, 1],
      [0, 1],
    ].map(([across, v]) => {
      const u = across ? end : corners[facet];
      const sagitta = 1 - Math.cos(Math.PI * (end - corners[facet]));
      return { x: Math.sin(2 * Math.PI * u), z: -Math.cos(2 * Math.PI * u), u, v, across, sagitta };
    }),
  );
  const prism = new Mesh("prism", scene);
  Object.assign(new VertexData(), {
    positions: vertices.flatMap(({ x, v, z }) => [x, 2 * v - 1, z]),
    normals: vertices.flatMap(({ x, z }) => [x, 0, z]),
    uvs: vertices.flatMap(({ u, v }) => [u, v]),
    uvs2: vertices.flatMap(({ across, v }) => [across, v]),
    indices: corners.slice(1).flatMap((_, facet) => [0, 1, 2, 0, 2, 3].map((k) => 4 * facet + k)),
  }).applyToMesh(prism);
  prism.setVerticesData(
    SAGITTA,
    vertices.map(({ sagitta }) => sagitta),
    false,
    1,
  );
  return prism;
}
