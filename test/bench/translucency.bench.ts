import "@babylonjs/core/Engines/AbstractEngine/abstractEngine.alpha.js";
import "@babylonjs/core/Engines/Extensions/engine.multiRender.js";
import "@babylonjs/core/Rendering/depthPeelingSceneComponent.js";
import "@babylonjs/core/Rendering/prePassRendererSceneComponent.js";
import "@babylonjs/core/Rendering/geometryBufferRendererSceneComponent.js";
import "@babylonjs/core/Rendering/boundingBoxRenderer.js";
import "@babylonjs/core/Rendering/outlineRenderer.js";
import "@babylonjs/core/Shaders/oitBackBlend.fragment.js";
import "@babylonjs/core/Shaders/oitFinal.fragment.js";
import "@babylonjs/core/Shaders/postprocess.vertex.js";
import { Scene } from "@babylonjs/core/scene.js";
import { createStack } from "@burin/playground/shapes";
import { compareImages, renderSceneAsync } from "@burin/raster";
import { TranslucencyPipeline } from "@burin/translucency";
import { expect, test, vi } from "vitest";
import { frameTimes } from "../support/frame-times.js";
import { frame, onBothBackEnds, orbit } from "../support/stage.js";
import { ASSEMBLIES, LIMITS, settled, showAssembly, STACKS } from "../support/translucency.js";

const ROUNDS = 3;

function compareFrames(scenes) {
  return frameTimes(
    scenes.map((scene) => () => scene),
    ROUNDS,
  );
}

async function drawUntilReady(scene) {
  await vi.waitUntil(() => frame(scene) && scene.isReady(), { timeout: 15_000 });
  frame(scene);
}

function describeCost({ statistics: { passes, draws, bytesPerPixel } }) {
  return `${passes} passes, ${draws} draws, ${Math.round(bytesPerPixel)} bytes a pixel`;
}

onBothBackEnds("translucency", (stage) => {
  // Babylon's peeling is the peer on WebGL2 only.
  test.skipIf(stage.isWebGpu)(
    "frame times on the stacks, over those of Babylon's peeling",
    { timeout: 900_000 },
    async ({ annotate }) => {
      stage.engine.setSize(256, 256);
      let product = 1;
      for (const [count, alpha] of STACKS) {
        const scenes = [0, 1, 2].map(() => new Scene(stage.engine));
        for (const scene of scenes) {
          orbit(scene, { halfHeight: 1 });
          createStack(scene, count, alpha);
        }
        scenes[0].useOrderIndependentTransparency = true;
        await drawUntilReady(scenes[0]);
        const pipelines = ["layered", "three-pass"].map(
          (mode, k) => new TranslucencyPipeline(mode, scenes[k + 1], { mode }),
        );
        for (const pipeline of pipelines) await drawUntilReady(pipeline.scene);
        const [peeling, ...times] = compareFrames(scenes);
        product *= times[0] / peeling;
        const results = pipelines.map(
          (each, k) => `${each.mode} ${(times[k] / peeling).toFixed(2)}× (${describeCost(each)})`,
        );
        console.log(`${count} × ${alpha}: peeling ${peeling.toFixed(0)} ms, ${results.join(", ")}`);
        for (const scene of scenes) scene.dispose();
      }
      await annotate(`layered, geometric mean: ${(product ** (1 / STACKS.length)).toFixed(2)}×`);
    },
  );

  test.runIf(HAS_MODELS).for(ASSEMBLIES)("error and cost on %s at alpha 0.3", async (path, { annotate }) => {
    await showAssembly(stage.scene, path);
    const pipeline = new TranslucencyPipeline("translucency", stage.scene);
    const reference = await renderSceneAsync(stage.scene);
    for (const [mode, limit] of Object.entries(LIMITS)) {
      pipeline.mode = mode;
      const { rmse } = compareImages(reference, await settled(stage.scene, pipeline));
      await annotate(`${mode}: RMSE ${rmse.toFixed(2)}, ${describeCost(pipeline)}`);
      expect(rmse).toBeLessThanOrEqual(limit);
    }
  });
});
