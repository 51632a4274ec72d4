import type { AbstractMesh } from "@babylonjs/core/Meshes/abstractMesh.js";
import type { SubMesh } from "@babylonjs/core/Meshes/subMesh.js";
import { Logger } from "@babylonjs/core/Misc/logger.js";
import type { IObserver } from "@babylonjs/core/Misc/observable.js";
import type { RenderingManager } from "@babylonjs/core/Rendering/renderingManager.js";
import type { Scene } from "@babylonjs/core/scene.js";
import type { ShaderRewrite } from "@burin/foundation";
import { sortForDrawing } from "./drawing-order.js";
import { FragmentLists } from "./modes/fragment-lists.js";
import { LAYERED } from "./modes/layered.js";
import type { Painter } from "./modes/painter.js";
import { Peeling } from "./modes/peeling.js";
import { drawThreePass } from "./modes/three-pass.js";
import { occludersOf } from "./occluders.js";
import { drawSubMesh, type Surface, surfacesOf } from "./passes/draw-submesh.js";
import { COMPENSATION } from "./passes/material-rewrite.js";
import { Pool } from "./passes/pool.js";
import { ScreenShaders } from "./passes/screen-shaders.js";
import { loadTargetSupport, Targets } from "./passes/targets.js";
import { type Readiness, Variants } from "./passes/variants.js";
import { COMPOSITES, isWebGpu, OPAQUE, View } from "./passes/view.js";
import { checkSettings, defaultSettings, type Settings, type TranslucencyModeOptions } from "./settings.js";
import { emptyStatistics, type TranslucencyStatistics, type UnservedMesh } from "./statistics.js";
import { blendsOver, isDeviceServed, isTargetServed, obstacleOf } from "./support.js";

/** Buffers outlast a glance away from the translucent meshes, and no more. */
const IDLE_FRAMES = 120;

const FALLBACKS = {
  device: "This device cannot blend floats, so three-pass draws.",
  "render-target":
    "Three-pass draws into multiview, cube and multiple render targets, and those without depth.",
  "memory-cap": "The fragment lists need more than memoryCapBytes, so layered draws.",
};

/** Draws transparent queues in the chosen mode. It is all that the pipeline and the frame graph task share. */
export class QueueRenderer {
  statistics: TranslucencyStatistics;
  isSettled = false;
  readonly #scene: Scene;
  readonly #variants: Variants;
  readonly #screenShaders: ScreenShaders;
  readonly #targets = new Pool<Targets>();
  readonly #painters = new Pool<Painter>();
  readonly #observers: IObserver[];
  readonly #warnings = new Set<string>();
  #settings: Settings;
  #hasTargetSupport = false;

