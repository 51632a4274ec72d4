import { Constants } from "@babylonjs/core/Engines/constants.js";
import type { Effect } from "@babylonjs/core/Materials/effect.js";
import type { BaseTexture } from "@babylonjs/core/Materials/Textures/baseTexture.js";
import type { LiftMap, OfferedTextureShift } from "@burin/foundation";
import { LiftTexture } from "./bake/lift-texture.js";
import { fitSurface } from "./fit/fit-surface.js";
import type { ShiftSettings } from "./settings.js";

export const LIFT_SAMPLER = "burinLiftMap";
export const LIFT_UNIFORMS = ["burinLiftMatrix", "burinLiftCoding"];

/** How a sample stands for a lift: (sample − zeroLevel) × liftScale. */
function codingOf(texture: BaseTexture): Pick<LiftTexture, "liftScale" | "zeroLevel"> {
  return texture instanceof LiftTexture ? texture : { liftScale: 1, zeroLevel: 0 };
}

/** Samples run from 0 to 1, and those of a floating-point texture from −1. */
function leastSampleOf({ textureType }: BaseTexture): number {
  return textureType === Constants.TEXTURETYPE_FLOAT || textureType === Constants.TEXTURETYPE_HALF_FLOAT
    ? -1
    : 0;
}

export function bindLiftMap(effect: Effect, { texture, channel }: LiftMap): void {
  const { liftScale, zeroLevel } = codingOf(texture);
  const isAlpha = Number(channel === "alpha");
  effect.setTexture(LIFT_SAMPLER, texture);
  effect.setMatrix("burinLiftMatrix", texture.getTextureMatrix());
  effect.setFloat4("burinLiftCoding", -zeroLevel * liftScale, liftScale, leastSampleOf(texture), isAlpha);
}

/** A shift as other packages see it, with a baked texture's own coding folded into the scale and the zero level. */
export function offeredShift(
  { solver, scale, zeroLevel, maxAngle }: Omit<ShiftSettings, "lift" | "isEnabled">,
  liftMap: LiftMap | undefined,
): OfferedTextureShift {
  const own = liftMap ? codingOf(liftMap.texture) : { liftScale: 1, zeroLevel: 0 };
  return {
    solver,
    scale: scale * own.liftScale,
    zeroLevel: own.zeroLevel + zeroLevel / own.liftScale,
    maxAngle,
    liftMap,
    fit: fitSurface,
  };
}
