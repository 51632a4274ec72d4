import { BurinError } from "@burin/loaders";
import type { Watch } from "../exhibit.js";
import { read, type Source } from "./read.js";

/** These only say which files to try first. The content decides. */
const MODEL_EXTENSION = /\.(?:step|stp|stpz|p21|iges|igs|3dm|obj|bpt|newell|glb|gltf)(?:\.gz)?$/i;
/** An assembly that only names its parts is small. Larger files are not searched for names. */
const MOST_SEARCHED_BYTES = 16 << 20;

const baseName = (path: string): string => path.slice(path.search(/[^/\\]*$/)).toLowerCase();

/** The files that the user gave at one time, each under its path. */
export class Folder {
  readonly #files: ReadonlyMap<string, File>;

  constructor(files: ReadonlyMap<string, File>) {
    this.#files = files;
  }

  /** Those that are named as models are. */
  get modelPaths(): string[] {
    return [...this.#files.keys()].filter((path) => MODEL_EXTENSION.test(path)).toSorted();
  }

  async read(path: string, watch: Watch): Promise<Source> {
    const file = this.#files.get(path);
    if (!file) throw new Error(`${path} is not among the files.`);
    const folder = path.slice(0, path.lastIndexOf("/") + 1);
    return read({ file, resolve: async (other) => this.#find(folder + other)?.arrayBuffer() }, watch);
  }

  /** Reads the likeliest file that is a model at all: the top of an assembly, if there is one. */
  async readTop(watch: Watch): Promise<Source> {
    const named = new Map<string, string[]>();
    for (const [path, file] of this.#files.size > 1 ? this.#files : []) {
      // oxlint-disable-next-line no-await-in-loop -- one file's text at a time is in memory
      named.set(path, await namesIn(file));
      watch.signal.throwIfAborted();
    }
    const known = new Set([...this.#files.keys()].map(baseName));
    const partsOf = (path: string): string[] =>
      named.get(path)?.filter((name) => known.has(name) && name !== baseName(path)) ?? [];
    const parts = new Set([...named.keys()].flatMap(partsOf));
    const rankOf = (path: string): number => {
      if (parts.has(baseName(path))) return 3;
      if (partsOf(path).length > 0) return 0;
      return MODEL_EXTENSION.test(path) ? 1 : 2;
    };
    const ranks = new Map([...this.#files.keys()].map((path) => [path, rankOf(path)]));
    const order = [...ranks].toSorted(([a, rankA], [b, rankB]) => rankA - rankB || a.localeCompare(b));

    for (const [path] of order) {
      try {
        // oxlint-disable-next-line no-await-in-loop -- the first that is a model ends the search
        return await this.read(path, watch);
      } catch (error) {
        const isNoModel =
          error instanceof BurinError && ["unknown-format", "empty-file"].includes(error.code);
        if (!isNoModel || order.length === 1) throw error;
      }
    }
    throw new Error(`None of the ${order.length} files is a STEP, IGES, Rhino, OBJ, Bézier or glTF model.`);
  }

  /** Files that were chosen one by one have lost their folders, and names may differ in case. */
  #find(path: string): File | undefined {
    const like = (isLike: (other: string) => boolean): File | undefined =>
      [...this.#files].find(([other]) => isLike(other))?.[1];
    return (
      this.#files.get(path) ??
      like((other) => other.toLowerCase() === path.toLowerCase()) ??
      like((other) => other.toLowerCase() === baseName(path))
    );
  }
}

/** The names of the files that a STEP file refers to. */
async function namesIn(file: File): Promise<string[]> {
  if (file.size > MOST_SEARCHED_BYTES || !/ISO-10303-21/i.test(await file.slice(0, 4096).text())) return [];
  const text = (await file.text()).replace(/[\r\n]/g, "");
  const references = /(?:DOCUMENT_FILE|IDENTIFICATION_ASSIGNMENT|IDENTIFIER)\s*\(\s*'([^']+)'/g;
  return Array.from(text.matchAll(references), ([, path]) => baseName(path));
}
