import { AssetContainer } from "@babylonjs/core/assetContainer.js";
import {
  type ISceneLoaderAsyncResult,
  type ISceneLoaderPluginAsync,
  RegisterSceneLoaderPlugin,
  type SceneLoaderPluginOptions,
} from "@babylonjs/core/Loading/sceneLoader.js";
import { AbstractMesh } from "@babylonjs/core/Meshes/abstractMesh.pure.js";
import { TransformNode } from "@babylonjs/core/Meshes/transformNode.pure.js";
import { LoadFile } from "@babylonjs/core/Misc/fileTools.pure.js";
import type { Scene } from "@babylonjs/core/scene.js";
import { BurinError, invalidArgument } from "@burin/foundation";
import { addModelAsync, type AddModelOptions, type ModelRoot } from "@burin/patches";
import { FORMATS } from "../core/formats.js";
import { readModel, type ReadModelOptions } from "../core/index.js";
import { neighboursOf, type Source } from "./neighbours.js";
import { holderOf, shareObj } from "./obj-sharing.js";

/** Given to Babylon's loading functions as `pluginOptions: { burin: … }`. */
export type CadLoaderOptions = AddModelOptions & Omit<ReadModelOptions, "fileName">;

declare module "@babylonjs/core/Loading/sceneLoader.js" {
  interface SceneLoaderPluginOptions {
    burin: { [Name in keyof CadLoaderOptions]: CadLoaderOptions[Name] };
  }
}

/** Of a load's progress. The rest is for meshing. */
const READING_SHARE = 0.5;

const BINARY = { isBinary: true } as const;

/** Another plugin that has one of these keeps it. The scene loader sees only the last extension of .stp.gz. */
const SHARED = [".gz", ".obj"];

const METADATA = {
  name: "burin",
  extensions: Object.fromEntries(
    FORMATS.flatMap(({ extensions }) =>
      Object.entries(extensions).map(([extension, mimeType]) => [extension, { ...BINARY, mimeType }]),
    ),
  ),
  canDirectLoad: (url: string) => /^data:\s*ISO-10303-21/i.test(url),
} as const;

/**
 * Lets Babylon's scene loader open the files that `readModel` reads. The first of the loaded meshes is the model's
 * root, as from `addModel`.
 */
export function registerCadLoaders(): void {
  const isFree = (extension: string): boolean =>
    !SHARED.includes(extension) || (holderOf(extension) ?? METADATA.name) === METADATA.name;
  const extensions = Object.entries({ ...METADATA.extensions, ".gz": BINARY });
  const createOwn = (options?: SceneLoaderPluginOptions): ISceneLoaderPluginAsync =>
    createPlugin(options?.burin ?? {});
  RegisterSceneLoaderPlugin({
    ...METADATA,
    extensions: Object.fromEntries(extensions.filter(([extension]) => isFree(extension))),
    createPlugin: createOwn,
  });
  shareObj(METADATA.name, createOwn);
}

function createPlugin(options: CadLoaderOptions & { enabled?: boolean }): ISceneLoaderPluginAsync {
  // `enabled` is for the scene loader itself.
  const { signal, maxBytes, resolve, rhino3dm, onProgress, enabled: _, ...placement } = options;
  // The scene loader passes these only to loadFile. For bytes, it gives the other methods a name that it made up.
  let source: Source = "";
  let givenName: string | undefined;

  const load = async (
    scene: Scene,
    data: unknown,
    rootUrl: string,
    fileName?: string,
  ): Promise<ModelRoot> => {
    const bytes = typeof data === "string" ? new TextEncoder().encode(data) : data;
    if (!(bytes instanceof ArrayBuffer) && !ArrayBuffer.isView(bytes))
      throw invalidArgument("The source", "a file, its bytes or a URL", data);
    const ended = new AbortController();
    const model = await readModel(bytes, {
      fileName: givenName || fileName?.split("?")[0],
      resolve: resolve ?? neighboursOf(source, rootUrl, ended.signal),
      onProgress: onProgress && ((fraction) => onProgress(READING_SHARE * fraction)),
      rhino3dm,
      signal,
      maxBytes,
      maxDepth: placement.maxDepth,
    }).finally(() => ended.abort());
    if (scene.isDisposed)
      throw new BurinError("cancelled", "The scene was disposed while the file was read.");
    const onMeshing = (fraction: number): void =>
      onProgress?.(READING_SHARE + (1 - READING_SHARE) * fraction);
    return addModelAsync(scene, model, { ...placement, signal, onProgress: onMeshing });
  };

  return {
    ...METADATA,
    loadFile(scene, given, _rootUrl, onSuccess, onDownload, _isBinary, onError, name) {
      source = given;
      if (ArrayBuffer.isView(given)) {
        givenName = name || "model";
        onSuccess(given);
        return null;
      }
      // Going on without the bytes lets `readModel` reject, as it does for any cancelled load.
      const giveUp = (): void => onSuccess(new ArrayBuffer(0));
      if (signal?.aborted) {
        giveUp();
        return null;
      }
      const request = LoadFile(given, onSuccess, onDownload, scene.offlineProvider, true, onError);
      const cancel = (): void => {
        giveUp();
        request.abort();
      };
      signal?.addEventListener("abort", cancel);
      request.onCompleteObservable.addOnce(() => signal?.removeEventListener("abort", cancel));
      return request;
    },
    async importMeshAsync(_names, scene, data, rootUrl, _onProgress, fileName) {
      return contentsOf(await load(scene, data, rootUrl, fileName));
    },
    async loadAsync(scene, data, rootUrl, _onProgress, fileName) {
      await load(scene, data, rootUrl, fileName);
    },
    async loadAssetContainerAsync(scene, data, rootUrl, _onProgress, fileName) {
      const root = await load(scene, data, rootUrl, fileName);
      const { meshes, transformNodes, geometries } = contentsOf(root);
      const subMeshes = meshes.flatMap((mesh) => mesh.subMeshes ?? []);
      const materials = [...new Set(subMeshes.flatMap((subMesh) => subMesh.getMaterial(false) ?? []))];
      const worn = new Set(meshes.map((mesh) => mesh.material));
      const container = Object.assign(new AssetContainer(scene), {
        meshes,
        transformNodes,
        geometries,
        materials,
        multiMaterials: scene.multiMaterials.filter((material) => worn.has(material)),
      });
      container.removeAllFromScene();
      return container;
    },
  };
}

function contentsOf(root: ModelRoot): ISceneLoaderAsyncResult {
  const nodes = [root, ...root.getDescendants()].filter((node) => node instanceof TransformNode);
  return {
    meshes: nodes.filter((node) => node instanceof AbstractMesh),
    transformNodes: nodes.filter((node) => !(node instanceof AbstractMesh)),
    geometries: [...new Set(root.getChildMeshes().flatMap((mesh) => mesh.geometry ?? []))],
    particleSystems: [],
    skeletons: [],
    animationGroups: [],
    lights: [],
    spriteManagers: [],
  };
}
