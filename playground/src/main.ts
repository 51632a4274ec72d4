import { WebGPUEngine } from "@babylonjs/core/Engines/webgpuEngine.js";
import { Pane as ControlPane } from "tweakpane";
import type { Exhibit } from "./exhibit.js";
import { edges } from "./gallery/edges.js";
import { markings } from "./gallery/markings.js";
import { patches } from "./gallery/patches.js";
import { raster } from "./gallery/raster.js";
import { textureShift } from "./gallery/texture-shift.js";
import { shiftErrors } from "./gallery/texture-shift-errors.js";
import { relief } from "./gallery/texture-shift-relief.js";
import { stereo } from "./gallery/texture-shift-stereo.js";
import { translucency } from "./gallery/translucency.js";
import { closeInspector, toggleInspector } from "./inspector.js";
import { offerModels } from "./model-sources.js";
import { page, showBusy, showError, showNotes } from "./page.js";
import { vase } from "./shapes/index.js";
import { Stage, type ViewSettings } from "./stage.js";
import { viewerOf } from "./viewer/viewer.js";

/** By the name that each has in the URL. */
const exhibits = new Map<string, Exhibit>([
  ["patches", patches],
  ["markings", markings],
  ["edges", edges],
  ["translucency", translucency],
  ["texture-shift", textureShift],
  ["relief", relief],
  ["shift-error", shiftErrors],
  ["stereo", stereo],
  ["raster", raster],
  ["viewer", viewerOf(vase(), rebuild)],
]);
const view: ViewSettings = { parallel: false, antialias: false, pixelSize: 1 };
const query = new URLSearchParams(location.search);

let shown: { name: string; exhibit: Exhibit } | undefined;
let parts: { stage: Stage; controls: ControlPane } | undefined;
let queue = Promise.resolve();

/** Runs one change of the page after another. */
function enqueue(change: () => Promise<void>): void {
  page.error.hidden = true;
  queue = queue.then(change).catch(showError);
}

/** If the exhibit cannot be built, as when a file cannot be read, the last one comes back. */
function show(name: string, exhibit = exhibits.get(name) ?? patches): void {
  enqueue(async () => {
    try {
      await build(exhibit);
    } catch (error) {
      showError(error);
      if (shown) await build(shown.exhibit);
      return;
    }
    shown = { name, exhibit };
    exhibits.set(name, exhibit);
    for (const button of page.exhibits.querySelectorAll("button"))
      button.ariaPressed = String(button.value === name);
    history.replaceState(
      null,
      "",
      `?${new URLSearchParams({ scene: name, engine: page.engine.value }).toString()}`,
    );
  });
}

function rebuild(): void {
  show(shown?.name ?? "patches");
}

async function build(exhibit: Exhibit): Promise<void> {
  showBusy(true);
  await closeInspector();
  parts?.stage.dispose();
  parts?.controls.dispose();
  parts = undefined;
  page.panes.replaceChildren();
  page.summary.textContent = exhibit.summary;
  page.picked.textContent = "";
  showNotes([]);

  const stage = await Stage.createAsync(
    page.panes,
    exhibit.captions,
    page.engine.value === "webgpu" ? "webgpu" : "webgl2",
    view,
  );
  const controls = new ControlPane({ container: page.controls });
  parts = { stage, controls };
  const update = await exhibit.build({ stage, controls, showNotes });

  const folder = controls.addFolder({ title: "View" });
  folder.addBinding(view, "parallel");
  folder.addBinding(view, "antialias", { label: "MSAA" }).on("change", rebuild);
  folder
    .addBinding(view, "pixelSize", { label: "pixel size", min: 1, max: 6, step: 1 })
    .on("change", () => stage.resize());
  controls.on("change", () => {
    showBusy(true);
    update();
    stage.invalidate();
  });
  update();
  stage.start(showBusy, showError);
}

for (const [value, { title }] of exhibits) {
  const button = Object.assign(document.createElement("button"), {
    type: "button",
    value,
    textContent: title,
  });
  button.addEventListener("click", () => show(value));
  page.exhibits.append(button);
}
offerModels((source) => show("viewer", viewerOf(source, rebuild)));
page.engine.addEventListener("change", rebuild);
page.inspector.addEventListener("click", () => enqueue(async () => parts && toggleInspector(parts.stage)));

if (!(await WebGPUEngine.IsSupportedAsync)) {
  Object.assign(page.engine.options[1], { disabled: true, text: "WebGPU (not in this browser)" });
} else if (query.get("engine") === "webgpu") {
  page.engine.value = "webgpu";
}
const asked = query.get("scene") ?? "";
show(exhibits.has(asked) ? asked : "patches");
