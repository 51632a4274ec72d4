import { Camera } from "@babylonjs/core/Cameras/camera.pure.js";
import type { IObserver } from "@babylonjs/core/Misc/observable.js";
import { PostProcessRenderPipeline } from "@babylonjs/core/PostProcesses/RenderPipeline/postProcessRenderPipeline.js";
import type { RenderingGroup } from "@babylonjs/core/Rendering/renderingGroup.js";
import type { RenderingGroupInfo } from "@babylonjs/core/Rendering/renderingManager.js";
import type { Scene } from "@babylonjs/core/scene.js";
import {
  checkChoice,
  checkOptions,
  checkScene,
  invalidArgument,
  offer,
  type TranslucencyMode,
} from "@burin/foundation";
import { releaseQueue, takeOverQueue } from "./babylon-internals.js";
import { QueueRenderer } from "./queue-renderer.js";
import type { TranslucencyStatistics } from "./report.js";
import { SETTING_NAMES, type TranslucencyModeOptions } from "./settings.js";

export interface TranslucencyOptions extends TranslucencyModeOptions {
  /** The cameras to serve. By default all of the scene's, those made later too. */
  cameras?: readonly Camera[];
}

/** The stored form of a {@link TranslucencyPipeline}. */
export interface SerializedTranslucencyPipeline extends TranslucencyModeOptions {
  name: string;
  isEnabled: boolean;
  /** Absent where the pipeline serves every camera. */
  cameraIds?: string[];
}

/**
 * Draws a scene's translucent meshes without sorting them by distance, so that they may cut through each other
 * and themselves, at any depth.
 */
export class TranslucencyPipeline extends PostProcessRenderPipeline {
  readonly scene: Scene;
  readonly #observers: IObserver[];
  /** Where new cameras are attached unasked: those seen so far, so that a detached one stays detached. */
  readonly #seenCameras: WeakSet<Camera> | undefined;
  readonly #renderer: QueueRenderer;
  readonly #readiness = { isReady: (): boolean => this.#isReady() };
  #isEnabled = true;

