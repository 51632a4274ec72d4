import { finish } from "@burin/foundation/core";
import { describe, expect, test } from "vitest";
import { BodyMesher } from "../bodies/body-mesher.js";
import { meshBodies } from "../bodies/mesh-bodies.js";
import { originOf } from "../bodies/origin.js";
import { Screen } from "../division/screen.js";
import { tessellate } from "../index.js";
import { translation } from "../matrices.js";
import {
  at,
  badTriangleCount,
  minus,
  openEdgeCount,
  pixelOf,
  trianglesOf,
  unit,
  viewFrom,
} from "../meshes.fixtures.js";
import { settingsFrom } from "../settings.js";
import { Builder, polar } from "./builder.fixtures.js";
import { lathe, PROFILES } from "./lathe.fixtures.js";

const PROBES = [[2, 2, 2], [3, 3, 0], [0, 3, 3], [3, 0, 3]]; // prettier-ignore

/** Meshes one body for view after view, as a scene does. */
function follower(builder, options = {}) {
  const mesher = new BodyMesher(builder.model().bodies[0]);
  const origin = originOf(mesher.body);
  const settings = settingsFrom(options, true);
  const size = finish(mesher.bounds(settings)).diagonal;
  return (view) => {
    const jobs = [{ mesher, screens: [new Screen(view, translation(origin), size)], stretch: 1 }];
    return finish(meshBodies(jobs, settings, size)).bodies[0].triangles;
  };
}

/** The most pixels between a point of the mesh and the nearest of the surface, where either is in view. */
function pixelErrorOf(builder, mesh, view) {
  const origin = originOf(builder.model().bodies[0]);
  let [worst, seen] = [0, 0];
  for (const face of mesh.faces) {
    const truth = builder.truths[face.face];
    for (const corners of trianglesOf(mesh, face)) {
      const points = corners.map((corner) => at(mesh.positions, corner).map((value, k) => value + origin[k]));
      for (const weights of PROBES) {
        const point = [0, 1, 2].map((k) =>
          weights.reduce((sum, weight, i) => sum + (weight * points[i][k]) / 6, 0),
        );
        const height = truth(point);
        const normal = unit([0, 1, 2].map((k) => truth(point.with(k, point[k] + 1e-7)) - height));
        const pair = [
          point,
          minus(
            point,
            normal.map((value) => value * height),
          ),
        ];
        if (!pair.some((each) => pixelOf(view, each))) continue;
        worst = Math.max(worst, Math.hypot(...minus(...pair.map((each) => pixelOf(view, each, false)))));
        seen++;
      }
    }
  }
  return seen > 0 ? worst : NaN;
}

function plate() {
  const builder = new Builder();
  const holes = [-3, 0, 3].map((x) => [-builder.arc([x, 0, 0], [0, 0, 1], [x + 0.5, 0, 0])]);
  return builder.raise(
    [
      builder.polygon([
        [-5, -2, 0],
        [5, -2, 0],
        [5, 2, 0],
        [-5, 2, 0],
      ]),
      ...holes,
    ],
    1,
  );
}

const looking = (target, direction) => (distance) =>
  viewFrom(
    target.map((value, k) => value + distance * direction[k]),
    target,
    { near: distance / 100 },
  );
const countOf = (mesh) => mesh.indices.length / 3;

describe.each([
  ["a hole's rim", plate, looking(minus(polar(0.5, 1, 1), [-3, 0, 0]), [-0.5, -0.6, 0.6])],
  [
    "a groove's rim",
    () => lathe(PROFILES["grooved wheel"], { style: "nurbs", cut: "seams" }),
    looking(polar(2, 2, -0.5), [-0.4, 0.8, 0.4]),
  ],
  ["a sphere's pole", () => lathe(PROFILES.sphere), looking([0, 0, 1.7], [0.8, 0.3, 0.5])],
  ["where a torus is cut open", () => lathe(PROFILES.torus), looking([2.7, 0, 0], [0.3, 0.9, 0.3])],
  ["a cone's side", () => lathe(PROFILES.cones), looking(polar(0.75, 1, -0.5), [0.9, 0.2, -0.4])],
])("zooming in on %s", (_, build, viewAt) => {
  test("keeps it closed and within pixelError down to 1000×, and coarsens again", () => {
    const builder = build();
    const follow = follower(builder);
    const counts = [12, 1.2, 0.12, 0.012, 12].map((distance) => {
      const mesh = follow(viewAt(distance));
      expect([distance, openEdgeCount(mesh), badTriangleCount(mesh)]).toEqual([distance, 0, 0]);
      expect(pixelErrorOf(builder, mesh, viewAt(distance))).toBeLessThanOrEqual(0.5);
      return countOf(mesh);
    });
    // An even division of a curved face would take millions.
    expect(Math.max(...counts)).toBeLessThan(20_000);
    expect(counts[4]).toBeLessThan(2.5 * counts[0]);
  });

  test("keeps the mesh through small moves", () => {
    const follow = follower(build());
    follow(viewAt(4));
    const meshes = [1, 0.99, 0.98, 0.97, 0.96, 0.97, 0.99, 1.01, 1.03].map((distance) =>
      follow(viewAt(distance)),
    );
    expect(new Set(meshes).size).toBeLessThanOrEqual(2);
  });
});

test("only the faces that need it are meshed anew", () => {
  const follow = follower(plate());
  const viewAt = looking([3.5, 0, 1], [0, -0.1, 1]);
  const [before, after] = [30, 0.1].map((distance) =>
    follow(viewAt(distance)).faces.map(({ indexCount }) => indexCount),
  );
  const grown = before.flatMap((count, face) => (after[face] > count ? [face] : []));
  expect(grown).toEqual([6, 7, 8]);
});

test("a budget coarsens the mesh, and it stays closed", () => {
  for (const maxTriangles of [300, 5000]) {
    const { meshes, problems } = tessellate(lathe(PROFILES["grooved wheel"]).model(), {
      tolerance: 1e-6,
      maxTriangles,
    });
    expect(countOf(meshes[0])).toBeLessThanOrEqual(maxTriangles);
    expect(countOf(meshes[0])).toBeGreaterThan(maxTriangles / 4);
    expect(openEdgeCount(meshes[0])).toBe(0);
    expect(problems.map(({ kind }) => kind)).toEqual(["coarsened"]);
  }
});

test("a budget that binds is not searched for again at each move, and is let go when it can be", () => {
  const follow = follower(lathe(PROFILES.torus), { maxTriangles: 3000 });
  const viewAt = looking([0, 0, 0], [0.6, 0, 0.8]);
  const [first, second, far] = [7, 7.01, 40].map((distance) => follow(viewAt(distance)));
  expect(countOf(first)).toBeLessThanOrEqual(3000);
  expect(second === first).toBe(true);
  expect(pixelErrorOf(lathe(PROFILES.torus), far, viewAt(40))).toBeLessThanOrEqual(0.5);
});

test("segmentPixels divides edges by their length on screen", () => {
  const view = viewFrom([0, 0, 10], [0, 0, 0], { halfHeight: 2 });
  const [mesh] = tessellate(lathe(PROFILES.cylinder, { cut: "seams" }).model(), {
    view,
    segmentPixels: 8,
  }).meshes;
  const rim = mesh.edges.find(({ kind }) => kind === "sharp");
  expect(rim.vertices.length - 1).toBe(Math.ceil((2 * Math.PI * 128) / 8));
  expect(openEdgeCount(mesh)).toBe(0);
});
