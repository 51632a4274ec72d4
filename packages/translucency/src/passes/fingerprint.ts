import type { Scene } from "@babylonjs/core/scene.js";
import { placementsOf, viewportOf } from "../babylon-internals.js";
import type { Surface } from "./surface.js";

const float = new Float32Array(1);
const bits = new Int32Array(float.buffer);

/** A hash of what most often changes the number of layers at a pixel: the camera, and what is drawn where. */
export function fingerprintOf(scene: Scene, surfaces: readonly Surface[]): number {
  let hash = 0;
  const add = (values: ArrayLike<number>): void => {
    for (let k = 0; k < values.length; k++) {
      float[0] = values[k];
      // The shift brings down the high bits, in which round numbers differ.
      hash = Math.imul(hash ^ (hash >>> 15) ^ bits[0], 0x01000193);
    }
  };
  add(viewportOf(scene.getEngine()));
  add(scene.getTransformMatrix().m);
  for (const { subMesh, material } of surfaces) {
    const mesh = subMesh.getRenderingMesh();
    add([
      subMesh.indexCount,
      material.alpha,
      mesh.visibility,
      mesh.hasThinInstances ? mesh.thinInstanceCount : 0,
    ]);
    for (const placement of placementsOf(subMesh)) add(placement.getWorldMatrix().m);
  }
  return hash;
}
