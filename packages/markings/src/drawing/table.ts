import type { AbstractEngine } from "@babylonjs/core/Engines/abstractEngine.js";
import { Constants } from "@babylonjs/core/Engines/constants.js";
import { RawTexture } from "@babylonjs/core/Materials/Textures/rawTexture.js";
import { BurinError } from "@burin/foundation";

/** As in the shaders' `texel`. Every WebGL2 device allows it. */
const ROW_TEXELS = 2048;

/** An array of four-float texels that shaders read by index. */
export class Table {
  readonly data: Float32Array;
  texture: RawTexture | null = null;
  readonly #engine: AbstractEngine;
  readonly #width: number;

  constructor(engine: AbstractEngine, texels: number) {
    // Records hold addresses as floats, which count exactly up to 2²⁴.
    const limit = Math.min(2 ** 24, ROW_TEXELS * engine.getCaps().maxTextureSize);
    if (texels > limit) {
      throw new BurinError(
        "limit-exceeded",
        `The lines of one mesh need ${texels} texels, but ${limit} fit.`,
      );
    }
    this.#engine = engine;
    this.#width = Math.min(texels, ROW_TEXELS);
    this.data = new Float32Array(4 * this.#width * Math.ceil(texels / this.#width));
  }

  upload(): void {
    const { data } = this;
    this.texture?.update(data);
    // Owned by the engine, it stays out of the scene's list and out of what is serialized.
    this.texture ??= RawTexture.CreateRGBATexture(
      data,
      this.#width,
      data.length / (4 * this.#width),
      this.#engine,
      false,
      false,
      Constants.TEXTURE_NEAREST_SAMPLINGMODE,
      Constants.TEXTURETYPE_FLOAT,
    );
  }

  dispose(): void {
    this.texture?.dispose();
  }
}
