import { BurinError, checkNumber, checkOptions, invalidArgument } from "@burin/foundation/core";
import type { Size } from "./projector.js";
import { type OracleResult, PixelClass, type RasterImage } from "./result.js";

const CHANNELS = [0, 1, 2, 3];
const WRONG = [255, 0, 0];
const ALLOWED = [0, 96, 255];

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
  /** How many of those have a colour that the oracle does not allow. All, unless `expected` is the oracle's. */
  readonly wrongPixels: number;
  /** How many of the compared pixels the oracle classes as either. */
  readonly eitherPixels: number;
  /** In any channel, out of 255. */
  readonly maxDifference: number;
  /** Over red, green and blue, out of 255. */
  readonly rmse: number;
  /** The expected picture, dimmed, with the wrong pixels in red, and the others that differ in blue. */
  readonly difference: RasterImage;
}

/**
 * Compares two pictures of one size. Where the expected one is the oracle's, a pixel that differs from it is still
 * right if some device could have drawn it so, and a test can ask for no wrong pixel at all.
 */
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

  const oracle = isOracle(expected) ? expected : undefined;
  const isAllowed = (pixel: number): boolean | undefined =>
    oracle
      ?.allowedColorsAt(pixel % width, Math.floor(pixel / width))
      .some(({ low, high }) =>
        CHANNELS.every(
          (c) => found[4 * pixel + c] >= low[c] - tolerance && found[4 * pixel + c] <= high[c] + tolerance,
        ),
      );

  const color = new Uint8ClampedArray(wanted.length);
  const counts = { comparedPixels: 0, differingPixels: 0, wrongPixels: 0, eitherPixels: 0 };
  let maxDifference = 0;
  let squares = 0;
  for (let k = 0; k < wanted.length; k += 4) {
    color[k] = color[k + 1] = color[k + 2] = (wanted[k] + wanted[k + 1] + wanted[k + 2]) / 9;
    color[k + 3] = 255;
    if (mask && !mask[k / 4]) continue;

    let largest = 0;
    for (let channel = 0; channel < 4; channel++) {
      const difference = Math.abs(wanted[k + channel] - found[k + channel]);
      largest = Math.max(largest, difference);
      if (channel < 3) squares += difference ** 2;
    }
    counts.comparedPixels++;
    if (oracle?.classes[k / 4] === PixelClass.either) counts.eitherPixels++;
    maxDifference = Math.max(maxDifference, largest);
    if (largest <= tolerance) continue;
    counts.differingPixels++;
    const isWrong = !isAllowed(k / 4);
    if (isWrong) counts.wrongPixels++;
    color.set(isWrong ? WRONG : ALLOWED, k);
  }
  const rmse = Math.sqrt(squares / (3 * counts.comparedPixels || 1));
  return { ...counts, maxDifference, rmse, difference: { width, height, color } };
}

function isOracle(image: ComparableImage): image is OracleResult {
  return "allowedColorsAt" in image;
}

function bytesOf(name: string, image: ComparableImage): ArrayLike<number> {
  const bytes = typeof image === "object" && image !== null && ("color" in image ? image.color : image.data);
  if (bytes && bytes.length === 4 * image.width * image.height) return bytes;
  throw invalidArgument(name, "an image: width, height, and four bytes a pixel in color or data", image);
}
