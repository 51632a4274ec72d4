// The tokens of ISO 10303-21, read straight from the bytes. A line may break anywhere, even inside a token.

import { decimal, FULL_MANTISSA } from "../../decimals.js";
import { KEYWORDS } from "./schema.js";

const LINE_FEED = 10;
const RETURN = 13;
const SPACE = 32;
const HASH = 35;
const QUOTE = 39;
const OPEN = 40;
const CLOSE = 41;
const STAR = 42;
const PLUS = 43;
const COMMA = 44;
const MINUS = 45;
const DOT = 46;
const SLASH = 47;
const ZERO = 48;
const SEMICOLON = 59;
const EQUALS = 61;
const CAPITAL_S = 83;
const BACKSLASH = 92;

/** What `peek` gives past the last byte. */
const END = -1;

/** The bytes that those who drive a scanner look for. */
export const Byte = { HASH, QUOTE, OPEN, CLOSE, COMMA, DOT, SEMICOLON, EQUALS, END } as const;

function byteTable(...groups: string[]): Uint8Array {
  const table = new Uint8Array(256);
  for (const characters of groups) {
    for (let k = 0; k < characters.length; k++) table[characters.charCodeAt(k)] = k + 1;
  }
  return table;
}

const ALPHABET = "ABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789_-!";
const LETTERS = byteTable(ALPHABET, ALPHABET.toLowerCase());
const EXPONENT_MARKS = byteTable("EeDd");
const STATEMENT_MARKS = byteTable("'/;=");
const BRACKET_MARKS = byteTable("'/;=()");
const VALUE_MARKS = byteTable("'/;=(),");

/** A trie of the schema's keywords, with a row for each prefix. Row 0 is every word that is none of them. */
const ROW = ALPHABET.length + 1;
const TRIE = new Uint16Array(ROW * (KEYWORDS.join("").length + 2));
let rowCount = 2;
KEYWORDS.forEach((keyword, number) => {
  let row = 1;
  for (let k = 0; k < keyword.length; k++)
    row = TRIE[row * ROW + LETTERS[keyword.charCodeAt(k)]] ||= rowCount++;
  TRIE[row * ROW] = number;
});

export class Scanner {
  readonly bytes: Uint8Array;
  /** The offset of the next byte. */
  at = 0;

  constructor(bytes: Uint8Array) {
    this.bytes = bytes;
  }

  /** Passes blanks and comments, and gives the byte that follows them. */
  peek(): number {
    const { bytes } = this;
    for (let at = this.at; at < bytes.length; at++) {
      const byte = bytes[at];
      if (byte <= SPACE) continue;
      if (byte === SLASH) {
        const end = this.#commentEnd(at);
        if (end > at) {
          at = end;
          continue;
        }
      }
      this.at = at;
      return byte;
    }
    this.at = bytes.length;
    return END;
  }

  /** Passes the next byte if it is this one. */
  accept(byte: number): boolean {
    if (this.peek() !== byte) return false;
    this.at++;
    return true;
  }

  /** Passes a keyword, and gives its number in the schema, or 0. */
  keyword(): number {
    const { bytes } = this;
    let { at } = this;
    let row = 1;
    for (; at < bytes.length; at++) {
      const byte = bytes[at];
      const letter = LETTERS[byte];
      if (letter !== 0) row = TRIE[row * ROW + letter];
      else if (byte !== LINE_FEED && byte !== RETURN) break;
    }
    this.at = at;
    return TRIE[row * ROW];
  }

  /** Passes a keyword, and spells it in capitals, as far as a message would show it. */
  word(): string {
    this.peek();
    const start = this.at;
    this.keyword();
    let word = "";
    for (let at = start; at < this.at && word.length < 80; at++)
      word += ALPHABET[LETTERS[this.bytes[at]] - 1] ?? "";
    return word;
  }

  /** Reads a reference such as #12. NaN if there is none. */
  reference(): number {
    if (this.peek() !== HASH) return Number.NaN;
    this.at++;
    return this.#digits();
  }

  /** Reads an integer or a real, to within the last bit or two. NaN if there is none. */
  number(): number {
    const { bytes } = this;
    const sign = this.#sign();
    let { at } = this;
    let mantissa = 0;
    let exponent = 0;
    let step = 0;
    let hasDigits = false;
    for (; at < bytes.length; at++) {
      const byte = bytes[at];
      const digit = byte - ZERO;
      if (digit >= 0 && digit <= 9) {
        hasDigits = true;
        exponent += step;
        if (mantissa < FULL_MANTISSA) mantissa = mantissa * 10 + digit;
        else exponent++;
      } else if (byte === DOT && step === 0) step = -1;
      else if (byte !== LINE_FEED && byte !== RETURN) break;
    }
    this.at = at;
    if (!hasDigits) return Number.NaN;
    if (EXPONENT_MARKS[bytes[at]]) {
      this.at++;
      exponent += this.#sign() * this.#digits();
    }
    return sign < 0 ? 0 - decimal(mantissa, exponent) : decimal(mantissa, exponent);
  }

