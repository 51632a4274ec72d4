import {
  type AssemblyNode,
  type Body,
  BurinError,
  type Model,
  printable,
  type Problem,
  quote,
} from "@burin/foundation/core";
import { STEP } from "../formats.js";
import { pathUnder } from "../paths.js";
import { asBytes, type Reading, stemOf, type Stretch } from "../reading.js";
import { recognise } from "../recognise.js";
import { unpack } from "../unpack.js";
import { mayBeStep } from "./assembly/documents.js";
import type { Part } from "./assembly/products.js";
import { prune } from "./assembly/prune.js";
import { type Survey, survey } from "./assembly/survey.js";
import { buildTree } from "./assembly/tree.js";
import { ExchangeFile } from "./part21/exchange-file.js";

/** This many files are asked for ahead of the one that is being read, so that their round trips overlap. */
const LOOK_AHEAD = 6;

/** The share of a file's work that indexing it takes. */
const INDEX_SHARE = 0.4;

/** Reads a STEP file, and those that it keeps parts in, as one model. */
export async function readStep(bytes: Uint8Array, reading: Reading, stretch: Stretch): Promise<Model> {
  const reader = new StepReader(reading);
  const top = await reader.read(bytes, reading.baseName, stretch);
  const { root, bodies } = await reading.run(prune({ root: top, bodies: reader.bodies }));
  const { problems, hasUnits } = reader;
  if (bodies.length === 0 && problems.length === 0)
    problems.push({
      kind: "invalid-entity",
      message: "The file has no solids or surfaces.",
      where: reading.fileName,
    });
  return { bodies, root, ...(hasUnits && { unit: "mm" }), problems };
}

class StepReader {
  readonly bodies: Body[] = [];
  readonly problems: Problem[] = [];
  hasUnits = false;
  readonly #reading: Reading;
  /** All three are by path from the first file's folder. A root is undefined if its file could not be read. */
  readonly #requests = new Map<string, Promise<{ bytes: unknown } | { error: unknown }>>();
  readonly #roots = new Map<string, AssemblyNode | undefined>();
  readonly #open = new Set<string>();

  constructor(reading: Reading) {
    this.#reading = reading;
  }

  async read(bytes: Uint8Array, path: string, stretch: Stretch): Promise<AssemblyNode> {
    const reading = this.#reading;
    const { bodies, problems } = this;
    const fileName = path ? printable(path) : reading.fileName;
    const options = { fileName, maxDepth: reading.maxDepth, problems };
    const file = await reading.run(ExchangeFile.open(bytes, options, stretch.part(0, INDEX_SHARE).advance));
    const surveyed = await reading.run(survey(file));
    this.hasUnits ||= surveyed.spaces.hasUnits;

    const rest = stretch.part(INDEX_SHARE, 1);
    const ownShare = 1 / (surveyed.stubs.size + 1);
    this.#open.add(path);
    const external = await this.#readStubs(surveyed, path, rest.part(0, 1 - ownShare));
    this.#open.delete(path);
    const onProgress = rest.part(1 - ownShare, 1).advance;
    return reading.run(buildTree(surveyed, { name: stemOf(path), bodies, external, onProgress }));
  }

  async #readStubs(
    { file, stubs }: Survey,
    ownPath: string,
    stretch: Stretch,
  ): Promise<Map<Part, AssemblyNode>> {
    const folder = ownPath.slice(0, ownPath.lastIndexOf("/") + 1);
    const wanted: { part: Part; path: string }[] = [];
    for (const [part, names] of stubs) {
      const name = names.find(mayBeStep);
      const path = name === undefined ? undefined : pathUnder(folder, name);
      const where = file.where(part.id);
      if (name === undefined) this.#miss(where, names[0], "it is not a STEP file.");
      else if (path === undefined)
        this.#miss(where, name, "it is not under the folder of the file that names it.");
      else wanted.push({ part, path });
    }

    const external = new Map<Part, AssemblyNode>();
    for (const [k, { part, path }] of wanted.entries()) {
      const where = file.where(part.id);
      const { maxDepth } = this.#reading;
      if (this.#open.has(path))
        throw new Cycle("malformed-file", `${quote(path)} contains itself.`, { where });
      if (this.#open.size >= maxDepth)
        throw new BurinError("limit-exceeded", `files nest deeper than maxDepth, ${maxDepth}.`, { where });
      for (const next of wanted.slice(k, k + LOOK_AHEAD)) this.#request(next.path);
      if (!this.#roots.has(path)) {
        const share = stretch.part(k / wanted.length, (k + 1) / wanted.length);
        // oxlint-disable-next-line no-await-in-loop -- in turn, so that the bodies' order does not depend on timing
        this.#roots.set(path, await this.#readOther(path, where, share));
      }
      const root = this.#roots.get(path);
      if (root) external.set(part, root);
    }
    return external;
  }

  #request(path: string): void {
    const { resolve } = this.#reading;
    if (!resolve || this.#requests.has(path) || this.#roots.has(path) || this.#open.has(path)) return;
    const answer = async (): Promise<{ bytes: unknown }> => ({ bytes: await resolve(path) });
    this.#requests.set(
      path,
      answer().catch((error: unknown) => ({ error })),
    );
  }

  async #readOther(path: string, where: string, stretch: Stretch): Promise<AssemblyNode | undefined> {
    const request = this.#requests.get(path);
    if (!request) return this.#miss(where, path, "readModel was given no resolve function.");
    const answer = await this.#reading.wait(request);
    this.#requests.delete(path);
    if ("error" in answer) {
      const { error } = answer;
      return this.#miss(where, path, printable(error instanceof Error ? error.message : String(error)));
    }
    if (answer.bytes === undefined || answer.bytes === null)
      return this.#miss(where, path, "it was not found.");
    try {
      const given = asBytes("What resolve gives", answer.bytes);
      const { bytes: content, rest } = await unpack(given, printable(path), this.#reading, stretch);
      const { format, bytes } = recognise(content, printable(path));
      return format === STEP
        ? await this.read(bytes, path, rest)
        : this.#miss(where, path, "it is not a STEP file.");
    } catch (error) {
      if (!costsOneFile(error)) throw error;
      return this.#miss(where, path, error.message);
    }
  }

  #miss(where: string, path: string, reason: string): undefined {
    const message = `The part in "${printable(path)}" is left out: ${reason}`;
    this.problems.push({ kind: "missing-file", message, where });
    return undefined;
  }
}

class Cycle extends BurinError {}

function costsOneFile(error: unknown): error is BurinError {
  if (!(error instanceof BurinError) || error instanceof Cycle) return false;
  return error.code !== "cancelled" && error.code !== "limit-exceeded";
}
