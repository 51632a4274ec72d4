import type { Mesh } from "@babylonjs/core/Meshes/mesh.js";
import { boneCountOf, morphCountOf } from "../surface/surface.js";
import { Table } from "./table.js";

const SKIN_KINDS = ["matricesIndices", "matricesWeights", "matricesIndicesExtra", "matricesWeightsExtra"];

/** How a mesh is deformed: a texel for the influence of each morph target, then four for each bone's matrix. */
export class Pose {
  readonly table: Table;
  readonly morphs: number;
  /** Groups of four bones that may move a vertex. */
  readonly boneGroups: number;
  readonly #mesh: Mesh;

  constructor(mesh: Mesh) {
    const bones = boneCountOf(mesh);
    const hasExtra = mesh.numBoneInfluencers > 4 && mesh.isVerticesDataPresent(SKIN_KINDS[2]);
    this.#mesh = mesh;
    this.morphs = morphCountOf(mesh);
    this.boneGroups = bones === 0 ? 0 : hasExtra ? 2 : 1;
    // Babylon.js keeps an identity after the last bone.
    this.table = new Table(mesh.getEngine(), this.morphs + 4 * (bones + 1));
  }

  /** Texels that follow each vertex's position: its offset to each target, then its bones and their weights. */
  get vertexTexels(): number {
    return this.morphs + 2 * this.boneGroups;
  }

  /** Writes those, for each vertex that has an address. */
  describeVertices(positions: ArrayLike<number>, addresses: Uint32Array, data: Float32Array): void {
    for (let slot = 0; slot < this.vertexTexels; slot++) {
      const isMorph = slot < this.morphs;
      const size = isMorph ? 3 : 4;
      const values = isMorph
        ? this.#mesh.morphTargetManager?.getTarget(slot).getPositions()
        : this.#mesh.getVerticesData(SKIN_KINDS[slot - this.morphs]);
      if (!values) continue;
      for (let k = 0; k < values.length; k++) {
        const address = addresses[Math.floor(k / size)];
        if (address) data[4 * (address + 1 + slot) + (k % size)] = values[k] - (isMorph ? positions[k] : 0);
      }
    }
  }

  update(): void {
    const { data } = this.table;
    const { morphTargetManager, skeleton } = this.#mesh;
    for (let k = 0; k < this.morphs; k++) data[4 * k] = morphTargetManager?.getTarget(k).influence ?? 0;
    if (skeleton && this.boneGroups > 0) {
      const matrices = skeleton.getTransformMatrices(this.#mesh);
      const count = Math.min(matrices.length, data.length - 4 * this.morphs);
      for (let k = 0; k < count; k++) data[4 * this.morphs + k] = matrices[k];
    }
    this.table.upload();
  }
}
