import type { FrameGraph } from "@babylonjs/core/FrameGraph/frameGraph.js";
import { FrameGraphObjectRendererTask } from "@babylonjs/core/FrameGraph/Tasks/Rendering/objectRendererTask.js";
import type { SubMesh } from "@babylonjs/core/Meshes/subMesh.js";
import type { SmartArray } from "@babylonjs/core/Misc/smartArray.js";
import type { ObjectRendererOptions } from "@babylonjs/core/Rendering/objectRenderer.js";
import type { RenderingGroup } from "@babylonjs/core/Rendering/renderingGroup.js";
import type { Scene } from "@babylonjs/core/scene.js";
import { checkOptions, checkScene, type TranslucencyMode } from "@burin/foundation";
import { listOf } from "../babylon-internals.js";
import { QueueRenderer } from "../queue-renderer.js";
import type { TranslucencyStatistics } from "../report.js";
import { checkSettings, defaultSettings, SETTING_NAMES, type TranslucencyModeOptions } from "../settings.js";

export interface TranslucencyTaskOptions
  extends
    TranslucencyModeOptions,
    Pick<ObjectRendererOptions, "doNotChangeAspectRatio" | "enableClusteredLights"> {}

/** Babylon's object renderer task, with its translucent meshes drawn as a `TranslucencyPipeline` draws them. */
export class TranslucencyTask extends FrameGraphObjectRendererTask {
  readonly #queues: QueueRenderer;

  constructor(name: string, frameGraph: FrameGraph, scene: Scene, options: TranslucencyTaskOptions = {}) {
    checkOptions("TranslucencyTask", options, [
      ...SETTING_NAMES,
      "doNotChangeAspectRatio",
      "enableClusteredLights",
    ]);
    const settings = checkSettings(options, defaultSettings(checkScene(scene).getEngine()));
    super(name, frameGraph, scene, options);
    this.#queues = new QueueRenderer(scene, settings);
  }

  get mode(): TranslucencyMode {
    return this.#queues.settings.mode;
  }
  set mode(mode: TranslucencyMode) {
    this.#queues.configure({ mode });
  }

  get densityCompensation(): boolean {
    return this.#queues.settings.densityCompensation;
  }
  set densityCompensation(densityCompensation: boolean) {
    this.#queues.configure({ densityCompensation });
  }

  get memoryCapBytes(): number {
    return this.#queues.settings.memoryCapBytes;
  }
  set memoryCapBytes(memoryCapBytes: number) {
    this.#queues.configure({ memoryCapBytes });
  }

  get isSettled(): boolean {
    return this.#queues.report.isSettled;
  }

  get statistics(): Readonly<TranslucencyStatistics> {
    return this.#queues.report.statistics;
  }

  override getClassName(): string {
    return "TranslucencyTask";
  }

  override isReady(): boolean {
    const { objectRenderer, objectList } = this;
    const { currentRenderPassId } = this._engine;
    this._engine.currentRenderPassId = objectRenderer.renderPassId;
    const isPrepared = this.#queues.prepare(objectList.meshes ?? this._scene.meshes);
    this._engine.currentRenderPassId = currentRenderPassId;
    return super.isReady() && isPrepared;
  }

  override record(
    ...args: Parameters<FrameGraphObjectRendererTask["record"]>
  ): ReturnType<FrameGraphObjectRendererTask["record"]> {
    // Not in the constructor, since setting `useOITForTransparentMeshes` replaces the hook, even to false.
    const { objectRenderer } = this;
    objectRenderer.customRenderTransparentSubMeshes = (queue: SmartArray<SubMesh>, group?: RenderingGroup) =>
      this.#queues.draw(listOf(queue), objectRenderer.renderingManager, group?.index ?? 0);
    return super.record(...args);
  }

  override dispose(): void {
    this.#queues.dispose();
    super.dispose();
  }
}
