import { rasterizeAsync } from "@burin/raster/core";
import { encode } from "fast-png";
import { vectorOf } from "../affine.js";
import { Camera } from "./camera.js";
import { lineDrawables } from "./lines/linework.js";
import type { Part } from "./shape.js";
import type { Style } from "./style.js";
import { KEY_LIGHT, surfaceDrawables } from "./surfaces.js";

/** A picture with more pixels than this has 4 samples in each, and not 16. */
const LARGE = 2 ** 24;

export async function drawPng(parts: readonly Part[], style: Style): Promise<Uint8Array> {
  const { width, height, shading, background } = style;
  const camera = new Camera(parts, style);
  const drawables = [...surfaceDrawables(parts, camera, style), ...lineDrawables(parts, camera, style)];
  const light = vectorOf((axis) => camera.distance * (2 * KEY_LIGHT[axis] - Number(axis === 2)));
  const { color } = await rasterizeAsync(
    { camera: { clipFromEye: camera.clipFromEye }, drawables, background },
    { width, height, samples: width * height > LARGE ? 4 : 16, shading, light },
  );
  // A program that ignores alpha then shows the model on white, where its dark outline can be seen.
  for (let k = 0; k < color.length; k += 4) if (color[k + 3] === 0) color.fill(255, k, k + 3);
  return encode({ width, height, data: color });
}
