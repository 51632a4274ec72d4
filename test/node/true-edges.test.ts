import { readFileSync } from "node:fs";
import { join } from "node:path";
import { NullEngine } from "@babylonjs/core/Engines/nullEngine.js";
import { Mesh } from "@babylonjs/core/Meshes/mesh.js";
import { Scene } from "@babylonjs/core/scene.js";
import { readModel } from "@burin/loaders";
import { createEdges } from "@burin/markings";
import { addModelAsync } from "@burin/patches";
import { plate } from "@burin/playground/shapes";
import { afterAll, expect, test } from "vitest";

const CUBE = join(
  import.meta.dirname,
  "../node_modules/occt-import-js/test/testfiles/rounded-cube/rounded-cube.step",
);

const scene = new Scene(new NullEngine());
afterAll(() => scene.getEngine().dispose());

const add = (model, options) =>
  addModelAsync(scene, model, { tolerance: 0.01, createWorker: null, ...options });

test("a fillet's two tangent edges are an option, and no angle finds them in its triangles", async () => {
  const root = await add(await readModel(readFileSync(CUBE)));
  const edges = createEdges(root);
  const sharp = edges.segmentCount;
  edges.tangentEdges = true;
  expect(edges.segmentCount).toBe(sharp + 2);

  const [body] = root.patchMeshes;
  const plain = new Mesh("plain", scene)
    .setVerticesData("position", body.getVerticesData("position"))
    .setIndices(body.getIndices());
  expect(createEdges(plain, { tangentEdges: true }).segmentCount).toBe(sharp);
});

test("a coarse hole has its two rims, and neither its seam nor the sides of its facets", async () => {
  const root = await add(plate(), { tolerance: 5, angle: 1.2 });
  const rims = root.patchMeshes[0].edges
    .filter(({ edge }) => edge >= 12)
    .map(({ vertices }) => vertices.length - 1);
  expect(rims).toHaveLength(2);
  expect(Math.max(...rims), "facets that turn by more than the crease angle").toBeLessThan(12);
  expect(createEdges(root, { tangentEdges: true }).segmentCount).toBe(12 + rims[0] + rims[1]);
});
