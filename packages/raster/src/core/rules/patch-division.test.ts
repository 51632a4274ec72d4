import { describe, expect, test } from "vitest";
import { covered, draw } from "../scenes.fixtures.js";

describe("patches", () => {
  const surface = {
    type: "bezier",
    degreeU: 1,
    degreeV: 1,
    points: [-0.5, -0.5, 1, 0.5, -0.5, 1, -0.5, 0.5, 1, 0.5, 0.5, 1],
  };

  test("grow by overlapPixels on every side", () => {
    const area = (overlapPixels) => covered(draw([{ type: "patch", surface, overlapPixels }])).length;
    expect([area(0), area(2)]).toEqual([16 * 12, 20 * 16]);
  });

  test("fit centres and scales the picture by the control points", () => {
    const worldFromObject = [0.1, 0, 0, 0, 0, 0.05, 0, 0, 0, 0, 1, 0, 7, -3, 0, 1];
    const pixels = covered(
      draw([{ type: "patch", surface, overlapPixels: 0, worldFromObject }], {
        fit: true,
        width: 40,
        height: 40,
      }),
    );
    expect([pixels[0], pixels.at(-1)[0]]).toEqual([[1, expect.closeTo(10.5, -0.1)], 38]);
    expect(pixels).toHaveLength(38 * 19);
  });
});
