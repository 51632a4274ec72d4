import type { Exhibit, Watch } from "./exhibit.js";
import { GALLERY } from "./gallery/index.js";
import { toggleInspector } from "./inspector.js";
import { type LinkEntries, writeLink } from "./link.js";
import { page } from "./page.js";
import { acceptFiles } from "./page/dropped-files.js";
import { element } from "./page/element.js";
import { hideMessage, showError, showMessage } from "./page/messages.js";
import { Presenter } from "./presenter.js";
import type { BackEnd } from "./stage/screen.js";
import { OF_ONE_MODEL } from "./viewer/settings.js";
import { Shelf } from "./viewer/shelf.js";
import { viewerOf } from "./viewer/viewer.js";

const shelf = new Shelf(page.models);
const viewer = viewerOf(shelf);
/** By the name that each has in a link. */
const exhibits = new Map<string, Exhibit>([["viewer", viewer], ...Object.entries(GALLERY)]);
/** Each leads to its exhibit as it was last left. */
const tabs = new Map(
  [...exhibits].map(([scene, { title }]) => [scene, element("a", { href: `?scene=${scene}` }, title)]),
);
const presenter = new Presenter(keepLink, (changes) => open(presenter.link(changes)));
const hasWebGpu = Boolean(await navigator.gpu?.requestAdapter().catch(() => null));

let opening: AbortController | undefined;

/** Shows what a link names, in place of whatever else is being opened. */
function open(link: string): void {
  opening?.abort();
  const controller = (opening = new AbortController());
  const { signal } = controller;
  const watch: Watch = { signal, onProgress: (fraction) => (page.progress.value = fraction) };
  hideMessage();
  page.progress.removeAttribute("value");
  page.loading.hidden = false;
  page.main.ariaBusy = "true";

  const show = async (): Promise<void> => {
    const query = new URLSearchParams(link);
    const asked = query.get("scene")?.trim().toLowerCase() ?? "";
    const scene = exhibits.has(asked) ? asked : "viewer";
    await presenter.show(
      { scene, exhibit: exhibits.get(scene) ?? viewer, backEnd: backEndOf(query), query },
      watch,
    );
  };
  show()
    .catch((error: unknown) => signal.aborted || showError(error))
    .finally(() => opening === controller && finishOpening());
}

function finishOpening(): void {
  opening = undefined;
  page.loading.hidden = true;
  page.main.ariaBusy = "false";
  const { shown } = presenter;
  if (!shown) return;
  page.engine.value = shown.backEnd;
  for (const [scene, tab] of tabs) tab.ariaCurrent = scene === shown.scene ? "page" : null;
  tabs.get(shown.scene)?.scrollIntoView({ block: "nearest", inline: "nearest" });
  keepLink();
}

function backEndOf(query: URLSearchParams): BackEnd {
  if (query.get("engine")?.trim().toLowerCase() !== "webgpu") return "webgl2";
  if (!hasWebGpu) showMessage("This browser has no WebGPU, so WebGL2 draws the picture.");
  return hasWebGpu ? "webgpu" : "webgl2";
}

let keeping: ReturnType<typeof setTimeout> | undefined;

/** Browsers limit how often the address may change, and a drag would pass that. */
function keepLink(): void {
  if (opening || keeping !== undefined) return;
  writeAddress();
  keeping = setTimeout(() => {
    keeping = undefined;
    if (!opening) writeAddress();
  }, 300);
}

function writeAddress(): void {
  const link = presenter.link();
  tabs.get(presenter.shown?.scene ?? "")?.setAttribute("href", link);
  if (link !== location.search) history.replaceState(null, "", link);
}

/** Goes to an exhibit as it was last left, on the current back end. */
function visit(scene: string, changes: LinkEntries = {}): void {
  if (presenter.shown && !opening) writeAddress();
  const last = Object.fromEntries(new URLSearchParams(tabs.get(scene)?.search));
  const link = writeLink({ ...last, engine: page.engine.value, ...changes });
  if (scene !== presenter.shown?.scene) history.pushState(null, "", location.href);
  open(link);
}

function offerCopy(copier: HTMLButtonElement, text: () => string): void {
  const label = copier.textContent;
  const copy = async (): Promise<void> => {
    await navigator.clipboard.writeText(text());
    copier.textContent = "Copied";
    setTimeout(() => (copier.textContent = label), 1500);
  };
  copier.addEventListener(
    "click",
    () => void copy().catch(() => showMessage("This page may not use the clipboard.")),
  );
}

for (const [scene, tab] of tabs) {
  page.exhibits.append(tab);
  tab.addEventListener("click", (event) => {
    if (event.ctrlKey || event.metaKey || event.shiftKey) return;
    event.preventDefault();
    visit(scene);
  });
}
page.models.addEventListener("change", () => {
  visit("viewer", { ...OF_ONE_MODEL, model: page.models.value });
  page.models.value = "";
});
page.engine.addEventListener("change", () => open(presenter.link({ engine: page.engine.value })));
page.inspector.addEventListener(
  "click",
  () => presenter.shown && void toggleInspector(presenter.shown.stage).catch(showError),
);
page.cancel.addEventListener("click", () => {
  opening?.abort();
  finishOpening();
});
page.dismiss.addEventListener("click", hideMessage);
document.addEventListener(
  "keydown",
  ({ key }) => key === "Escape" && (opening ? page.cancel : page.dismiss).click(),
);
addEventListener("popstate", () => open(location.search));
offerCopy(page.copyCode, () => page.code.textContent);
offerCopy(page.copyLink, () => new URL(presenter.link(), location.href).href);
acceptFiles((files) => visit("viewer", { ...OF_ONE_MODEL, model: shelf.add(files) }));
if (!hasWebGpu)
  Object.assign(page.engine.options[1], { disabled: true, text: "WebGPU (not in this browser)" });

open(location.search);
