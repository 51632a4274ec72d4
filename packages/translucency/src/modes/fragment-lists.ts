// `exact` on WebGPU. One pass links every fragment into a list for its pixel, and a screen pass blends each list in
// order. The number of fragments is read back to size the buffer. Where the cap does not allow that, `layered` draws.

import type { StorageBuffer } from "@babylonjs/core/Buffers/storageBuffer.js";
import type { WebGPUEngine } from "@babylonjs/core/Engines/webgpuEngine.js";
import type { Inputs } from "../passes/inputs.js";
import { passRewrite } from "../passes/material-rewrite.js";
import type { ScreenShader } from "../passes/screen-shaders.js";
import { OCCLUSION } from "../passes/shader-source.js";
import type { Target } from "../passes/targets.js";
import type { Picture, View } from "../passes/view.js";
import appendWgsl from "../shaders/lists/append.wgsl?raw";
import resolveWgsl from "../shaders/lists/resolve.wgsl?raw";
import storageWgsl from "../shaders/lists/storage.wgsl?raw";
import { Layered } from "./layered.js";
import type { Painter } from "./painter.js";

const APPEND = passRewrite("APPEND", [OCCLUSION, { wgsl: storageWgsl }, { wgsl: appendWgsl }], {
  shades: true,
});
const RESOLVE: ScreenShader = { name: "resolve", sources: [{ wgsl: storageWgsl }, { wgsl: resolveWgsl }] };

const LINK_BYTES = 4;
const NODE_BYTES = 16;
const FIRST_NODES_PER_PIXEL = 2;
const HEADROOM = 1.25;

export class FragmentLists implements Painter {
  readonly screenShaders = [RESOLVE];
  isSettled = false;
  readonly #engine: WebGPUEngine;
  readonly #layered: Layered;
  readonly #mostNodes: number;
  /** The latest that was read back. */
  #census: { fingerprint: number; fragments: number } | undefined;
  #isCounting = false;

  constructor(engine: WebGPUEngine, memoryCapBytes: number) {
    const { maxStorageBufferBindingSize, maxBufferSize } = engine.currentLimits;
    this.#engine = engine;
    this.#layered = new Layered(memoryCapBytes);
    this.#mostNodes = Math.floor(
      Math.min(memoryCapBytes, maxStorageBufferBindingSize, maxBufferSize) / NODE_BYTES,
    );
  }

  get isOverMemoryCap(): boolean {
    return (this.#census?.fragments ?? 0) > this.#mostNodes;
  }

  get rewrites(): Painter["rewrites"] {
    return this.isOverMemoryCap ? [APPEND, ...this.#layered.rewrites] : [APPEND];
  }

  paint(view: View): Picture {
    const { targets } = view;
    const fingerprint = view.fingerprint();
    this.isSettled = this.#census?.fingerprint === fingerprint;
    if (this.isOverMemoryCap && this.#isCounting) return this.#layered.paint(view);

    const heads = targets.buffer(this.#engine, "heads", LINK_BYTES * (1 + targets.pixels));
    const nodes = targets.buffer(this.#engine, "nodes", NODE_BYTES * this.#nodesFor(targets.pixels));
    const lists = {
      uniforms: { burinWidth: targets.size.width },
      buffers: { burinHeads: heads, burinNodes: nodes },
    };
    const spill = targets.target("sum", { colors: 1 });
    heads.clear();
    view.drawGeometry(APPEND, { ...lists, into: spill, blend: "add" });
    view.leaveTarget();
    if (!this.#isCounting) void this.#count(heads, fingerprint);
    // Past the cap that pass serves only to learn when the lists fit again.
    return this.isOverMemoryCap ? this.#layered.paint(view) : resolve(view, lists, spill);
  }

  /** Powers of two leave room to grow, so that a moving camera seldom needs a new buffer. */
  #nodesFor(pixels: number): number {
    const wanted = Math.max(FIRST_NODES_PER_PIXEL * pixels, HEADROOM * (this.#census?.fragments ?? 0));
    return Math.min(2 ** Math.ceil(Math.log2(wanted)), this.#mostNodes);
  }

  async #count(heads: StorageBuffer, fingerprint: number): Promise<void> {
    this.#isCounting = true;
    // The read fails only if the device is lost, after which every painter is made anew.
    const bytes = await heads.read(0, LINK_BYTES).catch(() => undefined);
    this.#isCounting = false;
    if (bytes?.byteLength === LINK_BYTES)
      this.#census = { fingerprint, fragments: new Uint32Array(bytes.buffer)[0] };
  }
}

function resolve(view: View, lists: Inputs, spill: Target): Picture {
  const into = view.targets.target("resolved", { colors: 1, hasDepth: true });
  view.drawScreen(RESOLVE, { ...lists, into, textures: { burinSpill: spill.textures[0] } });
  const [color, nearest] = into.textures;
  return { color, nearest };
}
