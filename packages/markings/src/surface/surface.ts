import type { Mesh } from "@babylonjs/core/Meshes/mesh.js";
import { BurinError, type MeshTopology, offered, quote, triangleListOf } from "@burin/foundation";

/**
 * A host's triangles at rest. A *side* is an index into `indices`: it runs from that corner of its triangle to
 * the next one.
 */
export interface Surface {
  readonly name: string;
  readonly positions: ArrayLike<number>;
  readonly indices: ArrayLike<number>;
  readonly topology: MeshTopology | undefined;
  /** Whether bones or morph targets move them. */
  readonly isPosed: boolean;
  readonly readUvs: () => ArrayLike<number> | null;
  /** The least of each coordinate. */
  readonly low: readonly number[];
  /** Points this close are the same point. */
  readonly tolerance: number;
}

/** Of the diagonal: some ten roundings to single precision. */
const RELATIVE_TOLERANCE = 1e-6;

export const nextSide = (side: number): number => (side % 3 === 2 ? side - 2 : side + 1);
export const previousSide = (side: number): number => (side % 3 === 0 ? side + 2 : side - 1);

export const morphCountOf = (mesh: Mesh): number => mesh.morphTargetManager?.numTargets ?? 0;
export const boneCountOf = (mesh: Mesh): number => (mesh.useBones ? (mesh.skeleton?.bones.length ?? 0) : 0);

export function readSurface(mesh: Mesh): Surface {
  const isSkinnedInPlace = mesh.useBones && !mesh.computeBonesUsingShaders;
  const positions =
    (isSkinnedInPlace ? mesh.setPositionsForCPUSkinning() : mesh.getVerticesData("position")) ?? [];
  return {
    name: mesh.name,
    positions,
    indices: triangleListOf(mesh),
    topology: offered(mesh, "topology"),
    isPosed: morphCountOf(mesh) + boneCountOf(mesh) > 0,
    readUvs: () => mesh.getVerticesData("uv"),
    ...measure(mesh.name, positions),
  };
}

function measure(name: string, positions: ArrayLike<number>): Pick<Surface, "low" | "tolerance"> {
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
  return { low, tolerance: RELATIVE_TOLERANCE * Math.sqrt(squaredDiagonal) };
}
