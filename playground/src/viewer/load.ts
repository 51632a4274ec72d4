import { ImportMeshAsync } from "@babylonjs/core/Loading/sceneLoader.js";
import { PBRMaterial } from "@babylonjs/core/Materials/PBR/pbrMaterial.js";
import { StandardMaterial } from "@babylonjs/core/Materials/standardMaterial.js";
import type { AbstractMesh } from "@babylonjs/core/Meshes/abstractMesh.js";
import { Mesh } from "@babylonjs/core/Meshes/mesh.js";
import type { Scene } from "@babylonjs/core/scene.js";
import { registerBuiltInLoaders } from "@babylonjs/loaders/dynamic.js";
import { readModel, type ReadModelOptions } from "@burin/loaders";
import { addModelAsync, type Model } from "@burin/patches";

registerBuiltInLoaders();

/** A file, and the way to those that it names. */
export interface ModelFile extends Pick<ReadModelOptions, "resolve"> {
  readonly file: File;
}

/** A generated model, or a file. */
export type Source = Model | ModelFile;

interface LoadOptions {
  readonly up: "y" | "z";
  readonly signal: AbortSignal;
  readonly onProgress: (fraction: number) => void;
}

/** Adds the source to each scene, in millimetres if it is a CAD model, and returns its roots. */
export async function load(
  source: Source,
  scenes: readonly Scene[],
  { up, signal, onProgress }: LoadOptions,
): Promise<AbstractMesh[]> {
  // Reading takes the first half of the bar, and meshing the second.
  let model: Model;
  if ("file" in source) {
    const { file, resolve } = source;
    const extension = gltfExtension(await file.slice(0, 64).text());
    if (extension) return Promise.all(scenes.map((scene) => loadGltf(file, extension, scene)));
    const options = {
      fileName: file.name,
      resolve,
      rhino3dm: async () => (await import("./rhino.js")).startRhino3dm(),
      signal,
      onProgress: (share: number) => onProgress(share / 2),
    };
    model = await readModel(await file.arrayBuffer(), options);
  } else {
    model = source;
  }

  const shares = scenes.map(() => 0);
  const add = (scene: Scene, k: number): Promise<AbstractMesh> =>
    addModelAsync(scene, model, {
      up,
      unit: "mm",
      signal,
      onProgress(share) {
        shares[k] = share;
        onProgress((1 + Math.min(...shares)) / 2);
      },
    });
  return Promise.all(scenes.map(add));
}

/** Burin's reader goes by the content, so it gets everything that does not start as glTF does. */
function gltfExtension(start: string): string | undefined {
  if (start.startsWith("glTF")) return ".glb";
  return start.trimStart().startsWith("{") ? ".gltf" : undefined;
}

async function loadGltf(file: File, pluginExtension: string, scene: Scene): Promise<AbstractMesh> {
  const pluginOptions = { gltf: { useSRGBBuffers: false } };
  const { meshes } = await ImportMeshAsync(file, scene, { pluginExtension, pluginOptions });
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
