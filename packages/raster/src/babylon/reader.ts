import type { BaseTexture } from "@babylonjs/core/Materials/Textures/baseTexture.js";
import type { Mesh } from "@babylonjs/core/Meshes/mesh.js";
import type { RasterTexture } from "../core/description.js";
import { Omissions } from "./omissions.js";
import { readTexture } from "./read-texture.js";
import { VertexReader } from "./read-vertices.js";

/** What the parts of one scene share while it is read. */
export class Reader {
  readonly omissions = new Omissions();
  readonly #textures = new Map<BaseTexture, Promise<RasterTexture | undefined>>();
  readonly #vertices = new Map<Mesh, VertexReader>();

  async texture(texture: BaseTexture | null | undefined): Promise<RasterTexture | undefined> {
    if (!texture) return undefined;
    if (!this.#textures.has(texture)) this.#textures.set(texture, readTexture(texture, this.omissions));
    return this.#textures.get(texture);
  }

  verticesOf(mesh: Mesh): VertexReader {
    const vertices = this.#vertices.get(mesh) ?? new VertexReader(mesh);
    this.#vertices.set(mesh, vertices);
    return vertices;
  }
}
