import { TargetCamera } from "@babylonjs/core/Cameras/targetCamera.js";
import { NullEngine } from "@babylonjs/core/Engines/nullEngine.js";
import { Vector3 } from "@babylonjs/core/Maths/math.vector.js";
import { RenderingGroup } from "@babylonjs/core/Rendering/renderingGroup.js";
import { Scene } from "@babylonjs/core/scene.js";
import { afterAll, expect, test, vi } from "vitest";
import { TranslucencyPipeline } from "./index.js";
import { opaqueQueueOf, takeOverQueue } from "./babylon-internals.js";

const engine = new NullEngine();
afterAll(() => engine.dispose());

function sceneWithCameras() {
  const scene = new Scene(engine);
  return [scene, ...["a", "b"].map((name) => new TargetCamera(name, Vector3.Zero(), scene))];
}

test("a pipeline is stored with its cameras, or with none if it serves all", () => {
  const [scene, , second] = sceneWithCameras();
  const [other, ...otherCameras] = sceneWithCameras();
  const roundTrip = (pipeline) =>
    TranslucencyPipeline.Parse(JSON.parse(JSON.stringify(pipeline.serialize())), other);
  const forOne = Object.assign(new TranslucencyPipeline("one", scene, { cameras: [second] }), {
    isEnabled: false,
  });
  const { name, mode, isEnabled, cameras } = roundTrip(forOne);
  expect([name, mode, isEnabled, cameras.map(({ id }) => id)]).toEqual(["one", "three-pass", false, ["b"]]);

  const forAll = roundTrip(new TranslucencyPipeline("all", scene));
  otherCameras[0].dispose();
  const later = new TargetCamera("later", Vector3.Zero(), other);
  expect(forAll.cameras.map(({ id }) => id)).toEqual(["b", later.id]);
});

test("detaching a camera that is new, or already detached, leaves the others attached", () => {
  const [scene] = sceneWithCameras();
  const pipeline = new TranslucencyPipeline("pipeline", scene);
  const later = new TargetCamera("later", Vector3.Zero(), scene);
  for (let round = 0; round < 2; round++)
    scene.postProcessRenderPipelineManager.detachCamerasFromRenderPipeline("pipeline", later);
  expect(pipeline.cameras.map(({ id }) => id)).toEqual(["a", "b"]);
});

test("it is listed with the scene's pipelines until it is disposed, and never unlists its successor", () => {
  const [scene] = sceneWithCameras();
  const [first, second] = [0, 1].map(() => new TranslucencyPipeline("same", scene));
  const listed = () =>
    scene.postProcessRenderPipelineManager.supportedPipelines.map(({ uniqueId }) => uniqueId);
  first.dispose();
  expect(listed()).toEqual([second.uniqueId]);
  second.dispose();
  expect(listed()).toEqual([]);
});

test("it is disposed with its scene, whose other observers still hear of that", () => {
  const [scene] = sceneWithCameras();
  const pipeline = new TranslucencyPipeline("pipeline", scene);
  const laterObserver = vi.fn();
  scene.onDisposeObservable.add(laterObserver);
  scene.dispose();
  expect([pipeline.isEnabled, laterObserver.mock.calls.length]).toEqual([false, 1]);
});

test("wrong arguments are named", () => {
  const [scene, camera] = sceneWithCameras();
  expect(() => new TranslucencyPipeline("p", scene, { mode: "sorted" })).toThrow(
    'mode must be one of "three-pass", "layered", "exact", but is "sorted".',
  );
  expect(() => new TranslucencyPipeline("p", scene, { cameras: camera })).toThrow(
    "cameras must be an array of this scene's cameras",
  );
  expect(() => new TranslucencyPipeline("p", new Scene(engine), { cameras: [camera] })).toThrow(
    "cameras must be",
  );
  expect(() => new TranslucencyPipeline("p", scene, { memoryCapBytes: 0 })).toThrow("memoryCapBytes must be");
  expect(() => new TranslucencyPipeline(scene)).toThrow("name must be a string");
  expect(() => new TranslucencyPipeline("p", engine)).toThrow("scene must be a Babylon.js Scene");
});

test("Babylon's rendering group has the method that is taken over, and one without it gets an error", () => {
  const group = new RenderingGroup(0, new Scene(engine));
  expect(() => takeOverQueue(group, () => {})).not.toThrow();
  expect(opaqueQueueOf(group)).toEqual([]);
  group._opaqueSubMeshes = undefined;
  expect(() => opaqueQueueOf(group)).toThrow("has no RenderingGroup._opaqueSubMeshes");
  group._renderTransparent = undefined;
  expect(() => takeOverQueue(group, () => {})).toThrow("has no RenderingGroup._renderTransparent");
});
