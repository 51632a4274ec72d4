import { finish } from "@burin/foundation/core";
import { describe, expect, test } from "vitest";
import { BodyMesher } from "../bodies/body-mesher.js";
import { meshBodies } from "../bodies/mesh-bodies.js";
import { Screen } from "../division/screen.js";
import { createModel } from "../index.js";
import { translation } from "../matrices.js";
import { largest, minus, pixelOf, probesOf, unit, viewFrom } from "../meshes.fixtures.js";
import { settingsFrom } from "../settings.js";
import { patch, sphere } from "../surfaces.fixtures.js";

const IDENTITY = translation([0, 0, 0]);
const mesherOf = (surfaces) => new BodyMesher(createModel(surfaces).bodies[0]);
const seenFrom = (distance, turn = 0) =>
  viewFrom(
    unit([Math.cos(turn), Math.sin(turn), 0.4]).map((value) => value * distance),
    [0, 0, 0],
  );

function meshing(mesher, view, options) {
  const screens = view ? [new Screen(view, IDENTITY, 3)] : [];
  return meshBodies([{ mesher, screens, stretch: 1 }], settingsFrom(options, Boolean(view)), 3);
}
const meshOf = (mesher, view, options = {}) =>
  finish(meshing(mesher, view, { angle: 3, ...options })).bodies[0].triangles;

describe("under pixelError", () => {
  test.each([{}, { maxTriangles: 2000 }])(
    "a small move of the camera gives the very same mesh, with %j",
    (options) => {
      const mesher = mesherOf([sphere]);
      const first = meshOf(mesher, seenFrom(5), options);
      for (const view of [seenFrom(4.95), seenFrom(5.05), seenFrom(5, 0.01)])
        expect(meshOf(mesher, view, options) === first).toBe(true);
    },
  );

  test("a small turn gives the very same mesh, also where the surface runs out of the view", () => {
    const tiles = Array.from({ length: 400 }, (_, k) =>
      patch(2, 2, (u, v, i, j) => [
        ((k % 20) + u) / 10 - 1,
        (Math.floor(k / 20) + v) / 10 - 1,
        (i * j === 1) / 200,
      ]),
    );
    const mesher = mesherOf(tiles);
    const lookingAt = (x) => viewFrom([0, -0.3, 0.7], [x, 0, 0]);
    const first = meshOf(mesher, lookingAt(0));
    for (const x of [0.01, -0.02]) expect(meshOf(mesher, lookingAt(x)) === first).toBe(true);
    expect(meshOf(mesher, lookingAt(0.3)) === first).toBe(false);
  });

  test("on the way in and out, the error is kept with few meshes, none more than three times too dense", () => {
    const mesher = mesherOf([sphere]);
    const distances = Array.from({ length: 81 }, (_, k) => 1 + 0.5 * 1.08 ** Math.abs(k - 40));
    const meshes = new Set();
    for (const [k, distance] of distances.entries()) {
      const view = seenFrom(distance, 0.01 * k);
      const mesh = meshOf(mesher, view, { pixelError: 4 });
      const errors = probesOf({ ...mesh, transforms: [IDENTITY] }, undefined, 150).flatMap(({ point }) => {
        const pixel = pixelOf(view, point);
        return pixel ? [Math.hypot(...minus(pixel, pixelOf(view, unit(point), false)))] : [];
      });
      expect(largest(errors)).toBeLessThanOrEqual(4);
      expect(mesh.indices.length).toBeLessThanOrEqual(
        3 * meshOf(mesherOf([sphere]), view, { pixelError: 4 }).indices.length,
      );
      meshes.add(mesh);
    }
    expect(meshes.size).toBeLessThan(distances.length / 2);
  });

  test("a larger pixelError takes effect at once", () => {
    const mesher = mesherOf([sphere]);
    const [fine, coarse] = [0.5, 0.8].map((pixelError) => meshOf(mesher, seenFrom(5), { pixelError }));
    expect(coarse.indices.length).toBeLessThan(0.8 * fine.indices.length);
  });

  test("old grids are not kept at the price of the budget", () => {
    const mesher = mesherOf([sphere]);
    const { indices } = meshOf(mesher, seenFrom(5));
    expect(
      finish(meshing(mesher, seenFrom(8), { angle: 3, maxTriangles: Math.floor(indices.length / 4) }))
        .problems,
    ).toEqual([]);
  });
});

describe("the work pauses", () => {
  const pausesIn = (work) => [...work].length;
  const wave = (u, v) => [u, v, (Math.sin(9 * u) * Math.cos(7 * v)) / 9];

  test("within one dense patch, while it is divided and while it is built", () => {
    const mesher = mesherOf([patch(3, 3, wave)]);
    const settings = settingsFrom({}, false);
    const demand = { settings, amount: 2e-6, angle: 0.35, screens: [], stretch: 1, size: 1, room: 1e7 };
    const plan = finish(mesher.plan(demand));
    expect(plan.triangleCount).toBeGreaterThan(200_000);
    for (const work of [mesher.plan(demand), plan.build()])
      expect(plan.triangleCount / pausesIn(work)).toBeLessThan(10_000);
  });

  test("while the spans of one large surface are cut and sewn", () => {
    const knots = Array.from({ length: 47 }, (_, k) => k);
    const mesher = mesherOf([
      { ...patch(42, 42, wave), type: "nurbs", degreeU: 3, degreeV: 3, knotsU: knots, knotsV: knots },
    ]);
    expect(pausesIn(mesher.bounds(settingsFrom({}, false)))).toBeGreaterThan((40 * 40) / 8);
  });
});
