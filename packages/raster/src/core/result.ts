import type { Rgba } from "@burin/foundation/core";
import type { Size } from "./projector.js";

/** RGBA bytes, the top row first, not multiplied by alpha. */
export interface RasterImage extends Size {
  readonly color: Uint8ClampedArray<ArrayBuffer>;
}

/** `"simd"` is the fast path, in WebAssembly. `"oracle"` is the plain one, in double precision. */
export type RasterPath = "simd" | "oracle";

/** With several samples a pixel, `color` is their mean, and the other buffers hold a sample beside the centre. */
export interface RasterResult extends RasterImage {
  /** Of the fragment in front, translucent or not: 0 at the near plane, 1 at the far one and the background. */
  readonly depth: Float32Array | Float64Array;
  /** The id of that fragment's drawable, and −1 for the background. */
  readonly ids: Int32Array;
  /** How many triangles, segments and points were left out, for a vertex that is not finite. */
  readonly skippedPrimitives: number;
  /** What drew the picture. */
  readonly path: RasterPath;
  readonly threads: number;
  /** Why the path is slower, or the threads are fewer, than they could have been. */
  readonly fallback?: string;
}

/** What a device that keeps to its precision does with a pixel. */
export const PixelClass = {
  /** It draws nothing there. */
  mustNot: 0,
  /** It draws the oracle's drawables there, in the oracle's order. */
  must: 1,
  /** An outline or a tie in depth is too near to tell, so it has a choice. */
  either: 2,
} as const;

/** RGBA bytes. */
export interface ColorRange {
  readonly low: Rgba;
  readonly high: Rgba;
}

/** What one triangle, segment or point has at a pixel. */
export interface PixelFragment {
  readonly id: number;
  readonly triangleId: number;
  readonly depth: number;
  /** From 0 to 1, not multiplied by alpha. */
  readonly color: Rgba;
  readonly uv: readonly [u: number, v: number];
  /** The part of `uv` that a texture shift has added. */
  readonly shift: readonly [u: number, v: number];
  /** The height of the intended surface above the facet, in its own units. Without a texture shift, 0. */
  readonly lift: number;
  /** Of the primitive's vertices, correct in perspective. */
  readonly weights: readonly number[];
  readonly isFront: boolean;
  /** Whether every device has this very fragment. One beside an edge may go to the neighbour, or to none. */
  readonly isCertain: boolean;
}

/** Its methods read the description again, so the arrays in that must not have changed. */
export interface OracleResult extends RasterResult {
  readonly path: "oracle";
  readonly depth: Float64Array;
  /** A {@link PixelClass} for each pixel. */
  readonly classes: Uint8Array;
  /** Which triangle, segment or point of its drawable the fragment in front is of, and −1 for the background. */
  readonly triangleIds: Int32Array;
  /** Where that fragment reads its texture, after any shift: u and v, and 0 where there are none. */
  readonly uvs: Float64Array;
  /** How many fragments there are, the hidden ones too. */
  readonly layers: Uint32Array;
  /** Those fragments, from near to far. */
  fragmentsAt(x: number, y: number): PixelFragment[];
  /** The colours that a device may give a pixel: a range for each choice that it has. */
  allowedColorsAt(x: number, y: number): ColorRange[];
}
