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
import { ASSEMBLIES, showAssembly } from "../support/assemblies.js";
import { frameTimes } from "../support/frame-times.js";
import { frame, onBothBackEnds, orbit } from "../support/stage.js";
import { keepCompiledShaders, LIMITS, settled, STACKS } from "../support/translucency.js";

const ROUNDS = 3;

/** The pipelines that are timed against Babylon's peeling. */
const RIVALS = {
  layered: { mode: "layered" },
  "layered in half floats": { mode: "layered", memoryCapBytes: 1024 },
  "three-pass": { mode: "three-pass" },
};

function stackScene(engine, [count, alpha]) {
  const scene = new Scene(engine);
  orbit(scene, { halfHeight: 1 });
  createStack(scene, count, alpha);
  return scene;
}

/** Peeling asks for some of its shaders only as it draws. */
async function warmUp(scene) {
  await vi.waitUntil(() => frame(scene) && scene.isReady(), { timeout: 30_000 });
  frame(scene);
}

function describeCost({ statistics: { passes, draws, bytesPerPixel } }) {
  return `${passes} passes, ${draws} draws, ${Math.round(bytesPerPixel)} bytes a pixel`;
}

keepCompiledShaders();

onBothBackEnds("translucency", (stage) => {
  // Babylon's peeling is the peer on WebGL2 only.
  test.skipIf(stage.isWebGpu)("frame times on the stacks, over those of Babylon's peeling", async () => {
    stage.engine.setSize(256, 256);
    const names = Object.keys(RIVALS);
    const means = names.map(() => 1);
    for (const stack of STACKS) {
      const peer = Object.assign(stackScene(stage.engine, stack), { useOrderIndependentTransparency: true });
      const pipelines = names.map(
        (name) => new TranslucencyPipeline(name, stackScene(stage.engine, stack), RIVALS[name]),
      );
      const scenes = [peer, ...pipelines.map(({ scene }) => scene)];
      await warmUp(peer);
      for (const pipeline of pipelines) await settled(pipeline.scene, pipeline);

      const [peeling, ...times] = frameTimes(
        scenes.map((scene) => () => scene),
        ROUNDS,
      );
      const results = times.map(
        (time, k) => `  ${names[k]}: ${(time / peeling).toFixed(2)}×, ${describeCost(pipelines[k])}`,
      );
      console.log(
        [`${stack.join(" sheets of alpha ")}: peeling takes ${peeling.toFixed(0)} ms`, ...results].join("\n"),
      );
      times.forEach((time, k) => (means[k] *= (time / peeling) ** (1 / STACKS.length)));
      expect(pipelines.map(({ statistics }) => statistics.passes)).toEqual([4, 4, 2]);
      for (const scene of scenes) scene.dispose();
    }
    console.log(`Geometric means: ${means.map((mean, k) => `${names[k]} ${mean.toFixed(2)}×`).join(", ")}`);
  });

  test.runIf(HAS_MODELS).for(ASSEMBLIES)("error and cost on %s at alpha 0.3", async (path, { annotate }) => {
    await showAssembly(stage.scene, path);
    const pipeline = new TranslucencyPipeline("translucency", stage.scene);
    const reference = await renderSceneAsync(stage.scene);
    for (const [mode, limit] of Object.entries(LIMITS)) {
      pipeline.mode = mode;
      const { rmse } = compareImages(await settled(stage.scene, pipeline), reference);
      await annotate(`${mode}: RMSE ${rmse.toFixed(2)}, ${describeCost(pipeline)}`);
      expect(rmse).toBeLessThanOrEqual(limit);
    }
  });
});
