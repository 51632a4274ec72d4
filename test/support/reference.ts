// The values that independent kernels measured of the real models.

import { readFileSync } from "node:fs";
import { join } from "node:path";
import { tessellate } from "@burin/patches/core";
import { expect } from "vitest";
import { modelsFolder } from "../../playground/serve-models.js";
import { survey } from "./survey.js";

/** The name and the values of each file in a folder of the models. None if the models are not there. */
export function referenceOf(folder) {
  const listed = modelsFolder()
    ? JSON.parse(readFileSync(join(modelsFolder(), "reference.json"), "utf8"))
    : {};
  return Object.entries(listed.files ?? listed).filter(([name]) => name.startsWith(`${folder}/`));
}

/** Finely meshed, a model has no flaw, and is within 0.5% of the area and volume and 0.2% of the bounds. */
export function expectAgreement(model, reference) {
  const diagonal = Math.hypot(...reference.max.map((value, k) => value - reference.min[k]));
  const { meshes, problems } = tessellate(model, { tolerance: 1e-4 * diagonal, angle: 0.1 });
  const found = survey(model, meshes);

  expect(problems).toEqual([]);
  expect(found).toMatchObject({ openEdges: 0, badTriangles: 0, lostFaces: 0 });
  expect(Math.abs(found.area / reference.area - 1)).toBeLessThan(0.005);
  if (reference.volume !== undefined)
    expect(Math.abs(found.volume / reference.volume - 1)).toBeLessThan(0.005);
  const offsets = ["min", "max"].flatMap((end) =>
    found[end].map((value, k) => Math.abs(value - reference[end][k])),
  );
  expect(Math.max(...offsets)).toBeLessThan(0.002 * diagonal);
  return found;
}
