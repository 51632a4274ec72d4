import type { Vector } from "@burin/foundation/core";
import { minus, plus, scaled, times, unit, vectorAt } from "../algebra.js";
import type { RasterLight, RasterMaterial, RasterTexture, Rgb, Wrap } from "../description.js";
import type { Plan } from "../plan.js";
import type { Fields, Store } from "./store.js";

const BLACK: Rgb = [0, 0, 0];

/** In sizes of the texture. */
const PERIODS: Record<Wrap, number> = { clamp: 0, repeat: 1, mirror: 2 };

/** `texture` is the address of the material's, or 0. */
export function writeMaterial(
  store: Store,
  material: RasterMaterial,
  texture: number,
  { projector, samplesAcross }: Plan,
): number {
  const { lighting, cull = "none", frontFace = "ccw", depthOffset = 0 } = material;
  const { lights = [], emissive = BLACK, specular = BLACK, specularPower = 64 } = lighting ?? {};
  const color = vectorAt(material.color ?? [1, 1, 1], 0);
  const ambient = lights.reduce((sum, light) => plus(sum, times(color, meanOf(light))), emissive);
  const hasHighlights = lights.some((light) => times(light.specular ?? BLACK, specular).some(Boolean));
  const isClockwise = frontFace === "cw";
  return store.records("Material", [
    {
      color: [...color, 1],
      ambient,
      depthOffset: depthOffset * samplesAcross,
      lights: store.records(
        "Light",
        lights.map((light) => lightFields(light, color, specular, projector.eye)),
      ),
      lightCount: lights.length,
      specularPower: Math.max(1, specularPower),
      texture,
      alphaCutoff: material.alphaCutoff,
      isLit: lighting !== undefined,
      hasHighlights,
      needsPosition: hasHighlights || lights.some(({ type }) => type === "point"),
      isTwoSided: Boolean(lighting?.isTwoSided),
      hasTextureAlpha: Boolean(material.hasTextureAlpha),
      isClockwise,
      drawsClockwise: cull !== (isClockwise ? "front" : "back"),
      drawsCounterClockwise: cull !== (isClockwise ? "back" : "front"),
    },
  ]);
}

/** A hemispheric light is the mean of its sky and its ground, and half their difference times a cosine. */
function meanOf(light: RasterLight): Rgb {
  return light.type === "hemispheric" ? scaled(plus(light.diffuse, light.ground ?? BLACK), 0.5) : BLACK;
}

function lightFields(light: RasterLight, color: Rgb, specular: Rgb, eye: Vector): Fields {
  const colors = {
    diffuse: times(color, minus(light.diffuse, meanOf(light))),
    specular: times(specular, light.specular ?? BLACK),
  };
  if (light.type === "hemispheric") return { ...colors, vector: unit(light.up), leastCosine: -1 };
  if (light.type === "directional") return { ...colors, vector: unit(scaled(light.direction, -1)) };
  return {
    ...colors,
    vector: minus(light.position, eye),
    isPoint: true,
    inverseRange: 1 / (light.range ?? Infinity),
  };
}

/** `texels` is the address of its data. */
export function writeTexture(store: Store, texture: RasterTexture, texels: number): number {
  const { width, height, transform = [1, 0, 0, 1, 0, 0], wrapU = "repeat", wrapV = "repeat" } = texture;
  return store.records("Texture", [
    {
      texels,
      transform: store.numbers(
        8,
        transform.map((value, k) => value * (k % 2 ? height : width)),
      ),
      width,
      height,
      periodU: PERIODS[wrapU] * width,
      periodV: PERIODS[wrapV] * height,
      isNearest: texture.filter === "nearest",
    },
  ]);
}
