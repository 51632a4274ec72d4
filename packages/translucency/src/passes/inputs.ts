import type { StorageBuffer } from "@babylonjs/core/Buffers/storageBuffer.js";
import { Constants } from "@babylonjs/core/Engines/constants.js";
import type { RenderTargetWrapper } from "@babylonjs/core/Engines/renderTargetWrapper.js";
import type { Effect } from "@babylonjs/core/Materials/effect.js";
import type { Material } from "@babylonjs/core/Materials/material.js";
import type { ThinTexture } from "@babylonjs/core/Materials/Textures/thinTexture.js";
import type { Scene } from "@babylonjs/core/scene.js";
import { isPremultiplied, isWebGpu } from "../support.js";

const LARGEST_HALF_FLOAT = 65504;
const DEPTH_STEP = 2 ** -24;

type Vec4 = readonly [number, number, number, number];

/** What a shader reads, by the names that it declares. A flag arrives there as 0 or 1. */
export interface Inputs {
  readonly uniforms?: Readonly<Record<string, boolean | number | Vec4>>;
  readonly textures?: Readonly<Record<string, ThinTexture>>;
  readonly buffers?: Readonly<Record<string, StorageBuffer>>;
}

export function bindInputs(effect: Effect, { uniforms, textures, buffers }: Inputs): void {
  const engine = effect.getEngine();
  for (const name in uniforms) {
    const value = uniforms[name];
    if (typeof value === "object") effect.setFloat4(name, ...value);
    else effect.setFloat(name, Number(value));
  }
  for (const name in textures) effect.setTexture(name, textures[name]);
  if (isWebGpu(engine)) for (const name in buffers) engine.setStorageBuffer(name, buffers[name]);
}

export function materialInputs(material: Material): Inputs {
  return {
    uniforms: {
      burinIsPremultiplied: isPremultiplied(material),
      burinOffsetSlopes: material.zOffset,
      burinOffsetDepth: material.zOffsetUnits * DEPTH_STEP,
    },
  };
}

/** How the active camera projects, and what `output` can hold. */
export function cameraUniforms(scene: Scene, output: RenderTargetWrapper | null): Inputs["uniforms"] {
  const type = output?.texture?.type;
  const isHdr = type === Constants.TEXTURETYPE_HALF_FLOAT || type === Constants.TEXTURETYPE_FLOAT;
  return {
    burinBrightest: isHdr ? LARGEST_HALF_FLOAT : 1,
    burinIsReversed: scene.getEngine().useReverseDepthBuffer,
    burinDepthRow: depthRow(scene),
  };
}

/** Depth, from 0 at the near plane to 1 at the far one, is (row[0]·z + row[1]·w) / w + row[2] in clip space. */
function depthRow(scene: Scene): Vec4 {
  const { isNDCHalfZRange, useReverseDepthBuffer } = scene.getEngine();
  const [scale, offset] = isNDCHalfZRange ? [1, 0] : [0.5, 0.5];
  // Perspective crowds depths toward 1, and floats are finest near 0.
  const origin = scene.getProjectionMatrix().m[15] === 0 ? 1 : 0;
  return useReverseDepthBuffer
    ? [-scale, 1 - offset - origin, origin, 0]
    : [scale, offset - origin, origin, 0];
}
