import * as fc from "fast-check";
import { describe, expect, test } from "vitest";
import { at, dot, largest, unit } from "../meshes.fixtures.js";
import { Builder, examine, placementOf, SOUND } from "./builder.fixtures.js";
import { CUTS, lathe, measuresOf, PROFILES, STYLES } from "./lathe.fixtures.js";

const SEED = 20_261_221;

const anyDemand = fc.record({
  tolerance: fc.constantFrom(0.3, 0.05, 0.02, 0.006),
  angle: fc.constantFrom(0.35, 1, 3),
  power: fc.integer({ min: -6, max: 6 }),
  far: fc.constantFrom(0, 1e3, 1e6),
  seam: fc.constantFrom(0, 1, Math.PI, 4),
  cut: fc.constantFrom(...CUTS),
});

describe.each(Object.entries(PROFILES))("%s", (name, profile) => {
  const { area, volume } = measuresOf(profile);

  test.each(STYLES)("of %s faces is closed and within the tolerance, at any scale and distance", (style) => {
    const holds = ({ tolerance, angle, power, far, seam, cut }) => {
      const placement = placementOf(10 ** power, far);
      const result = examine(lathe(profile, { style, cut, seam }), { tolerance, angle, placement });
      expect(result.verdict).toEqual(SOUND);
      expect(Math.abs(result.volume - volume)).toBeLessThan(area * tolerance);
    };
    fc.assert(fc.property(anyDemand, holds), { seed: SEED + name.length + 100 * style.length, numRuns: 5 });
  });
});

test.each(["sphere", "capsule", "grooved wheel", "cones"])(
  "the normals of a %s are the surface's own",
  (name) => {
    for (const style of ["elementary", "revolution", "nurbs"]) {
      const builder = lathe(PROFILES[name], { style, cut: "seams" });
      const { mesh, points } = examine(builder, { tolerance: 0.05 });
      const errors = mesh.faces.flatMap(({ face, vertexStart, vertexCount }) =>
        points.slice(vertexStart, vertexStart + vertexCount).map((point, k) => {
          const truth = (axis, step) => builder.truths[face](point.with(axis, point[axis] + step));
          const gradient = unit([0, 1, 2].map((axis) => truth(axis, 1e-6) - truth(axis, -1e-6)));
          const isApex = name === "cones" && Math.hypot(point[0], point[1]) < 1e-6;
          return isApex ? 0 : 1 - dot(gradient, at(mesh.normals, vertexStart + k));
        }),
      );
      expect(largest(errors)).toBeLessThan(1e-6);
    }
  },
);

test("a circle has as many segments as the angle calls for, and a cylinder no vertex but on its rims", () => {
  const { mesh } = examine(lathe(PROFILES.cylinder, { cut: "seams" }), { tolerance: 1, angle: 0.25 });
  expect(mesh.faces.map(({ indexCount }) => indexCount / 3)).toEqual([26, 52, 26]);
});

test.each(["sphere", "torus"])(
  "no edge on a %s turns the normal by more than a cell's diagonal does",
  (name) => {
    const { mesh } = examine(lathe(PROFILES[name], { cut: "halves" }), { tolerance: 1, angle: 0.2 });
    const normalOf = (k) => at(mesh.normals, mesh.indices[k]);
    const turns = Array.from(mesh.indices, (_, k) =>
      Math.acos(dot(normalOf(k), normalOf(k % 3 ? k - 1 : k + 2))),
    );
    expect(largest(turns)).toBeLessThan(0.2 * Math.SQRT2 + 1e-4);
    expect(largest(turns)).toBeGreaterThan(0.19);
  },
);

test("a void is taken out of the volume", () => {
  const builder = new Builder();
  lathe(PROFILES.sphere, { builder });
  lathe(PROFILES.lemon, { builder, isInsideOut: true, cut: "seams" });
  const { verdict, volume } = examine(builder, { tolerance: 0.002 });
  expect(verdict).toEqual(SOUND);
  const expected = measuresOf(PROFILES.sphere).volume - measuresOf(PROFILES.lemon).volume;
  expect(volume / expected).toBeCloseTo(1, 2);
});

test("faces and edges keep their identity, and edges say how the faces meet", () => {
  const builder = lathe(PROFILES.capsule.slice(0, 2), { cut: "seams", builder: new Builder("sheet") });
  builder.faces[1].name = "barrel";
  const { mesh, points } = examine(builder);
  expect(mesh.faces.map(({ face, name }) => [face, name])).toEqual([
    [0, "face 0"],
    [1, "barrel"],
  ]);
  const edges = mesh.edges.toSorted((a, b) => a.edge - b.edge);
  expect(edges.map(({ edge, kind, faces }) => [edge, kind, faces])).toEqual([
    [0, "seam", [0]],
    [1, "tangent", [0, 1]],
    [2, "seam", [1]],
    [3, "boundary", [1]],
  ]);
  const rim = Array.from(edges[3].vertices, (vertex) => points[vertex]);
  expect(rim[0]).toEqual(rim.at(-1));
  expect(largest(rim.map(([x, y, z]) => Math.hypot(Math.hypot(x, y) - 0.5, z - 2)))).toBeLessThan(1e-6);
  expect(examine(lathe(PROFILES.cylinder)).mesh.edges.map(({ kind }) => kind)).toEqual(["sharp", "sharp"]);
});
