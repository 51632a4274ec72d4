// Pass 1 is Babylon's own opaque pass. Pass 2 blends every translucent surface that it leaves visible. Pass 3
// blends them again while writing depth, so that at each pixel none can follow the nearest.

import type { SubMesh } from "@babylonjs/core/Meshes/subMesh.js";
import { forgetRecordedDraw } from "./transparent-queue.js";

/** Draws passes 2 and 3. */
export function drawThreePass(subMeshes: readonly SubMesh[]): void {
  for (const subMesh of subMeshes) drawBlended(subMesh, false);
  for (const subMesh of subMeshes) drawBlended(subMesh, true);
}

/** Setting a blend mode resets the engine's depth mask, so the mask has to be set through the material. */
function drawBlended(subMesh: SubMesh, writeDepth: boolean): void {
  const material = subMesh.getMaterial();
  if (!material) return;
  const { forceDepthWrite, disableDepthWrite } = material;
  material.forceDepthWrite = writeDepth;
  material.disableDepthWrite = !writeDepth;
  forgetRecordedDraw(subMesh, material);
  try {
    subMesh.render(true);
  } finally {
    forgetRecordedDraw(subMesh, material);
    material.forceDepthWrite = forceDepthWrite;
    material.disableDepthWrite = disableDepthWrite;
  }
}
