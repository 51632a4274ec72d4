// The STEP reader beside Open CASCADE, on the files that come with occt-import-js.

import { readFileSync } from "node:fs";
import { readFile } from "node:fs/promises";
import { dirname, join } from "node:path";
import { readModel } from "@burin/loaders/core";
import openCascade from "occt-import-js";
import { expect, test } from "vitest";
import { placementsOf } from "../../packages/loaders/src/core/step/step.fixtures.js";

const FOLDER = join(import.meta.dirname, "../node_modules/occt-import-js/test/testfiles");
const peer = await openCascade();

function read(name) {
  const path = join(FOLDER, name);
  return readModel(readFileSync(path), {
    fileName: name,
    resolve: (other) => readFile(join(dirname(path), other)),
  });
}

/** The peer gives linear colours. */
const toLinear = (value) => (value <= 0.04045 ? value / 12.92 : ((value + 0.055) / 1.055) ** 2.4);
const spell = (color) => color?.map((value) => value.toFixed(3)).join() ?? "none";
const ascending = (texts) => texts.toSorted((a, b) => a.localeCompare(b));

/** How far the point of `points` that is farthest from all of a mesh's vertices is from the nearest. */
function gap(points, { attributes: { position } }) {
  const distance = (point) => {
    let least = Infinity;
    for (let k = 0; k < position.array.length; k += 3)
      least = Math.min(least, Math.hypot(...point.map((value, axis) => value - position.array[k + axis])));
    return least;
  };
  return Math.max(...points.map(distance));
}

test.each([
  "cax-if/as1-oc-214.stp",
  "cax-if/as1_pe_203.stp",
  "cax-if/dm1-id-214.stp",
  "cax-if/dm1-pe-214.stp",
  "cax-if/io1-cm-214.stp",
  "cube-fcstd/cube2.step",
  "cube-units/cube-in.step",
  "cube-units/cube-m.step",
  "rounded-cube/rounded-cube.step",
])("%s has the peer's bodies in the peer's places, with its faces and colours", async (name) => {
  const model = await read(name);
  const { root, meshes } = peer.ReadStepFile(readFileSync(join(FOLDER, name)), { linearDeflection: 0.01 });
  const placements = placementsOf(model);
  expect([model.problems, model.root.name, placements.length]).toEqual([
    [],
    root.children[0].name,
    meshes.length,
  ]);

  const unmatched = new Set(meshes);
  for (const { path, points, colors } of placements) {
    const mesh = [...unmatched].find(
      (other) => other.brep_faces.length === colors.length && gap(points, other) < 0.01,
    );
    expect(unmatched.delete(mesh), path).toBe(true);
    expect(ascending(colors.map((color) => spell(color?.slice(0, 3).map(toLinear)))), path).toEqual(
      ascending(mesh.brep_faces.map(({ color }) => spell(color ?? mesh.color))),
    );
  }
});

test("the parts of an assembly go by their products' names", async () => {
  const paths = new Set(placementsOf(await read("cax-if/as1-oc-214.stp")).map(({ path }) => path));
  expect([...paths]).toEqual([
    "as1/rod-assembly/nut",
    "as1/rod-assembly/rod",
    "as1/l-bracket-assembly/nut-bolt-assembly/bolt",
    "as1/l-bracket-assembly/nut-bolt-assembly/nut",
    "as1/l-bracket-assembly/l-bracket",
    "as1/plate",
  ]);
});

test.each([
  ["s1-c5-214/s1-c5-214.stp", "TAIL_TURBINE"],
  ["s1-tu-203/s1-tu-203.stp", "tailturbine"],
  ["s1_pe_214/s1_pe_214.stp", "TAIL_TURBINE"],
])("the spaceship %s comes together from its files, with a turbine on each side", async (name, turbine) => {
  const model = await read(`cax-if/${name}`);
  const placements = placementsOf(model);
  expect([model.problems, model.bodies.length, placements.length]).toEqual([[], 8, 11]);
  const [left, right] = placements
    .filter(({ path }) => path.endsWith(turbine))
    .map(({ points }) => points.reduce((sum, [, y]) => sum + y, 0) / points.length);
  expect(Math.abs(left)).toBeGreaterThan(40);
  expect(left + right).toBeCloseTo(0, 3);
});
