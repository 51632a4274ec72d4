import type { BurinError, Work } from "@burin/foundation/core";
import type { ExchangeFile } from "./exchange-file.js";
import { Byte, type Scanner } from "./scanner.js";
import type { EntityType, TypeName } from "./schema.js";
import { decodeString } from "./strings.js";

const { HASH, QUOTE, OPEN, CLOSE, COMMA, DOT, EQUALS } = Byte;
const DOLLAR = 36;
const STAR = 42;
const LAST_DIGIT = 57;

/** A step of the work reads this many values of a list. */
const STEP_VALUES = 1 << 14;

interface Sink {
  readonly length: number;
  push(value: number): unknown;
}

/** A list of lists, flattened. */
interface Rows {
  readonly values: Sink;
  /** For each inner list, the index in `values` that it ends before. */
  readonly ends?: Sink;
}

/**
 * One instance, whose attributes are numbered from 0 and parsed from the bytes on each call. It keeps its place,
 * so attributes that are asked for in order are passed once. A wrong one throws an error that names the entity.
 */
export class Entity {
  readonly file: ExchangeFile;
  readonly id: number;
  readonly #type: EntityType;
  readonly #start: number;
  /** Where the attributes of a complex instance start, once that is known. */
  #offsets: number[] | undefined;
  readonly #isComplex: boolean;
  /** The attribute that starts at `#at`. */
  #attribute = -1;
  #at = 0;

  constructor(file: ExchangeFile, id: number, type: EntityType, start: number, isComplex: boolean) {
    this.file = file;
    this.id = id;
    this.#type = type;
    this.#start = start;
    this.#isComplex = isComplex;
  }

  get type(): TypeName {
    return this.#type.name;
  }

