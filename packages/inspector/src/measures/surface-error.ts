// How far a CAD body's triangles are from its true surfaces. It is measured anew, and takes nothing from the mesher's
// own estimates.

import type { Camera } from "@babylonjs/core/Cameras/camera.js";
import { Frustum } from "@babylonjs/core/Maths/math.frustum.js";
import { Matrix, Vector3 } from "@babylonjs/core/Maths/math.vector.js";
import type { AbstractMesh } from "@babylonjs/core/Meshes/abstractMesh.js";
import { BurinError, type MeshFace, thinInstanceMatrices, type Vector } from "@burin/foundation";
import { PatchMesh } from "@burin/patches";
import { type Carrier, distance, originOf, Shapes } from "@burin/patches/internal";
import { sourceOf } from "../finding.js";

/** The weights of a triangle's middle, and of the middles of its sides. */
const SAMPLES = [
  [1 / 3, 1 / 3, 1 / 3],
  [0.5, 0.5, 0],
  [0, 0.5, 0.5],
  [0.5, 0, 0.5],
];

/** By the mesh's indices, which are new whenever its triangles are. */
const measured = new WeakMap<object, Float32Array>();

/** For each triangle, in the body's units. NaN where there is no surface that can be searched. */
export function distancesOf(mesh: PatchMesh): Float32Array {
  const indices = mesh.getIndices() ?? [];
  const known = measured.get(indices);
  if (known) return known;

  const [positions, uvs] = ["position", "uv"].map((kind) => mesh.getVerticesData(kind) ?? []);
  const distances = new Float32Array(Math.floor(indices.length / 3)).fill(NaN);
  for (const face of mesh.faces) {
    const carrier = carrierOf(mesh, face, positions);
    if (!carrier) continue;
    const [uMin, uMax, vMin, vMax] = face.domain;
    for (let first = face.indexStart; first < face.indexStart + face.indexCount; first += 3) {
      const gaps = SAMPLES.map((weights) => {
        const blend = (data: ArrayLike<number>, stride: number, axis: number): number =>
          weights.reduce((sum, weight, k) => sum + weight * data[stride * indices[first + k] + axis], 0);
        const point: Vector = [blend(positions, 3, 0), blend(positions, 3, 1), blend(positions, 3, 2)];
        const [u, v] = carrier.locate(point, [
          uMin + blend(uvs, 2, 0) * (uMax - uMin),
          vMin + blend(uvs, 2, 1) * (vMax - vMin),
        ]);
        // Along the normal, so that reaching past a patch's border counts as overlap, and not as error.
        const { point: foot, normal } = carrier.spot(u, v);
        const height = normal.reduce((sum, part, axis) => sum + part * (point[axis] - foot[axis]), 0);
        return Math.min(Math.abs(height), distance(point, foot));
      });
      distances[first / 3] = Math.max(...gaps);
    }
  }
  measured.set(indices, distances);
  return distances;
}

/** How many pixels a length of 1 in a mesh's space spans at most, at a depth of 1 or under a parallel camera. */
export function pixelsPerUnit(world: Matrix, camera: Camera): number {
  const stretch = Math.max(...[0, 4, 8].map((row) => Vector3.FromArray(world.m, row).length()));
  const height = camera.getEngine().getRenderHeight(true) * camera.viewport.height;
  return (stretch * Math.abs(camera.getProjectionMatrix().m[5]) * height) / 2;
}

/** The largest error of these placements: of any triangle as a distance, and of those in view in pixels. */
export function errorReached(placements: readonly AbstractMesh[]): { distance: number; pixels: number } {
  const largest = { distance: 0, pixels: 0 };
  for (const placed of placements) {
    const [mesh, camera] = [sourceOf(placed), placed.getScene().activeCamera];
    if (!(mesh instanceof PatchMesh)) continue;
    const distances = distancesOf(mesh);
    for (const each of distances) if (each > largest.distance) largest.distance = each;
    if (!camera) continue;
    const [positions, indices] = [mesh.getVerticesData("position") ?? [], mesh.getIndices() ?? []];
    for (const world of worldMatricesOf(placed)) {
      const toClip = world.multiply(camera.getViewMatrix()).multiply(camera.getProjectionMatrix());
      const [walls, scale, { m }] = [Frustum.GetPlanes(toClip), pixelsPerUnit(world, camera), toClip];
      const middle = new Vector3();
      distances.forEach((each, triangle) => {
        middle.setAll(0);
        for (let k = 0; k < 3; k++)
          middle.addInPlace(Vector3.FromArray(positions, 3 * indices[3 * triangle + k]));
        const { x, y, z } = middle.scaleInPlace(1 / 3);
        const pixels = (each * scale) / (m[3] * x + m[7] * y + m[11] * z + m[15]);
        if (pixels > largest.pixels && Frustum.IsPointInFrustum(middle, walls)) largest.pixels = pixels;
      });
    }
  }
  return largest;
}

/** One, or one for each thin instance. */
export function worldMatricesOf(placed: AbstractMesh): Matrix[] {
  const [world, source] = [placed.computeWorldMatrix(), sourceOf(placed)];
  if (placed !== source || !source.hasThinInstances) return [world];
  return thinInstanceMatrices(source).map((numbers) => Matrix.FromArray(numbers).multiply(world));
}

function carrierOf({ body }: PatchMesh, face: MeshFace, positions: ArrayLike<number>): Carrier | undefined {
  const border = (): Vector[] =>
    Array.from({ length: face.vertexCount }, (_, k) =>
      Vector3.FromArray(positions, 3 * (face.vertexStart + k)).asArray(),
    );
  try {
    return new Shapes(originOf(body)).carrier(body.faces[face.face].surface, border);
  } catch (error) {
    // Bézier triangles, and faces that came as triangles.
    if (error instanceof BurinError) return undefined;
    throw error;
  }
}
