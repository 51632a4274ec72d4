import { NullEngine } from "@babylonjs/core/Engines/nullEngine.js";
import {
  AppendSceneAsync,
  ImportMeshAsync,
  LoadAssetContainerAsync,
} from "@babylonjs/core/Loading/sceneLoader.js";
import { Scene } from "@babylonjs/core/scene.js";
import { PatchMesh } from "@burin/patches";
import { afterEach, beforeEach, expect, test } from "vitest";
import { box, rhino, RhinoWriter } from "../core/rhino/rhino.fixtures.js";
import { registerCadLoaders } from "../index.js";

const SQUARE = Buffer.from("1\n1 1\n0 0 0\n1 0 0\n0 1 0\n1 1 0\n");
const AS_BPT = { pluginExtension: ".bpt", name: "square.bpt" };

registerCadLoaders();

let scene;
beforeEach(() => void (scene = new Scene(new NullEngine())));
afterEach(() => scene.getEngine().dispose());

const contents = () =>
  [scene.meshes, scene.transformNodes, scene.materials, scene.geometries].map(({ length }) => length);

test("ImportMeshAsync gives the root first, and takes addModel's options", async () => {
  const pluginOptions = { burin: { enabled: true, segmentPixels: 9 } };
  const { meshes, transformNodes, geometries } = await ImportMeshAsync(SQUARE, scene, {
    ...AS_BPT,
    pluginOptions,
  });
  expect(meshes[1]).toBeInstanceOf(PatchMesh);
  expect(meshes[0].patchMeshes).toEqual([meshes[1]]);
  expect([meshes[0].name, meshes[1].segmentPixels, transformNodes.length, geometries.length]).toEqual([
    "square",
    9,
    1,
    1,
  ]);
});

test("AppendSceneAsync adds the model", async () => {
  await AppendSceneAsync(SQUARE, scene, { pluginExtension: ".newell" });
  expect(contents()).toEqual([2, 1, 1, 1]);
});

test("a container holds the model out of the scene until it is added", async () => {
  const container = await LoadAssetContainerAsync(SQUARE, scene, AS_BPT);
  expect([contents(), scene.rootNodes]).toEqual([[0, 0, 0, 0], []]);
  container.addAllToScene();
  expect(contents()).toEqual([2, 1, 1, 1]);
  const { rootNodes } = container.instantiateModelsToScene();
  expect(rootNodes[0].patchMeshes[0].getTotalIndices()).toBe(6);
  rootNodes[0].dispose();
  container.dispose();
  expect(contents()).toEqual([0, 0, 0, 0]);
});

test("a failed or cancelled load names the cause, and leaves the scene as it was", async () => {
  await expect(ImportMeshAsync(SQUARE.subarray(0, 28), scene, AS_BPT)).rejects.toThrow("too short");
  const cancelled = { ...AS_BPT, pluginOptions: { burin: { signal: AbortSignal.abort() } } };
  await expect(LoadAssetContainerAsync(SQUARE, scene, cancelled)).rejects.toMatchObject({
    innerError: { code: "cancelled" },
  });
  await expect(
    ImportMeshAsync(SQUARE, scene, { ...AS_BPT, pluginOptions: { burin: { seams: "glue" } } }),
  ).rejects.toThrow("seams must be");
  expect(contents()).toEqual([0, 0, 0, 0]);
});

test("a Rhino file takes rhino3dm from the options, and what it hides is disabled", async () => {
  const bytes = new RhinoWriter()
    .add(box(), { name: "on" })
    .add(box(), { name: "off", visible: false })
    .bytes();
  const pluginOptions = { burin: { rhino3dm: async () => rhino } };
  const { meshes } = await ImportMeshAsync(bytes, scene, { pluginExtension: ".3dm", pluginOptions });
  const states = meshes[0].patchMeshes.map((mesh) => [mesh.name, mesh.isEnabled(), mesh.getTotalIndices()]);
  expect(states).toEqual([
    ["on", true, 36],
    ["off", false, 36],
  ]);
  await expect(ImportMeshAsync(bytes, scene, { pluginExtension: ".3dm" })).rejects.toMatchObject({
    innerError: { code: "missing-dependency" },
  });
});
