// Untrimmed bicubic patches, from arrays of control points to positions, normals, uvs and indices, beside three.js.
// Burin also finds how finely to divide and sews the patches together. three.js is told the same number of triangles.

import { readFileSync } from "node:fs";
import { join } from "node:path";
import { readModel } from "@burin/loaders/core";
import { createModel, tessellate } from "@burin/patches/core";
import { Vector4 } from "three";
import { NURBSSurface } from "three/addons/curves/NURBSSurface.js";
import { ParametricGeometry } from "three/addons/geometries/ParametricGeometry.js";
import { modelsFolder, placedTriangles } from "./models.js";
import { table, times, verdict } from "./report.js";
import { geometricMean, ONLY, race } from "./timing.js";

const TURN_MILLISECONDS = 500;
const BEZIER_KNOTS = [0, 0, 0, 0, 1, 1, 1, 1];

/** Hills of uneven steepness, so that neighbouring patches need different grids. */
const hills = (x, y) => [x, y, Math.sin(1.3 * x) * Math.cos(0.9 * y) + 0.3 * Math.sin(0.7 * x + 2.1 * y)];

const controlNet = (side, pointAt) =>
  Array.from({ length: side * side }, (_, k) => pointAt(k % side, Math.floor(k / side))).flat();

function quilt(side) {
  return controlNet(side, (x, y) => ({
    type: "bezier",
    degreeU: 3,
    degreeV: 3,
    points: controlNet(4, (i, j) => hills(x + i / 3, y + j / 3)),
  }));
}

function spline(side) {
  const knots = Array.from({ length: side + 4 }, (_, k) => Math.min(Math.max(k - 3, 0), side - 3));
  return [
    { type: "nurbs", degreeU: 3, degreeV: 3, knotsU: knots, knotsV: knots, points: controlNet(side, hills) },
  ];
}

async function teapotCases() {
  const folder = modelsFolder("the teapot is left out");
  if (!folder) return [];
  const { bodies } = await readModel(readFileSync(join(folder, "bezier/teapot.bpt")));
  const surfaces = bodies[0].faces.map(({ surface }) => ({ ...surface, points: Array.from(surface.points) }));
  return [
    ["teapot, tolerance 0.0001", surfaces, { tolerance: 1e-4 }],
    ["teapot, tolerance 0.001", surfaces, { tolerance: 1e-3 }],
    ["teapot, default tolerance", surfaces, {}],
  ];
}

function withThree(surfaces, triangles) {
  const cells = Math.sqrt(triangles / surfaces.length / 2);
  const [slices, stacks] = [Math.round(cells), Math.round(cells ** 2 / Math.round(cells))];
  const geometries = surfaces.map(({ points, knotsU = BEZIER_KNOTS, knotsV = BEZIER_KNOTS }) => {
    const [countU, countV] = [knotsU.length - 4, knotsV.length - 4];
    const net = Array.from({ length: countU }, (_, i) =>
      Array.from({ length: countV }, (__, j) => {
        const k = 3 * (j * countU + i);
        return new Vector4(points[k], points[k + 1], points[k + 2], 1);
      }),
    );
    const surface = new NURBSSurface(3, 3, knotsU, knotsV, net);
    return new ParametricGeometry((u, v, target) => surface.getPoint(u, v, target), slices, stacks);
  });
  return geometries.reduce((sum, { index }) => sum + index.count / 3, 0);
}

const cases = [
  ["16 patches, tolerance 0.00002", quilt(4), { tolerance: 2e-5 }],
  ...(await teapotCases()),
  ["1,024 patches, tolerance 0.001", quilt(32), { tolerance: 1e-3 }],
  ["1,024 patches, default tolerance", quilt(32), {}],
  ["100 × 100 NURBS, tolerance 0.005", spline(100), { tolerance: 5e-3 }],
  ["100 × 100 NURBS, default tolerance", spline(100), {}],
].filter(([name]) => name.includes(ONLY));

const print = table(36, ["", "triangles", "three.js's", "Burin, ms", "three.js, ms", "million/s", "speed"]);
const ratios = [];
for (const [name, surfaces, options] of cases) {
  // Burin goes first in each round, and so three.js knows the count.
  let triangles = 0;
  const [ours, theirs] = await race(
    [
      () => (triangles = placedTriangles(tessellate(createModel(surfaces), options).meshes)),
      () => withThree(surfaces, triangles),
    ],
    TURN_MILLISECONDS,
  );
  const [ourRate, theirRate] = [ours, theirs].map(({ result, milliseconds }) => result / milliseconds / 1000);
  ratios.push(ourRate / theirRate);
  const milliseconds = [ours, theirs].map((side) => side.milliseconds.toFixed(1));
  print([name, ours.result, theirs.result, ...milliseconds, ourRate.toFixed(1), times(ourRate / theirRate)]);
}
console.log();
verdict("Triangles per second over three.js's, geometric mean", geometricMean(ratios), { least: 15 });
verdict("Lowest", Math.min(...ratios), { least: 15 });
