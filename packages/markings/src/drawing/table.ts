import { Constants } from "@babylonjs/core/Engines/constants.js";
import { RawTexture } from "@babylonjs/core/Materials/Textures/rawTexture.js";
import type { Scene } from "@babylonjs/core/scene.js";
import { BurinError } from "@burin/foundation";

/** As in the shaders' `texel`. Every WebGL2 device allows it. */
const ROW_TEXELS = 2048;

/** An array of four-float texels that shaders read by index. */
export class Table {
  readonly data: Float32Array;
  readonly #scene: Scene;
  readonly #width: number;
  #texture: RawTexture | undefined;

  constructor(scene: Scene, texels: number) {
    // Records hold addresses as floats, which count exactly up to 2²⁴.
    const limit = Math.min(2 ** 24, ROW_TEXELS * scene.getEngine().getCaps().maxTextureSize);
    if (texels > limit) {
      throw new BurinError(
        "limit-exceeded",
        `The lines of one mesh need ${texels} texels, and at most ${limit} fit.`,
      );
    }
    this.#scene = scene;
    this.#width = Math.min(texels, ROW_TEXELS);
    this.data = new Float32Array(4 * this.#width * Math.ceil(texels / this.#width));
  }

  get texture(): RawTexture | null {
    return this.#texture ?? null;
  }

  upload(): void {
    if (this.#texture) {
      this.#texture.update(this.data);
      return;
    }
    const height = this.data.length / (4 * this.#width);
    const { TEXTURE_NEAREST_SAMPLINGMODE: nearest, TEXTURETYPE_FLOAT: float } = Constants;
    // Owned by the engine, it stays out of the scene's list and out of what is serialized.
    const engine = this.#scene.getEngine();
    this.#texture = RawTexture.CreateRGBATexture(
      this.data,
      this.#width,
      height,
      engine,
      false,
      false,
      nearest,
      float,
    );
  }

  dispose(): void {
    this.#texture?.dispose();
  }
}
