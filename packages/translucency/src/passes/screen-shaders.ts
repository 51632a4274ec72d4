import type { AbstractEngine } from "@babylonjs/core/Engines/abstractEngine.js";
import { DrawWrapper } from "@babylonjs/core/Materials/drawWrapper.js";
import type { Effect } from "@babylonjs/core/Materials/effect.js";
import { EffectRenderer } from "@babylonjs/core/Materials/effectRenderer.pure.js";
import { ShaderLanguage } from "@babylonjs/core/Materials/shaderLanguage.js";
import quadVertexGlsl from "../shaders/screen/quad.vertex.glsl?raw";
import quadVertexWgsl from "../shaders/screen/quad.vertex.wgsl?raw";
import { COMMON, declaredNames, joinSources, type ShaderSource } from "./shader-source.js";

/** A fragment shader that is run over the whole viewport. */
export interface ScreenShader {
  readonly name: string;
  readonly sources: readonly ShaderSource[];
}

interface Program {
  readonly effect: Effect;
  readonly drawWrapper: DrawWrapper;
}

/** Compiles and draws an engine's screen shaders. */
export class ScreenShaders {
  readonly #engine: AbstractEngine;
  readonly #programs = new Map<ScreenShader, Program>();
  #quad: EffectRenderer | undefined;

  constructor(engine: AbstractEngine) {
    this.#engine = engine;
  }

  isReady(shader: ScreenShader): boolean {
    return this.#programOf(shader).effect.isReady();
  }

  draw(shader: ScreenShader, bind: (effect: Effect) => void): void {
    const { drawWrapper, effect } = this.#programOf(shader);
    this.#quad ??= new EffectRenderer(this.#engine);
    this.#engine.setState(false);
    this.#engine.enableEffect(drawWrapper);
    this.#quad.bindBuffers(effect);
    bind(effect);
    this.#quad.draw();
  }

  /** Frees everything. More can be drawn afterwards. */
  clear(): void {
    for (const { drawWrapper } of this.#programs.values()) drawWrapper.dispose(true);
    this.#programs.clear();
    this.#quad?.dispose();
    this.#quad = undefined;
  }

  /** Through the engine's cache. An `EffectWrapper` compiles its own, which `Effect.PersistentMode` never frees. */
  #programOf(shader: ScreenShader): Program {
    const known = this.#programs.get(shader);
    if (known) return known;
    const engine = this.#engine;
    const sources = [COMMON, ...shader.sources];
    const { uniforms, samplers } = declaredNames(sources);
    const effect = engine.createEffect(
      {
        spectorName: `translucency ${shader.name}`,
        vertexSource: engine.isWebGPU ? quadVertexWgsl : quadVertexGlsl,
        fragmentSource: joinSources(sources, engine.isWebGPU ? "wgsl" : "glsl"),
      },
      {
        attributes: ["position"],
        uniformsNames: uniforms,
        samplers,
        defines: "",
        fallbacks: null,
        onCompiled: null,
        onError: null,
        shaderLanguage: engine.isWebGPU ? ShaderLanguage.WGSL : ShaderLanguage.GLSL,
      },
      engine,
    );
    const program = { effect, drawWrapper: new DrawWrapper(engine) };
    program.drawWrapper.setEffect(effect);
    this.#programs.set(shader, program);
    return program;
  }
}
