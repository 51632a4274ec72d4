// The one pass over a whole file. It notes where each instance starts and what type it has, and parses no attribute.

import { BurinError, type ErrorCode, quote, type Work } from "@burin/foundation/core";
import { Byte, type Scanner } from "./scanner.js";
import { combine, type EntityType, KEYWORDS } from "./schema.js";

const { HASH, OPEN, CLOSE, SEMICOLON, EQUALS, END } = Byte;

/** A step of the work covers about this many bytes. */
const STEP_BYTES = 1 << 16;

/**
 * Real files spend more than this on an instance, so the columns need not grow, which would take a long time in one
 * piece. The room that is never written to costs no memory.
 */
const FEWEST_BYTES = 32;

const SIMPLE_TYPES = KEYWORDS.map((_, keyword) => combine([keyword]));

/** The instances of a file, as columns with a row for each in the order of the file. */
export class Instances {
  count = 0;
  ids: Float64Array;
  /** The offset just past the `=`, and past the keyword if there is but one. */
  starts: Uint32Array;
  /** Indices into `types`. */
  kinds: Uint32Array;
  /** First the simple types, by keyword number; then the complex ones that the file has. */
  readonly types: EntityType[] = [...SIMPLE_TYPES];
  readonly #complexKinds = new Map<string, number>();

  constructor(fileSize: number) {
    const capacity = Math.ceil(fileSize / FEWEST_BYTES);
    this.ids = new Float64Array(capacity);
    this.starts = new Uint32Array(capacity);
    this.kinds = new Uint32Array(capacity);
  }

  add(id: number, start: number, kind: number): void {
    if (this.count === this.ids.length) {
      this.ids = copyInto(new Float64Array(2 * this.count), this.ids);
      this.starts = copyInto(new Uint32Array(2 * this.count), this.starts);
      this.kinds = copyInto(new Uint32Array(2 * this.count), this.kinds);
    }
    this.ids[this.count] = id;
    this.starts[this.count] = start;
    this.kinds[this.count++] = kind;
  }

  complexKind(keywords: number[]): number {
    const key = keywords.join();
    let kind = this.#complexKinds.get(key);
    if (kind === undefined) {
      kind = this.types.push(combine(keywords.toSorted((a, b) => a - b))) - 1;
      this.#complexKinds.set(key, kind);
    }
    return kind;
  }
}

function copyInto<Column extends Float64Array | Uint32Array>(larger: Column, column: Column): Column {
  larger.set(column);
  return larger;
}

export class Indexer {
  readonly #scanner: Scanner;
  readonly #fileName: string;
  readonly #maxDepth: number;
  readonly #instances: Instances;

  constructor(scanner: Scanner, fileName: string, maxDepth: number) {
    this.#scanner = scanner;
    this.#fileName = fileName;
    this.#maxDepth = maxDepth;
    this.#instances = new Instances(scanner.bytes.length);
  }

  /** Indexes every DATA section, and passes over the header and any other. */
  *run(onProgress: (share: number) => void): Work<Instances> {
    const scanner = this.#scanner;
    let hasData = false;
    while (scanner.peek() !== END) {
      const word = scanner.word();
      if (word === "END-ISO-10303-21") break;
      do yield* this.#skipLongStatement(false);
      while (scanner.bytes[scanner.at++] !== SEMICOLON);
      if (word === "DATA") yield* this.#dataSection(onProgress);
      hasData ||= word === "DATA";
      yield;
    }
    if (hasData) return this.#instances;
    if (scanner.peek() === END) throw this.#error("truncated-file", "the file ends before its DATA section.");
    throw this.#error("malformed-file", "the file has no DATA section.");
  }