  /** Passes the string that starts here. */
  skipString(): void {
    this.at = this.#stringEnd(this.at) + 1;
  }

  /** Goes to the comma or bracket that ends the value here, and gives that byte. */
  skipValue(): number {
    const { bytes } = this;
    let depth = 0;
    for (let at = this.at; at < bytes.length; at++) {
      const byte = bytes[at];
      if (VALUE_MARKS[byte] === 0) continue;
      if (byte === QUOTE) at = this.#stringEnd(at);
      else if (byte === SLASH) at = this.#commentEnd(at);
      else if (byte === OPEN) depth++;
      else if (depth === 0 || byte === SEMICOLON || byte === EQUALS) {
        this.at = at;
        return byte;
      } else if (byte === CLOSE) depth--;
    }
    this.at = bytes.length;
    return END;
  }

  /** Goes to the next ; or = outside strings and comments and gives it, or gives END at about `limit`. */
  skipStatement(limit: number): number {
    return this.#skipTo(STATEMENT_MARKS, limit);
  }

  /** As `skipStatement`, but it also stops at brackets. */
  skipToBracket(limit: number): number {
    return this.#skipTo(BRACKET_MARKS, limit);
  }

  #skipTo(marks: Uint8Array, limit: number): number {
    const { bytes } = this;
    const end = Math.min(limit, bytes.length);
    let { at } = this;
    for (; at < end; at++) {
      const byte = bytes[at];
      if (marks[byte] === 0) continue;
      if (byte === QUOTE) at = this.#stringEnd(at);
      else if (byte === SLASH) at = this.#commentEnd(at);
      else {
        this.at = at;
        return byte;
      }
    }
    this.at = at;
    return END;
  }

  #sign(): number {
    const byte = this.peek();
    if (byte === MINUS || byte === PLUS) this.at++;
    return byte === MINUS ? -1 : 1;
  }

  #digits(): number {
    const { bytes } = this;
    let { at } = this;
    let value = 0;
    let hasDigits = false;
    for (; at < bytes.length; at++) {
      const byte = bytes[at];
      const digit = byte - ZERO;
      if (digit >= 0 && digit <= 9) {
        value = value * 10 + digit;
        hasDigits = true;
      } else if (byte !== LINE_FEED && byte !== RETURN) break;
    }
    this.at = at;
    return hasDigits ? value : Number.NaN;
  }

  /** The offset of the first byte after `at` that breaks no line. */
  #after(at: number): number {
    const { bytes } = this;
    do at++;
    while (bytes[at] === LINE_FEED || bytes[at] === RETURN);
    return at;
  }

  /** The offset of the last byte of the comment that starts at a slash, or of the slash if none does. */
  #commentEnd(slash: number): number {
    const { bytes } = this;
    let at = this.#after(slash);
    if (bytes[at] !== STAR) return slash;
    for (at++; at < bytes.length; at++) {
      if (bytes[at] === STAR && bytes[this.#after(at)] === SLASH) return this.#after(at);
    }
    return bytes.length;
  }

  /**
   * The offset of the quote that closes a string. Some exporters do not double the apostrophes in names, so a quote
   * counts only where a value can end.
   */
  #stringEnd(opening: number): number {
    const { bytes } = this;
    for (let at = opening + 1; at < bytes.length; at++) {
      if (bytes[at] !== QUOTE) continue;
      if (bytes[at + 1] === COMMA) return at;
      let next = this.#after(at);
      if (bytes[next] === QUOTE) {
        // The quote in \S\' is the section sign, and is not doubled.
        const isShifted =
          bytes[at - 1] === BACKSLASH && bytes[at - 2] === CAPITAL_S && bytes[at - 3] === BACKSLASH;
        if (!isShifted) at = next;
        continue;
      }
      while (bytes[next] <= SPACE) next++;
      const byte = bytes[next];
      if (byte === COMMA || byte === CLOSE || byte === SEMICOLON) return at;
      if (byte === SLASH && bytes[this.#after(next)] === STAR) return at;
    }
    return bytes.length;
  }
}
