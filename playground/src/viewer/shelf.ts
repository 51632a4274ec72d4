import type { Model } from "@burin/patches";
import type { Watch } from "../exhibit.js";
import { gearbox } from "../gearbox/gearbox.js";
import { element } from "../page/element.js";
import { showError } from "../page/messages.js";
import { knot, pebble, plate, vase } from "../shapes/index.js";
import { Folder } from "./folder.js";
import { read, type Source } from "./read.js";

export const FIRST_MODEL = "gearbox";

const BUILT_IN: Readonly<Record<string, () => Model>> = { gearbox, plate, vase, knot, pebble };

/** The models that the viewer can open, by the names that they have in a link, and the list that offers them. */
export class Shelf {
  readonly #readers = new Map<string, (watch: Watch) => Source | Promise<Source>>();
  readonly #list: HTMLSelectElement;
  readonly #ownGroup = element("optgroup", { label: "Your files", hidden: true });
  readonly #stocked: Promise<void>;
  /** It is kept, so that another back end or up axis does not read the file again. */
  #last: { name: string; source: Source } | undefined;

  constructor(list: HTMLSelectElement) {
    this.#list = list;
    list.append(this.#ownGroup);
    for (const [name, create] of Object.entries(BUILT_IN))
      this.#readers.set(name, () => ({ name, model: create() }));
    this.#addGroup("Built in", Object.keys(BUILT_IN));
    // Only the development server offers files.
    this.#stocked = import.meta.env.DEV ? this.#addServed().catch(showError) : Promise.resolve();
  }

  get first(): Source {
    return { name: FIRST_MODEL, model: BUILT_IN[FIRST_MODEL]() };
  }

  /** Lists the models among the user's files, and gives the name of the one to open. */
  add(files: ReadonlyMap<string, File>): string {
    const folder = new Folder(files);
    // A link tells nothing of the user's files, and means none of those that a later visitor opens.
    const name = `local-${Math.random().toString(36).slice(2, 8)}`;
    this.#readers.set(name, (watch) => folder.readTop(watch));
    const options = folder.modelPaths.map((path, k) => {
      this.#readers.set(`${name}-${k}`, (watch) => folder.read(path, watch));
      return new Option(path, `${name}-${k}`);
    });
    this.#ownGroup.prepend(...options);
    this.#ownGroup.hidden = this.#ownGroup.childElementCount === 0;
    return name;
  }

  /** Undefined if there is no model of that name. */
  async take(name: string, watch: Watch): Promise<Source | undefined> {
    if (this.#last?.name === name) return this.#last.source;
    await this.#stocked;
    const source = await this.#readers.get(name)?.(watch);
    if (source) this.#last = { name, source };
    return source;
  }

  #addGroup(label: string, names: readonly string[]): void {
    this.#list.append(element("optgroup", { label }, ...names.map((name) => new Option(name, name))));
  }

  async #addServed(): Promise<void> {
    const index: unknown = await (await fetch("/models/index.json")).json();
    if (!Array.isArray(index)) return;
    const names = index.map(String);
    this.#addGroup("BURIN_MODELS", names);
    for (const name of names) {
      const folder = name.slice(0, name.lastIndexOf("/") + 1);
      const resolve = async (path: string): Promise<ArrayBuffer | undefined> => {
        const part = names.find((other) => other.toLowerCase() === (folder + path).toLowerCase());
        return part === undefined ? undefined : (await fetchModel(part)).arrayBuffer();
      };
      this.#readers.set(name, async (watch) => read({ file: await fetchModel(name), resolve }, watch));
    }
  }
}

async function fetchModel(name: string): Promise<File> {
  const response = await fetch(`/models/${name.split("/").map(encodeURIComponent).join("/")}`);
  if (!response.ok) throw new Error(`${name} could not be fetched: status ${response.status}.`);
  return new File([await response.blob()], name.slice(name.lastIndexOf("/") + 1));
}