  constructor(name: string, scene: Scene, options: TranslucencyOptions = {}) {
    if (typeof name !== "string") throw invalidArgument("name", "a string", name);
    checkOptions("TranslucencyPipeline", options, [...SETTING_NAMES, "cameras"]);
    super(checkScene(scene).getEngine(), name);
    this.scene = scene;
    this.#seenCameras = options.cameras === undefined ? new WeakSet() : undefined;
    this._cameras.push(...new Set(checkCameras(options.cameras ?? [], scene)));
    this.#attachNewCameras();
    this.#renderer = new QueueRenderer(scene, options);

    this.#observers = [
      scene.onBeforeRenderingGroupObservable.add((info) => this.#beginGroup(info)),
      scene.onAfterRenderingGroupObservable.add((info) => releaseQueue(groupOf(info))),
      scene.onCameraRemovedObservable.add((removed) => {
        this._cameras = this._cameras.filter((camera) => camera !== removed);
      }),
      scene.onDisposeObservable.add(() => this.dispose()),
    ];
    scene.postProcessRenderPipelineManager.addPipeline(this);
    scene.addIsReadyCheck(this.#readiness);
    offer(this, "translucency", () => ({
      ...this.#renderer.settings,
      serves: (camera) => this.#serves(camera),
    }));
  }

  /** Makes a pipeline from what {@link serialize} returned. Cameras that the scene lacks are left out. */
  static Parse(source: SerializedTranslucencyPipeline, scene: Scene): TranslucencyPipeline {
    const { name, mode, densityCompensation, memoryCapBytes, cameraIds, isEnabled } = source;
    const cameras = cameraIds?.flatMap((id) => scene.getCameraById(id) ?? []);
    const pipeline = new TranslucencyPipeline(name, scene, {
      mode,
      densityCompensation,
      memoryCapBytes,
      cameras,
    });
    pipeline.isEnabled = isEnabled;
    return pipeline;
  }

  /** The mode asked for. {@link statistics} names the one that drew. */
  get mode(): TranslucencyMode {
    return this.#renderer.settings.mode;
  }
  set mode(mode: TranslucencyMode) {
    this.#renderer.configure({ mode });
  }

  /** See {@link TranslucencyModeOptions.densityCompensation}. */
  get densityCompensation(): boolean {
    return this.#renderer.settings.densityCompensation;
  }
  set densityCompensation(densityCompensation: boolean) {
    this.#renderer.configure({ densityCompensation });
  }

  /** See {@link TranslucencyModeOptions.memoryCapBytes}. */
  get memoryCapBytes(): number {
    return this.#renderer.settings.memoryCapBytes;
  }
  set memoryCapBytes(memoryCapBytes: number) {
    this.#renderer.configure({ memoryCapBytes });
  }

  /** Whether the latest frame was final: every shader had compiled, and `"exact"` had found the depth of this view. */
  get isSettled(): boolean {
    return this.#renderer.report.isSettled;
  }

  /** What the latest frame took, and what it could not serve. */
  get statistics(): Readonly<TranslucencyStatistics> {
    return this.#renderer.report.statistics;
  }

  /** While false, Babylon.js sorts and draws as it does by itself. */
  get isEnabled(): boolean {
    return this.#isEnabled;
  }
  set isEnabled(value: boolean) {
    this.#isEnabled = checkChoice("isEnabled", value, [true, false]);
  }

  /** The cameras served. Attach and detach them through the scene's `postProcessRenderPipelineManager`. */
  override get cameras(): Camera[] {
    this.#attachNewCameras();
    return this._cameras;
  }

  /** @internal The base class removes some other camera in place of one that it does not list. */
  override _detachCameras(cameras: Camera | Camera[] | null): void {
    const detached = new Set([cameras ?? this.cameras].flat());
    this._cameras = this.cameras.filter((camera) => !detached.has(camera));
  }

  override getClassName(): string {
    return "TranslucencyPipeline";
  }

  serialize(): SerializedTranslucencyPipeline {
    const { cameras } = this;
    const servesAll =
      this.#seenCameras && this.scene.cameras.every((camera) => cameras.includes(rigOf(camera)));
    const cameraIds = servesAll ? undefined : cameras.map((camera) => camera.id);
    return { name: this.name, ...this.#renderer.settings, isEnabled: this.#isEnabled, cameraIds };
  }

  /** Gives the drawing back to Babylon.js. */
  override dispose(): void {
    if (this.#observers.length === 0) return;
    // Deferred, since removing an observer while its list is being notified would skip the next one.
    for (const observer of this.#observers.splice(0)) observer.remove(true);
    this.#isEnabled = false;
    this.scene.removeIsReadyCheck(this.#readiness);
    this.#renderer.dispose();
    this.scene.renderingManager.renderingGroups.forEach(releaseQueue);
    // A later pipeline of the same name may have taken this one's place in the manager.
    const manager = this.scene.postProcessRenderPipelineManager;
    if (manager.supportedPipelines.includes(this)) manager.removePipeline(this.name);
    super.dispose();
  }

  #attachNewCameras(): void {
    if (!this.#seenCameras) return;
    for (const camera of this.scene.cameras) {
      if (camera.isRigCamera || this.#seenCameras.has(camera)) continue;
      this.#seenCameras.add(camera);
      if (!this._cameras.includes(camera)) this._cameras.push(camera);
    }
  }

  #serves(camera: Camera): boolean {
    return this.#isEnabled && this.cameras.some((served) => served === camera || served === rigOf(camera));
  }

  #isReady(): boolean {
    const { activeCamera, meshes } = this.scene;
    return !activeCamera || !this.#serves(activeCamera) || this.#renderer.prepare(meshes);
  }

  #beginGroup(info: RenderingGroupInfo): void {
    if (!info.camera || !this.#serves(info.camera)) return;
    const { renderingManager, renderingGroupId } = info;
    takeOverQueue(groupOf(info), (queue) => this.#renderer.draw(queue, renderingManager, renderingGroupId));
  }
}

function groupOf(info: RenderingGroupInfo): RenderingGroup {
  return info.renderingManager.getRenderingGroup(info.renderingGroupId);
}

/** The camera that an eye of a stereo rig belongs to, or else the camera itself. */
function rigOf(camera: Camera): Camera {
  return camera.rigParent ?? camera;
}

function checkCameras(cameras: readonly Camera[], scene: Scene): readonly Camera[] {
  const isOfScene = (camera: unknown): boolean => camera instanceof Camera && camera.getScene() === scene;
  if (!Array.isArray(cameras) || !cameras.every(isOfScene)) {
    throw invalidArgument("cameras", "an array of this scene's cameras", cameras);
  }
  return cameras;
}
