import { ImportMeshAsync } from "@babylonjs/core/Loading/sceneLoader.js";
import { PBRMaterial } from "@babylonjs/core/Materials/PBR/pbrMaterial.js";
import { StandardMaterial } from "@babylonjs/core/Materials/standardMaterial.js";
import type { AbstractMesh } from "@babylonjs/core/Meshes/abstractMesh.js";
import { Mesh } from "@babylonjs/core/Meshes/mesh.js";
import type { Scene } from "@babylonjs/core/scene.js";
import { registerBuiltInLoaders } from "@babylonjs/loaders/dynamic.js";
import { registerCadLoaders } from "@burin/loaders";
import { addModel, type Model } from "@burin/patches";

registerBuiltInLoaders();
registerCadLoaders();

/** A generated model, or a file. */
export type Source = Model | File;

/** Adds the source to the scene, and returns its root. */
export async function load(source: Source, scene: Scene, up: "y" | "z"): Promise<AbstractMesh> {
  if (!(source instanceof File)) return addModel(scene, source, { up });

  // Burin's reader goes by the content, so it gets everything that is not glTF.
  const start = await source.slice(0, 64).text();
  const pluginExtension = start.startsWith("glTF")
    ? ".glb"
    : start.trimStart().startsWith("{")
      ? ".gltf"
      : ".bpt";
  const { meshes } = await ImportMeshAsync(source, scene, {
    pluginExtension,
    pluginOptions: { burin: { up }, gltf: { useSRGBBuffers: false } },
  });
  makeMatte(scene);
  return meshes[0];
}

/** PBR needs an environment to look right, and the rasterizer only approximates it. */
function makeMatte(scene: Scene): void {
  for (const pbr of scene.materials.filter((material) => material instanceof PBRMaterial)) {
    const matte = new StandardMaterial(pbr.name, scene);
    Object.assign(matte, { diffuseColor: pbr.albedoColor.toGammaSpace(), diffuseTexture: pbr.albedoTexture });
    Object.assign(matte, { backFaceCulling: pbr.backFaceCulling, twoSidedLighting: pbr.twoSidedLighting });
    matte.specularColor.setAll(0.2);
    for (const mesh of pbr.getBindedMeshes()) if (mesh instanceof Mesh) mesh.material = matte;
    pbr.dispose();
  }
}
