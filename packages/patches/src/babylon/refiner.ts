import { Logger } from "@babylonjs/core/Misc/logger.js";
import type { Scene } from "@babylonjs/core/scene.js";
import { BurinError, checkOptions, finishInSlices, type Problem, type Work } from "@burin/foundation";
import {
  RULES,
  type Settings,
  settingsFrom,
  TESSELLATION_OPTIONS,
  type TessellationOptions,
} from "../core/settings.js";
import type { Order } from "../worker/protocol.js";
import type { MeshingLink } from "./body-channel.js";
import type { PlacedBody } from "./placed-body.js";
import { Sightings } from "./sightings.js";
import type { TessellatedMesh } from "./tessellated-mesh.js";

/**
 * The pass that is under way, the first meshing, one for the cameras, and one for what changed meanwhile. Waiting
 * for more would be waiting for ever under a camera that keeps turning.
 */
const PASSES_TO_SETTLE = 4;

/** Hears how far a pass is, from 0 to 1. If it throws, the pass fails. */
type OnProgress = (fraction: number) => void;

/**
 * Keeps the triangles of one model in step with the cameras. One pass is under way at a time, and the next one
 * meshes for wherever they are by then, so views that have gone stale are never worked on.
 */
export class Refiner {
  readonly scene: Scene;
  readonly link: MeshingLink;
  readonly bodies = new Set<PlacedBody>();
  options: TessellationOptions;
  settings: Settings;
  /** Those of no single body. */
  problems: readonly Problem[] = [];
  #root: TessellatedMesh | undefined;
  readonly #sightings: Sightings;
  /** Each undoes one thing that this has started. */
  readonly #undo = new Set<() => void>();
  #lastSettings: Settings | undefined;
  #pass: Promise<void> | undefined;
  #failure: { error: unknown } | undefined;
  #hasMissedFrame = false;
  #waiters = 0;
  #isDisposed = false;

  constructor(scene: Scene, link: MeshingLink, options: TessellationOptions) {
    this.settings = settingsFrom(options, true);
    this.options = { ...options };
    this.scene = scene;
    this.link = link;
    this.#sightings = new Sightings(scene);
  }

  /** The refiner ends when its root and all of its bodies have been disposed. */
  serve(root: TessellatedMesh): void {
    this.#root = root;
    root.onDisposeObservable.addOnce(() => {
      this.#root = undefined;
      this.#disposeIfUnused();
    });
  }

  add(body: PlacedBody): void {
    this.bodies.add(body);
  }

  remove(body: PlacedBody): void {
    this.bodies.delete(body);
    this.#disposeIfUnused();
  }

  /** If one of the changes is wrong, none is made. */
  configure(changes: TessellationOptions): void {
    checkOptions("configure", changes, TESSELLATION_OPTIONS);
    const options = { ...this.options };
    if (RULES.some((rule) => changes[rule] !== undefined))
      for (const rule of RULES) options[rule] = undefined;
    const settings = settingsFrom(Object.assign(options, changes), true);
    this.options = options;
    if (JSON.stringify(settings) !== JSON.stringify(this.settings)) this.settings = settings;
  }

