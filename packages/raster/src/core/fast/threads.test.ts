import * as fc from "fast-check";
import { expect, test } from "vitest";
import { rasterizeAsync } from "../index.js";
import { grid, parallel, SEED, sheet } from "../scenes.fixtures.js";
import { description, options } from "./arbitrary.fixtures.js";

function expectSameBuffers(expected, actual) {
  for (const name of ["color", "depth", "ids"])
    expect(Buffer.from(actual[name].buffer).equals(Buffer.from(expected[name].buffer)), name).toBe(true);
}

test(`the picture is the same on any number of threads (seed ${SEED})`, async () => {
  // Its layers are blended in the order of its triangles, which are binned in several slices.
  const folded = grid(70, (u, v) => [2 * Math.sin(17 * u), 3 * v - 1.5, 2 + Math.cos(5 * u + v)]);
  const colors = Array.from({ length: 4 * 71 ** 2 }, (_, k) => (0.618 * k) % 1);
  const veil = { ...folded, colors, material: { isTranslucent: true } };
  const property = fc.asyncProperty(
    description,
    options,
    fc.constantFrom(1, 4),
    async (scene, settings, samples) => {
      const draw = (threads) =>
        rasterizeAsync(
          { ...scene, drawables: [...scene.drawables, veil] },
          { ...settings, width: 200, height: 150, samples, threads },
        );
      const [alone, ...together] = await Promise.all([1, 2, 5].map(draw));
      expect(together.map(({ threads }) => threads)).toEqual([2, 5]);
      for (const image of together) expectSameBuffers(alone, image);
    },
  );
  await fc.assert(property, { seed: SEED, numRuns: 10 });
});

test("a picture of several bands has each row in its place", async () => {
  const [width, height] = [4099, 1100];
  const ramp = { ...sheet(1), positions: [-1, -1, 2, 1, -1, 2, 1, 1, 1, -1, 1, 1], id: 7 };
  const { depth, ids } = await rasterizeAsync(
    { camera: parallel, drawables: [ramp] },
    { width, height, threads: 2 },
  );
  expect(ids.every((id) => id === 7)).toBe(true);
  const errors = Array.from(
    { length: height },
    (_, row) => depth[row * width + 3 * row] - (0.9 + (row + 0.5) / height) / 8.9,
  );
  expect(Math.max(...errors.map(Math.abs))).toBeLessThan(1e-6);
});

test("more layers than the first heap holds are all blended", async () => {
  const drawables = Array.from({ length: 300 }, (_, k) =>
    sheet(1 + ((k * 7) % 300) / 100, { color: [1, 1, 1, 0.004] }),
  );
  const { color } = await rasterizeAsync(
    { camera: parallel, drawables },
    { width: 64, height: 64, threads: 2 },
  );
  expect(color[4 * (32 * 64 + 32)]).toBe(Math.round(255 * (1 - 0.996 ** 300)));
});
