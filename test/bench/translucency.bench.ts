import { HemisphericLight } from "@babylonjs/core/Lights/hemisphericLight.js";
import { ImportMeshAsync } from "@babylonjs/core/Loading/sceneLoader.js";
import { Vector3 } from "@babylonjs/core/Maths/math.vector.js";
import "@babylonjs/loaders/glTF/2.0/glTFLoader.js";
import { createStack } from "@burin/playground/shapes";
import { TranslucencyPipeline } from "@burin/translucency";
import { expect, test } from "vitest";
import { capture, frame, onBothBackEnds, orbit } from "../support/stage.js";

const ROUNDS = 15;

const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

/** Stock and three-pass frames take turns, so that both meet the same machine. Reading back makes the GPU finish. */
async function compareFrames(scene) {
  const pipeline = new TranslucencyPipeline("translucency", scene, { mode: "three-pass" });
  await capture(scene);
  const timeFrame = (isEnabled) => {
    pipeline.isEnabled = isEnabled;
    const start = performance.now();
    const { color } = frame(scene);
    const milliseconds = performance.now() - start;
    expect(color.some((value, k) => k % 4 < 3 && value > 0)).toBe(true);
    return milliseconds;
  };
  const rounds = Array.from({ length: 3 + ROUNDS }, () => [false, true].map(timeFrame)).slice(3);
  const [stock, threePass] = [0, 1].map((column) => median(rounds.map((round) => round[column])));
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
