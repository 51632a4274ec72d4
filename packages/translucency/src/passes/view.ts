import type { AbstractEngine } from "@babylonjs/core/Engines/abstractEngine.js";
import { Constants } from "@babylonjs/core/Engines/constants.js";
import type { RenderTargetWrapper } from "@babylonjs/core/Engines/renderTargetWrapper.js";
import type { Effect } from "@babylonjs/core/Materials/effect.js";
import type { ThinTexture } from "@babylonjs/core/Materials/Textures/thinTexture.js";
import type { Scene } from "@babylonjs/core/scene.js";
import type { ShaderRewrite } from "@burin/foundation";
import {
  bindTarget,
  boundTarget,
  type PixelRectangle,
  viewportOf,
  withoutMeshStages,
} from "../babylon-internals.js";
import type { Report } from "../report.js";
import compositeGlsl from "../shaders/screen/composite.glsl?raw";
import compositeWgsl from "../shaders/screen/composite.wgsl?raw";
import opaqueGlsl from "../shaders/surface/opaque.glsl?raw";
import opaqueWgsl from "../shaders/surface/opaque.wgsl?raw";
import { fingerprintOf } from "./fingerprint.js";
import { bindInputs, cameraUniforms, type Inputs, materialInputs } from "./inputs.js";
import { passRewrite } from "./material-rewrite.js";
import type { ScreenShader, ScreenShaders } from "./screen-shaders.js";
import { OCCLUSION } from "./shader-source.js";
import { drawSurface, type Surface } from "./surface.js";
import type { Target, Targets } from "./targets.js";
import type { Variants } from "./variants.js";

export const OPAQUE = passRewrite("OPAQUE", [{ glsl: opaqueGlsl, wgsl: opaqueWgsl }]);

export const COMPOSITE: ScreenShader = {
  name: "composite",
  sources: [OCCLUSION, { glsl: compositeGlsl, wgsl: compositeWgsl }],
};

const NOTHING = { r: 0, g: 0, b: 0, a: 0 };

export interface Pass extends Inputs {
  /** Cleared first. Its depth, if it has any, is tested and written. */
  readonly into: Target;
  /** Under `"max"` the alpha still adds. Default none. */
  readonly blend?: "add" | "max";
}

/** The premultiplied colour of all translucent surfaces together, and the depth of the nearest. */
export interface Picture {
  readonly color: ThinTexture;
  readonly nearest: ThinTexture;
}

/** What outlasts a view. */
export interface ViewTools {
  readonly scene: Scene;
  readonly variants: Variants;
  readonly screenShaders: ScreenShaders;
  readonly report: Report;
}

/** One rendering group as one camera sees it, in one frame: the passes that the modes are written in. */
export class View {
  readonly engine: AbstractEngine;
  readonly targets: Targets;
  readonly #tools: ViewTools;
  readonly #translucent: readonly Surface[];
  readonly #opaque: readonly Surface[];
  readonly #output: RenderTargetWrapper | null;
  readonly #viewport: PixelRectangle;
  readonly #opaqueDepth: Target;
  readonly #uniforms: Inputs["uniforms"];

  constructor(
    tools: ViewTools,
    targets: Targets,
    translucent: readonly Surface[],
    opaque: readonly Surface[],
  ) {
    this.engine = tools.scene.getEngine();
    this.targets = targets;
    this.#tools = tools;
    this.#translucent = translucent;
    this.#opaque = opaque;
    this.#output = boundTarget(this.engine);
    this.#viewport = viewportOf(this.engine);
    this.#opaqueDepth = targets.target("opaque", { hasDepth: true });
    this.#uniforms = {
      ...cameraUniforms(tools.scene, this.#output),
      burinViewport: this.#viewport,
      burinHasOpaque: opaque.length > 0,
    };
  }

