// Burin's plugin and Babylon's own share the extension .obj, in whichever order they are registered.

import { beforeEach, describe, expect, test, vi } from "vitest";
import { NullEngine } from "@babylonjs/core/Engines/nullEngine.js";
import {
  AppendSceneAsync,
  ImportMeshAsync,
  LoadAssetContainerAsync,
  SceneLoader,
} from "@babylonjs/core/Loading/sceneLoader.js";
import { Scene } from "@babylonjs/core/scene.js";
import { registerBuiltInLoaders } from "@babylonjs/loaders/dynamic.js";
import { OBJFileLoader } from "@babylonjs/loaders/OBJ/objFileLoader.pure.js";
import { registerCadLoaders } from "@burin/loaders";
import { ModelRoot } from "@burin/patches";
import { plate } from "../../packages/loaders/src/core/obj/obj.fixtures.js";

const POLYGONS =
  "o quad\nv 0 0 0\nv 1 0 0\nv 1 1 0\nv 0 1 1\nvt 0 0.25\nf 1/1 2/1 3/1 4/1\n# surf\ncurv 0 1 1 2\nend\n";
const AS_OBJ = { pluginExtension: ".obj" };

let scene;
beforeEach(() => {
  scene = new Scene(new NullEngine());
  return () => scene.getEngine().dispose();
});

const contentsOf = ({ meshes }) =>
  meshes.map((mesh) => [
    mesh.name,
    mesh.getClassName(),
    ...["position", "uv"].map((kind) => mesh.getVerticesData(kind)),
  ]);

test("without Babylon's plugin, Burin's reads polygons too", async () => {
  registerCadLoaders();
  const { meshes } = await ImportMeshAsync(Buffer.from(POLYGONS), scene, AS_OBJ);
  expect(meshes[0].patchMeshes[0].getTotalIndices()).toBe(6);
});

describe.each([
  ["before", [registerBuiltInLoaders, registerCadLoaders]],
  ["after", [registerCadLoaders, registerBuiltInLoaders]],
])("with Babylon's plugin registered %s", (_, steps) => {
  beforeEach(() => steps.forEach((register) => register()));

  test("polygons go to it, with its options", async () => {
    const activated = vi.fn();
    SceneLoader.OnPluginActivatedObservable.addOnce(activated);
    const obj = { invertY: true };
    const loaded = await ImportMeshAsync(`data:${POLYGONS}`, scene, { ...AS_OBJ, pluginOptions: { obj } });
    expect(contentsOf(loaded)).toEqual(
      contentsOf(await new OBJFileLoader(obj).importMeshAsync(null, scene, POLYGONS, "")),
    );
    expect([loaded.meshes[0].scaling.y, activated.mock.calls[0][0]]).toEqual([-1, expect.any(OBJFileLoader)]);
  });

  test.each([
    ["ImportMeshAsync", ImportMeshAsync, Buffer.from(plate())],
    [
      "LoadAssetContainerAsync",
      LoadAssetContainerAsync,
      Buffer.from(`\ufeff${plate().toUpperCase()}`, "utf16le"),
    ],
    [
      "AppendSceneAsync",
      (...args) => AppendSceneAsync(...args).then(() => scene),
      `data:;base64,${btoa(plate())}`,
    ],
  ])("%s gives surfaces to Burin's", async (__, load, source) => {
    const { meshes } = await load(source, scene, AS_OBJ);
    expect([meshes[0], meshes[1].getTotalIndices()]).toEqual([expect.any(ModelRoot), 6]);
  });

  test("Burin's gets its options, from the second load at the latest", async () => {
    await ImportMeshAsync(Buffer.from(POLYGONS), scene, AS_OBJ);
    const pluginOptions = { burin: { segmentPixels: 9 } };
    const { meshes } = await ImportMeshAsync(Buffer.from(plate()), scene, { ...AS_OBJ, pluginOptions });
    expect(meshes[1].segmentPixels).toBe(9);
  });
});
