import { expect, test } from "vitest";
import { draw, FAR, NEAR, sheet, SIZE } from "../scenes.fixtures.js";

const depthOf = (z) => expect.closeTo((z - NEAR) / (FAR - NEAR), 12);
const drawables = [
  { ...sheet(3, { color: [0, 0, 1, 1] }), id: 70 },
  { ...sheet(1, { color: [1, 0, 0, 0.5] }), id: 50, firstTriangleId: 10, clipPlanes: [[1, 0, 0, 0]] },
  { ...sheet(5), id: 90 },
];

test("the buffers hold the fragment in front, and count the hidden ones too", () => {
  const { ids, triangleIds, depth, uvs, layers } = draw(drawables);
  const at = (x, y, k = y * SIZE.width + x) => [
    ids[k],
    triangleIds[k],
    depth[k],
    uvs[2 * k],
    uvs[2 * k + 1],
    layers[k],
  ];
  expect(at(1, 2)).toEqual([
    50,
    11,
    depthOf(1),
    expect.closeTo(1.5 / 32, 12),
    expect.closeTo(21.5 / 24, 12),
    3,
  ]);
  expect(at(30, 20)).toEqual([
    70,
    0,
    depthOf(3),
    expect.closeTo(30.5 / 32, 12),
    expect.closeTo(3.5 / 24, 12),
    2,
  ]);
});

test("a pixel's fragments are listed from near to far", () => {
  const image = draw(drawables);
  expect(image.fragmentsAt(1, 2)).toMatchObject([
    { id: 50, triangleId: 11, depth: depthOf(1), color: [1, 0, 0, 0.5], isFront: true, isCertain: true },
    { id: 70, triangleId: 1, depth: depthOf(3), color: [0, 0, 1, 1] },
    { id: 90, triangleId: 1, depth: depthOf(5) },
  ]);
  expect(() => image.fragmentsAt(32, 0)).toThrow("x must be a whole number of at least 0 and up to 31");
});
