import * as fc from "fast-check";
import { expect, test } from "vitest";
import { compareImages, PixelClass, rasterize, rasterizeAsync } from "../index.js";
import { between, grid, parallel, perspective, SEED, sheet } from "../scenes.fixtures.js";
import { camera, description, options, TRIANGLES } from "./arbitrary.fixtures.js";

/** More than one tile wide, and not a multiple of four. */
const SIZE = { width: 70, height: 19 };

/** Holds the fast path to a sixteenth of the play that the oracle leaves a GPU. Gives how many pixels must be drawn. */
async function expectAgreement(scene, settings) {
  const oracle = rasterize(scene, { ...settings, subpixelBits: 8 });
  const fast = await rasterizeAsync(scene, settings);
  expect(fast).toMatchObject({ path: "simd", skippedPrimitives: oracle.skippedPrimitives });
  expect(compareImages(oracle, fast, { tolerance: 1 }).wrongPixels).toBe(0);
  const isWrong = (k) => fast.ids[k] !== oracle.ids[k] || !(Math.abs(fast.depth[k] - oracle.depth[k]) < 1e-4);
  expect(
    [...oracle.classes.keys()].filter((k) => oracle.classes[k] !== PixelClass.either && isWrong(k)),
  ).toEqual([]);
  return oracle.classes.filter((value) => value === PixelClass.must).length;
}

test.each(Object.keys(TRIANGLES))(`it agrees with the oracle on %s (seed ${SEED})`, async (kind) => {
  const count = kind === "slivers" || kind === "tiny triangles" ? 15 : 3;
  const corners = fc.array(TRIANGLES[kind], { minLength: count, maxLength: count });
  let certain = 0;
  const property = fc.asyncProperty(corners, camera, async (triangles, lens) => {
    const colors = triangles.flatMap(() => [1, 0, 0, 1, 0, 1, 0, 1, 0, 0, 1, 1]);
    const drawables = [{ type: "triangles", positions: triangles.flat(2), colors }];
    certain += await expectAgreement({ camera: lens, drawables }, SIZE);
  });
  await fc.assert(property, { seed: SEED, numRuns: 40, endOnFailure: true });
  expect(certain).toBeGreaterThan(100);
});

test.each([
  [1, 60, { width: 70, height: 11 }],
  [4, 12, { width: 35, height: 9 }],
  [16, 8, { width: 18, height: 5 }],
])(
  `it agrees on every feature of a description, with %i samples (seed ${SEED})`,
  async (samples, numRuns, size) => {
    let certain = 0;
    const property = fc.asyncProperty(description, options, async (scene, settings) => {
      certain += await expectAgreement(scene, { ...settings, ...size, samples });
    });
    await fc.assert(property, { seed: SEED, numRuns, endOnFailure: true });
    expect(certain / numRuns).toBeGreaterThan(0.2 * size.width * size.height);
  },
);

test(`a mesh covers each pixel exactly once, with its vertices on pixel centres or a hair off (seed ${SEED})`, async () => {
  const jitter = fc.array(
    fc.tuple(between(1, 8), fc.integer({ min: -1, max: 1 }), fc.constantFrom(0, 1e-15, -1e-11, 1e-6)),
    { minLength: 81, maxLength: 81 },
  );
  const property = fc.asyncProperty(jitter, fc.boolean(), async (vertices, isPerspective) => {
    const mesh = grid(8, (u, v, k) => {
      const [z, step, hair] = vertices[k];
      const ndc = (t, shift) => ((2 * (112 * t - 5.5 + shift)) / 100 - 1) * (isPerspective ? z : 1);
      return [ndc(u, step + hair), ndc(v, -step), z];
    });
    const drawables = [{ ...mesh, material: { color: [1, 1, 1, 0.4] } }];
    const { color } = await rasterizeAsync(
      { camera: isPerspective ? perspective : parallel, drawables },
      { width: 100, height: 100, translucency: "ordered" },
    );
    expect(new Set(color)).toEqual(new Set([102, 255]));
  });
  await fc.assert(property, { seed: SEED, numRuns: 60 });
});

test("it mixes surfaces that coincide, however they are divided", async () => {
  const tilted = (cells, color) => ({
    ...grid(cells, (u, v) => [2 * u - 1, 2 * v - 1, 2 + u + v / 3]),
    material: { color },
  });
  const drawables = [tilted(1, [1, 0, 0, 0.5]), tilted(7, [0, 0, 1, 0.75])];
  const { color } = await rasterizeAsync({ camera: parallel, drawables }, SIZE);
  // They cover 7/8, and the blue one has twice the optical density.
  expect(new Set(color)).toEqual(new Set([74, 0, 149, 255]));
});

test("it is as exact far from the origin, and counts what is not finite once", async () => {
  const moved = (x) => [1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, x, 0, 0, 1];
  const lighting = { lights: [{ type: "point", position: [4.5e7, 0, 1], diffuse: [1, 1, 1] }] };
  const wave = grid(9, (u, v) => [4.5e7 + 3 * u - 1.5, 3 * v - 1.5, 2 + 0.3 * Math.sin(9 * u)]);
  const glass = { ...sheet(1, { color: [1, 0, 0, 0.5] }), worldFromObject: moved(4.5e7) };
  const drawables = [
    { ...wave, material: { lighting } },
    { ...glass, positions: glass.positions.with(3, Infinity) },
  ];
  const scene = { camera: { ...perspective, eyeFromWorld: moved(-4.5e7) }, drawables };
  expect(await expectAgreement(scene, { ...SIZE, translucency: "three-pass" })).toBeGreaterThan(900);
});

test("a face that lies in a clip plane is not cut by it", async () => {
  const drawables = [{ ...sheet(2.7), clipPlanes: [[0, 0, 1, -2.7]] }];
  expect(new Set((await rasterizeAsync({ camera: parallel, drawables }, SIZE)).ids)).toEqual(new Set([0]));
});
