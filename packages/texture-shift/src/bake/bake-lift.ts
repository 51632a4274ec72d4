import { Constants } from "@babylonjs/core/Engines/constants.js";
import type { AbstractMesh } from "@babylonjs/core/Meshes/abstractMesh.js";
import { BurinError, checkNumber, checkOptions, invalidArgument, quote } from "@burin/foundation";
import { missingVertexData, sourceOf, texturedTrianglesOf } from "../triangles.js";
import { HeightField } from "./height-field.js";
import { type LiftImage, LiftTexture } from "./lift-texture.js";
import { Probe } from "./probe.js";
import { resolveSurface, type TrueSurface, type UvBounds } from "./true-surface.js";

export interface BakeLiftOptions {
  /** Texels along each side. Default 512. */
  size?: number;
  /** In place of `size`, for one side. */
  width?: number;
  height?: number;
  /** RGBA bytes from v = 0 up. The result has their size and their colour, with the lift in its alpha alone. */
  color?: { readonly width: number; readonly height: number; readonly data: ArrayLike<number> };
  /** The coarse mesh's set of coordinates to bake in. Default 0. */
  coordinatesIndex?: number;
  /** How far from a facet the true surface is sought, in the coarse mesh's units. By default, the facet's width. */
  maxDistance?: number;
}

const SIDE = { min: 1, max: 4096, integer: true };

/**
 * A texture of the true surface's height above a coarse mesh, which may be negative. It serves as a `lift` as it
 * is. A fine mesh is taken where it stands in the world.
 */
export function bakeLift(
  coarseMesh: AbstractMesh,
  trueSurface: TrueSurface,
  options: BakeLiftOptions = {},
): LiftTexture {
  const source = sourceOf(coarseMesh, "coarseMesh");
  const { width, height, color, coordinatesIndex, maxDistance } = checkedOptions(options);
  const missing = missingVertexData(source, coordinatesIndex);
  if (missing) throw missing;

  const coarse = texturedTrianglesOf(source, coordinatesIndex);
  const bounds = boundsOf(coarse.uvs);
  const surface = resolveSurface(trueSurface, coarseMesh, bounds);
  const field = new HeightField(width, height);
  if (typeof surface === "function") field.sample(surface);
  else field.measure(coarse, new Probe(surface), maxDistance);
  field.pad();
  if (Number.isNaN(field.heights[0])) {
    const message = `trueSurface is nowhere near the facets of ${quote(source.name)}. Place it on them, or raise maxDistance.`;
    throw new BurinError("invalid-argument", message);
  }

  const texture = new LiftTexture(encode(field, color?.data), source.getScene());
  texture.coordinatesIndex = coordinatesIndex;
  if (bounds[0] < 0 || bounds[2] > 1) texture.wrapU = Constants.TEXTURE_WRAP_ADDRESSMODE;
  if (bounds[1] < 0 || bounds[3] > 1) texture.wrapV = Constants.TEXTURE_WRAP_ADDRESSMODE;
  return texture;
}

function checkedOptions(
  options: BakeLiftOptions,
): BakeLiftOptions & Record<"width" | "height" | "coordinatesIndex", number> {
  checkOptions("bakeLift", options, ["size", "width", "height", "color", "coordinatesIndex", "maxDistance"]);
  const { color, maxDistance } = options;
  const size = checkNumber("size", options.size ?? 512, SIDE);
  const width = checkNumber("width", options.width ?? color?.width ?? size, SIDE);
  const height = checkNumber("height", options.height ?? color?.height ?? size, SIDE);
  if (color !== undefined && color?.data?.length !== 4 * width * height) {
    throw invalidArgument("color", `{ width, height, data } with 4 × ${width} × ${height} bytes`, color);
  }
  if (maxDistance !== undefined) checkNumber("maxDistance", maxDistance, { above: 0 });
  const coordinatesIndex = checkNumber("coordinatesIndex", options.coordinatesIndex ?? 0, {
    min: 0,
    max: 5,
    integer: true,
  });
  return { width, height, color, coordinatesIndex, maxDistance };
}

function boundsOf(uvs: ArrayLike<number>): UvBounds {
  const bounds: [number, number, number, number] = [Infinity, Infinity, -Infinity, -Infinity];
  for (let k = 0; k < uvs.length; k++) {
    bounds[k % 2] = Math.min(bounds[k % 2], uvs[k]);
    bounds[2 + (k % 2)] = Math.max(bounds[2 + (k % 2)], uvs[k]);
  }
  return bounds;
}

/** One step of the 255 is spent on making a whole one mean no height, so that flat parts stay exactly flat. */
function encode({ width, height, heights }: HeightField, color: ArrayLike<number> | undefined): LiftImage {
  const lowest = heights.reduce((least, lift) => Math.min(least, lift), 0);
  const highest = heights.reduce((greatest, lift) => Math.max(greatest, lift), 0);
  const step = (highest - lowest) / 254 || Number.EPSILON;
  const zero = Math.ceil(-lowest / step);
  const pixels = color ? Uint8Array.from(color) : new Uint8Array(4 * heights.length);
  heights.forEach((lift, texel) =>
    pixels.fill(zero + Math.round(lift / step), 4 * texel + (color ? 3 : 0), 4 * texel + 4),
  );
  return { width, height, pixels, liftScale: 255 * step, zeroLevel: Math.abs(zero) / 255 };
}
