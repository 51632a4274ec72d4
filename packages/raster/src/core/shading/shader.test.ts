import { describe, expect, test } from "vitest";
import { covered, draw, pixel, sheet } from "../scenes.fixtures.js";

describe("textures", () => {
  const ramp = { width: 2, height: 1, data: [0, 0, 0, 255, 255, 0, 0, 255] };
  const reds = (material, width = 8, tilt = 0) =>
    [...draw([sheet(3, material, tilt)], { width, height: 1 }).color].filter((_, k) => k % 4 === 0);

  test("are filtered and wrapped", () => {
    expect(reds({ texture: { ...ramp, wrapU: "clamp" } })).toEqual([0, 0, 32, 96, 159, 223, 255, 255]);
    expect(reds({ texture: ramp })).toEqual([96, 32, 32, 96, 159, 223, 223, 159]);
    const mirrored = { ...ramp, filter: "nearest", wrapU: "mirror", transform: [4, 0, 0, 1, -1, 0] };
    expect(reds({ texture: mirrored })).toEqual([255, 0, 0, 255, 255, 0, 0, 255]);
  });

  test("a constant lift moves the texture by the lift times the tangent, up to the limit", () => {
    const texture = { ...ramp, wrapU: "clamp" };
    const shifted = (maxAngle) =>
      reds(
        {
          texture,
          textureShift: {
            solver: "single",
            liftTexture: texture,
            liftChannel: "alpha",
            scale: 2 * Math.sqrt(2),
            zeroLevel: 0.875,
            maxAngle,
          },
        },
        8,
        1,
      );
    // The sheet is 2√2 long and seen at 45°, so a lift of an eighth of that moves it by one of the eight pixels.
    expect(shifted(1.1)).toEqual([0, 0, 0, 32, 96, 159, 223, 255]);
    expect(shifted(Math.atan(0.5))).toEqual(
      [0, 0, 0, 64, 128, 191, 255, 255].map((value) => expect.closeTo(value, -0.5)),
    );
  });
});

describe("vertex shading", () => {
  const lit = (normals, options) => draw([{ ...sheet(1), normals }], { shading: "vertex", ...options });
  const facing = [0, 0, -1, 0, 0, -1, 0, 0, -1, 0, 0, -1];

  test("is 0.78·cos θ + 0.22 at the vertices, and only the ambient part away from the light", () => {
    const expected = Math.round(255 * (0.78 * Math.sqrt(1 / 3) + 0.22));
    expect(pixel(lit(facing), 16, 12)).toEqual([expected, expected, expected, 255]);
    expect(pixel(lit(facing, { light: [0, 0, 5] }), 16, 12)[0]).toBe(Math.round(255 * 0.22));
  });

  test("stops halfway between a vertex that faces the eye and one that does not", () => {
    const pixels = covered(lit([0, 0, -1, 1, 0, 0.01, 1, 0, 0.01, 0, 0, -1]));
    expect(pixels).toHaveLength(16 * 24);
    expect(pixels.every(([x]) => x < 16)).toBe(true);
  });
});
