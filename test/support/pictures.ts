import { compareImages, renderSceneAsync } from "@burin/raster";
import { expect } from "vitest";
import { commands } from "vitest/browser";

/** A GPU shades in single precision, and rounds to bytes at each blend. */
const SHADING_TOLERANCE = 2;

/** The oracle's picture of a scene. */
export function oracleOf(scene, options = {}) {
  return renderSceneAsync(scene, { ...options, path: "oracle" });
}

/**
 * Fails if the screen has even one pixel that the oracle does not allow, and then saves the oracle's picture, the
 * screen's and their difference. So that it cannot pass for want of anything to check, it also fails if the oracle
 * draws nothing.
 */
export async function expectAllowed(oracle, screen, { tolerance = SHADING_TOLERANCE, mask } = {}) {
  expect(oracle.path).toBe("oracle");
  expect(
    oracle.ids.some((id) => id >= 0),
    "the oracle draws something",
  ).toBe(true);
  const comparison = compareImages(oracle, screen, { tolerance, mask });
  if (comparison.wrongPixels > 0) await savePictures([oracle, screen, comparison.difference]);
  expect(comparison.wrongPixels, firstFault(oracle, screen, comparison)).toBe(0);
  return comparison;
}

/** {@link expectAllowed} for the scene as it is now. */
export async function expectOraclesView(scene, screen, options) {
  return expectAllowed(await oracleOf(scene), screen, options);
}

function firstFault(oracle, screen, { difference }) {
  const start = difference.color.findIndex((red, k) => k % 4 === 0 && red === 255);
  if (start < 0) return undefined;
  const [x, y] = [(start / 4) % oracle.width, Math.floor(start / 4 / oracle.width)];
  const allowed = new Set(
    oracle.allowedColorsAt(x, y).map(({ low, high }) => `${low.join()} to ${high.join()}`),
  );
  const found = screen.color.subarray(start, start + 4).join();
  return `wrong pixels, the first at ${x}, ${y}: ${found} is not in ${[...allowed].join(" or ")}`;
}

/** Side by side, in .reports/pictures, under the name of the test. */
export async function savePictures(images) {
  const [{ width, height }] = images;
  const canvas = Object.assign(document.createElement("canvas"), { width: images.length * width, height });
  images.forEach(({ color }, k) =>
    canvas.getContext("2d").putImageData(new ImageData(color, width, height), k * width, 0),
  );
  const name = expect.getState().currentTestName.replace(/\W+/g, "-").slice(0, 200);
  await commands.writeFile(`../.reports/pictures/${name}.png`, canvas.toDataURL().split(",")[1], "base64");
}
