import { Constants } from "@babylonjs/core/Engines/constants.js";
import { StandardMaterial } from "@babylonjs/core/Materials/standardMaterial.js";
import { RawTexture } from "@babylonjs/core/Materials/Textures/rawTexture.js";
import type { Color3 } from "@babylonjs/core/Maths/math.color.js";
import type { Scene } from "@babylonjs/core/scene.js";

/** One flat colour, on both sides. */
export function unlitMaterial(scene: Scene, color: Color3, alpha = 1): StandardMaterial {
  const material = new StandardMaterial("unlit", scene);
  material.disableLighting = true;
  material.emissiveColor = color;
  material.alpha = alpha;
  material.backFaceCulling = false;
  return material;
}

/** A repeating texture without mipmaps. `texel` gives red, green, blue and alpha from 0 to 1. */
export function paintTexture(
  scene: Scene,
  width: number,
  height: number,
  texel: (u: number, v: number) => readonly number[],
): RawTexture {
  const data = new Uint8Array(4 * width * height);
  for (let k = 0; k < width * height; k++) {
    const channels = texel(((k % width) + 0.5) / width, (Math.floor(k / width) + 0.5) / height);
    data.set(
      channels.map((value) => Math.round(255 * value)),
      4 * k,
    );
  }
  const texture = RawTexture.CreateRGBATexture(
    data,
    width,
    height,
    scene,
    false,
    false,
    Constants.TEXTURE_BILINEAR_SAMPLINGMODE,
  );
  texture.wrapU = Constants.TEXTURE_WRAP_ADDRESSMODE;
  texture.wrapV = Constants.TEXTURE_WRAP_ADDRESSMODE;
  return texture;
}
