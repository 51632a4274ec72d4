import type { Material } from "@babylonjs/core/Materials/material.js";
import type { AbstractMesh } from "@babylonjs/core/Meshes/abstractMesh.js";
import { Logger } from "@babylonjs/core/Misc/logger.js";
import type { TranslucencyMode } from "@burin/foundation";
import type { Surface } from "./passes/surface.js";

/** A translucent mesh that the mode left out. It was blended once, as its material asks. */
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
  /** Passes over the opaque meshes that may hide a translucent one, for their depth alone. */
  opaquePasses: number;
  /** Submeshes drawn in all those passes, and full-screen draws. */
  draws: number;
  /** The memory held for a pixel, in the view that holds most. */
  bytesPerPixel: number;
  unserved: UnservedMesh[];
}

const WARNINGS = {
  device: "This device cannot blend floats, so three-pass draws.",
  "render-target":
    "Three-pass draws into multiview, cube and multiple render targets, and those without depth.",
  "memory-cap": "The fragment lists need more than memoryCapBytes, so layered draws.",
};

/** What the frame being drawn has to tell. */
export class Report {
  statistics: TranslucencyStatistics;
  isSettled = false;
  readonly #listed = new Map<AbstractMesh, Material[]>();
  readonly #warned = new Set<string>();

  constructor(mode: TranslucencyMode) {
    this.statistics = emptyStatistics(mode);
  }

  beginFrame(mode: TranslucencyMode): void {
    this.statistics = emptyStatistics(mode);
    this.isSettled = true;
    this.#listed.clear();
  }

  /** The surfaces that are ready, in order. The others are listed as unserved. */
  select(
    surfaces: readonly Surface[],
    stateOf: (surface: Surface) => UnservedMesh["reason"] | "ready",
  ): Set<Surface> {
    const served = new Set<Surface>();
    for (const surface of surfaces) {
      const state = stateOf(surface);
      if (state === "ready") served.add(surface);
      else this.#list({ mesh: surface.subMesh.getMesh(), material: surface.material, reason: state });
    }
    return served;
  }

  fallBack(fallback: keyof typeof WARNINGS): void {
    this.statistics.fallback = fallback;
    this.statistics.mode = fallback === "memory-cap" ? "layered" : "three-pass";
    if (!this.#warned.has(fallback)) Logger.Warn(`Burin translucency: ${WARNINGS[fallback]}`);
    this.#warned.add(fallback);
  }

  /** Once, however many submeshes and cameras there are. */
  #list(unserved: UnservedMesh): void {
    if (unserved.reason === "compiling") this.isSettled = false;
    const materials = this.#listed.get(unserved.mesh) ?? [];
    if (materials.includes(unserved.material)) return;
    this.#listed.set(unserved.mesh, [...materials, unserved.material]);
    this.statistics.unserved.push(unserved);
  }
}

function emptyStatistics(mode: TranslucencyMode): TranslucencyStatistics {
  return { mode, fallback: undefined, passes: 0, opaquePasses: 0, draws: 0, bytesPerPixel: 0, unserved: [] };
}
