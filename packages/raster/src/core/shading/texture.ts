import type { Rgba } from "@burin/foundation/core";
import { clamp } from "../algebra.js";
import type { RasterTexture, Wrap } from "../description.js";
import type { Uv } from "./geometry.js";

export function sampleTexture(texture: RasterTexture, [u, v]: Uv): Rgba {
  const { width, height, data, transform: m = [1, 0, 0, 1, 0, 0] } = texture;
  const x = (m[0] * u + m[2] * v + m[4]) * width;
  const y = (m[1] * u + m[3] * v + m[5]) * height;
  const taps = (t: number): [texel: number, weight: number][] => {
    if (texture.filter === "nearest") return [[Math.floor(t), 1]];
    const before = Math.floor(t - 0.5);
    return [
      [before, before + 1.5 - t],
      [before + 1, t - 0.5 - before],
    ];
  };

  const color: [number, number, number, number] = [0, 0, 0, 0];
  for (const [row, rowWeight] of taps(y)) {
    for (const [column, weight] of taps(x)) {
      const texel = 4 * (wrapped(row, height, texture.wrapV) * width + wrapped(column, width, texture.wrapU));
      for (let channel = 0; channel < 4; channel++)
        color[channel] += (rowWeight * weight * data[texel + channel]) / 255;
    }
  }
  return color;
}

function wrapped(texel: number, size: number, wrap: Wrap = "repeat"): number {
  if (wrap === "clamp") return clamp(texel, 0, size - 1);
  const period = wrap === "mirror" ? 2 * size : size;
  const phase = ((texel % period) + period) % period;
  return phase < size ? phase : period - 1 - phase;
}
