import { Effect } from "@babylonjs/core/Materials/effect.js";
import { Logger } from "@babylonjs/core/Misc/logger.js";
import { vi } from "vitest";
import { frame } from "./stage.js";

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

/** The warnings since the test began, which then no longer fail it. */
export function takeWarnings() {
  const messages = Logger.Warn.mock.calls.flat();
  for (const log of [Logger.Warn, console.warn]) log.mockClear();
  return messages;
}
