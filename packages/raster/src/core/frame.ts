import type { Rgba } from "@burin/foundation/core";
import { clamp } from "./algebra.js";
import type { Size } from "./projector.js";

/** RGBA bytes, the top row first, not multiplied by alpha. */
export interface RasterImage extends Size {
  readonly color: Uint8ClampedArray<ArrayBuffer>;
}

export interface RasterResult extends RasterImage {
  /** Of the nearest fragment drawn, translucent or not: 0 at the near plane, 1 at the far one and the background. */
  readonly depth: Float64Array;
  /** The id of that fragment's drawable, and −1 for the background. */
  readonly ids: Int32Array;
}

/** The buffers that a picture is drawn into. Colours stay in double precision until the end. */
export class Frame {
  /** What the depth test reads. */
  readonly testedDepth: Float64Array;
  readonly #size: Size;
  /** Multiplied by alpha. */
  readonly #color: Float64Array;
  readonly #depth: Float64Array;
  readonly #ids: Int32Array;
  /** Whether the current group has drawn at each pixel. */
  readonly #isTouched: Uint8Array;

  constructor(size: Size, background: Rgba) {
    const pixels = size.width * size.height;
    this.#size = size;
    this.testedDepth = new Float64Array(pixels).fill(1);
    this.#color = new Float64Array(4 * pixels);
    this.#depth = this.testedDepth.slice();
    this.#ids = new Int32Array(pixels).fill(-1);
    this.#isTouched = new Uint8Array(pixels);
    for (let pixel = 0; pixel < pixels; pixel++) this.blend(pixel, background, background[3]);
  }

  beginGroup(): void {
    this.testedDepth.fill(1);
    this.#isTouched.fill(0);
  }

  /** α · source + (1 − α) · destination */
  blend(pixel: number, color: Rgba, opacity: number): void {
    const alpha = clamp(opacity, 0, 1);
    for (let channel = 0; channel < 4; channel++) {
      const source = channel < 3 ? clamp(color[channel], 0, 1) : 1;
      this.#color[4 * pixel + channel] = alpha * source + (1 - alpha) * this.#color[4 * pixel + channel];
    }
  }

  /** Notes a drawn fragment for the result's `depth` and `ids`. */
  record(pixel: number, depth: number, id: number): void {
    if (this.#isTouched[pixel] && depth > this.#depth[pixel]) return;
    this.#isTouched[pixel] = 1;
    this.#depth[pixel] = depth;
    this.#ids[pixel] = id;
  }

  result(): RasterResult {
    const color = new Uint8ClampedArray(this.#color.length);
    this.#color.forEach((value, k) => {
      color[k] = Math.round((255 * value) / (k % 4 === 3 ? 1 : this.#color[k | 3]));
    });
    return { width: this.#size.width, height: this.#size.height, color, depth: this.#depth, ids: this.#ids };
  }
}
