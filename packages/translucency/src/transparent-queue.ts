// Outside a frame graph, Babylon.js has no public way to draw a rendering group's transparent queue oneself.
// This is the only file of the package that calls Babylon's internals.

import type { Material } from "@babylonjs/core/Materials/material.js";
import type { SubMesh } from "@babylonjs/core/Meshes/subMesh.js";
import type { SmartArray } from "@babylonjs/core/Misc/smartArray.js";
import type { RenderingGroup } from "@babylonjs/core/Rendering/renderingGroup.js";
import { BurinError } from "@burin/foundation";

const METHOD = "_renderTransparent";

const stockMethods = new WeakMap<RenderingGroup, unknown>();

/** Has `draw` draw the group's transparent queue, until {@link releaseQueue}. The latest caller wins. */
export function takeOverQueue(group: RenderingGroup, draw: (subMeshes: SubMesh[]) => void): void {
  const method: unknown = Reflect.get(group, METHOD);
  if (typeof method !== "function") {
    throw new BurinError(
      "unsupported-babylon",
      `This version of Babylon.js has no RenderingGroup.${METHOD}.`,
    );
  }
  if (!stockMethods.has(group)) stockMethods.set(group, method);
  Reflect.set(group, METHOD, (queue: SmartArray<SubMesh>) => draw(queue.data.slice(0, queue.length)));
}

/** Gives the queue back to Babylon.js, if it was taken. */
export function releaseQueue(group: RenderingGroup): void {
  if (!stockMethods.has(group)) return;
  Reflect.set(group, METHOD, stockMethods.get(group));
  stockMethods.delete(group);
}

/**
 * Outside its compatibility mode, WebGPU records a submesh's draw once and replays it, depth mask included. This
 * has the next draw recorded anew.
 */
export function forgetRecordedDraw(subMesh: SubMesh, material: Material): void {
  if (subMesh.getMesh().getEngine().compatibilityMode) return;
  for (const wrapper of [subMesh._getDrawWrapper(), material._getDrawWrapper()]) {
    if (wrapper?.drawContext) Reflect.set(wrapper.drawContext, "fastBundle", undefined);
  }
}
