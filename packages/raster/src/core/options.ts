import {
  BurinError,
  checkChoice,
  checkNumber,
  checkNumbers,
  invalidArgument,
  type Vector,
} from "@burin/foundation/core";
import type { Size } from "./projector.js";
import type { RasterPath } from "./result.js";

/**
 * - `"sorted"`: exact, by sorting the fragments of each pixel. Those that coincide mix into one layer.
 * - `"three-pass"`: every translucent drawable without writing depth, then all again writing it.
 * - `"ordered"`: each once, in the order given.
 */
export type RasterTranslucency = "sorted" | "three-pass" | "ordered";

export interface RasterizeOptions extends Size {
  /** How many samples of a pixel, on a square grid, are shaded and averaged. Default 1, at its centre. */
  samples?: 1 | 4 | 16;
  /** Default `"sorted"`. */
  translucency?: RasterTranslucency;
  /** Has `"three-pass"` blend with 1 − √(1 − α) in place of α. */
  densityCompensation?: boolean;
  /**
   * `"pixel"`, the default, uses each material's lighting. `"vertex"` lights each vertex of a triangle by
   * 0.78·cos θ + 0.22, and draws no pixel where the normals, by their interpolated signs, face away.
   */
  shading?: "pixel" | "vertex";
  /** Where the light of `"vertex"` shading is, in world space. Default at the eye. */
  light?: Vector;
  /** Centres and scales the picture to the bounds of its projected vertices and control points. */
  fit?: boolean;
  /** The oracle lets a device move each vertex by 2^−subpixelBits pixels. Default 4, the fewest that GPUs have. */
  subpixelBits?: number;
  /** The oracle lets a device's depths err by a few steps of 2^−depthBits. Default 24. */
  depthBits?: number;
  /** A larger image is refused. Default 16,384. */
  maxSide?: number;
}

export interface RasterizeAsyncOptions extends RasterizeOptions {
  /** Default `"simd"`, which falls back to `"oracle"`. */
  path?: RasterPath;
  /** How many threads draw, the calling one among them. By default one for each core, or one for a small picture. */
  threads?: number;
  /** Starts a worker that imports `burin/raster/worker`, for a page whose content policy refuses the inlined one. */
  createWorker?: () => Worker;
}

export const RASTERIZE_OPTIONS = [
  "width",
  "height",
  "samples",
  "translucency",
  "densityCompensation",
  "shading",
  "light",
  "fit",
  "subpixelBits",
  "depthBits",
  "maxSide",
] as const;

export const RASTERIZE_ASYNC_OPTIONS = [...RASTERIZE_OPTIONS, "path", "threads", "createWorker"] as const;

/** Throws, naming the option, unless each has an allowed value. */
export function checkValues(options: RasterizeAsyncOptions): void {
  const { samples = 1, maxSide = 16_384, light, createWorker } = options;
  checkNumber("maxSide", maxSide, { integer: true, min: 1 });
  for (const side of ["width", "height"] as const) {
    if (checkNumber(side, options[side], { integer: true, min: 1 }) > maxSide) {
      throw new BurinError(
        "limit-exceeded",
        `${side} is ${options[side]} pixels, and maxSide is ${maxSide}.`,
      );
    }
  }
  if (![1, 4, 16].includes(samples)) throw invalidArgument("samples", "one of 1, 4, 16", samples);
  checkChoice("translucency", options.translucency ?? "sorted", ["sorted", "three-pass", "ordered"]);
  checkChoice("densityCompensation", options.densityCompensation ?? false, [true, false]);
  checkChoice("shading", options.shading ?? "pixel", ["pixel", "vertex"]);
  if (light) checkNumbers("light", light, 3);
  checkChoice("fit", options.fit ?? false, [true, false]);
  checkNumber("subpixelBits", options.subpixelBits ?? 4, { integer: true, min: 1, max: 32 });
  checkNumber("depthBits", options.depthBits ?? 24, { integer: true, min: 8, max: 53 });
  checkChoice("path", options.path ?? "simd", ["simd", "oracle"]);
  checkNumber("threads", options.threads ?? 1, { integer: true, min: 1, max: 64 });
  if (createWorker !== undefined && typeof createWorker !== "function")
    throw invalidArgument("createWorker", "a function", createWorker);
}
