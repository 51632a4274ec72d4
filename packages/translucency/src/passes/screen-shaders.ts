import type { AbstractEngine } from "@babylonjs/core/Engines/abstractEngine.js";
import type { Effect } from "@babylonjs/core/Materials/effect.js";
import { EffectRenderer, EffectWrapper } from "@babylonjs/core/Materials/effectRenderer.pure.js";
import { ShaderLanguage } from "@babylonjs/core/Materials/shaderLanguage.js";
import quadVertexGlsl from "../shaders/screen/quad.vertex.glsl?raw";
import quadVertexWgsl from "../shaders/screen/quad.vertex.wgsl?raw";
import { COMMON, declaredNames, joinSources, type ShaderSource } from "./shader-source.js";

/** A fragment shader that is run over the whole viewport. */
export interface ScreenShader {
  readonly name: string;
  readonly sources: readonly ShaderSource[];
}

/** Compiles and draws an engine's screen shaders. */
export class ScreenShaders {
  readonly #engine: AbstractEngine;
  readonly #wrappers = new Map<ScreenShader, EffectWrapper>();
  #quad: EffectRenderer | undefined;

  constructor(engine: AbstractEngine) {
    this.#engine = engine;
  }

  isReady(shader: ScreenShader): boolean {
    return this.#wrapperOf(shader).isReady();
  }

  draw(shader: ScreenShader, bind: (effect: Effect) => void): void {
    const { drawWrapper, effect } = this.#wrapperOf(shader);
    this.#quad ??= new EffectRenderer(this.#engine);
    this.#engine.setState(false);
    this.#engine.enableEffect(drawWrapper);
    this.#quad.bindBuffers(effect);
    bind(effect);
    this.#quad.draw();
  }

  /** Frees everything. More can be drawn afterwards. */
  clear(): void {
    for (const wrapper of this.#wrappers.values()) wrapper.dispose();
    this.#wrappers.clear();
    this.#quad?.dispose();
    this.#quad = undefined;
  }

  #wrapperOf(shader: ScreenShader): EffectWrapper {
    const known = this.#wrappers.get(shader);
    if (known) return known;
    const { isWebGPU } = this.#engine;
    const sources = [COMMON, ...shader.sources];
    const wrapper = new EffectWrapper({
      engine: this.#engine,
      name: `translucency ${shader.name}`,
      vertexShader: isWebGPU ? quadVertexWgsl : quadVertexGlsl,
      fragmentShader: joinSources(sources, isWebGPU ? "wgsl" : "glsl"),
      shaderLanguage: isWebGPU ? ShaderLanguage.WGSL : ShaderLanguage.GLSL,
      ...declaredNames(sources),
    });
    this.#wrappers.set(shader, wrapper);
    return wrapper;
  }
}
