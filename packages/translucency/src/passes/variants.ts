import { DrawWrapper } from "@babylonjs/core/Materials/drawWrapper.js";
import type { Effect } from "@babylonjs/core/Materials/effect.js";
import type { Material } from "@babylonjs/core/Materials/material.js";
import type { SubMesh } from "@babylonjs/core/Meshes/subMesh.js";
import type { Scene } from "@babylonjs/core/scene.js";
import { type ShaderRewrite, whileAmending } from "@burin/foundation";
import {
  currentWrapper,
  drawsInstanced,
  hasRenderCallbacks,
  hasTooManyTextures,
  keepsEffectOnSubMesh,
  replaceWrapper,
  tradeWrappers,
  withCallbacksFirst,
} from "../babylon-internals.js";
import { REWRITTEN_MARK } from "./material-rewrite.js";
import type { Surface } from "./surface.js";

/** "shader" is for one that cannot be rewritten, or that the device refuses once it is. */
export type Readiness = "ready" | "compiling" | "shader";

/** The rewritten effects of a scene's materials. They are kept beside the stock ones, which stay as they are. */
export class Variants {
  readonly #scene: Scene;
  /** The render pass under which submeshes keep a variant, by the real pass and the rewrite. */
  readonly #passIds = new Map<string, number>();
  /** For the materials that have one effect for all submeshes. */
  readonly #sharedWrappers = new Map<Material, Map<number, DrawWrapper>>();
  readonly #materialOfWrapper = new WeakMap<DrawWrapper, Material>();
  readonly #usability = new WeakMap<Effect, boolean>();

  constructor(scene: Scene) {
    this.#scene = scene;
  }

  /** Compiles variants ahead of a frame, and tells whether that is done. */
  prepare(surfaces: readonly Surface[], rewrites: readonly ShaderRewrite[]): boolean {
    const states = surfaces.map((surface) => {
      const mesh = surface.subMesh.getRenderingMesh();
      return this.readiness(surface, rewrites, mesh.hasInstances || mesh.hasThinInstances);
    });
    return !states.includes("compiling");
  }

  /** Asks for every variant, so that they compile side by side. */
  readiness(
    surface: Surface,
    rewrites: readonly ShaderRewrite[],
    isInstanced = drawsInstanced(surface.subMesh),
  ): Readiness {
    // Callbacks may call for another shader, as by setting `scene.clipPlane`. Only a draw can tell.
    const keepsChoice = hasRenderCallbacks(surface.subMesh.getRenderingMesh());
    const states = rewrites.map((rewrite) =>
      this.#whileInstalled(surface, rewrite, () => {
        const chosen = keepsChoice && currentWrapper(surface.subMesh, surface.material)?.effect;
        return chosen ? this.#readinessOf(chosen) : this.#choose(surface, rewrite, isInstanced);
      }),
    );
    return states.find((state) => state !== "ready") ?? "ready";
  }

  /** If the variant is ready, calls `draw` while it is the surface's effect and the engine's. */
  use(surface: Surface, rewrite: ShaderRewrite, draw: (effect: Effect) => void): Readiness {
    const { subMesh, material } = surface;
    const mesh = subMesh.getRenderingMesh();
    const chooseAndDraw = (): Readiness => {
      const readiness = this.#choose(surface, rewrite, drawsInstanced(subMesh));
      const wrapper = currentWrapper(subMesh, material);
      if (readiness !== "ready" || !wrapper?.effect) return readiness;
      const { effect } = wrapper;
      effect.getEngine().enableEffect(wrapper);
      draw(effect);
      // A later callback may have changed the material, which then asked for a stock effect.
      if (wrapper.effect !== effect) this.#materialOfWrapper.delete(wrapper);
      return readiness;
    };
    const readiness = withCallbacksFirst(mesh, () => this.#whileInstalled(surface, rewrite, chooseAndDraw));
    // What the first callbacks set, these undo.
    if (readiness !== "ready") mesh.onAfterRenderObservable.notifyObservers(mesh);
    return readiness;
  }

  /** Frees every variant. More can be made afterwards. */
  clear(): void {
    for (const id of this.#passIds.values()) this.#scene.getEngine().releaseRenderPassId(id);
    this.#passIds.clear();
    for (const material of this.#sharedWrappers.keys()) this.#release(material);
  }

  /** Has the material pick the effect that it needs now, which starts compiling if it is new. */
  #choose({ subMesh, material }: Surface, rewrite: ShaderRewrite, isInstanced: boolean): Readiness {
    const mesh = subMesh.getRenderingMesh();
    const isReady = whileAmending(this.#scene.getEngine(), rewrite, () =>
      keepsEffectOnSubMesh(material)
        ? material.isReadyForSubMesh(mesh, subMesh, isInstanced)
        : material.isReady(mesh, isInstanced),
    );
    const wrapper = currentWrapper(subMesh, material);
    if (!wrapper?.effect) return "compiling";
    this.#materialOfWrapper.set(wrapper, material);
    const readiness = this.#readinessOf(wrapper.effect);
    return readiness === "ready" && !isReady ? "compiling" : readiness;
  }

  #readinessOf(effect: Effect): Readiness {
    if (!effect.isReady()) return effect.getCompilationError() ? "shader" : "compiling";
    const isUsable =
      this.#usability.get(effect) ??
      (effect.fragmentSourceCode.includes(REWRITTEN_MARK) && !hasTooManyTextures(effect));
    this.#usability.set(effect, isUsable);
    return isUsable ? "ready" : "shader";
  }

  #whileInstalled({ subMesh, material }: Surface, rewrite: ShaderRewrite, act: () => Readiness): Readiness {
    const restore = this.#install(subMesh, material, rewrite);
    try {
      return act();
    } finally {
      restore();
    }
  }

  /** Gives the submesh the variant's wrapper in place of the stock one, and returns what undoes that. */
  #install(subMesh: SubMesh, material: Material, rewrite: ShaderRewrite): () => void {
    const engine = this.#scene.getEngine();
    const realId = engine.currentRenderPassId;
    const key = `${rewrite.define} ${realId}`;
    const id = this.#passIds.get(key) ?? engine.createRenderPassId(key);
    this.#passIds.set(key, id);

    if (!keepsEffectOnSubMesh(material)) {
      const stock = replaceWrapper(material, this.#sharedWrapper(material, id));
      return () => replaceWrapper(material, stock);
    }
    // Babylon.js tells a variant of changes only if the submesh has the same material under the variant's pass.
    const isTold = subMesh.getMaterial(true, id) === material;
    tradeWrappers(subMesh, realId, id);
    const wrapper = currentWrapper(subMesh, material);
    if (wrapper?.effect && this.#materialOfWrapper.get(wrapper) !== material) subMesh.resetDrawCache(realId);
    if (!isTold) subMesh.materialDefines?.markAllAsDirty?.();
    return () => tradeWrappers(subMesh, realId, id);
  }

  #sharedWrapper(material: Material, id: number): DrawWrapper {
    const wrappers = this.#sharedWrappers.get(material) ?? new Map<number, DrawWrapper>();
    if (wrappers.size === 0) {
      this.#sharedWrappers.set(material, wrappers);
      material.onDisposeObservable.addOnce(() => this.#release(material));
    }
    const wrapper = wrappers.get(id) ?? new DrawWrapper(this.#scene.getEngine());
    wrappers.set(id, wrapper);
    return wrapper;
  }

  #release(material: Material): void {
    for (const wrapper of this.#sharedWrappers.get(material)?.values() ?? []) wrapper.dispose();
    this.#sharedWrappers.delete(material);
  }
}
