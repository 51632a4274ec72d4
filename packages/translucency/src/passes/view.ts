import type { StorageBuffer } from "@babylonjs/core/Buffers/storageBuffer.js";
import type { AbstractEngine } from "@babylonjs/core/Engines/abstractEngine.js";
import { Constants } from "@babylonjs/core/Engines/constants.js";
import type { RenderTargetWrapper } from "@babylonjs/core/Engines/renderTargetWrapper.js";
import type { WebGPUEngine } from "@babylonjs/core/Engines/webgpuEngine.js";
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
import compositeGlsl from "../shaders/composite.glsl?raw";
import compositeWgsl from "../shaders/composite.wgsl?raw";
import nearestGlsl from "../shaders/nearest.glsl?raw";
import nearestWgsl from "../shaders/nearest.wgsl?raw";
import opaqueGlsl from "../shaders/opaque.glsl?raw";
import opaqueWgsl from "../shaders/opaque.wgsl?raw";
import type { TranslucencyStatistics } from "../statistics.js";
import { isPremultiplied } from "../support.js";
import { drawSubMesh, type Surface } from "./draw-submesh.js";
import { OCCLUSION, passRewrite } from "./material-rewrite.js";
import type { ScreenShader, ScreenShaders } from "./screen-shaders.js";
import type { Target, Targets } from "./targets.js";
import type { Variants } from "./variants.js";

export const OPAQUE = passRewrite("OPAQUE", [{ glsl: opaqueGlsl, wgsl: opaqueWgsl }]);
export const NEAREST = passRewrite("NEAREST", [OCCLUSION, { glsl: nearestGlsl, wgsl: nearestWgsl }]);

const COMPOSITE: ScreenShader = {
  name: "composite",
  sources: [{ glsl: compositeGlsl, wgsl: compositeWgsl }],
};
const MULTISAMPLED: ScreenShader = { ...COMPOSITE, defines: "#define MULTISAMPLED" };
export const COMPOSITES = [COMPOSITE, MULTISAMPLED];

const NOTHING = { r: 0, g: 0, b: 0, a: 0 };
const LARGEST_HALF_FLOAT = 65504;
const DEPTH_STEP = 2 ** -24;

/** What a pass reads, by the names in its shader. */
export interface Inputs {
  readonly textures?: Readonly<Record<string, ThinTexture>>;
  readonly vectors?: Readonly<Record<string, readonly [number, number, number, number]>>;
  readonly buffers?: Readonly<Record<string, StorageBuffer>>;
}

export interface Pass extends Inputs {
  /** Cleared first. Its depth, if it has any, is tested and written. */
  readonly into: Target;
  /** One of Babylon's alpha modes. Default none. */
  readonly blend?: number;
}

/** The premultiplied colour of all translucent surfaces together, and the depth of the nearest. */
export interface Picture {
  readonly color: ThinTexture;
  readonly nearest: ThinTexture;
}

export interface ViewTools {
  readonly scene: Scene;
  readonly variants: Variants;
  readonly screenShaders: ScreenShaders;
  readonly targets: Targets;
  readonly statistics: TranslucencyStatistics;
}

