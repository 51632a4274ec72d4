import type { Rgba } from "@burin/foundation/core";

/** Of whatever its file gives no colour. */
export const DEFAULT_COLOR: Rgba = [0.72, 0.74, 0.78, 1];

export function toLinear(srgb: number): number {
  return srgb <= 0.04045 ? srgb / 12.92 : Math.min(1, ((srgb + 0.055) / 1.055) ** 2.4);
}

export function toSrgb(linear: number): number {
  return linear <= 0.0031308 ? 12.92 * linear : 1.055 * linear ** (1 / 2.4) - 0.055;
}
