import type { Material } from "@babylonjs/core/Materials/material.js";
import type { SubMesh } from "@babylonjs/core/Meshes/subMesh.js";
import { forgetRecordedDraw } from "../babylon-internals.js";

/** What one draw call draws: a submesh, with all of its instances, in its material. */
export interface Surface {
  readonly subMesh: SubMesh;
  readonly material: Material;
}

export function surfacesOf(subMeshes: readonly SubMesh[]): Surface[] {
  return subMeshes.flatMap((subMesh) => {
    const material = subMesh.getMaterial();
    return material ? [{ subMesh, material }] : [];
  });
}

/** Setting a blend mode resets the engine's depth mask, so the mask has to be set through the material. */
export function drawSurface(
  { subMesh, material }: Surface,
  { writesDepth, blendsAsMaterial }: { writesDepth: boolean; blendsAsMaterial: boolean },
): void {
  const { forceDepthWrite, disableDepthWrite } = material;
  material.forceDepthWrite = writesDepth;
  material.disableDepthWrite = !writesDepth;
  forgetRecordedDraw(subMesh, material);
  try {
    subMesh.render(blendsAsMaterial);
  } finally {
    forgetRecordedDraw(subMesh, material);
    material.forceDepthWrite = forceDepthWrite;
    material.disableDepthWrite = disableDepthWrite;
  }
}
