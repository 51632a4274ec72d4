import { expect, test } from "vitest";
import { Camera } from "../camera.js";
import { meshedFor } from "../model-parts.js";
import { lineDrawables } from "./linework.js";

const frame = { origin: [0, 0, 0], x: [1, 0, 0], z: [0, 0, 1] };
const face = { surface: { type: "cylinder", frame, radius: 1 }, domain: [0, 2 * Math.PI, 0, 4] };
const tube = {
  bodies: [{ name: "tube", kind: "sheet", faces: [face], edges: [], vertices: [] }],
  root: { name: "tube", body: 0 },
  problems: [],
};
const STYLE = {
  elevation: 0,
  up: "z",
  hasEdges: true,
  hidden: "hide",
  tangent: "hide",
  lineWidth: 1,
  opacity: 1,
};

test.each([200, 300, 450])("both sides of a tube are outlined from all round, at %i pixels", async (side) => {
  for (let azimuth = 0; azimuth < 0.3; azimuth += 0.01) {
    const style = { ...STYLE, width: side, height: side, azimuth };
    const { parts } = await meshedFor(tube, style);
    const camera = new Camera(parts, style);
    const [, foot, , , top] = camera.project(parts[0], [0, 0, 0, 0, 0, 4]);
    // The rims are seen edge on, and so have no height.
    const heights = lineDrawables(parts, camera, style).flatMap(({ positions }) =>
      Array.from({ length: positions.length / 6 }, (_, k) =>
        Math.abs(positions[6 * k + 4] - positions[6 * k + 1]),
      ),
    );
    const sides = heights.reduce((sum, height) => sum + height, 0) / (foot - top);
    expect(sides, `at ${azimuth}`).toBeGreaterThan(1.99);
  }
});
