import type { Mesh } from "@babylonjs/core/Meshes/mesh.js";
import { BurinError, type MeshTopology, offered, quote } from "@burin/foundation";

/**
 * A host's triangles at rest. A *side* is an index into `indices`: it runs from that corner of its triangle to
 * the next one.
 */
export interface Surface {
  readonly name: string;
  readonly positions: ArrayLike<number>;
  readonly indices: ArrayLike<number>;
  readonly topology: MeshTopology | undefined;
  /** The least of each coordinate. */
  readonly low: readonly number[];
  /** Points this close are the same point. */
  readonly tolerance: number;
}

/** Of the diagonal: some ten roundings to single precision. */
const RELATIVE_TOLERANCE = 1e-6;

export const nextSide = (side: number): number => (side % 3 === 2 ? side - 2 : side + 1);
export const previousSide = (side: number): number => (side % 3 === 0 ? side + 2 : side - 1);

export function hasTriangles(mesh: Mesh): boolean {
  const corners = mesh.isUnIndexed ? mesh.getTotalVertices() : mesh.getTotalIndices();
  return corners >= 3 && mesh.isVerticesDataPresent("position") && !mesh.getClassName().includes("Line");
}

export function readSurface(mesh: Mesh): Surface {
  const isSkinnedInPlace = mesh.useBones && !mesh.computeBonesUsingShaders;
  const positions =
    (isSkinnedInPlace ? mesh.setPositionsForCPUSkinning() : mesh.getVerticesData("position")) ?? [];
  const indices = mesh.isUnIndexed
    ? Uint32Array.from({ length: positions.length / 3 }, (_, k) => k)
    : (mesh.getIndices() ?? []);
  return surfaceOf(mesh.name, positions, indices, offered(mesh, "topology"));
}

export function surfaceOf(
  name: string,
  positions: ArrayLike<number>,
  indices: ArrayLike<number>,
  topology?: MeshTopology,
): Surface {
  const low = [0, 0, 0];
  let squaredDiagonal = 0;
  for (let axis = 0; axis < 3; axis++) {
    let least = Infinity;
    let most = -Infinity;
    for (let k = axis; k < positions.length; k += 3) {
      const value = positions[k];
      if (!Number.isFinite(value)) {
        throw new BurinError(
          "invalid-argument",
          `Vertex ${Math.floor(k / 3)} of ${quote(name)} is not finite.`,
        );
      }
      if (value < least) least = value;
      if (value > most) most = value;
    }
    low[axis] = least;
    squaredDiagonal += (most - least) ** 2;
  }
  const tolerance = RELATIVE_TOLERANCE * Math.sqrt(squaredDiagonal);
  return { name, positions, indices, topology, low, tolerance };
}
