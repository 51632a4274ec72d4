import { TargetCamera } from "@babylonjs/core/Cameras/targetCamera.js";
import { NullEngine } from "@babylonjs/core/Engines/nullEngine.js";
import { MaterialPluginBase } from "@babylonjs/core/Materials/materialPluginBase.js";
import { PBRMaterial } from "@babylonjs/core/Materials/PBR/pbrMaterial.js";
import { ShaderMaterial } from "@babylonjs/core/Materials/shaderMaterial.js";
import { StandardMaterial } from "@babylonjs/core/Materials/standardMaterial.js";
import { RawTexture } from "@babylonjs/core/Materials/Textures/rawTexture.js";
import { Color3 } from "@babylonjs/core/Maths/math.color.js";
import { Plane } from "@babylonjs/core/Maths/math.plane.js";
import { Matrix, Vector3 } from "@babylonjs/core/Maths/math.vector.js";
import { CreatePlane } from "@babylonjs/core/Meshes/Builders/planeBuilder.js";
import "@babylonjs/core/Meshes/thinInstanceMesh.js";
import { Scene } from "@babylonjs/core/scene.js";
import { afterEach, beforeEach, expect, test } from "vitest";
import { renderSceneAsync } from "../index.js";

let scene;
let square;
beforeEach(() => {
  scene = new Scene(new NullEngine());
  Object.assign(new TargetCamera("camera", new Vector3(0, 0, -2), scene), {
    fov: Math.PI / 2,
    minZ: 1,
    maxZ: 3,
  });
  square = CreatePlane("square", { size: 2 }, scene);
  square.material = new StandardMaterial("plain", scene);
});
afterEach(() => scene.getEngine().dispose());

const area = ({ ids }) => ids.filter((id) => id === square.uniqueId).length;

test.each([
  [40, 40],
  [100, 40],
])("a square stays square at %i × %i, whatever the engine's size", async (width, height) => {
  const image = await renderSceneAsync(scene, { width, height });
  expect(area(image)).toBe(20 * 20);
  expect(image.depth[20 * width + width / 2]).toBeCloseTo(0.75, 6);
  expect(image.omissions).toEqual([]);
});

test.each([
  ["disabled", () => square.setEnabled(false)],
  ["invisible", () => (square.isVisible = false)],
  ["on another layer", () => (square.layerMask = 0x1000_0000)],
  ["facing away", () => (square.rotation.y = Math.PI)],
])("a mesh that is %s is not drawn", async (_, hide) => {
  hide();
  expect(area(await renderSceneAsync(scene))).toBe(0);
});

test("what is not reproduced is listed", async () => {
  square.material = new PBRMaterial("brass", scene);
  scene.fogMode = Scene.FOGMODE_EXP;
  expect((await renderSceneAsync(scene)).omissions).toEqual([
    "The scene: fog",
    '"brass": the shading of a PBRMaterial, drawn as matte',
  ]);
});

test("custom shaders and plugins are listed", async () => {
  expect(new MaterialPluginBase(square.material, "Toon", 200).name).toBe("Toon");
  square.clone("other").material = new ShaderMaterial("own", scene, "own");
  expect((await renderSceneAsync(scene)).omissions.toSorted()).toEqual([
    '"own": the shading of a ShaderMaterial, drawn as matte',
    '"plain": the plugin "Toon"',
  ]);
});

test("a material's clip plane takes the place of the scene's of the same number", async () => {
  scene.clipPlane = new Plane(1, 0, 0, 1);
  scene.clipPlane2 = new Plane(0, 1, 0, 0);
  square.material.clipPlane = new Plane(1, 0, 0, -0.5);
  expect(area(await renderSceneAsync(scene, { width: 40, height: 40 }))).toBe(15 * 10);
});

test.each([false, true])("a raw texture is read without a GPU (invertY: %s)", async (invertY) => {
  const data = Uint8Array.of(255, 0, 0, 0, 0, 255);
  const diffuseTexture = RawTexture.CreateRGBTexture(data, 1, 2, scene, false, invertY, 1);
  Object.assign(square.material, { diffuseTexture, emissiveColor: Color3.White() });
  const { color, omissions } = await renderSceneAsync(scene, { width: 4, height: 4 });
  expect([...color.subarray(4 * 5, 4 * 5 + 3)]).toEqual(invertY ? [255, 0, 0] : [0, 0, 255]);
  expect(omissions).toEqual([]);
});

test("a mesh at no finite place is skipped and counted", async () => {
  square.position.x = Number.NaN;
  expect((await renderSceneAsync(scene, { width: 4, height: 4 })).skippedPrimitives).toBe(2);
});

test("thin instances are drawn where their buffer now has them, over a clear colour without alpha", async () => {
  scene.clearColor = new Color3(0, 1, 0);
  const matrices = Float32Array.from(Matrix.Identity().m);
  square.thinInstanceSetBuffer("matrix", matrices, 16, false);
  square.thinInstanceGetWorldMatrices();
  matrices[0] = 0.5;
  square.thinInstanceBufferUpdated("matrix");
  const image = await renderSceneAsync(scene, { width: 40, height: 40 });
  expect([area(image), ...image.color.subarray(0, 4)]).toEqual([10 * 20, 0, 255, 0, 255]);
});

test("wrong arguments are named", async () => {
  await expect(renderSceneAsync(scene, { width: 20_000 })).rejects.toMatchObject({ code: "limit-exceeded" });
  scene.activeCamera = null;
  await expect(renderSceneAsync(scene)).rejects.toThrow("activeCamera, must be a camera");
});
