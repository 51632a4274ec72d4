import { StorageBuffer } from "@babylonjs/core/Buffers/storageBuffer.js";
import type { AbstractEngine } from "@babylonjs/core/Engines/abstractEngine.js";
import { Constants } from "@babylonjs/core/Engines/constants.js";
import type { RenderTargetWrapper } from "@babylonjs/core/Engines/renderTargetWrapper.js";
import type { WebGPUEngine } from "@babylonjs/core/Engines/webgpuEngine.js";
import { ThinTexture } from "@babylonjs/core/Materials/Textures/thinTexture.js";
import type { ISize } from "@babylonjs/core/Maths/math.size.js";

/** What a target holds. Its depth is a 32-bit float, and its colours are RGBA in half floats unless they are `full`. */
export interface Layout {
  readonly hasDepth?: boolean;
  readonly colors?: number;
  readonly full?: boolean;
}

export interface Target {
  readonly wrapper: RenderTargetWrapper;
  /** The colours, and then the depth. */
  readonly textures: readonly ThinTexture[];
  readonly hasDepth: boolean;
  readonly bytesPerPixel: number;
}

/** Loads what engines need for several colours in one target. Each back end's part would bloat the other's bundle. */
export async function loadTargetSupport(engine: AbstractEngine): Promise<void> {
  await (engine.isWebGPU
    ? import("@babylonjs/core/Engines/WebGPU/Extensions/engine.multiRender.js")
    : import("@babylonjs/core/Engines/Extensions/engine.multiRender.js"));
}

/** The textures and buffers for pictures of one size, each made when it is first asked for. Views take turns at them. */
export class Targets {
  readonly size: ISize;
  readonly #engine: AbstractEngine;
  readonly #targets = new Map<string, Target>();
  readonly #buffers = new Map<string, { buffer: StorageBuffer; bytes: number }>();

  constructor(engine: AbstractEngine, size: ISize) {
    this.#engine = engine;
    this.size = size;
  }

  get pixels(): number {
    return this.size.width * this.size.height;
  }

  get bytesPerPixel(): number {
    let total = 0;
    for (const { bytesPerPixel } of this.#targets.values()) total += bytesPerPixel;
    for (const { bytes } of this.#buffers.values()) total += bytes / this.pixels;
    return total;
  }

  target(name: string, layout: Layout): Target {
    const target = this.#targets.get(name) ?? this.#create(`translucency ${name}`, layout);
    this.#targets.set(name, target);
    return target;
  }

  /** A buffer of at least `bytes`. */
  buffer(engine: WebGPUEngine, name: string, bytes: number): StorageBuffer {
    const known = this.#buffers.get(name);
    if (known && known.bytes >= bytes) return known.buffer;
    known?.buffer.dispose();
    const made = { buffer: new StorageBuffer(engine, bytes, undefined, `translucency ${name}`), bytes };
    this.#buffers.set(name, made);
    return made.buffer;
  }

  dispose(): void {
    for (const { wrapper } of this.#targets.values()) wrapper.dispose();
    for (const { buffer } of this.#buffers.values()) buffer.dispose();
  }

  #create(label: string, { hasDepth = false, colors = 0, full = false }: Layout): Target {
    const type = full ? Constants.TEXTURETYPE_FLOAT : Constants.TEXTURETYPE_HALF_FLOAT;
    const samplingMode = Constants.TEXTURE_NEAREST_SAMPLINGMODE;
    const shared = { label, generateDepthBuffer: false, generateMipMaps: false };
    const each = (value: number): number[] => Array.from({ length: colors }, () => value);
    const wrapper =
      colors > 1
        ? this.#engine.createMultipleRenderTarget(
            this.size,
            {
              ...shared,
              textureCount: colors,
              types: each(type),
              samplingModes: each(samplingMode),
            },
            true,
          )
        : this.#engine.createRenderTargetTexture(this.size, {
            ...shared,
            type,
            samplingMode,
            noColorAttachment: colors === 0,
          });
    const textures = [...(wrapper.textures ?? [])];
    if (hasDepth) {
      textures.push(
        wrapper.createDepthStencilTexture(0, false, false, 1, Constants.TEXTUREFORMAT_DEPTH32_FLOAT, label),
      );
    }
    return {
      wrapper,
      hasDepth,
      textures: textures.map((texture) => new ThinTexture(texture)),
      bytesPerPixel: colors * (full ? 16 : 8) + (hasDepth ? 4 : 0),
    };
  }
}
