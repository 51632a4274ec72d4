import type { Mesh } from "@babylonjs/core/Meshes/mesh.js";
import type { Vertices } from "../core/description.js";
import type { Look } from "./read-material.js";

/** What a mesh's submeshes and instances share, each part read once. */
export class VertexReader {
  readonly #mesh: Mesh;
  #posed: Pick<Vertices, "positions" | "normals"> | undefined;
  #fitted: Pick<Vertices, "fits" | "fitUvs"> | undefined;
  #colors: ArrayLike<number> | undefined;

  constructor(mesh: Mesh) {
    this.#mesh = mesh;
  }

  read(look: Look): Vertices {
    const uvSet = (index: number | undefined): ArrayLike<number> | undefined =>
      index === undefined ? undefined : this.#data(index === 0 ? "uv" : `uv${index + 1}`);
    const shape = look.ignoresMorphs ? this.#shape(false) : (this.#posed ??= this.#shape(true));
    return {
      ...shape,
      ...(look.fit && (this.#fitted ??= this.#fit(look.fit, shape))),
      colors: look.hasVertexColors ? (this.#colors ??= this.#rgba()) : undefined,
      uvs: uvSet(look.uvSet),
      liftUvs: uvSet(look.liftUvSet),
      liftScales: this.#data(look.scaleAttribute),
    };
  }

  #data(kind: string | undefined): ArrayLike<number> | undefined {
    return (kind && this.#mesh.getVerticesData(kind)) || undefined;
  }

  #fit(fit: NonNullable<Look["fit"]>, { positions, normals }: Vertices): Pick<Vertices, "fits" | "fitUvs"> {
    const uvs = this.#data("uv");
    const listed = this.#mesh.isUnIndexed ? null : this.#mesh.getIndices();
    const indices = listed ?? new Uint32Array(positions.length / 3).map((_, k) => k);
    return { fits: normals && uvs && fit({ positions, normals, uvs, indices }), fitUvs: uvs };
  }

  #shape(isMorphed: boolean): Pick<Vertices, "positions" | "normals"> {
    const mesh = this.#mesh;
    const { skeleton, computeBonesUsingShaders } = mesh;
    // Without a frame drawn since the bones moved, their matrices are stale.
    skeleton?.prepare(true);
    // Skinning on the CPU writes its result into the vertex data.
    if (skeleton && !computeBonesUsingShaders) mesh.applySkeleton(skeleton);
    const isSkinned = computeBonesUsingShaders && mesh.getScene().skeletonsEnabled;
    return {
      positions: mesh.getPositionData(isSkinned, isMorphed) ?? [],
      normals: mesh.getNormalsData(isSkinned, isMorphed) ?? undefined,
    };
  }

  #rgba(): ArrayLike<number> | undefined {
    const colors = this.#data("color");
    if (!colors) return undefined;
    const count = this.#mesh.getTotalVertices();
    const channels = colors.length / count;
    const used = this.#mesh.hasVertexAlpha ? channels : 3;
    return new Float32Array(4 * count).map((_, k) =>
      k % 4 < used ? colors[channels * (k >> 2) + (k % 4)] : 1,
    );
  }
}