  /** Its type for a message, even if the reader does not know it. */
  get keyword(): string {
    if (this.type !== "UNKNOWN") return this.type;
    const { scanner } = this.file;
    scanner.at = scanner.bytes.lastIndexOf(EQUALS, this.#start - 1) + 1;
    scanner.accept(OPEN);
    return scanner.word();
  }

  /** Its first attribute, unless that is one of the ways in which exporters say that it has no name. */
  get name(): string | undefined {
    const name = this.text(0).trim();
    return name === "" || (name.length === 4 && name.toUpperCase() === "NONE") ? undefined : name;
  }

  /** The number of its attributes. */
  get length(): number {
    return (this.#offsets ??= this.#split()).length;
  }

  is(type: TypeName): boolean {
    return this.#type.name === type || this.#type.names.has(type);
  }

  /** Whether an optional attribute is given. */
  has(attribute: number): boolean {
    const byte = this.#seek(attribute).peek();
    return byte !== DOLLAR && byte !== STAR;
  }

  /** The id that an attribute refers to. */
  ref(attribute: number): number {
    const id = this.#seek(attribute).reference();
    if (Number.isNaN(id) || !this.#advance(attribute)) throw this.#wrong(attribute, "a reference");
    return id;
  }

  /** The entity that an attribute refers to, which must be of that type if one is given. */
  entity(attribute: number, type?: TypeName): Entity {
    return this.file.entity(this.ref(attribute), type);
  }

  /** A number, bare or in a type such as LENGTH_MEASURE(2.). */
  number(attribute: number): number {
    const scanner = this.#seek(attribute);
    const isTyped = enterType(scanner);
    const value = scanner.number();
    if (isTyped) scanner.accept(CLOSE);
    if (!Number.isFinite(value) || !this.#advance(attribute)) throw this.#wrong(attribute, "a finite number");
    return value;
  }

  /** A boolean or logical, which is true unless it is .F. */
  flag(attribute: number): boolean {
    const scanner = this.#seek(attribute);
    if (!scanner.accept(DOT)) throw this.#wrong(attribute, ".T. or .F.");
    return (scanner.peek() | 32) !== "f".charCodeAt(0);
  }

  /** An enumeration's value in capitals, or "" if there is none. */
  choice(attribute: number): string {
    const scanner = this.#seek(attribute);
    return scanner.accept(DOT) ? scanner.word() : "";
  }

  /** A string, bare or in a type, or "" if there is none. */
  text(attribute: number): string {
    const scanner = this.#seek(attribute);
    enterType(scanner);
    if (scanner.peek() !== QUOTE) return "";
    const start = scanner.at + 1;
    scanner.skipString();
    return decodeString(scanner.bytes, start, scanner.at - 1);
  }

  /** Reads a list of up to three numbers into `target`, times `scale`. Points are most of a file, hence this path. */
  coordinates(attribute: number, target: Float64Array, offset: number, scale: number): void {
    const scanner = this.#seek(attribute);
    let separator: number = OPEN;
    for (let k = 0; k < 3 && scanner.accept(separator); k++, separator = COMMA) {
      const value = scanner.number() * scale;
      if (!Number.isFinite(value)) throw this.#wrong(attribute, "a list of finite numbers");
      target[offset + k] = value;
    }
    if (scanner.peek() !== CLOSE) throw this.#wrong(attribute, "a list of up to three numbers");
  }

  /** The ids in a list, at any depth. */
  refs(attribute: number): number[] {
    return this.#list(attribute, true);
  }

  entities(attribute: number): Entity[] {
    return this.refs(attribute).map((id) => this.file.entity(id));
  }

  /** The numbers in a list, at any depth. */
  numbers(attribute: number): number[] {
    return this.#list(attribute, false);
  }

  /** The references or the numbers in a list of any length. Its values of other kinds are passed over. */
  *rows<Target extends Rows>(attribute: number, kind: "references" | "numbers", rows: Target): Work<Target> {
    const scanner = this.#seek(attribute);
    let depth = this.#readValues(attribute, kind === "references", rows, 0);
    while (depth > 0) {
      const { at } = scanner;
      yield;
      scanner.at = at;
      depth = this.#readValues(attribute, kind === "references", rows, depth);
    }
    this.#advance(attribute);
    return rows;
  }

  error(message: string): BurinError {
    return this.file.error(this.id, message);
  }

  #list(attribute: number, wantsReferences: boolean): number[] {
    const values: number[] = [];
    this.#seek(attribute);
    let depth = 0;
    do depth = this.#readValues(attribute, wantsReferences, { values }, depth);
    while (depth > 0);
    this.#advance(attribute);
    return values;
  }

  /** Reads one step's worth of a list from the given depth of brackets, and gives the depth that it stops at. */
  #readValues(attribute: number, wantsReferences: boolean, { values, ends }: Rows, depth: number): number {
    const { scanner } = this.file;
    for (let count = 0; count < STEP_VALUES; count++) {
      const byte = scanner.peek();
      if (byte === OPEN) {
        scanner.at++;
        depth++;
        continue;
      }
      if (byte === DOLLAR || byte === STAR || byte === QUOTE) scanner.skipValue();
      else if (byte > LAST_DIGIT) {
        // A typed value. Only a number is of use.
        scanner.keyword();
        if (scanner.peek() !== OPEN) throw this.#wrong(attribute, "a list");
        if (!wantsReferences) continue;
        scanner.skipValue();
      } else if (byte !== CLOSE) {
        const value = byte === HASH ? scanner.reference() : scanner.number();
        if (!Number.isFinite(value)) throw this.#wrong(attribute, "a list of references or finite numbers");
        if ((byte === HASH) === wantsReferences) values.push(value);
      }
      while (depth > 0 && scanner.accept(CLOSE)) {
        if (--depth === 1) ends?.push(values.length);
      }
      if (depth === 0) break;
      if (!scanner.accept(COMMA)) throw this.#wrong(attribute, "a list");
    }
    return depth;
  }

  /** Puts the scanner at the start of an attribute. */
  #seek(attribute: number): Scanner {
    const { scanner } = this.file;
    if (this.#isComplex) {
      if (attribute >= this.length) throw this.#wrong(attribute, "given");
      scanner.at = this.#offsets?.[attribute] ?? 0;
      return scanner;
    }
    if (this.#attribute >= 0 && this.#attribute <= attribute) scanner.at = this.#at;
    else {
      scanner.at = this.#start;
      scanner.accept(OPEN);
      this.#attribute = 0;
    }
    for (; this.#attribute < attribute; this.#attribute++) {
      if (scanner.skipValue() !== COMMA) throw this.#wrong(attribute, "given");
      scanner.at++;
    }
    this.#at = scanner.at;
    return scanner;
  }

  /** Notes where the next attribute starts, and says whether this one has really ended. */
  #advance(attribute: number): boolean {
    const { scanner } = this.file;
    const byte = scanner.peek();
    if (byte === COMMA) {
      this.#attribute = attribute + 1;
      this.#at = scanner.at + 1;
    }
    return byte === COMMA || byte === CLOSE;
  }

  /** Where each attribute starts. Those of a complex instance's known parts come in the order of the schema. */
  #split(): number[] {
    const { scanner } = this.file;
    scanner.at = this.#start;
    scanner.accept(OPEN);
    if (!this.#isComplex) return splitList(scanner);
    const parts: { keyword: number; offsets: number[] }[] = [];
    for (;;) {
      scanner.peek();
      const keyword = scanner.keyword();
      if (!scanner.accept(OPEN)) break;
      const offsets = splitList(scanner);
      if (keyword !== 0 && offsets.length > 0) parts.push({ keyword, offsets });
    }
    return parts.toSorted((a, b) => a.keyword - b.keyword).flatMap(({ offsets }) => offsets);
  }

  #wrong(attribute: number, expected: string): BurinError {
    this.#attribute = -1;
    return this.error(`attribute ${attribute + 1} of ${this.keyword} must be ${expected}.`);
  }
}

/** Passes the keyword and the bracket of a typed value, if one starts here. */
function enterType(scanner: Scanner): boolean {
  if (scanner.peek() <= LAST_DIGIT) return false;
  scanner.keyword();
  return scanner.accept(OPEN);
}

function splitList(scanner: Scanner): number[] {
  const offsets: number[] = [];
  if (scanner.accept(CLOSE)) return offsets;
  do {
    offsets.push(scanner.at);
    scanner.skipValue();
  } while (scanner.accept(COMMA));
  scanner.accept(CLOSE);
  return offsets;
}
