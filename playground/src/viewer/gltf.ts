// Loaded when the first glTF file is opened. Babylon.js would fetch its decoders from a CDN, so they are bundled.

import dracoBinaryUrl from "@babylonjs/core/assets/Draco/draco_decoder_gltf.wasm?url";
import dracoUrl from "@babylonjs/core/assets/Draco/draco_wasm_wrapper_gltf.js?url";
import meshoptUrl from "@babylonjs/core/assets/meshopt/meshopt_decoder.js?url";
import { LoadAssetContainerAsync } from "@babylonjs/core/Loading/sceneLoader.js";
import { PBRMaterial } from "@babylonjs/core/Materials/PBR/pbrMaterial.js";
import { StandardMaterial } from "@babylonjs/core/Materials/standardMaterial.js";
import type { AbstractMesh } from "@babylonjs/core/Meshes/abstractMesh.js";
import { DracoDecoder } from "@babylonjs/core/Meshes/Compression/dracoDecoder.js";
import { MeshoptCompression } from "@babylonjs/core/Meshes/Compression/meshoptCompression.js";
import type { Scene } from "@babylonjs/core/scene.js";
import "@babylonjs/loaders/glTF/2.0/index.js";
import { GLTFLoaderAnimationStartMode } from "@babylonjs/loaders/glTF/glTFFileLoader.js";
import { gltfExtension, type ModelFile } from "./read.js";

const absolute = (url: string): string => new URL(url, location.href).href;
DracoDecoder.DefaultConfiguration = { wasmUrl: absolute(dracoUrl), wasmBinaryUrl: absolute(dracoBinaryUrl) };
MeshoptCompression.Configuration = { decoder: { url: absolute(meshoptUrl) } };

/** These would fetch a decoder or run what the file says. A file that cannot do without one is refused. */
const UNREAD = ["KHR_texture_basisu", "KHR_interactivity", "MSFT_audio_emitter"];

/** Adds the file's meshes, without its lights and cameras, and returns their root. */
export async function addGltf({ file, resolve }: ModelFile, scene: Scene): Promise<AbstractMesh> {
  const urls: string[] = [];
  const preprocessUrlAsync = async (url: string): Promise<string> => {
    const path = decodeURIComponent(url.replace(/^file:/, ""));
    const bytes = await resolve(path);
    if (!bytes) throw new Error(`it needs ${path}. Open the two together, or their folder.`);
    urls.push(URL.createObjectURL(new Blob([bytes])));
    return urls[urls.length - 1];
  };
  const gltf = {
    preprocessUrlAsync,
    useSRGBBuffers: false,
    // So that each part can have an opacity of its own.
    createInstances: false,
    animationStartMode: GLTFLoaderAnimationStartMode.NONE,
    extensionOptions: Object.fromEntries(UNREAD.map((name) => [name, { enabled: false }])),
  };
  try {
    const pluginExtension = await gltfExtension(file);
    const container = await LoadAssetContainerAsync(file, scene, {
      pluginExtension,
      pluginOptions: { gltf },
    });
    for (const node of [...container.lights.splice(0), ...container.cameras.splice(0)]) node.dispose();
    container.addAllToScene();
    return container.meshes[0];
  } catch (error) {
    const reason =
      error instanceof Error
        ? error.message.replace(/^Unable to load from .*?: (?:Error: )?/s, "")
        : String(error);
    throw new Error(`${file.name}: ${reason}`, { cause: error });
  } finally {
    for (const url of urls) URL.revokeObjectURL(url);
  }
}

/** Without an environment to mirror, metals would be black. */
export function makeMatte(scene: Scene): void {
  for (const pbr of scene.materials.filter((material) => material instanceof PBRMaterial)) {
    const { alpha, transparencyMode, backFaceCulling, twoSidedLighting, fillMode, alphaCutOff } = pbr;
    const matte = Object.assign(new StandardMaterial(pbr.name, scene), {
      diffuseColor: pbr.albedoColor.toGammaSpace(),
      diffuseTexture: pbr.albedoTexture,
      useAlphaFromDiffuseTexture: pbr.useAlphaFromAlbedoTexture,
      alpha: transparencyMode === PBRMaterial.MATERIAL_OPAQUE ? 1 : alpha,
      alphaCutOff,
      backFaceCulling,
      twoSidedLighting,
      fillMode,
    });
    matte.specularColor.setAll(0.2);
    for (const mesh of pbr.getBindedMeshes()) mesh.material = matte;
    pbr.dispose();
  }
}