  constructor(scene: Scene, options: TranslucencyModeOptions) {
    const engine = scene.getEngine();
    this.#settings = checkSettings(options, defaultSettings(engine));
    this.statistics = emptyStatistics(this.#settings.mode);
    this.#scene = scene;
    this.#variants = new Variants(scene);
    this.#screenShaders = new ScreenShaders(engine);
    this.#observers = [
      scene.onBeforeRenderObservable.add(() => this.#beginFrame()),
      engine.onContextLostObservable.add(() => this.#releaseAll()),
      engine.onContextRestoredObservable.add(() => this.#releaseAll()),
    ];
    if (isDeviceServed(engine)) void loadTargetSupport(engine).then(() => (this.#hasTargetSupport = true));
  }

  get settings(): Settings {
    return this.#settings;
  }

  configure(changes: TranslucencyModeOptions): void {
    const before = this.#settings;
    this.#settings = checkSettings(changes, before);
    if (JSON.stringify(before) !== JSON.stringify(this.#settings)) this.#releaseBuffers();
  }

  /** Compiles what the meshes will need in the current render pass, and tells whether that is done. */
  prepare(meshes: readonly AbstractMesh[]): boolean {
    const surfaces = surfacesOf(
      meshes.flatMap((mesh) => (mesh.isEnabled() && !mesh.isAnInstance && mesh.subMeshes) || []),
    );
    const isTranslucent = ({ subMesh, material }: Surface): boolean =>
      material.needAlphaBlendingForMesh(subMesh.getMesh());
    const painter =
      this.#settings.mode !== "three-pass" &&
      isDeviceServed(this.#scene.getEngine()) &&
      this.#createPainter();
    // The tools are readied even so, lest the first mesh to turn translucent wait for them.
    const hasTools = !painter || this.#areToolsReady(painter);
    if (!surfaces.some(isTranslucent)) return hasTools;

    const rewritesOf = (surface: Surface): readonly ShaderRewrite[] => {
      if (painter) return isTranslucent(surface) ? painter.rewrites : [OPAQUE];
      return isTranslucent(surface) && this.#settings.densityCompensation ? [COMPENSATION] : [];
    };
    const states = surfaces.map((surface) => {
      const mesh = surface.subMesh.getRenderingMesh();
      return this.#readiness(surface, rewritesOf(surface), mesh.hasInstances || mesh.hasThinInstances);
    });
    return hasTools && !states.includes("compiling");
  }

  /** Draws a group's transparent queue into the bound target. */
  draw(queue: readonly SubMesh[], manager: RenderingManager, groupId: number): void {
    if (queue.length === 0) return;
    const engine = this.#scene.getEngine();
    const surfaces = surfacesOf(sortForDrawing(queue, this.#scene));
    if (this.#settings.mode === "three-pass") {
      this.#drawThreePass(surfaces);
    } else if (isDeviceServed(engine) && isTargetServed(engine)) {
      this.#drawBuffered(surfaces, manager, groupId);
    } else {
      this.#fallBack(isDeviceServed(engine) ? "render-target" : "device");
      this.#drawThreePass(surfaces);
    }
  }

  dispose(): void {
    for (const observer of this.#observers.splice(0)) observer.remove(true);
    this.#releaseAll();
  }

  #drawBuffered(surfaces: readonly Surface[], manager: RenderingManager, groupId: number): void {
    const engine = this.#scene.getEngine();
    const viewKey = [engine.currentRenderPassId, this.#scene.activeCamera?.uniqueId, groupId].join();
    const painter = this.#painters.take(viewKey, () => this.#createPainter());
    const hasTools = this.#areToolsReady(painter);
    const served = this.#select(surfaces, (surface) => {
      const obstacle = obstacleOf(surface.subMesh.getMesh(), surface.material);
      if (obstacle) return obstacle;
      const readiness = this.#readiness(surface, painter.rewrites);
      return hasTools ? readiness : "compiling";
    });
    if (served.size > 0) this.#paint(painter, [...served], occludersOf(this.#scene, manager, groupId));
    for (const surface of surfaces) {
      if (served.has(surface)) continue;
      drawSubMesh(surface, { writesDepth: surface.material.forceDepthWrite, blendsAsMaterial: true });
      this.statistics.draws++;
    }
  }

  #beginFrame(): void {
    this.statistics = emptyStatistics(this.#settings.mode);
    this.isSettled = true;
    for (const pool of [this.#targets, this.#painters]) {
      pool.age();
      pool.release(IDLE_FRAMES);
    }
  }

  #createPainter(): Painter {
    const engine = this.#scene.getEngine();
    if (this.#settings.mode === "layered") return LAYERED;
    return isWebGpu(engine) ? new FragmentLists(engine, this.#settings.memoryCapBytes) : new Peeling();
  }

  #areToolsReady({ screenShaders }: Painter): boolean {
    const states = [...COMPOSITES, ...screenShaders].map((shader) => this.#screenShaders.isReady(shader));
    return this.#hasTargetSupport && !states.includes(false);
  }

  /** Asks for every variant, so that they compile side by side. */
  #readiness(
    { subMesh, material }: Surface,
    rewrites: readonly ShaderRewrite[],
    isInstanced?: boolean,
  ): Readiness {
    const states = rewrites.map((rewrite) =>
      this.#variants.with(subMesh, material, rewrite, undefined, isInstanced),
    );
    return states.find((state) => state !== "ready") ?? "ready";
  }

  /** The surfaces that are ready. The others are listed in the statistics. */
  #select(
    surfaces: readonly Surface[],
    stateOf: (surface: Surface) => UnservedMesh["reason"] | "ready",
  ): Set<Surface> {
    const served = new Set<Surface>();
    for (const surface of surfaces) {
      const reason = stateOf(surface);
      if (reason === "ready") served.add(surface);
      else
        this.statistics.unserved.push({
          mesh: surface.subMesh.getMesh(),
          material: surface.material,
          reason,
        });
      if (reason === "compiling") this.isSettled = false;
    }
    return served;
  }

  #paint(painter: Painter, translucent: readonly Surface[], opaque: readonly Surface[]): void {
    const [scene, engine, { statistics }] = [this.#scene, this.#scene.getEngine(), this];
    const size = { width: engine.getRenderWidth(), height: engine.getRenderHeight() };
    const sizeKey = `${size.width} × ${size.height}`;
    // A window that is being resized would leave buffers of every size behind.
    if (!this.#targets.has(sizeKey)) this.#targets.release(2);
    const targets = this.#targets.take(sizeKey, () => new Targets(engine, size));

    const tools = {
      scene,
      targets,
      statistics,
      variants: this.#variants,
      screenShaders: this.#screenShaders,
    };
    new View(tools, translucent, opaque).draw((view) => painter.paint(view));
    statistics.bytesPerPixel = Math.max(statistics.bytesPerPixel, targets.bytesPerPixel);
    this.isSettled &&= painter.isSettled;
    if (painter.isOverMemoryCap) this.#fallBack("memory-cap");
  }

  #drawThreePass(surfaces: readonly Surface[]): void {
    const compensated = this.#select(this.#settings.densityCompensation ? surfaces : [], (surface) =>
      blendsOver(surface.material) ? this.#readiness(surface, [COMPENSATION]) : "blend-mode",
    );
    drawThreePass(surfaces, compensated, this.#variants);
    this.statistics.passes += 2;
    this.statistics.draws += 2 * surfaces.length;
  }

  #fallBack(fallback: keyof typeof FALLBACKS): void {
    this.statistics.fallback = fallback;
    this.statistics.mode = fallback === "memory-cap" ? "layered" : "three-pass";
    if (!this.#warnings.has(fallback)) Logger.Warn(`Burin translucency: ${FALLBACKS[fallback]}`);
    this.#warnings.add(fallback);
  }

  #releaseBuffers(): void {
    this.#targets.release();
    this.#painters.release();
    this.isSettled = false;
  }

  #releaseAll(): void {
    this.#releaseBuffers();
    this.#variants.clear();
    this.#screenShaders.clear();
  }
}
