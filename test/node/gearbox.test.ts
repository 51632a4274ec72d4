import { tessellate } from "@burin/patches/core";
import { expect, test } from "vitest";
import { openEdgeCount, volumeOf } from "../../packages/patches/src/core/meshes.fixtures.js";
import { gearbox } from "../../playground/src/gearbox/gearbox.js";

test.each([0.3, 0.03])("every solid of the gearbox is closed and needs no repair, at %f mm", (tolerance) => {
  const { meshes, problems } = tessellate(gearbox(), { tolerance });
  expect(problems).toEqual([]);
  expect(meshes.map(({ name }) => name)).toEqual(gearbox().bodies.map(({ name }) => name));
  expect(meshes.filter((mesh) => openEdgeCount(mesh) > 0 || volumeOf(mesh) <= 0)).toEqual([]);
});

test("each edge is used once in each direction", () => {
  for (const { name, edges = [], faces } of gearbox().bodies) {
    const uses = faces.flatMap(({ loops = [] }) => loops.flatMap((loop) => loop.edges));
    const senses = edges.map((_, k) => uses.filter(({ edge }) => edge === k).map(({ reversed }) => reversed));
    expect(
      senses.filter((both) => both.length !== 2 || both[0] === both[1]),
      name,
    ).toEqual([]);
  }
});

test("extruded, turned and cut solids have the volumes of their closed forms", () => {
  const { PI } = Math;
  const { meshes } = tessellate(gearbox(), { tolerance: 0.01, angle: 0.1 });
  // A fillet of radius r takes (1 − π/4) r² off a corner, with its centroid 0.2234 r inside.
  const volumes = {
    Base: 10 * (152 * 112 - (4 - PI) * 14 ** 2 - 4 * PI * 3 ** 2),
    Bush: 18 * PI * (7.5 ** 2 - 5 ** 2),
    Pin: PI * (24 * 25 + 3 * 49) - 2 * PI * (7 - 0.2234 * 1.2) * (1 - PI / 4) * 1.2 ** 2 - 50 * Math.sqrt(3),
    Ball: (4 / 3) * PI * 3.4 ** 3,
  };
  for (const [name, volume] of Object.entries(volumes)) {
    expect(volumeOf(meshes.find((mesh) => mesh.name === name)) / volume, name).toBeCloseTo(1, 2);
  }
});
