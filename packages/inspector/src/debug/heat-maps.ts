// The debug views that give each pixel a number, from the CPU rasterizer's buffers.

import { Camera } from "@babylonjs/core/Cameras/camera.js";
import { PatchMesh } from "@burin/patches";
import type { OracleResult, PixelFragment, RasterImage } from "@burin/raster";
import { sourceOf } from "../finding.js";
import { distancesOf, pixelsPerUnit } from "../measures/surface-error.js";

export interface HeatMap {
  readonly label: string;
  readonly unit: string;
  /** A number for each pixel, and NaN where it has none. */
  measure(image: OracleResult, camera: Camera): Float64Array;
}

export const HEAT_MAPS = {
  error: { label: "Pixel error", unit: "px from the true surface", measure: pixelErrors },
  layers: {
    label: "Layer count",
    unit: "layers, hidden ones too",
    measure: ({ layers }) => Float64Array.from(layers, (count) => count || NaN),
  },
  lift: {
    label: "Lift",
    unit: "of the mesh's units",
    measure: (image) => ofShifted(image, ({ lift }) => lift),
  },
  shift: {
    label: "Shift",
    unit: "in texture coordinates",
    measure: (image) => ofShifted(image, ({ shift }) => Math.hypot(...shift)),
  },
} satisfies Record<string, HeatMap>;

/** From the least value to the greatest, evenly. Each is lighter than the last. */
export const RAMP = [
  [30, 30, 140],
  [170, 40, 150],
  [245, 120, 50],
  [255, 250, 130],
];

export interface Painted {
  readonly image: RasterImage;
  /** What the ends of the ramp stand for. Absent if no pixel has a number. */
  readonly range: readonly [number, number] | undefined;
}

/** Pixels without a number show `under`, dimmed and grey. */
export function paint(values: Float64Array, under: RasterImage): Painted {
  const known = values.filter(Number.isFinite);
  const [low, high] = [Math.min, Math.max].map((pick) => known.reduce((a, b) => pick(a, b), 0));
  const color = new Uint8ClampedArray(under.color.length);
  values.forEach((value, pixel) => {
    const place = ((value - low) / (high - low) || 0) * (RAMP.length - 1);
    const stop = Math.min(RAMP.length - 2, Math.floor(place));
    const grey = (under.color[4 * pixel] + under.color[4 * pixel + 1] + under.color[4 * pixel + 2]) / 9;
    const heat = (channel: number): number =>
      RAMP[stop][channel] + (place - stop) * (RAMP[stop + 1][channel] - RAMP[stop][channel]);
    for (const channel of [0, 1, 2])
      color[4 * pixel + channel] = Number.isFinite(value) ? heat(channel) : grey;
    color[4 * pixel + 3] = 255;
  });
  return {
    image: { width: under.width, height: under.height, color },
    range: known.length > 0 ? [low, high] : undefined,
  };
}

/** In the screen's pixels, whatever the size of the image. */
function pixelErrors({ ids, triangleIds, depth }: OracleResult, camera: Camera): Float64Array {
  const bodies = new Map(
    [...new Set(ids)].map((id) => {
      const placed = camera.getScene().getMeshByUniqueId(id);
      const source = sourceOf(placed);
      const isBody = placed && source instanceof PatchMesh;
      return [
        id,
        isBody
          ? { distances: distancesOf(source), scale: pixelsPerUnit(placed.getWorldMatrix(), camera) }
          : undefined,
      ];
    }),
  );
  const [near, far] = [camera.minZ, camera.maxZ || Infinity];
  return Float64Array.from(ids, (id, pixel) => {
    const body = bodies.get(id);
    if (!body) return NaN;
    const nearness =
      camera.mode === Camera.PERSPECTIVE_CAMERA ? (1 - depth[pixel]) / near + depth[pixel] / far : 1;
    return body.distances[triangleIds[pixel]] * body.scale * nearness;
  });
}

/** Of the nearest fragment that has any lift, so that a cover over it does not matter. */
function ofShifted(image: OracleResult, read: (fragment: PixelFragment) => number): Float64Array {
  return Float64Array.from(image.ids, (id, pixel) => {
    if (id < 0) return NaN;
    const fragments = image.fragmentsAt(pixel % image.width, Math.floor(pixel / image.width));
    const seen = fragments.find(({ lift, color }) => lift !== 0 || color[3] >= 1);
    return seen && seen.lift !== 0 ? read(seen) : NaN;
  });
}
