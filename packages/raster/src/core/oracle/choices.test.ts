import * as fc from "fast-check";
import { describe, expect, test } from "vitest";
import { compareImages, PixelClass } from "../index.js";
import { between, draw, grid, parallel, perspective, SEED, sheet, SIZE } from "../scenes.fixtures.js";

const [RED, GREEN, BLUE] = [
  [1, 0, 0],
  [0, 1, 0],
  [0, 0, 1],
];
const flat = (rgb, alpha = 1) => ({ color: [...rgb, alpha] });
/** The point of the parallel view that is so many pixels from its top left corner. */
const at = (x, y, z = 1) => [(2 * x) / SIZE.width - 1, 1 - (2 * y) / SIZE.height, z];
const names = Object.keys(PixelClass);
const classesOf = ({ classes }, pixels) => pixels.map(([x, y]) => names[classes[y * SIZE.width + x]]);

describe("classes", () => {
  test.each([
    [4, "either"],
    [8, "must"],
  ])("with %i subpixel bits, a centre 1/32 pixel inside an outline is %s", (subpixelBits, expected) => {
    const positions = [at(4.5 - 1 / 32, -50), at(4.5 - 1 / 32, 50), at(90, 0)].flat();
    const image = draw([{ type: "triangles", positions }], { subpixelBits });
    expect(
      classesOf(image, [
        [3, 9],
        [4, 9],
        [5, 9],
      ]),
    ).toEqual(["mustNot", expected, "must"]);
  });

  test("edges and vertices inside a mesh leave no doubt, though each pixel's centre is on one", () => {
    const image = draw([grid(20, (u, v) => at(2.5 + 20 * u, 1.5 + 20 * v))]);
    expect(image.classes.filter((value) => value === PixelClass.must)).toHaveLength(19 * 19);
    expect(image.classes.filter((value) => value === PixelClass.either)).toHaveLength(4 * 20);
  });

  test("a line is in doubt at its ends and halfway between rows, and a point at its sides", () => {
    const line = draw([{ type: "lines", positions: [at(2.5, 2.5), at(10.5, 6.5)].flat() }]);
    expect(
      classesOf(line, [
        [2, 2],
        [4, 3],
        [4, 4],
        [5, 3],
        [5, 4],
        [12, 7],
      ]),
    ).toEqual(["either", "must", "mustNot", "either", "either", "mustNot"]);
    const point = draw([{ type: "points", positions: at(8.5, 8.25), size: 2 }]);
    expect(
      classesOf(point, [
        [7, 8],
        [8, 8],
        [8, 9],
      ]),
    ).toEqual(["either", "must", "mustNot"]);
  });

  test("a tie in depth allows each of the two colours, and nothing between them", () => {
    const image = draw([sheet(2, flat(RED)), sheet(2 + 1e-7, flat(BLUE))]);
    expect(new Set(image.classes)).toEqual(new Set([PixelClass.either]));
    const wrongWith = (rgb) => compareImages(image, draw([sheet(2, flat(rgb))])).wrongPixels;
    expect([RED, BLUE, [0.5, 0, 0.5]].map(wrongWith)).toEqual([0, 0, 32 * 24]);
    expect(new Set(draw([sheet(2), sheet(2.001)]).classes)).toEqual(new Set([PixelClass.must]));
  });

  test("translucent sheets that cross within a snap of a pixel's centre may coincide there", () => {
    const crossingAt = (x) => draw([sheet(2, flat(RED, 0.5)), sheet(2 - at(x, 0)[0], flat(BLUE, 0.5), 1)]);
    const mixed = crossingAt(16.5);
    expect(compareImages(crossingAt(16.53), mixed)).toMatchObject({ differingPixels: 24, wrongPixels: 0 });
    expect(compareImages(crossingAt(16.75), mixed).wrongPixels).toBe(24);
  });
});

test(`a device that snaps its vertices draws no wrong pixel (seed ${SEED})`, () => {
  const vertex = fc.tuple(between(-1.2, 1.2), between(-1.2, 1.2), between(1, 3));
  const list = (item, length) => fc.array(item, { minLength: length, maxLength: length });
  const drawable = fc
    .tuple(
      fc.constantFrom("triangles", "mesh", "lines", "points"),
      list(vertex, 6),
      list(between(0, 1), 3),
      fc.constantFrom(1, 0.5),
    )
    .map(([type, vertices, rgb, alpha]) => ({
      ...(type === "mesh"
        ? grid(6, (u, v) => [
            u - 0.5 + 0.2 * vertices[0][0] * v,
            0.4 * Math.sin(5 * v * vertices[0][1]),
            2 + u * v,
          ])
        : { type, positions: vertices.flat(), size: 3 }),
      material: flat(rgb, alpha),
    }));
  let differingPixels = 0;
  const property = fc.property(
    list(drawable, 4),
    fc.boolean(),
    fc.constantFrom("sorted", "three-pass", "ordered"),
    (drawables, isPerspective, translucency) => {
      const camera = isPerspective ? perspective : parallel;
      const snapped = drawables.map(({ positions, ...rest }) => ({
        ...rest,
        positions: positions.map((value, k) => {
          const steps =
            (16 * [SIZE.width, SIZE.height][k % 3]) / 2 / (isPerspective ? positions[k - (k % 3) + 2] : 1);
          return k % 3 === 2 ? value : Math.floor(value * steps) / steps;
        }),
      }));
      const comparison = compareImages(
        ...[drawables, snapped].map((each) => draw(each, { translucency }, camera)),
      );
      differingPixels += comparison.differingPixels;
      expect(comparison.wrongPixels).toBe(0);
    },
  );
  fc.assert(property, { seed: SEED, numRuns: 60 });
  expect(differingPixels).toBeGreaterThan(200);
});

describe("the comparison catches", () => {
  const wrongPixels = (right, faulty, options) =>
    compareImages(draw(right, options), draw(faulty, options), { tolerance: 2 }).wrongPixels;

  test("a crack of one pixel, on the very edge that two faces share", () => {
    const [top, bottom] = [at(10.51, 8.2), at(10.51, 9.1)];
    const face = (rgb, ...corners) => ({ type: "triangles", positions: corners.flat(), material: flat(rgb) });
    const right = face(BLUE, bottom, top, at(20, 8));
    const left = (gap) => face(RED, at(10.51 - gap, 8.2), at(10.51 - gap, 9.1), at(1, 8));
    expect(wrongPixels([left(0), right], [left(0.02), right])).toBe(1);
    // The same small move closes no gap, and only gives the pixel to the other face.
    expect(
      wrongPixels([left(0), right], [left(0.02), face(BLUE, at(10.49, 9.1), at(10.49, 8.2), at(20, 8))]),
    ).toBe(0);
  });

  test("a line that is stitched into its surface", () => {
    const host = sheet(3, flat(BLUE), 1);
    const line = { type: "lines", positions: [-0.3, -0.9, 2.7, 0.3, 0.9, 3.3], material: flat(RED) };
    const shifted = { ...line, markingShift: { slope: 8 } };
    expect(wrongPixels([host, shifted], [host, line])).toBeGreaterThan(5);
  });

  test("two layers in the wrong order", () => {
    const [near, far] = [sheet(1, flat(RED, 0.1)), sheet(1.001, flat(GREEN, 0.3))];
    expect(wrongPixels([far, near], [near, far], { translucency: "ordered" })).toBe(32 * 24);
  });
});