  /** Equal in two frames that are likely to have the same layers. */
  fingerprint(): number {
    return fingerprintOf(this.#tools.scene, [...this.#translucent, ...this.#opaque]);
  }

  /** Lays what `paint` draws over the bound target, and leaves the engine as it was. */
  draw(paint: (view: View) => Picture): void {
    const { engine } = this;
    const testsDepth = engine.getDepthBuffer();
    const testsStencil = engine.getStencilBuffer();
    const writesDepth = engine.getDepthWrite();
    engine.setStencilBuffer(false);
    let picture: Picture;
    try {
      this.#drawOpaqueDepth();
      picture = paint(this);
    } finally {
      this.leaveTarget();
      engine.setDepthBuffer(testsDepth);
      engine.setStencilBuffer(testsStencil);
    }
    this.#composite(picture);
    engine.setDepthWrite(writesDepth);
    this.#tools.scene.resetCachedMaterial();
  }

  /** A pass over the translucent surfaces. */
  drawGeometry(rewrite: ShaderRewrite, pass: Pass): void {
    this.#drawSurfaces(this.#translucent, rewrite, this.#withOpaque(pass));
    this.#tools.report.statistics.passes++;
  }

  drawScreen(shader: ScreenShader, pass: Pass): void {
    this.clear(pass.into);
    this.#drawQuad(shader, pass);
  }

  clear({ wrapper, hasDepth }: Target): void {
    bindTarget(this.engine, wrapper, this.#viewport);
    this.engine.setAlphaMode(Constants.ALPHA_DISABLE);
    this.engine.setDepthBuffer(hasDepth);
    this.engine.clear(NOTHING, wrapper.texture !== null, hasDepth, false);
  }

  /** Ends the open pass, during which WebGPU copies no buffer. */
  leaveTarget(): void {
    bindTarget(this.engine, this.#output, this.#viewport);
  }

  /** The output's own depth will not do: a canvas's cannot be read, and any is that of snapped vertices. */
  #drawOpaqueDepth(): void {
    if (this.#opaque.length === 0) return;
    this.#drawSurfaces(this.#opaque, OPAQUE, { into: this.#opaqueDepth });
    this.#tools.report.statistics.opaquePasses++;
  }

  #drawSurfaces(surfaces: readonly Surface[], rewrite: ShaderRewrite, pass: Pass): void {
    const { scene, variants, report } = this.#tools;
    const state = { writesDepth: pass.into.hasDepth, blendsAsMaterial: false };
    this.clear(pass.into);
    this.#setBlend(pass);
    scene.resetCachedMaterial();
    // The opaque meshes have been heard of already, when they were drawn in colour.
    withoutMeshStages(scene, rewrite !== OPAQUE, () => {
      for (const surface of surfaces) {
        const readiness = variants.use(surface, rewrite, (effect) => {
          this.#bind(effect, pass);
          bindInputs(effect, materialInputs(surface.material));
          drawSurface(surface, state);
        });
        if (readiness === "compiling") report.isSettled = false;
        // The stock shader's depth serves too, though it may fight with a surface that coincides.
        if (readiness !== "ready" && rewrite === OPAQUE) drawSurface(surface, state);
      }
    });
    report.statistics.draws += surfaces.length;
  }

  #setBlend({ blend }: Pass): void {
    this.engine.setAlphaMode(blend ? Constants.ALPHA_ONEONE_ONEONE : Constants.ALPHA_DISABLE);
    if (blend === "max")
      this.engine.alphaState.setAlphaEquationParameters(
        Constants.GL_ALPHA_EQUATION_MAX,
        Constants.GL_ALPHA_EQUATION_ADD,
      );
  }

  #composite({ color, nearest }: Picture): void {
    const { engine } = this;
    const { stencilMask } = engine.stencilState;
    const isMultisampled = this.#output ? this.#output.samples > 1 : engine.getCreationOptions().antialias;
    // The quad covers the viewport, and would wipe what a highlight layer has marked.
    engine.stencilState.stencilMask = 0;
    engine.setAlphaMode(Constants.ALPHA_PREMULTIPLIED_PORTERDUFF);
    this.#drawQuad(
      COMPOSITE,
      this.#withOpaque({
        uniforms: { burinIsMultisampled: Boolean(isMultisampled) },
        textures: { burinPicture: color, burinNearest: nearest },
      }),
    );
    engine.setAlphaMode(Constants.ALPHA_DISABLE);
    engine.stencilState.stencilMask = stencilMask;
  }

  #drawQuad(shader: ScreenShader, inputs: Inputs): void {
    this.#tools.screenShaders.draw(shader, (effect) => this.#bind(effect, inputs));
    this.#tools.report.statistics.draws++;
  }

  #withOpaque<Some extends Inputs>(inputs: Some): Some {
    return { ...inputs, textures: { ...inputs.textures, burinOpaque: this.#opaqueDepth.textures[0] } };
  }

  #bind(effect: Effect, inputs: Inputs): void {
    bindInputs(effect, { uniforms: this.#uniforms });
    bindInputs(effect, inputs);
  }
}
