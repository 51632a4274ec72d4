import { AssetContainer } from "@babylonjs/core/assetContainer.js";
import {
  type ISceneLoaderAsyncResult,
  type ISceneLoaderPluginAsync,
  RegisterSceneLoaderPlugin,
} from "@babylonjs/core/Loading/sceneLoader.js";
import { AbstractMesh } from "@babylonjs/core/Meshes/abstractMesh.pure.js";
import { TransformNode } from "@babylonjs/core/Meshes/transformNode.pure.js";
import { LoadFile } from "@babylonjs/core/Misc/fileTools.pure.js";
import type { Scene } from "@babylonjs/core/scene.js";
import { invalidArgument } from "@burin/foundation";
import { addModel, type AddModelOptions, type ModelRoot } from "@burin/patches";
import { readModel, type ReadModelOptions } from "../core/index.js";

/** Given to Babylon's loading functions as `pluginOptions: { burin: … }`. */
export type CadLoaderOptions = AddModelOptions & Pick<ReadModelOptions, "signal" | "maxBytes">;

declare module "@babylonjs/core/Loading/sceneLoader.js" {
  interface SceneLoaderPluginOptions {
    burin: { [Name in keyof CadLoaderOptions]: CadLoaderOptions[Name] };
  }
}

const METADATA = {
  name: "burin",
  extensions: { ".bpt": { isBinary: true }, ".newell": { isBinary: true } },
} as const;

/**
 * Lets Babylon's scene loader open .bpt and .newell files. The first of the loaded meshes is the model's root,
 * as from `addModel`.
 */
export function registerCadLoaders(): void {
  RegisterSceneLoaderPlugin({ ...METADATA, createPlugin: (options) => createPlugin(options.burin ?? {}) });
}

function createPlugin(options: CadLoaderOptions & { enabled?: boolean }): ISceneLoaderPluginAsync {
  // `enabled` is for the scene loader itself.
  const { signal, maxBytes, enabled: _, ...placement } = options;
  // For bytes, the scene loader makes up a file name, and passes the one that the caller gave only to loadFile.
  let givenName: string | undefined;
  const load = async (scene: Scene, data: unknown, fileName?: string): Promise<ModelRoot> => {
    if (!(data instanceof ArrayBuffer) && !ArrayBuffer.isView(data)) {
      throw invalidArgument(
        "The source",
        "a file, its bytes, or a URL other than a data: URL of plain text",
        data,
      );
    }
    return addModel(
      scene,
      await readModel(data, { fileName: givenName || fileName, signal, maxBytes }),
      placement,
    );
  };

  return {
    ...METADATA,
    loadFile(_scene, source, _rootUrl, onSuccess, onProgress, _isBinary, onError, name) {
      if (!ArrayBuffer.isView(source))
        return LoadFile(source, onSuccess, onProgress, undefined, true, onError);
      givenName = name || "model";
      onSuccess(source);
      return null;
    },
    async importMeshAsync(_names, scene, data, _rootUrl, _onProgress, fileName) {
      return contentsOf(await load(scene, data, fileName));
    },
    async loadAsync(scene, data, _rootUrl, _onProgress, fileName) {
      await load(scene, data, fileName);
    },
    async loadAssetContainerAsync(scene, data, _rootUrl, _onProgress, fileName) {
      const root = await load(scene, data, fileName);
      const { meshes, transformNodes, geometries } = contentsOf(root);
      const materials = root.patchMeshes.flatMap((mesh) => mesh.material ?? []);
      const container = Object.assign(new AssetContainer(scene), {
        meshes,
        transformNodes,
        geometries,
        materials,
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
    geometries: root.patchMeshes.flatMap((mesh) => mesh.geometry ?? []),
    particleSystems: [],
    skeletons: [],
    animationGroups: [],
    lights: [],
    spriteManagers: [],
  };
}
