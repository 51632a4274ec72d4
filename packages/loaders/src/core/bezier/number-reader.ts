import { BurinError, type ErrorCode, quote } from "@burin/foundation/core";
import { parseDecimal } from "../text.js";

/** A line end, a comment, or a word between blanks and commas. */
const TOKEN = /(\r\n?|\n)|#[^\r\n]*|([^\s,#]+)/g;

/** Reads the numbers of a text one by one, and knows the line of the last for its errors. */
export class NumberReader {
  readonly #text: string;
  readonly #fileName: string;
  readonly #tokens = new RegExp(TOKEN);
  #offset = 0;
  #line = 1;

  constructor(text: string, fileName: string) {
    this.#text = text;
    this.#fileName = fileName;
  }

  get line(): number {
    return this.#line;
  }

  /** The share of the text that has been read. */
  get progress(): number {
    return this.#offset / this.#text.length;
  }

  /** The next word, whatever it is. Undefined at the end. */
  word(): string | undefined {
    this.#tokens.lastIndex = this.#offset;
    for (let match; (match = this.#tokens.exec(this.#text));) {
      this.#offset = this.#tokens.lastIndex;
      if (match[1]) this.#line++;
      if (match[2]) return match[2];
    }
    return undefined;
  }

  number(what: string): number {
    const word = this.word();
    if (word === undefined) throw this.error("truncated-file", `the file ends where ${what} should be.`);
    const value = parseDecimal(word);
    if (Number.isFinite(value)) return value;
    throw this.error("malformed-file", `${what} must be a finite number, but is ${quote(word)}.`);
  }

  /** A whole number from 1 up. */
  count(what: string): number {
    const value = this.number(what);
    if (Number.isInteger(value) && value >= 1) return value;
    throw this.error("malformed-file", `${what} must be a whole number of at least 1, but is ${value}.`);
  }

  /** Throws unless the rest of the text is long enough for so many numbers, before room is made for them. */
  expectRoom(numbers: number, declared: string): void {
    if (2 * numbers > this.#text.length - this.#offset) {
      throw this.error("truncated-file", `the rest of the file is too short for ${declared}.`);
    }
  }

  points(count: number, owner: string): Float64Array {
    this.expectRoom(3 * count, `the ${count} points of ${owner}`);
    const coordinates = new Float64Array(3 * count);
    for (let k = 0; k < coordinates.length; k++) coordinates[k] = this.number(`a coordinate of ${owner}`);
    return coordinates;
  }

  expectEnd(declared: string): void {
    const word = this.word();
    if (word !== undefined)
      throw this.error("malformed-file", `${quote(word)} follows the last of ${declared}.`);
  }

  error(code: ErrorCode, message: string, line = this.#line): BurinError {
    return new BurinError(code, message, { where: `${this.#fileName}, line ${line}` });
  }
}
