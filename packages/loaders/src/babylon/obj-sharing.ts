// Babylon's scene loader keeps one plugin for each extension, and its own for .obj reads only polygons. So that plugin
// keeps the extension, and each instance of it passes free-form files on to Burin's.

import {
  GetRegisteredSceneLoaderPluginMetadata,
  type ISceneLoaderPlugin,
  type ISceneLoaderPluginAsync,
  type ISceneLoaderPluginFactory,
  RegisterSceneLoaderPlugin,
  SceneLoader,
  type SceneLoaderPluginOptions,
} from "@babylonjs/core/Loading/sceneLoader.js";
import { asBytes } from "../core/reading.js";
import { asUtf16 } from "../core/text.js";
import { compressionOf } from "../core/unpack.js";

type Plugin = ISceneLoaderPlugin | ISceneLoaderPluginAsync;
type CreateOwn = (options?: SceneLoaderPluginOptions) => ISceneLoaderPluginAsync;

/** The factories and plugins that need no more changing. */
const sharing = new WeakSet<Plugin | ISceneLoaderPluginFactory>();
let isWatching = false;

/** Shares .obj with the plugin that has it, and with any that takes it later. */
export function shareObj(ownName: string, createOwn: CreateOwn): void {
  const wrapHolder = (): void => {
    const holder = SceneLoader.GetPluginForExtension(".obj");
    if (!holder || holder.name === ownName || sharing.has(holder) || !("createPlugin" in holder)) return;
    const factory: ISceneLoaderPluginFactory = {
      name: holder.name,
      extensions: {
        ".obj": { isBinary: true, ...(typeof holder.extensions === "object" && holder.extensions[".obj"]) },
      },
      async createPlugin(options) {
        return divert(await holder.createPlugin(options), createOwn(options), options.burin?.signal);
      },
    };
    sharing.add(factory);
    RegisterSceneLoaderPlugin(factory);
  };
  wrapHolder();
  if (isWatching) return;
  isWatching = true;

  // Nothing tells of a registration. One that follows at once is seen here, and a later one when it is first used,
  // though too late for the options of that one load.
  queueMicrotask(wrapHolder);
  SceneLoader.OnPluginActivatedObservable.add((plugin) => {
    if (plugin.name === ownName || plugin.name !== holderOf(".obj")) return;
    divert(plugin, createOwn());
    wrapHolder();
  });
}

/** The name of the plugin that has an extension. */
export function holderOf(extension: string): string | undefined {
  return GetRegisteredSceneLoaderPluginMetadata().find(({ extensions }) =>
    extensions.some((registered) => registered.extension === extension),
  )?.name;
}

/** Changes the instance itself, as those who watch the scene loader expect to get that. */
function divert(plugin: Plugin, own: ISceneLoaderPluginAsync, signal?: AbortSignal): Plugin {
  if (sharing.has(plugin) || !("importMeshAsync" in plugin)) return plugin;
  sharing.add(plugin);
  const theirs = {
    importMeshAsync: plugin.importMeshAsync.bind(plugin),
    loadAsync: plugin.loadAsync.bind(plugin),
    loadAssetContainerAsync: plugin.loadAssetContainerAsync.bind(plugin),
  };
  const choose = (data: unknown): typeof theirs => (signal?.aborted || isFreeForm(data) ? own : theirs);
  plugin.importMeshAsync = (...args) => choose(args[2]).importMeshAsync(...args);
  plugin.loadAsync = (...args) => choose(args[1]).loadAsync(...args);
  plugin.loadAssetContainerAsync = (...args) => choose(args[1]).loadAssetContainerAsync(...args);
  if (!plugin.loadFile) plugin.loadFile = own.loadFile?.bind(own);
  return plugin;
}

/** Whether a file has surfaces, or curves and no polygons, or is compressed. */
function isFreeForm(data: unknown): boolean {
  const bytes = typeof data === "string" ? new TextEncoder().encode(data) : asBytes("The source", data);
  if (compressionOf(bytes)) return true;
  const text = new TextDecoder(asUtf16(bytes)?.encoding).decode(bytes);
  const has = (keywords: string): boolean => new RegExp(`^[ \\t]*(?:${keywords})[\\s\\\\]`, "im").test(text);
  return has("surf|bzp|bsp|cdp") || (has("curv|cdc") && !has("f"));
}
