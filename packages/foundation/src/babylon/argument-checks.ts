import { Scene } from "@babylonjs/core/scene.pure.js";
import { invalidArgument } from "../core/index.js";

/** Returns `scene` if it is a scene that can still be drawn, and throws otherwise. */
export function checkScene(scene: unknown): Scene {
  if (scene instanceof Scene && !scene.isDisposed) return scene;
  throw invalidArgument("scene", "a Babylon.js Scene that is not disposed", scene);
}
