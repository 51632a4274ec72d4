import { BurinError, type ErrorCode, type Problem, type Work } from "@burin/foundation/core";
import { problemOf } from "../../problems.js";
import { Entity } from "./entity.js";
import { Indexer, type Instances } from "./instances.js";
import { Scanner } from "./scanner.js";
import { KEYWORDS, type TypeName } from "./schema.js";

/** A step of the work handles this many rows of the index, or this many entities. */
const STEP_ROWS = 1 << 16;
const STEP_ENTITIES = 64;

export interface FileOptions {
  /** Safe to put in a message. */
  readonly fileName: string;
  readonly maxDepth: number;
  /** Where what is skipped gets listed. */
  readonly problems: Problem[];
}

/** An ISO 10303-21 file, whose entities are parsed as they are asked for. */
export class ExchangeFile {
  readonly scanner: Scanner;
  readonly options: FileOptions;
  readonly #instances: Instances;
  /** A hash table of rows by id, chained through `#next`. Both hold a row plus one. */
  readonly #buckets: Int32Array;
  readonly #next: Int32Array;
  /** How many instances there are of each of the index's types. */
  readonly #counts: Uint32Array;
  readonly #path: number[] = [];
  readonly #reported = new Set<string>();

  static *open(
    bytes: Uint8Array,
    options: FileOptions,
    onProgress: (share: number) => void,
  ): Work<ExchangeFile> {
    const scanner = new Scanner(bytes);
    const instances = yield* new Indexer(scanner, options.fileName, options.maxDepth).run(onProgress);
    const file = new ExchangeFile(scanner, instances, options);
    for (let row = 0; row < instances.count; row += STEP_ROWS) {
      file.#link(row, Math.min(row + STEP_ROWS, instances.count));
      yield;
    }
    return file;
  }

  private constructor(scanner: Scanner, instances: Instances, options: FileOptions) {
    this.scanner = scanner;
    this.options = options;
    this.#instances = instances;
    this.#buckets = new Int32Array(2 ** (32 - Math.clz32(instances.count)));
    this.#next = new Int32Array(instances.count);
    this.#counts = new Uint32Array(instances.types.length);
  }

  /** The number of its entities. */
  get size(): number {
    return this.#instances.count;
  }

  /** The entity of that id, which must be of that type if one is given. */
  entity(id: number, type?: TypeName): Entity {
    const row = this.#rowOf(id);
    if (row < 0) throw this.error(id, "it is referred to, but is not in the file.");
    const entity = this.#entityAt(row);
    if (type && !entity.is(type)) throw entity.error(`it is ${entity.keyword}, where ${type} is needed.`);
    return entity;
  }

  count(type: TypeName): number {
    return this.#instances.types.reduce(
      (sum, { names }, k) => sum + (names.has(type) ? this.#counts[k] : 0),
      0,
    );
  }

  /** Visits the entities of a type in the order of the file. One that cannot be read becomes a problem. */
  *forEach(type: TypeName, visit: (entity: Entity) => void): Work<void> {
    const { types, kinds } = this.#instances;
    const wanted = Uint8Array.from(types, ({ names }) => Number(names.has(type)));
    for (let row = 0, left = this.count(type); left > 0; row++) {
      row = nextRow(kinds, wanted, row);
      const entity = this.#entityAt(row);
      this.attempt(() => visit(entity));
      if (--left % STEP_ENTITIES === 0) yield;
    }
  }

  /** Gives what `read` gives, or lists a problem if that finds an entity at fault. */
  attempt<Result>(read: () => Result): Result | undefined {
    try {
      return read();
    } catch (error) {
      this.report(error);
      return undefined;
    }
  }

  /** Lists the fault of an entity as a problem, once. Any other error is thrown on. */
  report(error: unknown, kind: Problem["kind"] = "invalid-entity", where?: string): void {
    if (!(error instanceof BurinError) || error.code !== "malformed-file") throw error;
    const problem = problemOf(error, kind, where);
    const key = `${problem.where}\n${problem.message}`;
    if (!this.#reported.has(key)) this.options.problems.push(problem);
    this.#reported.add(key);
  }

  /** Reads an entity that may refer to others of its kind, and so to itself. */
  descend<Result>(entity: Entity, read: (entity: Entity) => Result): Result {
    const { maxDepth } = this.options;
    if (this.#path.includes(entity.id)) throw entity.error("it is defined by itself.");
    if (this.#path.length >= maxDepth)
      throw this.error(entity.id, `references nest deeper than maxDepth, ${maxDepth}.`, "limit-exceeded");
    this.#path.push(entity.id);
    try {
      return read(entity);
    } finally {
      this.#path.pop();
    }
  }

  where(id: number): string {
    return `${this.options.fileName}, #${id}`;
  }

  error(id: number, message: string, code: ErrorCode = "malformed-file"): BurinError {
    return new BurinError(code, message, { where: this.where(id) });
  }

  #entityAt(row: number): Entity {
    const { ids, starts, kinds, types } = this.#instances;
    return new Entity(this, ids[row], types[kinds[row]], starts[row], kinds[row] >= KEYWORDS.length);
  }

  /** Neighbouring ids get neighbouring buckets, which keeps look-ups in the cache. The high bits are scattered. */
  #bucketOf(id: number): number {
    const size = this.#buckets.length;
    return (id + (Math.imul(id / size, 0x9e37_79b1) >>> 7)) & (size - 1);
  }

  #rowOf(id: number): number {
    const { ids } = this.#instances;
    let row = this.#buckets[this.#bucketOf(id)] - 1;
    while (row >= 0 && ids[row] !== id) row = this.#next[row] - 1;
    return row;
  }

  #link(from: number, to: number): void {
    const { ids, kinds } = this.#instances;
    for (let row = from; row < to; row++) {
      if (this.#rowOf(ids[row]) < 0) {
        const bucket = this.#bucketOf(ids[row]);
        this.#next[row] = this.#buckets[bucket];
        this.#buckets[bucket] = row + 1;
      } else {
        this.report(this.error(ids[row], "it is defined again, and only its first definition counts."));
        kinds[row] = 0;
      }
      this.#counts[kinds[row]]++;
    }
  }
}

function nextRow(kinds: Uint32Array, wanted: Uint8Array, row: number): number {
  while (wanted[kinds[row]] === 0) row++;
  return row;
}
