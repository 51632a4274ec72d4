// A page that every bundler builds. It reports how a STEP file was meshed.

import { ArcRotateCamera } from "@babylonjs/core/Cameras/arcRotateCamera.js";
import { NullEngine } from "@babylonjs/core/Engines/nullEngine.js";
import { ImportMeshAsync } from "@babylonjs/core/Loading/sceneLoader.js";
import { Vector3 } from "@babylonjs/core/Maths/math.vector.js";
import { Scene } from "@babylonjs/core/scene.js";
import { registerCadLoaders } from "burin/loaders";
import { BurinError, tessellate } from "burin/patches";

registerCadLoaders();

window.mesh = async (bytes, workerUrl) => {
  const scene = new Scene(new NullEngine());
  scene.activeCamera = new ArcRotateCamera("camera", 1, 1, 1, Vector3.Zero(), scene);
  const burin = { tolerance: 0.01, ...(workerUrl && { createWorker: () => new Worker(workerUrl) }) };
  const { meshes } = await ImportMeshAsync(Uint8Array.from(bytes), scene, {
    pluginExtension: ".stp",
    pluginOptions: { burin },
  });
  const [root] = meshes;
  const result = {
    usesWorker: root.usesWorker,
    problems: root.problems,
    inScene: root.patchMeshes[0].getTotalIndices(),
    fromTessellate: tessellate(root.model, { tolerance: 0.01 }).meshes[0].indices.length,
    throwsBurinError: await Promise.resolve()
      .then(tessellate)
      .catch((error) => error instanceof BurinError),
  };
  scene.dispose();
  return result;
};
