import type { RenderingManager } from "@babylonjs/core/Rendering/renderingManager.js";
import type { Scene } from "@babylonjs/core/scene.js";
import { opaqueQueueOf } from "./babylon-internals.js";
import { type Surface, surfacesOf } from "./passes/draw-submesh.js";

/** What is in the depth buffer when a group's transparent queue is drawn, back to the last group that cleared it. */
export function occludersOf(scene: Scene, manager: RenderingManager, groupId: number): Surface[] {
  const group = manager.renderingGroups.at(groupId);
  const own = surfacesOf(group ? opaqueQueueOf(group) : []).filter(
    ({ material }) => !material.disableDepthWrite,
  );
  const { autoClear, depth } = scene.getAutoClearDepthStencilSetup(groupId);
  return groupId === 0 || (autoClear && depth) ? own : [...occludersOf(scene, manager, groupId - 1), ...own];
}
