import { HemisphericLight } from "@babylonjs/core/Lights/hemisphericLight.js";
import { ImportMeshAsync } from "@babylonjs/core/Loading/sceneLoader.js";
import { Vector3 } from "@babylonjs/core/Maths/math.vector.js";
import "@babylonjs/loaders/glTF/2.0/glTFLoader.js";
import { createStack } from "@burin/playground/shapes";
import { TranslucencyPipeline } from "@burin/translucency";
import { test } from "vitest";
import { frameTimes } from "../support/frame-times.js";
import { capture, onBothBackEnds, orbit } from "../support/stage.js";

const WARM_UP_ROUNDS = 3;
const ROUNDS = 15;

async function compareFrames(scene) {
  const pipeline = new TranslucencyPipeline("translucency", scene, { mode: "three-pass" });
  await capture(scene);
  const rivals = [false, true].map((isEnabled) => () => {
    pipeline.isEnabled = isEnabled;
    return scene;
  });
  frameTimes(rivals, WARM_UP_ROUNDS);
  const [stock, threePass] = frameTimes(rivals, ROUNDS);
  return `stock ${stock.toFixed(1)} ms, three-pass ${threePass.toFixed(1)} ms: ${(threePass / stock).toFixed(2)}×`;
}

onBothBackEnds("a three-pass frame beside a stock one", (stage) => {
  test.for([
    [4, 0.5],
    [16, 0.3],
    [64, 0.05],
  ])("%i sheets of alpha %d", async ([count, alpha], { annotate }) => {
    orbit(stage.scene, { halfHeight: 1 });
    createStack(stage.scene, count, alpha);
    await annotate(await compareFrames(stage.scene));
  });

  test.runIf(HAS_MODELS)("2CylinderEngine.glb at alpha 0.3", async ({ annotate }) => {
    const { scene } = stage;
    const { meshes } = await ImportMeshAsync("/models/gltf/2CylinderEngine.glb", scene);
    meshes[0].normalizeToUnitCube();
    orbit(scene, { alpha: -1, beta: 1.1, radius: 1.3 });
    new HemisphericLight("sky", Vector3.Up(), scene).intensity = 1;
    for (const material of scene.materials) Object.assign(material, { alpha: 0.3, transparencyMode: 2 });
    await annotate(await compareFrames(scene));
  });
});
