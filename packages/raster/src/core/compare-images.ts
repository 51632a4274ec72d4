import { BurinError, checkNumber, checkOptions, invalidArgument } from "@burin/foundation/core";
import type { RasterImage } from "./frame.js";
import type { Size } from "./projector.js";

/** RGBA bytes with the top row first: a result of the rasterizer, or an `ImageData`. */
export type ComparableImage = Size &
  ({ readonly color: ArrayLike<number> } | { readonly data: ArrayLike<number> });

export interface CompareOptions {
  /** The largest difference in any channel, out of 255, at which two pixels are still the same. Default 0. */
  tolerance?: number;
  /** One value for each pixel. Only those where it is not 0 are compared. */
  mask?: ArrayLike<number>;
}

export interface Comparison {
  readonly comparedPixels: number;
  /** How many differ by more than the tolerance. */
  readonly differingPixels: number;
  /** In any channel, out of 255. */
  readonly maxDifference: number;
  /** Over red, green and blue, out of 255. */
  readonly rmse: number;
  /** The expected picture, dimmed, with the differing pixels in red. */
  readonly difference: RasterImage;
}

export function compareImages(
  expected: ComparableImage,
  actual: ComparableImage,
  options: CompareOptions = {},
): Comparison {
  checkOptions("compareImages", options, ["tolerance", "mask"]);
  const tolerance = checkNumber("tolerance", options.tolerance ?? 0, { min: 0 });
  const wanted = bytesOf("expected", expected);
  const found = bytesOf("actual", actual);
  const { width, height } = expected;
  if (actual.width !== width || actual.height !== height) {
    const message = `expected is ${width} × ${height} pixels, but actual is ${actual.width} × ${actual.height}.`;
    throw new BurinError("invalid-argument", message);
  }
  const { mask } = options;
  if (mask && mask.length !== width * height)
    throw invalidArgument("mask.length", `${width * height}`, mask.length);

  const color = new Uint8ClampedArray(wanted.length);
  let comparedPixels = 0;
  let differingPixels = 0;
  let maxDifference = 0;
  let squares = 0;
  for (let k = 0; k < wanted.length; k += 4) {
    const grey = (wanted[k] + wanted[k + 1] + wanted[k + 2]) / 9;
    color.fill(grey, k, k + 3);
    color[k + 3] = 255;
    if (mask && !mask[k / 4]) continue;

    let largest = 0;
    for (let channel = 0; channel < 4; channel++) {
      const difference = Math.abs(wanted[k + channel] - found[k + channel]);
      largest = Math.max(largest, difference);
      if (channel < 3) squares += difference ** 2;
    }
    comparedPixels++;
    maxDifference = Math.max(maxDifference, largest);
    if (largest <= tolerance) continue;
    differingPixels++;
    color.set([255, 0, 0], k);
  }
  const rmse = Math.sqrt(squares / (3 * comparedPixels || 1));
  return { comparedPixels, differingPixels, maxDifference, rmse, difference: { width, height, color } };
}

function bytesOf(name: string, image: ComparableImage): ArrayLike<number> {
  const bytes = typeof image === "object" && image !== null && ("color" in image ? image.color : image.data);
  if (bytes && bytes.length === 4 * image.width * image.height) return bytes;
  throw invalidArgument(name, "an image: width, height, and four bytes a pixel in color or data", image);
}
