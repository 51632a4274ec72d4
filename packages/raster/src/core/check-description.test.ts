import { describe, expect, test } from "vitest";
import { draw, sheet } from "./scenes.fixtures.js";

describe("bad input", () => {
  test.each([
    [
      [{ ...sheet(1), indices: [0, 1, 4] }],
      {},
      "drawables[0].indices[2] must be a whole number from 0 to 3, but is 4.",
    ],
    [[{ ...sheet(1), indices: [0, 1] }], {}, "must be a multiple of 3"],
    [[{ ...sheet(1), normals: [0] }], {}, "drawables[0].normals.length must be"],
    [[{ type: "quads" }], {}, 'drawables[0].type must be one of "triangles"'],
    [[sheet(1, { texture: { width: 2, height: 2, data: [] } })], {}, "texture.data.length must be 16"],
    [[{ ...sheet(1), indices: [0, 1, -1] }], {}, "indices[2] must be a whole number from 0 to 3, but is -1."],
    [
      [sheet(1, { lighting: { lights: [{ type: "point", diffuse: [1, 1, 1] }] } })],
      {},
      "lights[0].position must be 3",
    ],
    [[{ ...sheet(1), clipPlanes: [[1, 0, 0]] }], {}, "clipPlanes[0] must be 4 finite numbers"],
    [[], { samples: 2 }, "samples must be one of 1, 4, 16, but is 2."],
    [[], { width: 16_385 }, "width is 16385 pixels, and maxSide is 16384."],
    [[], { height: 0.5 }, "height must be a whole number"],
    [[], { shading: "flat" }, 'shading must be one of "pixel", "vertex"'],
  ])("is named before anything is drawn: %#", (drawables, options, message) => {
    expect(() => draw(drawables, options)).toThrow(message);
  });
});
