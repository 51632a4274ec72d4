import type { AbstractMesh } from "@babylonjs/core/Meshes/abstractMesh.js";
import type { Scene } from "@babylonjs/core/scene.js";
import { addModelAsync, type AddModelAsyncOptions } from "@burin/patches";
import type { Source } from "./read.js";

/** In metres and with y up, as glTF has it. The options are for exact geometry. */
export async function addSource(
  source: Source,
  scene: Scene,
  options: AddModelAsyncOptions,
): Promise<AbstractMesh> {
  if ("model" in source) return addModelAsync(scene, source.model, options);
  const { addGltf } = await import("./gltf.js");
  return Object.assign(await addGltf(source.gltf, scene), { name: source.name });
}