  *#dataSection(onProgress: (share: number) => void): Work<void> {
    const scanner = this.#scanner;
    for (;;) {
      this.#shortInstances(scanner.at + STEP_BYTES);
      onProgress(scanner.at / scanner.bytes.length);
      yield;
      if (scanner.peek() === HASH) yield* this.#anyInstance();
      else if (!scanner.accept(SEMICOLON)) break;
    }
    const start = scanner.at;
    if (scanner.word() !== "ENDSEC" || !scanner.accept(SEMICOLON)) throw this.#unexpected("an entity", start);
  }

  /** The fast path: simple instances that are too short to nest too deeply. It stops before any other. */
  #shortInstances(limit: number): void {
    const scanner = this.#scanner;
    while (scanner.at < limit) {
      const before = scanner.at;
      const id = scanner.reference();
      if (id <= Number.MAX_SAFE_INTEGER && scanner.accept(EQUALS) && scanner.peek() !== OPEN) {
        const kind = scanner.keyword();
        const start = scanner.at;
        if (scanner.peek() === OPEN && scanner.skipStatement(start + this.#maxDepth) === SEMICOLON) {
          scanner.at++;
          this.#instances.add(id, start, kind);
          continue;
        }
      }
      scanner.at = before;
      return;
    }
  }

  *#anyInstance(): Work<void> {
    const scanner = this.#scanner;
    const before = scanner.at;
    const id = scanner.reference();
    if (!(id <= Number.MAX_SAFE_INTEGER) || !scanner.accept(EQUALS))
      throw this.#unexpected("an entity", before);
    const isComplex = scanner.peek() === OPEN;
    const keyword = scanner.keyword();
    const start = scanner.at;
    if (scanner.peek() !== OPEN) throw this.#unexpected(`the attributes of #${id}`, start);

    const keywords = yield* this.#skipLongStatement(isComplex);
    this.#instances.add(id, start, isComplex ? this.#instances.complexKind(keywords) : keyword);
    // An instance that lacks its semicolon has run into the next one.
    if (scanner.peek() === EQUALS) {
      const next = scanner.bytes.lastIndexOf(HASH, scanner.at);
      if (next < start) throw this.#unexpected(`an attribute of #${id}`, scanner.at);
      scanner.at = next;
    }
  }

  /** Goes to the next ; or =, minding the depth of lists. It gives the known keywords of a complex instance. */
  *#skipLongStatement(isComplex: boolean): Work<number[]> {
    const scanner = this.#scanner;
    const keywords: number[] = [];
    for (let depth = 0, limit = scanner.at + STEP_BYTES; ;) {
      const byte = scanner.skipToBracket(limit);
      if (byte === SEMICOLON || byte === EQUALS) return keywords;
      if (byte === END) {
        if (scanner.at >= scanner.bytes.length) throw this.#unexpected("a semicolon", scanner.at);
        limit = scanner.at + STEP_BYTES;
        yield;
        continue;
      }
      scanner.at++;
      depth += byte === CLOSE ? -1 : 1;
      if (depth > this.#maxDepth)
        throw this.#error("limit-exceeded", `lists nest deeper than maxDepth, ${this.#maxDepth}.`);
      if (isComplex && depth === 1) {
        scanner.peek();
        const keyword = scanner.keyword();
        if (keyword !== 0 && !keywords.includes(keyword)) keywords.push(keyword);
      }
    }
  }

  #unexpected(expected: string, start: number): BurinError {
    const scanner = this.#scanner;
    if (scanner.peek() === END)
      return this.#error("truncated-file", `the file ends where ${expected} should be.`);
    scanner.at = start;
    scanner.peek();
    const [found] = new TextDecoder()
      .decode(scanner.bytes.subarray(scanner.at, scanner.at + 200))
      .split(/[\r\n]/);
    return this.#error("malformed-file", `${quote(found)} stands where ${expected} should be.`);
  }

  #error(code: ErrorCode, message: string): BurinError {
    const { bytes, at } = this.#scanner;
    const lineEnd = bytes.includes(10) ? 10 : 13;
    let line = 1;
    for (let k = bytes.indexOf(lineEnd); k >= 0 && k < at; k = bytes.indexOf(lineEnd, k + 1)) line++;
    return new BurinError(code, message, { where: `${this.#fileName}, line ${line}` });
  }
}
