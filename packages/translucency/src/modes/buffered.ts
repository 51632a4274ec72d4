// What `layered` and `exact` share: they paint into buffers of their own, and lay the result over the target.

import type { AbstractEngine } from "@babylonjs/core/Engines/abstractEngine.js";
import { occludersAmong } from "../occluders.js";
import { Pool } from "../passes/pool.js";
import { drawSurface, type Surface } from "../passes/surface.js";
import { loadTargetSupport, Targets } from "../passes/targets.js";
import { COMPOSITE, OPAQUE, View, type ViewTools } from "../passes/view.js";
import type { Settings } from "../settings.js";
import { isDeviceServed, isWebGpu, obstacleOf } from "../support.js";
import { FragmentLists } from "./fragment-lists.js";
import { Layered } from "./layered.js";
import type { Painter } from "./painter.js";
import { Peeling } from "./peeling.js";

/** Buffers outlast a glance away from the translucent meshes, and no more. */
const IDLE_FRAMES = 120;

/** One rendering group's surfaces, and the opaque ones that are in the depth buffer when it is drawn. */
export interface Group {
  readonly id: number;
  readonly translucent: readonly Surface[];
  readonly opaque: readonly Surface[];
}

export class BufferedModes {
  readonly #tools: ViewTools;
  readonly #engine: AbstractEngine;
  readonly #targets = new Pool<Targets>();
  readonly #painters = new Pool<Painter>();
  #hasTargetSupport = false;

  constructor(tools: ViewTools) {
    this.#tools = tools;
    this.#engine = tools.scene.getEngine();
    if (isDeviceServed(this.#engine))
      void loadTargetSupport(this.#engine).then(() => (this.#hasTargetSupport = true));
  }

  /** Compiles what the surfaces will need, and tells whether that is done. */
  prepare(translucent: readonly Surface[], opaque: readonly Surface[], settings: Settings): boolean {
    const { variants } = this.#tools;
    const painter = this.#createPainter(settings);
    const steps = [
      // Even with nothing translucent, lest the first mesh to turn so wait for them.
      this.#areToolsReady(painter),
      variants.prepare(translucent, painter.rewrites),
      translucent.length === 0 || variants.prepare(opaque, [OPAQUE]),
    ];
    return !steps.includes(false);
  }

  draw({ id, translucent, opaque }: Group, settings: Settings): void {
    const { scene, variants, report } = this.#tools;
    const viewKey = [this.#engine.currentRenderPassId, scene.activeCamera?.uniqueId, id].join();
    const painter = this.#painters.take(viewKey, () => this.#createPainter(settings));
    const hasTools = this.#areToolsReady(painter);
    const served = report.select(translucent, (surface) => {
      const state = obstacleOf(surface) ?? variants.readiness(surface, painter.rewrites);
      return state === "ready" && !hasTools ? "compiling" : state;
    });
    if (served.size > 0) this.#paint(painter, [...served], opaque);
    for (const surface of translucent) {
      if (served.has(surface)) continue;
      drawSurface(surface, { writesDepth: surface.material.forceDepthWrite, blendsAsMaterial: true });
      report.statistics.draws++;
    }
  }

  beginFrame(): void {
    for (const pool of [this.#targets, this.#painters]) {
      pool.age();
      pool.release(IDLE_FRAMES);
    }
  }

  /** Frees the buffers, and forgets what was learnt of each view. */
  release(): void {
    this.#targets.release();
    this.#painters.release();
  }

  #createPainter({ mode, memoryCapBytes }: Settings): Painter {
    if (mode === "layered") return new Layered(memoryCapBytes);
    return isWebGpu(this.#engine) ? new FragmentLists(this.#engine, memoryCapBytes) : new Peeling();
  }

  #areToolsReady({ screenShaders }: Painter): boolean {
    const states = [COMPOSITE, ...screenShaders].map((shader) => this.#tools.screenShaders.isReady(shader));
    return this.#hasTargetSupport && !states.includes(false);
  }

  #paint(painter: Painter, translucent: readonly Surface[], opaque: readonly Surface[]): void {
    const { scene, report } = this.#tools;
    const targets = this.#takeTargets();
    const occluders = occludersAmong(opaque, translucent, scene);
    new View(this.#tools, targets, translucent, occluders).draw((view) => painter.paint(view));
    report.statistics.bytesPerPixel = Math.max(report.statistics.bytesPerPixel, targets.bytesPerPixel);
    report.isSettled &&= painter.isSettled;
    if (painter.isOverMemoryCap) report.fallBack("memory-cap");
  }

  #takeTargets(): Targets {
    const size = { width: this.#engine.getRenderWidth(), height: this.#engine.getRenderHeight() };
    const key = `${size.width} × ${size.height}`;
    // A window that is being resized would leave buffers of every size behind.
    if (!this.#targets.has(key)) this.#targets.release(2);
    return this.#targets.take(key, () => new Targets(this.#engine, size));
  }
}
