import type { RasterTexture } from "@burin/raster/core";
import { type Material, type Texture, TextureInfo } from "@gltf-transform/core";
import { convertIndexedToRgb, decode } from "fast-png";
import { cached } from "../../cached.js";
import { DEFAULT_COLOR, toSrgb } from "../../colors.js";
import type { Surface } from "../shape.js";

/** A few bytes of PNG can stand for any number of texels. */
const MAX_TEXELS = 2 ** 26;

type Look = Pick<Surface, "color" | "texture" | "isBlended" | "alphaCutoff" | "isSheet">;
type Image = Pick<RasterTexture, "width" | "height" | "data">;

/** Reads base colours. Each image is decoded once. */
export class MaterialReader {
  readonly #images = new Map<Texture, Image | null>();
  readonly #warnings: Set<string>;

  constructor(warnings: Set<string>) {
    this.#warnings = warnings;
  }

  lookOf(material: Material | null, hasVertexColors: boolean): Look {
    if (!material) return { color: hasVertexColors ? [1, 1, 1, 1] : DEFAULT_COLOR, isSheet: false };
    const [red, green, blue, alpha] = material.getBaseColorFactor();
    const isBlended = material.getAlphaMode() === "BLEND";
    return {
      color: [toSrgb(red), toSrgb(green), toSrgb(blue), isBlended ? alpha : 1],
      texture: this.#textureOf(material),
      isBlended,
      alphaCutoff: material.getAlphaMode() === "MASK" ? material.getAlphaCutoff() : undefined,
      isSheet: material.getDoubleSided(),
    };
  }

  #textureOf(material: Material): RasterTexture | undefined {
    const [texture, info] = [material.getBaseColorTexture(), material.getBaseColorTextureInfo()];
    const image = texture && cached(this.#images, texture, () => this.#imageOf(texture));
    if (!image || !info) return undefined;
    const filter = info.getMagFilter() === TextureInfo.MagFilter.NEAREST ? "nearest" : "linear";
    return { ...image, filter, wrapU: wrapOf(info.getWrapS()), wrapV: wrapOf(info.getWrapT()) };
  }

  #imageOf(texture: Texture): Image | null {
    const bytes = texture.getImage();
    try {
      if (!bytes || texture.getMimeType() !== "image/png") throw new Error("only PNG is read");
      const [width, height] = texture.getSize() ?? [];
      if (!(Number(width) * Number(height) <= MAX_TEXELS)) throw new Error("it is too large");
      return rgbaOf(bytes);
    } catch (error) {
      this.#warnings.add(`A texture is left out: ${error instanceof Error ? error.message : String(error)}.`);
      return null;
    }
  }
}

function wrapOf(mode: number): RasterTexture["wrapU"] {
  const { CLAMP_TO_EDGE, MIRRORED_REPEAT } = TextureInfo.WrapMode;
  return mode === CLAMP_TO_EDGE ? "clamp" : mode === MIRRORED_REPEAT ? "mirror" : "repeat";
}

function rgbaOf(bytes: Uint8Array): Image {
  const png = decode(bytes);
  const { width, height, palette, depth } = png;
  if (!palette && depth < 8) throw new Error("it has less than a byte to a channel");
  const values = palette ? convertIndexedToRgb(png) : png.data;
  const channels = palette?.[0].length ?? png.channels;
  const data = new Uint8Array(4 * width * height).fill(255);
  // Grey, grey and alpha, RGB or RGBA.
  const sources = [
    [0, 0, 0],
    [0, 0, 0, 1],
    [0, 1, 2],
    [0, 1, 2, 3],
  ][channels - 1];
  for (let texel = 0; texel < width * height; texel++) {
    for (let channel = 0; channel < sources.length; channel++)
      data[4 * texel + channel] = values[channels * texel + sources[channel]] >> (depth === 16 ? 8 : 0);
  }
  return { width, height, data };
}
