import type { Vector } from "@burin/foundation/core";
import { clamp, inner, minus, plus, scaled, times, unit } from "../algebra.js";
import type { Lighting, RasterLight, Rgb } from "../description.js";

const BLACK: Rgb = [0, 0, 0];

/** A surface's colour before its texture multiplies it, and the highlights that are added after. */
export function lit(
  color: Rgb,
  lighting: Lighting,
  at: { position: Vector; normal: Vector; eye: Vector },
): { base: Rgb; highlights: Rgb } {
  const { lights, emissive = BLACK, specular = BLACK, specularPower = 64 } = lighting;
  const towardEye = unit(minus(at.eye, at.position));
  let diffuse = BLACK;
  let highlights = BLACK;
  for (const light of lights) {
    const { towardLight, strength } = incidence(light, at.position);
    const cosine = inner(at.normal, towardLight);
    if (light.type === "hemispheric") {
      diffuse = plus(
        diffuse,
        plus(scaled(light.diffuse, (1 + cosine) / 2), scaled(light.ground ?? BLACK, (1 - cosine) / 2)),
      );
    } else {
      diffuse = plus(diffuse, scaled(light.diffuse, strength * Math.max(0, cosine)));
    }
    const shine =
      Math.max(0, inner(at.normal, unit(plus(towardEye, towardLight)))) ** Math.max(1, specularPower);
    highlights = plus(highlights, scaled(light.specular ?? BLACK, strength * shine));
  }
  const [red, green, blue] = plus(times(diffuse, color), emissive).map((channel) => clamp(channel, 0, 1));
  return { base: [red, green, blue], highlights: times(highlights, specular) };
}

function incidence(light: RasterLight, position: Vector): { towardLight: Vector; strength: number } {
  if (light.type === "hemispheric") return { towardLight: unit(light.up), strength: 1 };
  if (light.type === "directional") return { towardLight: unit(scaled(light.direction, -1)), strength: 1 };
  const offset = minus(light.position, position);
  return {
    towardLight: unit(offset),
    strength: Math.max(0, 1 - Math.hypot(...offset) / (light.range ?? Infinity)),
  };
}
