import { readFileSync } from "node:fs";
import { join } from "node:path";
import { readModel } from "@burin/loaders/core";
import { tessellate } from "@burin/patches/core";
import { describe, expect, test } from "vitest";
import { openEdgeCount, volumeOf } from "../../packages/patches/src/core/meshes.fixtures.js";
import { modelsFolder } from "../../playground/serve-models.js";
import { countCracks } from "../support/cracks.js";
import { drawFaces, orbitCamera, rasterizeFaces } from "../support/face-pictures.js";

const VIEWS = 16;
const SIZE = 768;

const read = (name) => readModel(readFileSync(join(modelsFolder(), "bezier", name)), { fileName: name });

describe.runIf(modelsFolder())("Newell's models", () => {
  test("the teapot is the same in both formats", async () => {
    const [first, second] = await Promise.all(["teapot.bpt", "teapot.newell"].map(read));
    expect(first.bodies[0].faces).toHaveLength(32);
    expect(first).toEqual(second);
  });

  test.each([false, true])(
    "cracks are counted in the rasterizer's picture (parallel: %s)",
    async (isParallel) => {
      const model = await read("teapot.bpt");
      const camera = orbitCamera(tessellate(model).meshes[0], 5, VIEWS, SIZE / 2, isParallel);
      const [mesh] = tessellate(model, { view: camera.view, segmentPixels: 12, seams: "none" }).meshes;
      const [quick, exact] = [drawFaces(mesh, camera), rasterizeFaces(mesh, camera)];
      const differs = (id, k) =>
        id !== quick.ids[k] || Math.abs(exact.distances[k] - quick.distances[k]) > 1e-6;
      expect(new Set(exact.ids).size).toBeGreaterThan(10);
      expect(exact.ids.filter(differs)).toHaveLength(0);
    },
  );

  describe.each([
    ["teapot.bpt", 16],
    ["teacup.newell", 12],
    ["teaspoon.newell", 0],
  ])("%s", (name, freeBoundaries) => {
    test(`faces outward, and is open along its ${freeBoundaries} free boundaries and nowhere else`, async () => {
      const { meshes, problems } = tessellate(await read(name));
      const free = meshes[0].edges.filter(({ kind }) => kind === "boundary");
      expect(free).toHaveLength(freeBoundaries);
      expect(openEdgeCount(meshes[0])).toBe(free.reduce((sum, { vertices }) => sum + vertices.length - 1, 0));
      expect(volumeOf(meshes[0])).toBeGreaterThan(0);
      expect(problems.map(({ kind }) => kind)).toEqual(
        name.includes("spoon") ? Array(6).fill("gap-closed") : [],
      );
    });

    test(`has crack pixels without seams, and none enlarged or stitched, from ${VIEWS} views`, async ({
      annotate,
    }) => {
      const model = await read(name);
      const [mesh] = tessellate(model).meshes;
      const cracks = {
        segmentPixels: { none: 0, enlarge: 0, stitch: 0 },
        pixelError: { none: 0, enlarge: 0, stitch: 0 },
      };
      for (let index = 0; index < VIEWS; index++) {
        const camera = orbitCamera(mesh, index, VIEWS, SIZE, index % 2 === 1);
        const draw = (options) =>
          drawFaces(tessellate(model, { view: camera.view, ...options }).meshes[0], camera);
        const whole = draw({ pixelError: 0.2 });
        for (const [rule, amount] of [
          ["segmentPixels", 5],
          ["pixelError", 0.5],
        ]) {
          for (const seams of ["none", "enlarge", "stitch"]) {
            cracks[rule][seams] += countCracks(draw({ [rule]: amount, seams }), whole, mesh.edges);
          }
        }
      }
      await annotate(JSON.stringify(cracks));
      for (const { none, ...mended } of Object.values(cracks)) {
        expect(none).toBeGreaterThan(0);
        expect(mended).toEqual({ enlarge: 0, stitch: 0 });
      }
    });
  });
});
