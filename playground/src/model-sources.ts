import type { Model } from "@burin/patches";
import { page, showError } from "./page.js";
import { knot, pebble, vase } from "./shapes/index.js";
import type { Source } from "./viewer/load.js";

const BUILT_IN: Record<string, () => Model> = { vase, knot, pebble };

/** Calls `open` with each model that the user picks from the list, opens or drops. */
export function offerModels(open: (source: Source) => void): void {
  addGroup("Built in", Object.keys(BUILT_IN));
  // Only the development server offers files.
  if (import.meta.env.DEV) addServedModels().catch(showError);

  page.models.addEventListener("change", () => {
    const name = page.models.value;
    page.models.value = "";
    if (Object.hasOwn(BUILT_IN, name)) open(BUILT_IN[name]());
    else fetchModel(name).then(open, showError);
  });

  page.open.addEventListener("click", () => page.file.click());
  page.file.addEventListener("change", () => {
    const file = page.file.files?.item(0);
    if (file) open(file);
    page.file.value = "";
  });

  document.addEventListener("dragover", (event) => event.preventDefault());
  document.addEventListener("drop", (event) => {
    event.preventDefault();
    const file = event.dataTransfer?.files.item(0);
    if (file) open(file);
  });
}

function addGroup(label: string, names: readonly string[]): void {
  const group = Object.assign(document.createElement("optgroup"), { label });
  group.append(...names.map((name) => new Option(name)));
  page.models.append(group);
}

async function addServedModels(): Promise<void> {
  const names: unknown = await (await fetch("/models/index.json")).json();
  if (Array.isArray(names)) addGroup("BURIN_MODELS", names.map(String));
  else addGroup("BURIN_MODELS is not set, so no files are listed", []);
}

async function fetchModel(name: string): Promise<File> {
  const response = await fetch(`/models/${name.split("/").map(encodeURIComponent).join("/")}`);
  if (!response.ok) throw new Error(`${name} could not be fetched: status ${response.status}.`);
  return new File([await response.blob()], name.slice(name.lastIndexOf("/") + 1));
}
