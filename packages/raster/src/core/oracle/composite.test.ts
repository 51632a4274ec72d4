import { describe, expect, test } from "vitest";
import { rasterize } from "../index.js";
import { draw, parallel, pixel, sheet, SIZE } from "../scenes.fixtures.js";

describe("translucency", () => {
  const red = sheet(2, { color: [1, 0, 0, 0.5] }, 1);
  const green = sheet(2, { color: [0, 1, 0, 0.5] }, -1);

  test("sorted is exact on both sides of a crossing", () => {
    const image = draw([red, green]);
    expect([pixel(image, 0, 0), pixel(image, 31, 0)]).toEqual([
      [128, 64, 0, 255],
      [64, 128, 0, 255],
    ]);
    expect([image.ids[0], image.ids[31]]).toEqual([0, 1]);
  });

  test("sorted mixes surfaces that coincide into one layer, in either order", () => {
    const twin = sheet(2, { color: [0, 0, 1, 0.75] }, 1);
    // They cover 7/8, and the blue one has twice the optical density.
    for (const order of [
      [red, twin],
      [twin, red],
    ])
      expect(pixel(draw(order), 9, 9)).toEqual([74, 0, 149, 255]);
  });

  test("three-pass blends all once, then each that is nearer than those before it", () => {
    const image = draw([red, green], { translucency: "three-pass" });
    expect([pixel(image, 0, 0), pixel(image, 31, 0)]).toEqual([
      [159, 64, 0, 255],
      [80, 159, 0, 255],
    ]);
  });

  test.each(["sorted", "three-pass", "ordered"])(
    "%s shows nothing behind an opaque surface",
    (translucency) => {
      expect(pixel(draw([red, sheet(0.5, { color: [0, 0, 1, 1] })], { translucency }), 9, 9)).toEqual([
        0, 0, 255, 255,
      ]);
    },
  );

  test("a later group covers an earlier one, and a clear background keeps the colour unmultiplied", () => {
    expect(pixel(draw([{ ...sheet(5), group: 1 }, red]), 9, 9)).toEqual([255, 255, 255, 255]);
    expect(
      pixel(rasterize({ camera: parallel, drawables: [red], background: [0, 0, 0, 0] }, SIZE), 9, 9),
    ).toEqual([255, 0, 0, 128]);
  });
});

describe("depth", () => {
  test.each([
    ["visible", [1, 0]],
    ["hidden", [0, 1]],
    ["always", [1, 1]],
  ])("a test of %s draws the right side of a crossing", (depthTest, expected) => {
    const { ids } = draw([sheet(2), sheet(2, { depthTest }, 1)]);
    expect([ids[0], ids[31]]).toEqual(expected);
  });

  test("an offset is the depth that a triangle gains over that many pixels", () => {
    const { depth } = draw([sheet(2, {}, 1)]);
    expect(draw([sheet(2, { depthOffset: 3 }, 1)], { samples: 1 }).depth[4]).toBeCloseTo(depth[7], 12);
  });
});

test("samples are averaged with their alpha, so that a clear background leaves no fringe", () => {
  const drawables = [{ ...sheet(1, { color: [1, 0.5, 0, 1] }), clipPlanes: [[1, 0, 0, -0.25 / 16]] }];
  const image = rasterize(
    { camera: parallel, drawables, background: [0, 0, 1, 0] },
    { ...SIZE, samples: 16 },
  );
  expect([15, 16, 17].map((x) => pixel(image, x, 3))).toEqual([
    [255, 128, 0, 255],
    [255, 128, 0, 64],
    [0, 0, 0, 0],
  ]);
});
