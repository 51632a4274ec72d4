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
import { sortForDrawing } from "./drawing-order.js";
import { drawThreePass } from "./three-pass.js";
import { releaseQueue, takeOverQueue } from "./transparent-queue.js";

const MODES: readonly TranslucencyMode[] = ["three-pass"];

export interface TranslucencyOptions {
  /** Default `"three-pass"`. */
  mode?: TranslucencyMode;
  /** The cameras to serve. By default all of the scene's, those made later too. */
  cameras?: readonly Camera[];
}

/** The stored form of a {@link TranslucencyPipeline}. */
export interface SerializedTranslucencyPipeline {
  name: string;
  mode: TranslucencyMode;
  isEnabled: boolean;
  /** Absent where the pipeline serves every camera. */
  cameraIds?: string[];
}

/**
 * Draws a scene's translucent meshes without sorting them by distance. At every pixel the nearest surface is
 * blended last, nothing behind an opaque surface shows, and everything else contributes.
 */
export class TranslucencyPipeline extends PostProcessRenderPipeline {
  readonly scene: Scene;
  readonly #observers: IObserver[];
  /** Where new cameras are attached unasked: those seen so far, so that a detached one stays detached. */
  readonly #seenCameras: WeakSet<Camera> | undefined;
  #mode: TranslucencyMode;
  #isEnabled = true;

  constructor(name: string, scene: Scene, options: TranslucencyOptions = {}) {
    if (typeof name !== "string") throw invalidArgument("name", "a string", name);
    checkOptions("TranslucencyPipeline", options, ["mode", "cameras"]);
    const mode = checkChoice("mode", options.mode ?? "three-pass", MODES);
    super(checkScene(scene).getEngine(), name);
    this.scene = scene;
    this.#mode = mode;
    this.#seenCameras = options.cameras === undefined ? new WeakSet() : undefined;
    this._cameras.push(...new Set(checkCameras(options.cameras ?? [], scene)));
    this.#attachNewCameras();

    this.#observers = [
      scene.onBeforeRenderingGroupObservable.add((info) => this.#beginGroup(info)),
      scene.onAfterRenderingGroupObservable.add((info) => releaseQueue(groupOf(info))),
      scene.onCameraRemovedObservable.add((removed) => {
        this._cameras = this._cameras.filter((camera) => camera !== removed);
      }),
      scene.onDisposeObservable.add(() => this.dispose()),
    ];
    scene.postProcessRenderPipelineManager.addPipeline(this);
    offer(this, "translucency", () => ({ mode: this.#mode, serves: (camera) => this.#serves(camera) }));
  }

  /** Makes a pipeline from what {@link serialize} returned. Cameras that the scene lacks are left out. */
  static Parse(source: SerializedTranslucencyPipeline, scene: Scene): TranslucencyPipeline {
    const cameras = source.cameraIds?.flatMap((id) => scene.getCameraById(id) ?? []);
    const pipeline = new TranslucencyPipeline(source.name, scene, { mode: source.mode, cameras });
    pipeline.isEnabled = source.isEnabled;
    return pipeline;
  }

  get mode(): TranslucencyMode {
    return this.#mode;
  }
  set mode(value: TranslucencyMode) {
    this.#mode = checkChoice("mode", value, MODES);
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
    return { name: this.name, mode: this.#mode, isEnabled: this.#isEnabled, cameraIds };
  }

  /** Gives the drawing back to Babylon.js. */
  override dispose(): void {
    if (this.#observers.length === 0) return;
    // Deferred, since removing an observer while its list is being notified would skip the next one.
    for (const observer of this.#observers.splice(0)) observer.remove(true);
    this.#isEnabled = false;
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

  #beginGroup(info: RenderingGroupInfo): void {
    if (!info.camera || !this.#serves(info.camera)) return;
    takeOverQueue(groupOf(info), (subMeshes) => drawThreePass(sortForDrawing(subMeshes, this.scene)));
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
