import type { Material } from "@babylonjs/core/Materials/material.js";
import type { MaterialPluginBase } from "@babylonjs/core/Materials/materialPluginBase.js";
import type { InternalTexture } from "@babylonjs/core/Materials/Textures/internalTexture.js";
import { BurinError } from "@burin/foundation";

/** Publicly, a plugin can only be had by its name. */
export function pluginsOf({ pluginManager }: Material): readonly MaterialPluginBase[] {
  const plugins = pluginManager ? pluginManager._plugins : [];
  if (Array.isArray(plugins)) return plugins;
  throw new BurinError(
    "unsupported-babylon",
    "This version of Babylon.js has no MaterialPluginManager._plugins.",
  );
}

/** The data that a raw texture was made from, which is all that a `NullEngine` has of it. */
export function rawDataOf(texture: InternalTexture): ArrayBufferView | null {
  if (texture._bufferView !== undefined) return texture._bufferView;
  throw new BurinError(
    "unsupported-babylon",
    "This version of Babylon.js has no InternalTexture._bufferView.",
  );
}