export function isWebGpu(engine: AbstractEngine): engine is WebGPUEngine {
  return engine.isWebGPU;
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
  readonly #vectors: Inputs["vectors"];

  constructor(tools: ViewTools, translucent: readonly Surface[], opaque: readonly Surface[]) {
    this.engine = tools.scene.getEngine();
    this.targets = tools.targets;
    this.#tools = tools;
    this.#translucent = translucent;
    this.#opaque = opaque;
    this.#output = boundTarget(this.engine);
    this.#viewport = viewportOf(this.engine);
    this.#opaqueDepth = this.targets.target("opaque", { hasDepth: true });

    const type = this.#output?.texture?.type;
    const isHdr = type === Constants.TEXTURETYPE_HALF_FLOAT || type === Constants.TEXTURETYPE_FLOAT;
    this.#vectors = {
      burinViewport: this.#viewport,
      burinDepthRow: depthRow(tools.scene),
      burinTarget: [
        isHdr ? LARGEST_HALF_FLOAT : 1,
        Math.sign(opaque.length),
        Number(this.engine.useReverseDepthBuffer),
        this.targets.size.width,
      ],
    };
  }

  /** Changes when the camera, the viewport or the number of surfaces does. */
  get signature(): string {
    const clipFromWorld = Array.from(this.#tools.scene.getTransformMatrix().m);
    return [this.#translucent.length, this.#opaque.length, ...this.#viewport, ...clipFromWorld].join();
  }

  /** Lays what `paint` draws over the bound target, and leaves the engine as it was. */
  draw(paint: (view: View) => Picture): void {
    const { engine } = this;
    const [testsDepth, testsStencil, writesDepth] = [
      engine.getDepthBuffer(),
      engine.getStencilBuffer(),
      engine.getDepthWrite(),
    ];
    engine.setStencilBuffer(false);
    let picture: Picture;
    try {
      // The depth of a canvas cannot be read, so what hides translucent surfaces is drawn again.
      this.#drawSurfaces(this.#opaque, OPAQUE, { into: this.#opaqueDepth });
      this.#tools.statistics.opaquePasses += Math.sign(this.#opaque.length);
      picture = paint(this);
    } finally {
      this.leaveTarget();
      engine.setDepthBuffer(testsDepth);
      engine.setStencilBuffer(testsStencil);
    }
    this.#composite(picture);
    engine.setAlphaMode(Constants.ALPHA_DISABLE);
    engine.setDepthWrite(writesDepth);
    this.#tools.scene.resetCachedMaterial();
  }

  /** A pass over the translucent surfaces. */
  drawGeometry(rewrite: ShaderRewrite, pass: Pass): void {
    const textures = { ...pass.textures, burinOpaque: this.#opaqueDepth.textures[0] };
    this.#drawSurfaces(this.#translucent, rewrite, { ...pass, textures });
    this.#tools.statistics.passes++;
  }

  drawScreen(shader: ScreenShader, pass: Pass): void {
    this.clear(pass.into);
    this.#drawQuad(shader, pass);
  }

  /** Ends the open pass, during which WebGPU copies no buffer. */
  leaveTarget(): void {
    bindTarget(this.engine, this.#output, this.#viewport);
  }

  clear({ wrapper }: Target): void {
    const hasDepth = wrapper.depthStencilTexture !== null;
    bindTarget(this.engine, wrapper, this.#viewport);
    this.engine.setAlphaMode(Constants.ALPHA_DISABLE);
    this.engine.setDepthBuffer(hasDepth);
    this.engine.clear(NOTHING, wrapper.texture !== null, hasDepth, false);
  }

  #drawSurfaces(surfaces: readonly Surface[], rewrite: ShaderRewrite, pass: Pass): void {
    const { scene, variants, statistics } = this.#tools;
    const state = { writesDepth: pass.into.wrapper.depthStencilTexture !== null, blendsAsMaterial: false };
    this.clear(pass.into);
    this.engine.setAlphaMode(pass.blend ?? Constants.ALPHA_DISABLE);
    scene.resetCachedMaterial();
    // The opaque meshes have been heard of already, when they were drawn in colour.
    withoutMeshStages(scene, rewrite !== OPAQUE, () => {
      for (const surface of surfaces) {
        const { subMesh, material } = surface;
        const readiness = variants.with(subMesh, material, rewrite, (wrapper, effect) => {
          this.engine.enableEffect(wrapper);
          this.#bind(effect, pass);
          effect.setFloat4(
            "burinSurface",
            Number(isPremultiplied(material)),
            material.zOffset,
            material.zOffsetUnits * DEPTH_STEP,
            0,
          );
          drawSubMesh(surface, state);
        });
        // The stock shader's depth serves too, though it may fight with a surface that coincides.
        if (readiness !== "ready" && rewrite === OPAQUE) drawSubMesh(surface, state);
      }
    });
    statistics.draws += surfaces.length;
  }

  #composite({ color, nearest }: Picture): void {
    const samples = this.#output?.samples ?? (this.engine.getCreationOptions().antialias ? 4 : 1);
    this.engine.setAlphaMode(Constants.ALPHA_PREMULTIPLIED_PORTERDUFF);
    this.#drawQuad(samples > 1 ? MULTISAMPLED : COMPOSITE, {
      textures: { burinPicture: color, burinNearest: nearest, burinOpaque: this.#opaqueDepth.textures[0] },
    });
  }

  #drawQuad(shader: ScreenShader, inputs: Inputs): void {
    this.#tools.screenShaders.draw(shader, (effect) => this.#bind(effect, inputs));
    this.#tools.statistics.draws++;
  }

  #bind(effect: Effect, { textures = {}, vectors, buffers = {} }: Inputs): void {
    const { engine } = this;
    for (const [name, vector] of Object.entries({ ...this.#vectors, ...vectors }))
      effect.setFloat4(name, ...vector);
    for (const [name, texture] of Object.entries(textures)) effect.setTexture(name, texture);
    if (isWebGpu(engine))
      for (const [name, buffer] of Object.entries(buffers)) engine.setStorageBuffer(name, buffer);
  }
}

/** Depth, from 0 at the near plane to 1 at the far one, is (row[0]·z + row[1]·w) / w + row[2] in clip space. */
function depthRow(scene: Scene): [number, number, number, number] {
  const { isNDCHalfZRange, useReverseDepthBuffer } = scene.getEngine();
  const [scale, offset] = isNDCHalfZRange ? [1, 0] : [0.5, 0.5];
  // Perspective crowds depths toward 1, and floats are finest near 0.
  const origin = scene.getProjectionMatrix().m[15] === 0 ? 1 : 0;
  return useReverseDepthBuffer
    ? [-scale, 1 - offset - origin, origin, 0]
    : [scale, offset - origin, origin, 0];
}
