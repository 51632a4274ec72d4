// `layered` and `exact` draw again, for its depth, what may hide a translucent surface. This finds as little as it can.

import { Constants } from "@babylonjs/core/Engines/constants.js";
import type { Material } from "@babylonjs/core/Materials/material.js";
import type { RenderingManager } from "@babylonjs/core/Rendering/renderingManager.js";
import type { Scene } from "@babylonjs/core/scene.js";
import { opaqueQueueOf } from "./babylon-internals.js";
import { type Surface, surfacesOf } from "./passes/surface.js";
import { viewBoxOf } from "./view-box.js";

/** More than a rasterizer moves a vertex, in a viewport that runs from −1 to 1 over eight pixels or more. */
const MARGIN = 1 / 64;

/** What is in the depth buffer when a group's transparent queue is drawn, back to the last group that cleared it. */
export function opaqueBefore(scene: Scene, manager: RenderingManager, groupId: number): Surface[] {
  const group = manager.renderingGroups.at(groupId);
  const own = surfacesOf(group ? opaqueQueueOf(group) : []).filter(({ material }) => isReplayable(material));
  const { autoClear, depth } = scene.getAutoClearDepthStencilSetup(groupId);
  return groupId === 0 || (autoClear && depth) ? own : [...opaqueBefore(scene, manager, groupId - 1), ...own];
}

/** Leaves out the opaque surfaces that lie beside or behind all of the translucent ones. */
export function occludersAmong(
  opaque: readonly Surface[],
  translucent: readonly Surface[],
  scene: Scene,
): readonly Surface[] {
  const glass = opaque.length > 0 && viewBoxOf(translucent, scene);
  if (!glass) return opaque;
  return opaque.filter((surface) => {
    const box = viewBoxOf([surface], scene);
    if (!box) return true;
    const gapX = Math.max(box.min.x - glass.max.x, glass.min.x - box.max.x);
    const gapY = Math.max(box.min.y - glass.max.y, glass.min.y - box.max.y);
    return !(gapX > MARGIN || gapY > MARGIN || box.min.z > glass.max.z);
  });
}

/** Drawn again without the stencil buffer, a section's cap would hide all that is behind its whole plane. */
function isReplayable({ disableDepthWrite, stencil }: Material): boolean {
  return !disableDepthWrite && (!stencil.enabled || stencil.func === Constants.ALWAYS);
}
