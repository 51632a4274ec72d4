// Real STEP files, against what an independent kernel measured of them.

import { readdirSync, readFileSync } from "node:fs";
import { readFile } from "node:fs/promises";
import { dirname, join } from "node:path";
import { readModel } from "@burin/loaders/core";
import { tessellate } from "@burin/patches/core";
import { describe, expect, test } from "vitest";
import { modelsFolder } from "../../playground/serve-models.js";
import { expectAgreement, referenceOf } from "../support/reference.js";
import { survey } from "../support/survey.js";

const read = (path) =>
  readModel(readFileSync(path), { fileName: path, resolve: (other) => readFile(join(dirname(path), other)) });

/** Half a ball of radius 60 with a wall of 1, and on it a tube of radius 17 to 18 that ends 70 from the centre. */
function headBack() {
  const [inner, outer] = [17, 18].map((radius) => Math.sqrt(60 ** 2 - radius ** 2));
  const domes = 2 * 59 ** 2 + 2 * 60 * (60 - inner + outer);
  const walls = 2 * 17 * (70 - inner) + 2 * 18 * (70 - outer);
  const ring = 18 ** 2 - 17 ** 2;
  return {
    max: [250, 60, 60],
    area: Math.PI * (domes + walls + ring + 60 ** 2 - 59 ** 2),
    volume: Math.PI * (70 * ring + (2 / 3) * (60 ** 3 - 59 ** 3 - inner ** 3 + outer ** 3)),
  };
}

/** Where the reference is wrong, the closed form. A test below shows how it comes to be wrong. */
const CORRECTIONS = { "step/s1-c5-214/HEAD_BACK.stp": headBack() };

const FLAWLESS = { openEdges: 0, badTriangles: 0 };

describe.runIf(modelsFolder())("the reference models", () => {
  const files = referenceOf("step");

  test.each(files.filter(([, { faces }]) => faces))("%s agrees, and is closed", async (name, measured) => {
    const reference = { ...measured, ...CORRECTIONS[name] };
    const model = await read(join(modelsFolder(), name));
    expect(expectAgreement(model, reference).solids).toBe(reference.solidsInFile);
  });

  test.each(files)("%s is closed when coarse, and by default", async (name) => {
    const model = await read(join(modelsFolder(), name));
    for (const options of [{ tolerance: 1e9, angle: 2 }, {}]) {
      const { meshes, problems } = tessellate(model, options);
      expect(problems).toEqual([]);
      expect(survey(model, meshes)).toMatchObject({ ...FLAWLESS, lostFaces: 0 });
    }
  });

  test("Open CASCADE takes the rest of a sphere for one face of HEAD_BACK.stp, whose mirror image it gets right", async () => {
    const path = join(modelsFolder(), "step/s1-c5-214/HEAD_BACK.stp");
    const { default: openCascade } = await import("occt-import-js");
    const [{ attributes, index, brep_faces: faces }] = (await openCascade()).ReadStepFile(
      readFileSync(path),
      null,
    ).meshes;
    const areaOf = ({ first, last }) => {
      const mesh = {
        positions: attributes.position.array,
        indices: index.array.slice(3 * first, 3 * last + 3),
      };
      return survey({ bodies: [{ faces: [] }] }, [{ ...mesh, faces: [], transforms: [IDENTITY] }]).area;
    };
    expect((areaOf(faces[1]) + areaOf(faces[2])) / (4 * Math.PI * 3600)).toBeCloseTo(1, 2);
    expect(areaOf(faces[1]) / (Math.PI * 3600)).toBeLessThan(1);
  });
});

const IDENTITY = [1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1];

const PEER_FILES = join(import.meta.dirname, "../node_modules/occt-import-js/test/testfiles");

test("every solid in the files of occt-import-js is closed, and no face is lost", async () => {
  const names = readdirSync(PEER_FILES, { recursive: true }).filter((name) => /\.ste?p$/i.test(name));
  expect(names.length).toBeGreaterThan(50);
  const models = await Promise.all(names.map((name) => read(join(PEER_FILES, name))));
  models.forEach((model, k) => {
    const { meshes, problems } = tessellate(model);
    expect({ name: names[k], problems, ...survey(model, meshes) }).toMatchObject({
      name: names[k],
      problems: [],
      ...FLAWLESS,
      lostFaces: 0,
    });
  });
});
