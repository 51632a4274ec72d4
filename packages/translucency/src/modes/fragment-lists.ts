// `exact` on WebGPU. One pass links every fragment into a list for its pixel, and a screen pass blends each list in
// order. The number of fragments is read back to size the buffer. Where the cap does not allow that, `layered` draws.

import type { StorageBuffer } from "@babylonjs/core/Buffers/storageBuffer.js";
import { Constants } from "@babylonjs/core/Engines/constants.js";
import type { WebGPUEngine } from "@babylonjs/core/Engines/webgpuEngine.js";
import { OCCLUSION, passRewrite } from "../passes/material-rewrite.js";
import type { ScreenShader } from "../passes/screen-shaders.js";
import type { Target } from "../passes/targets.js";
import type { Inputs, Picture, View } from "../passes/view.js";
import appendWgsl from "../shaders/append.wgsl?raw";
import listsWgsl from "../shaders/lists.wgsl?raw";
import resolveWgsl from "../shaders/resolve.wgsl?raw";
import { LAYERED } from "./layered.js";
import type { Painter } from "./painter.js";

const APPEND = passRewrite("APPEND", [OCCLUSION, { wgsl: listsWgsl }, { wgsl: appendWgsl }], {
  shades: true,
});
const RESOLVE: ScreenShader = { name: "resolve", sources: [{ wgsl: listsWgsl }, { wgsl: resolveWgsl }] };

const LINK_BYTES = 4;
const NODE_BYTES = 16;
const FIRST_NODES_PER_PIXEL = 2;

export class FragmentLists implements Painter {
  readonly screenShaders = [RESOLVE];
  isSettled = false;
  readonly #engine: WebGPUEngine;
  readonly #mostNodes: number;
  /** The latest that was read back. */
  #census: { signature: string; fragments: number } | undefined;
  #isCounting = false;

  constructor(engine: WebGPUEngine, memoryCapBytes: number) {
    const { maxStorageBufferBindingSize, maxBufferSize } = engine.currentLimits;
    this.#engine = engine;
    this.#mostNodes = Math.floor(
      Math.min(memoryCapBytes, maxStorageBufferBindingSize, maxBufferSize) / NODE_BYTES,
    );
  }

  get isOverMemoryCap(): boolean {
    return (this.#census?.fragments ?? 0) > this.#mostNodes;
  }

  get rewrites(): Painter["rewrites"] {
    return this.isOverMemoryCap ? [APPEND, ...LAYERED.rewrites] : [APPEND];
  }

  paint(view: View): Picture {
    const { targets, signature } = view;
    this.isSettled = this.#census?.signature === signature;
    if (this.isOverMemoryCap && this.#isCounting) return LAYERED.paint(view);

    const pixels = targets.size.width * targets.size.height;
    // Powers of two leave room to grow, so that a moving camera seldom needs a new buffer.
    const wanted =
      2 **
      Math.ceil(Math.log2(Math.max(FIRST_NODES_PER_PIXEL * pixels, 1.25 * (this.#census?.fragments ?? 0))));
    const heads = targets.buffer(this.#engine, "heads", LINK_BYTES * (1 + pixels));
    const nodes = targets.buffer(this.#engine, "nodes", NODE_BYTES * Math.min(wanted, this.#mostNodes));
    const buffers = { burinHeads: heads, burinNodes: nodes };
    const spill = targets.target("sum", { colors: 1 });
    heads.clear();
    view.drawGeometry(APPEND, { into: spill, blend: Constants.ALPHA_ONEONE_ONEONE, buffers });
    view.leaveTarget();
    if (!this.#isCounting) void this.#count(heads, signature);
    // Past the cap that pass serves only to learn when the lists fit again.
    return this.isOverMemoryCap ? LAYERED.paint(view) : resolve(view, buffers, spill);
  }

  async #count(heads: StorageBuffer, signature: string): Promise<void> {
    this.#isCounting = true;
    // The read fails only if the device is lost, after which every painter is made anew.
    const bytes = await heads.read(0, LINK_BYTES).catch(() => undefined);
    this.#isCounting = false;
    if (bytes?.byteLength === LINK_BYTES)
      this.#census = { signature, fragments: new Uint32Array(bytes.buffer)[0] };
  }
}

function resolve(view: View, buffers: Inputs["buffers"], spill: Target): Picture {
  const into = view.targets.target("resolved", { colors: 1, hasDepth: true });
  view.drawScreen(RESOLVE, { into, buffers, textures: { burinSpill: spill.textures[0] } });
  const [color, nearest] = into.textures;
  return { color, nearest };
}
