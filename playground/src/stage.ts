import type { ModelRoot } from "@burin/patches";
import { type BackEnd, Pane } from "./pane.js";

export interface ViewSettings {
  parallel: boolean;
  antialias: boolean;
  /** The side of a drawn pixel, in CSS pixels. */
  pixelSize: number;
}

/** The picture counts as still after this many frames in which nothing changed. */
const FRAMES_TO_REST = 3;

/** Two panes that share one camera position. They draw only while something changes. */
export class Stage {
  readonly stock: Pane;
  readonly burin: Pane;
  /** Runs after each frame. */
  onDrawn: (() => void) | undefined;
  /** Runs when the picture has come to rest. */
  onStill: (() => Promise<void>) | undefined;
  /** Keeps drawing, for edits that the stage cannot see. */
  isLive = false;

  readonly #element: HTMLElement;
  readonly #view: ViewSettings;
  readonly #resizes = new ResizeObserver(() => this.resize());
  #leader: Pane;
  #restingFrames = 0;
  /** Changes as each rest begins and ends, so that what was started for one can tell that it is over. */
  #rests = 0;
  #request = 0;

  static async createAsync(
    element: HTMLElement,
    titles: readonly string[],
    backEnd: BackEnd,
    view: ViewSettings,
  ): Promise<Stage> {
    const [stock, burin] = await Promise.all(
      titles.map((title) => Pane.createAsync(element, title, backEnd, view.antialias)),
    );
    return new Stage(element, stock, burin, view);
  }

  private constructor(element: HTMLElement, stock: Pane, burin: Pane, view: ViewSettings) {
    this.stock = stock;
    this.burin = burin;
    this.#element = element;
    this.#view = view;
    this.#leader = burin;
    for (const pane of this.panes) {
      for (const type of ["pointerdown", "wheel", "keydown"]) {
        pane.canvas.addEventListener(type, () => (this.#leader = pane), { passive: true });
      }
    }
    this.#resizes.observe(burin.canvas);
  }

  get panes(): Pane[] {
    return [this.stock, this.burin];
  }

  /** Starts to draw. `onState` hears whether the picture is still changing. */
  start(onState: (isBusy: boolean) => void, onError: (error: unknown) => void): void {
    for (const model of this.#models) model.onRefinedObservable.add(() => this.invalidate());
    let pose = "";
    const tick = (): void => {
      this.#request = requestAnimationFrame(tick);
      const { camera } = this.#leader;
      // The camera must take its input even while nothing is drawn.
      if (this.#restingFrames >= FRAMES_TO_REST) camera.update();
      const lastPose = pose;
      pose = [camera.alpha, camera.beta, camera.radius, ...camera.target.asArray()].join();
      if (pose !== lastPose) this.invalidate();
      if (this.#restingFrames >= FRAMES_TO_REST && !this.isLive) return;

      this.draw();
      if (!this.panes.every(({ scene }) => scene.isReady())) this.invalidate();
      if (this.#restingFrames < FRAMES_TO_REST) onState(true);
      if (++this.#restingFrames !== FRAMES_TO_REST) return;
      const rest = ++this.#rests;
      this.#comeToRest(rest)
        .catch(onError)
        .finally(() => rest === this.#rests && onState(false));
    };
    tick();
  }

  draw(): void {
    this.#leader.render(this.#view.parallel);
    for (const pane of this.panes.filter((other) => other !== this.#leader)) {
      pane.follow(this.#leader);
      pane.render(this.#view.parallel);
    }
    this.onDrawn?.();
  }

  invalidate(): void {
    this.#restingFrames = 0;
    this.#rests++;
    this.burin.picture = undefined;
  }

  resize(): void {
    for (const { scene } of this.panes) scene.getEngine().setHardwareScalingLevel(this.#view.pixelSize);
    this.invalidate();
  }

  dispose(): void {
    cancelAnimationFrame(this.#request);
    this.#rests++;
    this.#resizes.disconnect();
    for (const { scene } of this.panes) scene.getEngine().dispose();
    this.#element.replaceChildren();
  }

  get #models(): ModelRoot[] {
    return this.panes.flatMap((pane) => pane.models);
  }

  /** New triangles set the picture moving again. */
  async #comeToRest(rest: number): Promise<void> {
    await Promise.all(this.#models.map((model) => model.whenSettledAsync()));
    if (rest === this.#rests) await this.onStill?.();
  }
}
