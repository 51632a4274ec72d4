import type { Model } from "@burin/patches";
import { page, showError } from "./page.js";
import { knot, pebble, plate, vase } from "./shapes/index.js";
import type { ModelFile, Source } from "./viewer/load.js";

const BUILT_IN: Record<string, () => Model> = { plate, vase, knot, pebble };

/** Calls `open` with each model that the user picks from the list, opens or drops. */
export function offerModels(open: (source: Source) => void): void {
  addGroup("Built in", Object.keys(BUILT_IN));
  // Only the development server offers files.
  if (import.meta.env.DEV) addServedModels().catch(showError);

  page.models.addEventListener("change", () => {
    const name = page.models.value;
    page.models.value = "";
    if (Object.hasOwn(BUILT_IN, name)) open(BUILT_IN[name]());
    else openServed(name).then(open, showError);
  });

  const openFiles = (list: FileList | null | undefined): void => {
    if (list?.length) openLocal([...list]).then(open, showError);
  };
  page.open.addEventListener("click", () => page.file.click());
  page.file.addEventListener("change", () => {
    openFiles(page.file.files);
    page.file.value = "";
  });

  document.addEventListener("dragover", (event) => event.preventDefault());
  document.addEventListener("drop", (event) => {
    event.preventDefault();
    openFiles(event.dataTransfer?.files);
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

async function openServed(name: string): Promise<ModelFile> {
  const folder = name.slice(0, name.lastIndexOf("/") + 1);
  return {
    file: await fetchModel(name),
    resolve: async (path) => (await fetchModel(folder + path)).arrayBuffer(),
  };
}

/** Of several files, the one to open is the first that no other names. The rest may be its parts. */
async function openLocal(files: readonly File[]): Promise<ModelFile> {
  const texts = files.length > 1 ? await Promise.all(files.map((file) => file.text())) : [];
  const isPart = ({ name }: File, own: number): boolean =>
    texts.some((text, k) => k !== own && (text.includes(`'${name}'`) || text.includes(`/${name}'`)));
  const byName = new Map(files.map((file) => [file.name.toLowerCase(), file]));
  return {
    file: files.find((file, k) => !isPart(file, k)) ?? files[0],
    resolve: async (path) => byName.get(path.slice(path.lastIndexOf("/") + 1).toLowerCase())?.arrayBuffer(),
  };
}
