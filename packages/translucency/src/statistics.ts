import type { Material } from "@babylonjs/core/Materials/material.js";
import type { AbstractMesh } from "@babylonjs/core/Meshes/abstractMesh.js";
import type { TranslucencyMode } from "@burin/foundation";

/** A translucent mesh that the mode left out. It was blended once, on top of the others. */
export interface UnservedMesh {
  readonly mesh: AbstractMesh;
  readonly material: Material;
  readonly reason:
    "blend-mode" | "depth-function" | "stencil" | "outline" | "occlusion-query" | "shader" | "compiling";
}

/** The latest frame, over all of its cameras, render targets and rendering groups. */
export interface TranslucencyStatistics {
  /** The mode that drew, which is not the one asked for where there is a `fallback`. */
  mode: TranslucencyMode;
  /** Why a lesser mode drew, in some view at least. */
  fallback: "device" | "render-target" | "memory-cap" | undefined;
  /** Passes over the translucent meshes. */
  passes: number;
  /** Passes over the opaque meshes, for their depth alone. */
  opaquePasses: number;
  /** Submeshes drawn in all those passes, and full-screen draws. */
  draws: number;
  /** The memory held for a pixel, in the view that holds most. */
  bytesPerPixel: number;
  unserved: UnservedMesh[];
}

export function emptyStatistics(mode: TranslucencyMode): TranslucencyStatistics {
  return { mode, fallback: undefined, passes: 0, opaquePasses: 0, draws: 0, bytesPerPixel: 0, unserved: [] };
}
