import { Effect } from "@babylonjs/core/Materials/effect.js";
import { TranslucencyPipeline } from "@burin/translucency";
import { describe, expect, vi } from "vitest";
import { frame, onBothBackEnds, orbit } from "./stage.js";

/** Layers and alpha of the stacks whose figures are published. */
export const STACKS = [
  [2, 0.5],
  [4, 0.5],
  [4, 0.95],
  [8, 0.3],
  [16, 0.3],
  [32, 0.1],
  [64, 0.05],
];

/** The largest RMSE out of 255 that each mode may have. */
export const LIMITS = { layered: 4, exact: 1 };

/** Those that draw into buffers of their own. */
export const MODES = Object.keys(LIMITS);

/** Has a file's tests share their shaders. Compiling each pass's takes longer than all else in them. */
export function keepCompiledShaders() {
  Effect.PersistentMode = true;
}

/** The first frame that a pipeline or a task calls final. */
export async function settled(scene, pipeline) {
  // Sooner than `whenReadyAsync`, which looks ten times a second.
  await vi.waitUntil(() => scene.isReady(), { interval: 4, timeout: 60_000 });
  for (let count = 0; count < 1000; count++) {
    const image = frame(scene);
    if (pipeline.isSettled) return image;
    await new Promise((resolve) => setTimeout(resolve, 4));
  }
  throw new Error(`Never settled: ${pipeline.statistics.unserved.map(({ reason }) => reason).join()}`);
}

/**
 * Runs a suite in layered and in exact, on both back ends. Its `setUp` adds a camera and a pipeline, and the `draw`
 * that it returns expects the mode to serve every mesh, but for the reasons given.
 */
export function inBufferedModes(name, suite, options) {
  const inMode = (stage, mode) => {
    const setUp = (view = { halfHeight: 1 }) => {
      const { scene } = stage;
      const camera = orbit(scene, view);
      const pipeline = new TranslucencyPipeline("translucency", scene, { mode });
      const draw = async (reasons = []) => {
        const image = await settled(scene, pipeline);
        const { statistics } = pipeline;
        expect([statistics.mode, statistics.unserved.map(({ reason }) => reason)]).toEqual([mode, reasons]);
        return image;
      };
      return { scene, camera, pipeline, draw };
    };
    suite(stage, setUp, mode);
  };
  onBothBackEnds(
    name,
    (stage) =>
      describe.each(MODES)("%s", (mode) => {
        inMode(stage, mode);
      }),
    options,
  );
}
