import { BurinError, type Problem, type Work } from "@burin/foundation/core";
import { decodeName, decodeWestern } from "../../text.js";
import { Entity, type Entry } from "./entity.js";
import { delimitersOf, type Parameter, readParameters, type Syntax } from "./parameters.js";
import { type Deck, readDeck, type Section } from "./records.js";

const FIELD_COLUMNS = 8;

/** The uses of an entity that are not part of the model: annotation, a curve of parameters, and construction. */
const NOT_MODEL = new Set([1, 5, 6]);

/** Entities may be read again and again, but not so often that a small file takes for ever. */
const EFFORT_PER_BYTE = 16;
const LEAST_EFFORT = 1e6;

export interface FileOptions {
  readonly fileName: string;
  readonly maxDepth: number;
}

/** An IGES file's directory. An entity's parameters are read when they are asked for. */
export class IgesFile {
  readonly name: string;
  readonly entities: Entity[] = [];
  /** Counted from 1, as in the standard. */
  readonly global: readonly Parameter[];
  readonly problems: Problem[] = [];
  readonly #bytes: Uint8Array;
  readonly #cards: Section;
  readonly #syntax: Syntax;
  readonly #maxDepth: number;
  readonly #path = new Set<Entity>();
  #effortLeft: number;

  static *open(bytes: Uint8Array, options: FileOptions, advance: (share: number) => void): Work<IgesFile> {
    const deck = yield* readDeck(bytes, options.fileName, advance);
    const file = new IgesFile(bytes, deck, options);
    const { starts, firstLine } = deck.directory;
    if (starts.length % 2 === 1) {
      const where = `${file.name}, line ${firstLine + starts.length - 1}`;
      throw new BurinError("malformed-file", "the directory ends with half an entry.", { where });
    }
    for (let card = 0; card < starts.length; card += 2) {
      file.entities.push(new Entity(file, entryOf(bytes, deck.directory, card)));
      if (card % 1024 === 0) yield;
    }
    return file;
  }

  private constructor(
    bytes: Uint8Array,
    { global, parameters, countsCharacters }: Deck,
    options: FileOptions,
  ) {
    const text = joined(bytes, global, 0, global.starts.length, 0);
    this.name = options.fileName;
    this.#bytes = bytes;
    this.#cards = parameters;
    this.#syntax = { ...delimitersOf(text), countsCharacters };
    this.#maxDepth = options.maxDepth;
    this.#effortLeft = LEAST_EFFORT + EFFORT_PER_BYTE * bytes.length;
    this.global = [undefined, ...readParameters(text, this.#syntax)];
  }

  entity(pointer: number): Entity | undefined {
    return this.entities[(pointer - 1) / 2];
  }

  parametersOf(entity: Entity): Parameter[] {
    const { id, type, firstCard, cardCount } = entity.entry;
    // Some exporters miscount the cards, but none overlaps the next entity's.
    const count = Math.max(cardCount || 1, (this.entity(id + 2)?.entry.firstCard || 0) - firstCard);
    const last = Math.min(firstCard - 1 + count, this.#cards.starts.length);
    if (!(firstCard >= 1 && firstCard <= last)) throw entity.error("its parameters are not in the file.");

    // The last field of each card points back to the directory.
    const text = joined(this.#bytes, this.#cards, firstCard - 1, last, FIELD_COLUMNS);
    this.spend(entity, text.length);
    const parameters = readParameters(text, this.#syntax);
    if (parameters[0] !== type)
      throw entity.error(`its parameters, at P${firstCard}, are not those of its type.`);
    return parameters;
  }

  /** Counts work that is done for an entity, in bytes or the like. */
  spend(entity: Entity, effort: number): void {
    this.#effortLeft -= effort;
    if (this.#effortLeft < 0)
      throw entity.error("the file repeats its entities past all proportion.", "limit-exceeded");
  }

  /** Marks an entity that may refer to others of its kind, and so to itself, until the result is called. */
  enter(entity: Entity): () => void {
    if (this.#path.has(entity)) throw entity.error("it is defined by itself.");
    if (this.#path.size >= this.#maxDepth)
      throw entity.error(`references nest deeper than maxDepth, ${this.#maxDepth}.`, "limit-exceeded");
    this.#path.add(entity);
    return () => this.#path.delete(entity);
  }

  /** Reads such an entity. */
  descend<Result>(entity: Entity, read: () => Result): Result {
    const leave = this.enter(entity);
    try {
      return read();
    } finally {
      leave();
    }
  }

  /** A fault in what is read for `entity` becomes a problem, and the result is undefined. Limits are thrown on. */
  attempt<Result>(entity: Entity, kind: Problem["kind"], read: () => Result): Result | undefined {
    try {
      return read();
    } catch (error) {
      if (!(error instanceof BurinError) || error.code === "limit-exceeded") throw error;
      this.problems.push({ kind, message: error.message, where: entity.where });
      return undefined;
    }
  }
}

/** The data of some cards as one text, without their last `trailing` columns. */
function joined(
  bytes: Uint8Array,
  { starts, ends }: Section,
  first: number,
  last: number,
  trailing: number,
): Uint8Array {
  const text = new Uint8Array(last > first ? ends[last - 1] - starts[first] : 0);
  let length = 0;
  for (let card = first; card < last; card++) {
    for (let at = starts[card]; at < ends[card] - trailing; at++) text[length++] = bytes[at];
  }
  return text.subarray(0, length);
}

function entryOf(bytes: Uint8Array, { starts, ends }: Section, card: number): Entry {
  const [upper, lower] = [card, card + 1].map((k) => decodeWestern(bytes.subarray(starts[k], ends[k])));
  const field = (text: string, rank: number): string =>
    text.slice(FIELD_COLUMNS * (rank - 1), FIELD_COLUMNS * rank);
  const status = field(upper, 9);
  const [blank, subordinate, use] = [0, 2, 4].map((at) => Number(status.slice(at, at + 2)));
  const label = bytes.subarray(starts[card + 1] + 7 * FIELD_COLUMNS, ends[card + 1] - FIELD_COLUMNS);
  const subscript = Number(lower.slice(-FIELD_COLUMNS));
  return {
    id: card + 1,
    type: Number(field(upper, 1)),
    form: Number(field(lower, 5)),
    firstCard: Number(field(upper, 2)),
    cardCount: Number(field(lower, 4)),
    transform: Number(field(upper, 7)),
    color: Number(field(lower, 3)),
    isBlanked: blank === 1,
    isDependent: subordinate % 2 === 1,
    isModel: !NOT_MODEL.has(use),
    label: field(lower, 8).trim() && `${decodeName(label).trim()}${subscript > 0 ? ` ${subscript}` : ""}`,
  };
}
