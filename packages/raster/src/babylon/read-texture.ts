import { Constants } from "@babylonjs/core/Engines/constants.js";
import type { BaseTexture } from "@babylonjs/core/Materials/Textures/baseTexture.js";
import type { RasterTexture, Wrap } from "../core/description.js";
import type { Omissions } from "./omissions.js";

const WRAPS: Record<number, Wrap> = {
  [Constants.TEXTURE_CLAMP_ADDRESSMODE]: "clamp",
  [Constants.TEXTURE_WRAP_ADDRESSMODE]: "repeat",
  [Constants.TEXTURE_MIRROR_ADDRESSMODE]: "mirror",
};

/** The sampling modes that magnify without blending. */
const NEAREST = new Set<number>([
  Constants.TEXTURE_NEAREST_SAMPLINGMODE,
  Constants.TEXTURE_NEAREST_NEAREST_MIPNEAREST,
  Constants.TEXTURE_NEAREST_LINEAR_MIPNEAREST,
  Constants.TEXTURE_NEAREST_LINEAR_MIPLINEAR,
  Constants.TEXTURE_NEAREST_LINEAR,
  Constants.TEXTURE_NEAREST_NEAREST_MIPLINEAR,
]);

/** Reads a texture back from the engine. Undefined, and noted, if that cannot be done. */
export async function readTexture(
  texture: BaseTexture,
  omissions: Omissions,
): Promise<RasterTexture | undefined> {
  const { width, height } = texture.getSize();
  const data = texture.isReady() && !texture.isCube ? await texelsOf(texture) : undefined;
  if (!(data instanceof Uint8Array) || data.length !== 4 * width * height) {
    omissions.note(texture, { "texels that are not loaded, or cannot be read back as RGBA bytes": true });
    return undefined;
  }
  omissions.note(texture, { mipmaps: texture.getInternalTexture()?.generateMipMaps });
  const { m } = texture.getTextureMatrix();
  return {
    width,
    height,
    data,
    filter: NEAREST.has(texture.samplingMode) ? "nearest" : "linear",
    wrapU: WRAPS[texture.wrapU],
    wrapV: WRAPS[texture.wrapV],
    transform: [m[0], m[1], m[4], m[5], m[8], m[9]],
  };
}

async function texelsOf(texture: BaseTexture): Promise<ArrayBufferView | null> {
  try {
    return await texture.readPixels();
  } catch {
    // A NullEngine has no context to read from.
    return null;
  }
}
