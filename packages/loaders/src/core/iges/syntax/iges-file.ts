import { BurinError, type Problem, type Work } from "@burin/foundation/core";
import { problemOf } from "../../problems.js";
import { decodeName } from "../../text.js";
import { Entity, type Entry } from "./entity.js";
import { delimitersOf, numberAt, type Parameter, readParameters, type Syntax } from "./parameters.js";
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
  readonly #deck: Deck;
  /** The data of the cards that were last joined. */
  #text = new Uint8Array(1024);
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

  private constructor(bytes: Uint8Array, deck: Deck, options: FileOptions) {
    this.name = options.fileName;
    this.#bytes = bytes;
    this.#deck = deck;
    this.#maxDepth = options.maxDepth;
    this.#effortLeft = LEAST_EFFORT + EFFORT_PER_BYTE * bytes.length;
    const length = this.#join(deck.global, 0, deck.global.starts.length, 0);
    this.#syntax = {
      ...delimitersOf(this.#text.subarray(0, length)),
      countsCharacters: deck.countsCharacters,
    };
    this.global = [undefined, ...readParameters(this.#text, length, this.#syntax)];
  }

  entity(pointer: number): Entity | undefined {
    return this.entities[(pointer - 1) / 2];
  }

  parametersOf(entity: Entity): Parameter[] {
    const { id, type, firstCard, cardCount } = entity.entry;
    // Some exporters miscount the cards, but none overlaps the next entity's.
    const count = Math.max(cardCount || 1, (this.entity(id + 2)?.entry.firstCard || 0) - firstCard);
    const last = Math.min(firstCard - 1 + count, this.#deck.parameters.starts.length);
    if (!(firstCard >= 1 && firstCard <= last)) throw entity.error("its parameters are not in the file.");

    // The last field of each card points back to the directory.
    const length = this.#join(this.#deck.parameters, firstCard - 1, last, FIELD_COLUMNS);
    this.spend(entity, length);
    const parameters = readParameters(this.#text, length, this.#syntax);
    if (parameters[0] !== type)
      throw entity.error(`its parameters, at P${firstCard}, are not those of its type.`);
    return parameters;
  }

  /** The last two fields of its entry: a word, and a number to tell it from its likes. */
  labelOf({ entry }: Entity): string {
    const { starts, ends } = this.#deck.directory;
    const [start, end] = [starts[entry.id] + 7 * FIELD_COLUMNS, ends[entry.id] - FIELD_COLUMNS];
    const label = decodeName(this.#bytes.subarray(start, end)).trim();
    const subscript = numberAt(this.#bytes, end, end + FIELD_COLUMNS);
    return label && subscript ? `${label} ${subscript}` : label;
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
      this.problems.push(problemOf(error, kind, entity.where));
      return undefined;
    }
  }

  /** Puts the data of some cards together, without their last `trailing` columns, and gives its length. */
  #join({ starts, ends }: Section, first: number, last: number, trailing: number): number {
    const room = last > first ? ends[last - 1] - starts[first] : 0;
    if (room > this.#text.length) this.#text = new Uint8Array(2 * room);
    const [bytes, text] = [this.#bytes, this.#text];
    let length = 0;
    for (let card = first; card < last; card++) {
      for (let at = starts[card], end = ends[card] - trailing; at < end; at++) text[length++] = bytes[at];
    }
    return length;
  }
}

function entryOf(bytes: Uint8Array, { starts }: Section, card: number): Entry {
  const [upper, lower] = [starts[card], starts[card + 1]];
  const field = (line: number, rank: number): number =>
    numberAt(bytes, line + FIELD_COLUMNS * (rank - 1), line + FIELD_COLUMNS * rank) ?? 0;
  // The status is four flags of two digits.
  const flag = (rank: number): number =>
    numberAt(bytes, upper + 8 * FIELD_COLUMNS + 2 * rank, upper + 8 * FIELD_COLUMNS + 2 * rank + 2) ?? 0;
  return {
    id: card + 1,
    type: field(upper, 1),
    form: field(lower, 5),
    firstCard: field(upper, 2),
    cardCount: field(lower, 4),
    transform: field(upper, 7),
    color: field(lower, 3),
    isBlanked: flag(0) === 1,
    isDependent: flag(1) % 2 === 1,
    isModel: !NOT_MODEL.has(flag(2)),
  };
}
