import type { AbstractMesh } from "@babylonjs/core/Meshes/abstractMesh.js";
import type { SubMesh } from "@babylonjs/core/Meshes/subMesh.js";
import type { IObserver } from "@babylonjs/core/Misc/observable.js";
import type { RenderingManager } from "@babylonjs/core/Rendering/renderingManager.js";
import type { Scene } from "@babylonjs/core/scene.js";
import { sortForDrawing } from "./drawing-order.js";
import { BufferedModes } from "./modes/buffered.js";
import { drawThreePass } from "./modes/three-pass.js";
import { opaqueBefore } from "./occluders.js";
import { COMPENSATION } from "./passes/material-rewrite.js";
import { ScreenShaders } from "./passes/screen-shaders.js";
import { type Surface, surfacesOf } from "./passes/surface.js";
import { Variants } from "./passes/variants.js";
import type { ViewTools } from "./passes/view.js";
import { Report } from "./report.js";
import { checkSettings, defaultSettings, type Settings, type TranslucencyModeOptions } from "./settings.js";
import { isDeviceServed, isTargetServed } from "./support.js";

/** Draws transparent queues in the chosen mode. It is all that the pipeline and the frame graph task share. */
export class QueueRenderer {
  readonly report: Report;
  readonly #scene: Scene;
  readonly #tools: ViewTools;
  readonly #buffered: BufferedModes;
  readonly #observers: IObserver[];
  #settings: Settings;

  constructor(scene: Scene, options: TranslucencyModeOptions) {
    const engine = scene.getEngine();
    this.#scene = scene;
    this.#settings = checkSettings(options, defaultSettings(engine));
    this.report = new Report(this.#settings.mode);
    this.#tools = {
      scene,
      report: this.report,
      variants: new Variants(scene),
      screenShaders: new ScreenShaders(engine),
    };
    this.#buffered = new BufferedModes(this.#tools);
    this.#observers = [
      scene.onBeforeRenderObservable.add(() => {
        this.report.beginFrame(this.#settings.mode);
        this.#buffered.beginFrame();
      }),
      engine.onContextLostObservable.add(() => this.#releaseAll()),
      engine.onContextRestoredObservable.add(() => this.#releaseAll()),
    ];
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
    const { mode, densityCompensation } = this.#settings;
    const sources = meshes.filter((mesh) => mesh.isEnabled() && !mesh.isAnInstance);
    const surfaces = surfacesOf(sources.flatMap((mesh) => mesh.subMeshes ?? []));
    const translucent = surfaces.filter(isTranslucent);
    if (mode === "three-pass" || !isDeviceServed(this.#scene.getEngine()))
      return !densityCompensation || this.#tools.variants.prepare(translucent, [COMPENSATION]);
    const opaque = surfaces.filter((surface) => !isTranslucent(surface));
    return this.#buffered.prepare(translucent, opaque, this.#settings);
  }

  /** Draws a group's transparent queue into the bound target. */
  draw(queue: readonly SubMesh[], manager: RenderingManager, groupId: number): void {
    if (queue.length === 0) return;
    const engine = this.#scene.getEngine();
    const translucent = surfacesOf(sortForDrawing(queue, this.#scene));
    if (this.#settings.mode !== "three-pass") {
      if (isDeviceServed(engine) && isTargetServed(engine)) {
        const opaque = opaqueBefore(this.#scene, manager, groupId);
        this.#buffered.draw({ id: groupId, translucent, opaque }, this.#settings);
        return;
      }
      this.report.fallBack(isDeviceServed(engine) ? "render-target" : "device");
    }
    drawThreePass(translucent, this.#settings.densityCompensation, this.#tools);
  }

  dispose(): void {
    for (const observer of this.#observers.splice(0)) observer.remove(true);
    this.#releaseAll();
  }

  #releaseBuffers(): void {
    this.#buffered.release();
    this.report.isSettled = false;
  }

  #releaseAll(): void {
    this.#releaseBuffers();
    this.#tools.variants.clear();
    this.#tools.screenShaders.clear();
  }
}

function isTranslucent({ subMesh, material }: Surface): boolean {
  return material.needAlphaBlendingForMesh(subMesh.getMesh());
}
