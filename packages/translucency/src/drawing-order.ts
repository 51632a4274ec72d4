import type { AbstractMesh } from "@babylonjs/core/Meshes/abstractMesh.js";
import type { SubMesh } from "@babylonjs/core/Meshes/subMesh.js";
import type { Scene } from "@babylonjs/core/scene.js";

/** By `alphaIndex`, then by place in the scene. The camera plays no part, so nothing pops. */
export function sortForDrawing(subMeshes: readonly SubMesh[], scene: Scene): SubMesh[] {
  // The queue is not always in scene order: an octree or a render list fills it in an order of its own.
  const places = new Map<AbstractMesh, number>();
  for (const subMesh of subMeshes) places.set(subMesh.getMesh(), scene.meshes.length);
  scene.meshes.forEach((mesh, place) => {
    if (places.has(mesh)) places.set(mesh, place);
  });

  return subMeshes.toSorted((first, second) => {
    const a = first.getMesh();
    const b = second.getMesh();
    return a.alphaIndex - b.alphaIndex || (places.get(a) ?? 0) - (places.get(b) ?? 0);
  });
}
