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

export interface DrawListener {
  /** Before a mesh is drawn in its own material. */
  beforeDraw(material: Material | null): void;
  /** After that, for the mesh itself and for each instance that the draw was for. */
  afterDraw(placement: AbstractMesh, source: Mesh, material: Material | null): void;
}

/** Tells of a scene's draws until the returned function is called. No observable says which instances they are for. */
export function watchDraws(scene: Scene, listener: DrawListener): () => void {
  const [before, after] = [scene._beforeRenderingMeshStage, scene._afterRenderingMeshStage];
  if (!before?.registerStep || !after?.registerStep) {
    throw new BurinError("unsupported-babylon", "This version of Babylon.js has no stages for meshes.");
  }
  const component = markAsListener({
    name: "BurinMarkings",
    scene,
    register() {},
    rebuild() {},
    dispose() {},
  });
  before.registerStep(-1, component, (_, subMesh) => listener.beforeDraw(subMesh.getMaterial()));
  after.registerStep(Infinity, component, (source, subMesh, batch) => {
    // Picking and depth passes replace the material.
    if (source.getMaterialForRenderPass(scene.getEngine().currentRenderPassId)) return;
    const material = subMesh.getMaterial();
    if (batch.renderSelf[subMesh._id]) listener.afterDraw(subMesh.getEffectiveMesh(), source, material);
    const instances: readonly AbstractMesh[] | null = batch.visibleInstances[subMesh._id];
    if (instances) for (const instance of instances) listener.afterDraw(instance, source, material);
  });
  return () => {
    for (const stage of [before, after]) {
      const at = stage.findIndex((step) => step.component === component);
      if (at >= 0) stage.splice(at, 1);
    }
  };
}

/** The mesh that this one is a lower level of detail of, or else itself. */
export const masterOf = (mesh: AbstractMesh): AbstractMesh => mesh._masterMesh ?? mesh;

/** Stands for the texture that is being drawn to. */
export const targetOf = (engine: AbstractEngine): unknown => engine._currentRenderTarget;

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
