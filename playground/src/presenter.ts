import type { Exhibit, Showing, Watch } from "./exhibit.js";
import { closeInspector } from "./inspector.js";
import {
  type LinkEntries,
  readNumber,
  readPose,
  readValues,
  writeLink,
  writePose,
  writeValues,
} from "./link.js";
import { page } from "./page.js";
import { createControls } from "./page/controls.js";
import { Divider } from "./page/divider.js";
import { element } from "./page/element.js";
import { showError } from "./page/messages.js";
import type { Values } from "./settings.js";
import type { BackEnd } from "./stage/screen.js";
import { Stage } from "./stage/stage.js";

/** What to show. */
export interface Request {
  readonly scene: string;
  readonly exhibit: Exhibit;
  readonly backEnd: BackEnd;
  readonly query: URLSearchParams;
}

interface Shown extends Request {
  readonly stage: Stage;
  readonly showing: Showing;
  values: Values;
  /** Where the exhibit put the camera. A link leaves that out. */
  home: string;
}

/** Puts one exhibit after another on the page, and keeps its controls, captions, code and link in step. */
export class Presenter {
  readonly #divider = new Divider(() => this.#onLinkChanged());
  readonly #onLinkChanged: () => void;
  readonly #reopen: (changes: LinkEntries) => void;
  #shown: Shown | undefined;
  #controls = new Map<string, HTMLElement>();

  constructor(onLinkChanged: () => void, reopen: (changes: LinkEntries) => void) {
    this.#onLinkChanged = onLinkChanged;
    this.#reopen = reopen;
  }

  get shown(): (Request & { readonly stage: Stage }) | undefined {
    return this.#shown;
  }

  /** The link to what is shown, with any changes. */
  link(changes: LinkEntries = {}): string {
    if (!this.#shown) return writeLink(changes);
    const { scene, exhibit, backEnd, stage, showing, values, home } = this.#shown;
    const camera = writePose(stage.orbit.pose);
    const { percent } = this.#divider;
    return writeLink({
      scene,
      engine: backEnd === "webgpu" ? backEnd : undefined,
      ...showing.link?.(),
      ...writeValues(exhibit.settings, values),
      split: exhibit.captions && percent !== 50 ? String(percent) : undefined,
      camera: camera === home ? undefined : camera,
      ...changes,
    });
  }

  /** If it fails or is cancelled, the last exhibit stays as it is. */
  async show(request: Request, watch: Watch): Promise<void> {
    const { exhibit, backEnd, query } = request;
    const values = readValues(exhibit.settings, query);
    const stage = await Stage.createAsync(page.picture, backEnd, exhibit.captions !== undefined);
    let showing: Showing;
    try {
      showing = await exhibit.build(stage, values, { ...watch, query, reopen: this.#reopen });
      showing.update(values);
      await closeInspector();
      watch.signal.throwIfAborted();
    } catch (error) {
      stage.dispose();
      throw error;
    }

    this.#shown?.stage.dispose();
    const shown = (this.#shown = { ...request, stage, showing, values, home: "" });
    this.#divider.percent = readNumber(query.get("split")?.trim()) ?? 50;
    this.#fillPage(shown);
    this.#start(shown);
    showing.onShown?.();
    shown.home = writePose(stage.orbit.pose);
    stage.orbit.pose = readPose(query.get("camera")) ?? stage.orbit.pose;
  }

  #fillPage(shown: Shown): void {
    const { exhibit, showing, stage } = shown;
    document.title = `${exhibit.title} · Burin playground`;
    page.summary.textContent = exhibit.summary;
    page.divider.hidden = !exhibit.captions;
    for (const place of ["toolbar", "parts", "report"] as const)
      page[place].replaceChildren(...(showing.panels?.[place] ?? []));
    this.#controls = createControls(exhibit.settings, shown.values, (changed) => {
      shown.values = { ...shown.values, ...changed };
      showing.update(shown.values);
      this.#showValues(shown);
      stage.invalidate();
    });
    page.controls.replaceChildren(...this.#controls.values());
    this.#showValues(shown);
  }

  #showValues({ exhibit, showing, values }: Shown): void {
    const idle = exhibit.idle?.(values) ?? [];
    for (const [key, row] of this.#controls) row.hidden = idle.includes(key);
    page.code.textContent = showing.code?.(values) ?? exhibit.code?.(values) ?? "";
  }

  #start(shown: Shown): void {
    const { exhibit, showing, stage } = shown;
    const titles = exhibit.captions ?? [""];
    const outputs = titles.map(() => element("output", { ariaLive: "off" }));
    page.captions.replaceChildren(
      ...titles.map((title, k) => element("p", {}, element("b", {}, title), outputs[k])),
    );
    stage.start({
      onMoving: () => (page.picture.ariaBusy = "true"),
      onStill: async (signal) => {
        this.#onLinkChanged();
        try {
          const lines = await showing.measure(shown.values, signal);
          signal.throwIfAborted();
          outputs.forEach((output, k) => (output.value = lines[k]));
          page.picture.ariaBusy = "false";
        } catch (error) {
          // What was measured may be gone by now.
          if (!signal.aborted) throw error;
        }
      },
      onError(error) {
        showError(error);
        page.picture.ariaBusy = "false";
      },
    });
  }
}
