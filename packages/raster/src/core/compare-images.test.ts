import { describe, expect, test } from "vitest";
import { compareImages } from "./index.js";

describe("compareImages", () => {
  const expected = { width: 2, height: 1, color: [10, 10, 10, 255, 0, 0, 0, 255] };
  const actual = { width: 2, height: 1, data: [12, 10, 10, 255, 0, 6, 0, 255] };

  test("counts, measures and paints the differences", () => {
    const { difference, ...figures } = compareImages(expected, actual, { tolerance: 2 });
    expect(figures).toEqual({
      comparedPixels: 2,
      differingPixels: 1,
      wrongPixels: 1,
      eitherPixels: 0,
      maxDifference: 6,
      rmse: Math.sqrt(40 / 6),
    });
    expect([...difference.color]).toEqual([3, 3, 3, 255, 255, 0, 0, 255]);
  });

  test("leaves out masked pixels", () => {
    expect(compareImages(expected, actual, { mask: [1, 0] })).toMatchObject({
      comparedPixels: 1,
      differingPixels: 1,
      maxDifference: 2,
    });
  });

  test("refuses images that do not match in size, or are none", () => {
    expect(() => compareImages(expected, { ...actual, width: 1, height: 2 })).toThrow(
      "expected is 2 × 1 pixels, but actual is 1 × 2.",
    );
    expect(() => compareImages(expected, null)).toThrow("actual must be an image");
  });
});
