import { element } from "../page/element.js";
import { type InputListener, steer } from "./input.js";
import { Orbit } from "./orbit.js";
import { Pane } from "./pane.js";
import { type BackEnd, screenFor, type ScreenRole } from "./screen.js";
import { pause, until } from "./waiting.js";

/** In milliseconds. A shorter pause is taken for part of a drag. */
const PAUSE = 120;

export interface StageListener {
  readonly onMoving: () => void;
  /** The picture is final. `signal` fires when it moves again. */
  readonly onStill: (signal: AbortSignal) => Promise<void>;
  readonly onError: (error: unknown) => void;
}

/** One pane, or two that lie on top of each other and share a camera. They draw only while something changes. */
export class Stage {
  readonly panes: readonly Pane[];
  /** The left side of a comparison. The viewer has only the one pane. */
  readonly stock: Pane;
  readonly burin: Pane;
  readonly orbit: Orbit;
  readonly input: InputListener = {};
  /** Asked after each frame, for techniques that take several to finish. */
  needsFrame = (): boolean => false;

  readonly #surface: HTMLElement;
  readonly #life = new AbortController();
  #listener: StageListener | undefined;
  /** Lasts from a frame until the picture next changes. */
  #rest = new AbortController();
  #pixelSize: number;
  #isLive = false;
  #request = 0;

  /** Nothing on the page changes until it is started. */
  static async createAsync(surface: HTMLElement, backEnd: BackEnd, isSplit: boolean): Promise<Stage> {
    const roles: ScreenRole[] = isSplit ? ["stock", "burin"] : ["viewer"];
    const screens = await Promise.all(roles.map((role) => screenFor(backEnd, role)));
    return new Stage(
      surface,
      screens.map((screen) => new Pane(screen)),
    );
  }

  private constructor(surface: HTMLElement, panes: Pane[]) {
    this.panes = panes;
    this.stock = panes[0];
    this.burin = panes[panes.length - 1];
    this.orbit = new Orbit(this.burin.camera, () => this.invalidate());
    this.#surface = surface;
    this.#pixelSize = 1 / Math.min(2, devicePixelRatio);
  }

  /** The side of a drawn pixel, in CSS pixels. */
  set pixelSize(size: number) {
    this.#pixelSize = size;
    this.#resize();
  }

  /** Keeps drawing, for edits that the stage cannot see. */
  set isLive(isLive: boolean) {
    this.#isLive = isLive;
    this.invalidate();
  }

  start(listener: StageListener): void {
    const { signal } = this.#life;
    this.#listener = listener;
    const sides = this.panes.map(({ canvas, overlay }) =>
      element("div", { className: "pane" }, canvas, overlay),
    );
    this.#surface.replaceChildren(...sides.toReversed());
    steer(this.#surface, this.orbit, this.input, signal);

    const resizes = new ResizeObserver(() => this.#resize());
    resizes.observe(this.#surface);
    signal.addEventListener("abort", () => resizes.disconnect());
    for (const { scene, models } of this.panes) {
      for (const model of models) model.onRefinedObservable.add(() => this.invalidate());
      const restoring = scene.getEngine().onContextRestoredObservable.add(() => this.invalidate());
      signal.addEventListener("abort", () => restoring.remove());
    }
    this.#resize();
  }

  /** Asks for a frame. */
  invalidate(): void {
    if (!this.#listener) return;
    this.#rest.abort();
    for (const pane of this.panes) pane.picture = undefined;
    this.#listener.onMoving();
    this.#requestFrame();
  }

  dispose(): void {
    this.#listener = undefined;
    this.#life.abort();
    this.#rest.abort();
    cancelAnimationFrame(this.#request);
    for (const { scene } of this.panes) scene.dispose();
  }

  #resize(): void {
    if (!this.#listener) return;
    for (const { scene } of this.panes) scene.getEngine().setHardwareScalingLevel(this.#pixelSize);
    this.invalidate();
  }

  #requestFrame(): void {
    this.#request ||= requestAnimationFrame(() => {
      this.#request = 0;
      this.#frame().catch((error: unknown) => this.#listener?.onError(error));
    });
  }

  async #frame(): Promise<void> {
    const mayRest = this.#rest.signal.aborted;
    if (mayRest) this.#rest = new AbortController();
    const { signal } = this.#rest;
    const isReady = (): boolean => this.panes.map(({ scene }) => scene.isReady()).every(Boolean);
    for (const { camera } of this.panes) this.orbit.applyTo(camera);
    const wasReady = isReady();
    for (const pane of this.panes) pane.render();
    if (this.#isLive) this.#requestFrame();
    if (!mayRest) return;

    // Frames that wait for shaders would only slow their compiling.
    if (!wasReady || this.needsFrame()) {
      await until(() => signal.aborted || isReady());
      if (!signal.aborted) this.invalidate();
      return;
    }
    // New triangles set the picture moving again.
    const refining = this.panes.flatMap(({ models }) => models.map((model) => model.whenSettledAsync()));
    await Promise.all([...refining, pause(PAUSE)]);
    if (!signal.aborted) await this.#listener?.onStill(signal);
  }
}
