// Rhino's shapes through the tessellator: made by rhino3dm against closed forms, and real files against Rhino's meshes.

import { readFileSync } from "node:fs";
import { join } from "node:path";
import { tessellate } from "@burin/patches/core";
import { describe, expect, test } from "vitest";
import {
  circle,
  holedBlock,
  mesh,
  polyline,
  read3dm,
  rhino,
  RhinoWriter,
} from "../../packages/loaders/src/core/rhino/rhino.fixtures.js";
import { modelsFolder } from "../../playground/serve-models.js";
import { survey } from "../support/survey.js";

const { PI } = Math;
const { Brep, Extrusion } = rhino;

const ball = new rhino.Sphere([1, 2, 3], 2);
const cylinder = new rhino.Cylinder(new rhino.Circle(2), 3);
const turned = (curve) => rhino.RevSurface.create(curve, new rhino.Line([0, 0, 0], [0, 0, 1]), 0, 2 * PI);
const moved = (geometry, ...transforms) => (transforms.forEach((step) => geometry.transform(step)), geometry);
const upright = rhino.Transform.rotation(PI / 2, [1, 0, 0], [0, 0, 0]);
const mirror = rhino.Transform.mirror([0, 0, 0], [1, 0, 0]);

test.each([
  ["a sphere", ball.toBrep(), 16 * PI, (32 * PI) / 3],
  ["a sphere as a bare surface", ball.toNurbsSurface(), 16 * PI, 0],
  ["a cylinder", cylinder.toBrep(true, true), 20 * PI, 12 * PI],
  [
    "a cone",
    Brep.createFromRevSurface(turned(new rhino.LineCurve([3, 0, 0], [0, 0, 4])), true, true),
    24 * PI,
    12 * PI,
  ],
  [
    "a torus",
    Brep.createFromSurface(turned(moved(circle(1, [3, 0, 0]), upright))),
    12 * PI ** 2,
    6 * PI ** 2,
  ],
  [
    "a flat ring with a seam",
    Brep.createFromSurface(turned(new rhino.LineCurve([2, 0, 0], [1, 0, 0]))),
    3 * PI,
    0,
  ],
  ["a capped extrusion with a hole", holedBlock(true), 64 + 2 * PI, 32 - 2 * PI],
  ["its mirror image", moved(holedBlock(true), mirror), 64 + 2 * PI, 32 - 2 * PI],
  ["an extrusion without caps", holedBlock(false), 32 + 4 * PI, 0],
  [
    "an extrusion of an open curve",
    Extrusion.create(
      polyline([
        [0, 0, 0],
        [4, 0, 0],
        [4, 4, 0],
      ]),
      2,
      false,
    ),
    16,
    0,
  ],
  ["a pipe", Extrusion.createPipeExtrusion(cylinder, 1, true, true), 24 * PI, 9 * PI],
  ["a mesh", mesh(), 3, 0],
])("%s has its area and volume", async (_, geometry, area, volume) => {
  const model = await new RhinoWriter("Centimeters").add(geometry).read();
  const { meshes, problems } = tessellate(model, { tolerance: 0.02, angle: 0.15 });
  const found = survey(model, meshes);
  expect({ problems, ...found }).toMatchObject({
    problems: [],
    openEdges: 0,
    badTriangles: 0,
    solids: volume ? 1 : 0,
  });
  expect(Math.abs(found.area / 100 - area)).toBeLessThan(0.003 * area);
  expect(Math.abs(found.volume / 1000 - volume)).toBeLessThanOrEqual(0.003 * volume);
});

const joined = new rhino.PolyCurve();
joined.appendLine(new rhino.Line([2, -3, 0], [2, 0, 0]));
joined.appendArc(new rhino.Arc(new rhino.Circle(2), PI / 2));
const reversedArc = rhino.ArcCurve.createFromArc(new rhino.Arc(new rhino.Circle(2), 1.5 * PI));
reversedArc.reverse();

test.each([
  ["a line", new rhino.LineCurve([1, 1, 1], [4, 5, 1]), 5],
  ["a circle", circle(2, [1, 2, 3]), 4 * PI],
  ["a reversed arc", reversedArc, 3 * PI],
  [
    "a polyline",
    polyline([
      [0, 0, 0],
      [1, 0, 0],
      [1, 2, 0],
      [1, 2, 3],
    ]),
    6,
  ],
  ["a line joined to an arc", joined, 3 + PI],
  [
    "a parabola",
    rhino.NurbsCurve.create(false, 2, [
      [0, 0, 0],
      [0.5, 0, 0],
      [1, 1, 0],
    ]),
    Math.sqrt(5) / 2 + Math.asinh(2) / 4,
  ],
])("%s is a wire of its length, from its start to its end", async (_, curve, length) => {
  const { meshes } = tessellate(await new RhinoWriter().add(curve).read(), { tolerance: 1e-5 });
  const [{ positions, edges, transforms }] = meshes;
  const points = Array.from(edges[0].vertices, (k) =>
    [0, 1, 2].map((axis) => positions[3 * k + axis] + transforms[0][12 + axis]),
  );
  const distance = (a, b) => Math.hypot(...a.map((value, axis) => value - b[axis]));
  expect(points.slice(1).reduce((sum, point, k) => sum + distance(point, points[k]), 0)).toBeCloseTo(
    length,
    3,
  );
  expect(distance(points[0], curve.pointAtStart) + distance(points.at(-1), curve.pointAtEnd)).toBeLessThan(
    1e-5,
  );
});

describe.runIf(modelsFolder())("the reference models", () => {
  const listed = modelsFolder()
    ? JSON.parse(readFileSync(join(modelsFolder(), "reference.json"), "utf8"))
    : {};
  const files = Object.entries(listed).filter(([name]) => name.startsWith("3dm/"));

  test.each(files)("%s agrees, and its solids are closed", async (name, reference) => {
    const model = await read3dm(readFileSync(join(modelsFolder(), name)));
    const bodies = model.bodies.filter(({ kind }) => kind !== "wire");
    const faces = bodies.flatMap((body) => body.faces);
    expect([bodies.length, faces.length, model.problems]).toEqual([reference.bodies, reference.faces, []]);

    const whole = { lostFaces: 0, openEdges: 0, solids: reference.solidsInFile };
    const coarse = survey(model, tessellate(model, { tolerance: 1e9, angle: 2 }).meshes);
    const diagonal = Math.hypot(...coarse.max.map((value, k) => value - coarse.min[k]));
    const fine = survey(model, tessellate(model, { tolerance: 1e-4 * diagonal, angle: 0.1 }).meshes);
    expect([coarse, fine]).toMatchObject([whole, whole]);
    expect(Math.abs(fine.area / (reference.savedMesh?.area ?? fine.area) - 1)).toBeLessThan(0.03);
  });
});
