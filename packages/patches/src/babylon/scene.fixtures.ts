import { ArcRotateCamera } from "@babylonjs/core/Cameras/arcRotateCamera.js";
import { NullEngine } from "@babylonjs/core/Engines/nullEngine.js";
import { Vector3 } from "@babylonjs/core/Maths/math.vector.js";
import { Scene } from "@babylonjs/core/scene.js";
import { afterEach, beforeEach, expect } from "vitest";
import { sphere } from "../core/surfaces.fixtures.js";
import { addModel, createModel } from "../index.js";

export let scene;
export let camera;

/** Gives each test a new `scene`, with a `camera` 20 from the origin. */
export function useScene() {
  beforeEach(() => {
    scene = new Scene(new NullEngine({ renderWidth: 512, renderHeight: 512 }));
    camera = new ArcRotateCamera("camera", 1, 1, 20, Vector3.Zero(), scene);
    camera.minZ = 0.01;
  });
  afterEach(() => scene.getEngine().dispose());
}

export const ball = createModel([sphere], { name: "ball" });

export const at = (x, shear = 0) => [1, 0, 0, 0, shear, 1, 0, 0, 0, 0, 1, 0, x, 0, 0, 1];

export const near = (values) => values.map((value) => expect.closeTo(value, 5));

/** Adds a model that is meshed on this thread, and waits for it. */
export async function settled(model, options = {}) {
  const root = addModel(scene, model, { createWorker: null, ...options });
  await root.whenSettledAsync();
  return root;
}

export async function trianglesOf(mesh) {
  await mesh.whenSettledAsync();
  return mesh.getTotalIndices() / 3;
}

export const nextRefinement = (mesh) => new Promise((resume) => mesh.onRefinedObservable.addOnce(resume));

/** How many there are of all that a model adds to a scene. */
export async function census() {
  // Babylon.js removes observers a moment after it is asked to.
  await new Promise((resume) => setTimeout(resume, 5));
  const { meshes, transformNodes, materials, multiMaterials, geometries, _isReadyChecks } = scene;
  const observers = [scene.onAfterRenderObservable, scene.onBeforeRenderTargetsRenderObservable];
  return [
    meshes,
    transformNodes,
    materials.filter(({ name }) => name !== "default material"),
    multiMaterials,
    geometries,
    _isReadyChecks,
    ...observers.map((observable) => observable.observers),
  ].map(({ length }) => length);
}