  /** From now on it looks at the cameras after each frame. The scene is not ready until there are triangles. */
  followFrames(): void {
    const { scene } = this;
    const observers = [
      // This comes after the user's own onBeforeRender observers, which may still change a look.
      scene.onBeforeRenderTargetsRenderObservable.add(() => {
        for (const body of this.bodies) body.prepare();
      }),
      scene.onAfterRenderObservable.add(() => {
        this.#hasMissedFrame = this.#pass !== undefined;
        void this.catchUp();
      }),
    ];
    const check = { isReady: (): boolean => this.#isMeshed() || !this.catchUp() };
    scene.addIsReadyCheck(check);
    this.#undo.add(() => {
      for (const observer of observers) observer.remove(true);
      scene.removeIsReadyCheck(check);
    });
  }

  /** Starts a pass if one is needed and none is under way. Gives the one under way, which never rejects. */
  catchUp(onProgress: OnProgress = () => {}): Promise<void> | undefined {
    if (this.#pass || this.#isDisposed) return this.#pass;
    const { settings } = this;
    // The first triangles are for framing a camera by, so they do not depend on one.
    const usesCameras = (settings.rule !== "tolerance" || settings.seams === "enlarge") && this.#isMeshed();
    // An asset container keeps its meshes out of the scene.
    const absent = this.#root && !this.scene.meshes.includes(this.#root) ? this.#root : undefined;
    const wasSeen = this.#sightings.isSeen;
    const hasChanged = this.#sightings.survey(this.bodies, usesCameras, absent);
    const { isSeen } = this.#sightings;
    // Cameras that do not see the model may move as they like.
    if (settings === this.#lastSettings && !(hasChanged && (isSeen || wasSeen || !usesCameras)))
      return undefined;

    this.#lastSettings = settings;
    const hasNoPixels = !isSeen && settings.rule !== "tolerance";
    const rules: Settings = hasNoPixels ? { ...settings, rule: "tolerance", amount: undefined } : settings;
    this.#pass = this.#run(
      { type: "pass", settings: rules, sightings: this.#sightings.toArray() },
      onProgress,
    );
    return this.#pass;
  }

  /** Waits for as many passes as are needed, up to `passes`, and throws what the last one threw. */
  async settle(passes = PASSES_TO_SETTLE, onProgress?: OnProgress): Promise<void> {
    this.#waiters++;
    try {
      for (let count = 0; count < passes; count++) {
        for (const body of this.bodies) body.refresh();
        const pass = this.catchUp(onProgress);
        if (!pass) break;
        // oxlint-disable-next-line no-await-in-loop
        await pass;
      }
    } finally {
      this.#waiters--;
    }
    if (this.#failure && !this.#isDisposed) throw this.#failure.error;
  }

  async #run(order: Order, onProgress: OnProgress): Promise<void> {
    const bodies = [...this.bodies];
    try {
      await this.link.whenReadyAsync();
      await forEachInSlices(
        bodies,
        ({ channel }) => channel.send(),
        (share) => onProgress(0.1 * share),
      );
      this.problems = await this.#mesh(order, (share) => onProgress(0.1 + 0.8 * share));
      const arrivals = bodies.filter(({ channel }) => channel.arrived);
      await forEachInSlices(
        arrivals,
        (body) => body.install(),
        (share) => onProgress(0.9 + 0.1 * share),
      );
      this.#failure = undefined;
      if (arrivals.length > 0) this.#root?.onRefinedObservable.notifyObservers();
    } catch (error) {
      const isUnheard = this.#waiters === 0 && !this.#failure && !this.#isDisposed;
      if (isUnheard) Logger.Error(`The model could not be meshed: ${String(error)}`);
      this.#failure = { error };
    }
    this.#pass = undefined;
    // That frame may have been the last, on a page that draws only when something changes.
    if (this.#hasMissedFrame) void this.catchUp();
    this.#hasMissedFrame = false;
  }

  /** By the time that this resolves, the bodies' channels have received what has changed. */
  async #mesh(order: Order, onProgress: OnProgress): Promise<readonly Problem[]> {
    if (this.bodies.size === 0) return [];
    let end = (): void => {};
    try {
      return await new Promise((resolve, reject) => {
        const channel = this.link.open((report) => {
          try {
            if (report.type === "progress") onProgress(report.fraction);
            if (report.type === "done") resolve(report.problems);
            if (report.type !== "failed") return;
            throw report.code ? new BurinError(report.code, report.message) : new Error(report.message);
          } catch (error) {
            reject(error);
          }
        });
        end = () => {
          channel.close();
          resolve([]);
        };
        this.#undo.add(end);
        channel.send(order);
      });
    } finally {
      this.#undo.delete(end);
      end();
    }
  }

  #isMeshed(): boolean {
    for (const body of this.bodies) if (!body.isMeshed) return false;
    return true;
  }

  #disposeIfUnused(): void {
    if (this.#root || this.bodies.size > 0) return;
    this.#isDisposed = true;
    for (const undo of this.#undo) undo();
    this.#undo.clear();
  }
}

function forEachInSlices<Item>(
  items: readonly Item[],
  workOn: (item: Item) => Work<void>,
  onProgress: OnProgress,
): Promise<void> {
  let done = 0;
  function* workOnAll(): Work<void> {
    for (; done < items.length; done++) yield* workOn(items[done]);
  }
  return finishInSlices(workOnAll(), () => onProgress(done / items.length));
}
