// This is the only file of the package that touches Babylon's internals.

import type { DataBuffer } from "@babylonjs/core/Buffers/dataBuffer.js";
import type { AbstractEngine } from "@babylonjs/core/Engines/abstractEngine.js";
import type { DrawWrapper } from "@babylonjs/core/Materials/drawWrapper.js";
import type { Material } from "@babylonjs/core/Materials/material.js";
import type { Matrix } from "@babylonjs/core/Maths/math.vector.js";
import type { AbstractMesh } from "@babylonjs/core/Meshes/abstractMesh.js";
import type { Mesh } from "@babylonjs/core/Meshes/mesh.js";
import type { Scene } from "@babylonjs/core/scene.js";
import { BurinError, markAsListener } from "@burin/foundation";

/**
 * Reports each mesh and instance as it is drawn in its own material, until the returned function is called. No
 * observable tells which instances a draw was for.
 */
export function watchDraws(
  scene: Scene,
  report: (placement: AbstractMesh, source: Mesh, material: Material | null) => void,
): () => void {
  const stage = scene._afterRenderingMeshStage;
  if (typeof stage?.registerStep !== "function") {
    throw new BurinError(
      "unsupported-babylon",
      "This version of Babylon.js has no Scene._afterRenderingMeshStage.",
    );
  }
  const component = markAsListener({
    name: "BurinMarkings",
    scene,
    register() {},
    rebuild() {},
    dispose() {},
  });
  stage.registerStep(Number.MAX_SAFE_INTEGER, component, (source, subMesh, batch) => {
    // Picking and depth passes replace the material.
    if (source.getMaterialForRenderPass(scene.getEngine().currentRenderPassId)) return;
    const material = subMesh.getMaterial();
    if (batch.renderSelf[subMesh._id]) report(subMesh.getEffectiveMesh(), source, material);
    const instances: readonly AbstractMesh[] | null = batch.visibleInstances[subMesh._id];
    if (instances) for (const instance of instances) report(instance, source, material);
  });
  return () => {
    const at = stage.findIndex((step) => step.component === component);
    if (at >= 0) stage.splice(at, 1);
  };
}

/** Outside its compatibility mode, WebGPU would replay the wrapper's first draw for all later ones. */
export function forgetDraw({ drawContext }: DrawWrapper): void {
  if (drawContext) Reflect.set(drawContext, "fastBundle", undefined);
}

export function rightEyeMatrix(scene: Scene): Matrix {
  return scene._transformMatrixR;
}

export function releaseBuffer(engine: AbstractEngine, buffer: DataBuffer): void {
  engine._releaseBuffer(buffer);
}
