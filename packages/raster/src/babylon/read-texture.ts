import { Constants } from "@babylonjs/core/Engines/constants.js";
import type { BaseTexture } from "@babylonjs/core/Materials/Textures/baseTexture.js";
import type { RasterTexture, Wrap } from "../core/description.js";
import { rawDataOf } from "./internals.js";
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

/** Which byte of a texel gives red, green, blue and alpha in each format. −1 is for full. */
const RAW_LAYOUTS: Partial<Record<number, readonly number[]>> = {
  [Constants.TEXTUREFORMAT_RGBA]: [0, 1, 2, 3],
  [Constants.TEXTUREFORMAT_RGB]: [0, 1, 2, -1],
  [Constants.TEXTUREFORMAT_LUMINANCE]: [0, 0, 0, -1],
  [Constants.TEXTUREFORMAT_LUMINANCE_ALPHA]: [0, 0, 0, 1],
};

/** Reads a texture back from the engine. Undefined, and noted, if that cannot be done. */
export async function readTexture(
  texture: BaseTexture,
  omissions: Omissions,
): Promise<RasterTexture | undefined> {
  const { width, height } = texture.getSize();
  const data = texture.isCube ? undefined : ((await uploadedTexelsOf(texture)) ?? rawTexelsOf(texture));
  if (!(data instanceof Uint8Array) || data.length !== 4 * width * height) {
    omissions.note(texture, { "texels that are not loaded, or cannot be read back as RGBA bytes": true });
    return undefined;
  }
  const internal = texture.getInternalTexture();
  omissions.note(texture, {
    mipmaps: internal?.generateMipMaps,
    "generated coordinates": texture.coordinatesMode,
  });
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

async function uploadedTexelsOf(texture: BaseTexture): Promise<ArrayBufferView | null> {
  try {
    return texture.isReady() ? await texture.readPixels() : null;
  } catch {
    // A NullEngine has no context to read from.
    return null;
  }
}

/** What a raw texture of bytes would hold, had it been uploaded. */
function rawTexelsOf(texture: BaseTexture): Uint8Array | null {
  const internal = texture.getInternalTexture();
  const raw = internal && rawDataOf(internal);
  const layout = internal && RAW_LAYOUTS[internal.format];
  if (!layout || !(raw instanceof Uint8Array || raw instanceof Uint8ClampedArray)) return null;

  const { width, height, invertY } = internal;
  const stride = Math.max(...layout) + 1;
  return new Uint8Array(4 * width * height).map((_, k) => {
    const [column, row] = [(k >> 2) % width, Math.floor(k / 4 / width)];
    const texel = (invertY ? height - 1 - row : row) * width + column;
    return layout[k % 4] < 0 ? 255 : raw[stride * texel + layout[k % 4]];
  });
}
