// The free format of the global and parameter sections: numbers and Hollerith strings, between delimiters.

import { decimal, FULL_MANTISSA } from "../../decimals.js";
import { decodeName, decodeWestern } from "../../text.js";
import { skipCharacters } from "./records.js";

/** Undefined where a field is left blank, to have its default, and NaN where it makes no sense. */
export type Parameter = number | string | undefined;

export interface Syntax {
  /** The byte between two parameters, and the one that ends the list. */
  readonly separator: number;
  readonly terminator: number;
  /** Whether a string's length is in characters of UTF-8, and not in bytes. */
  readonly countsCharacters: boolean;
}

const [SPACE, PLUS, MINUS, DOT, ZERO, D, E, H] = new TextEncoder().encode(" +-.0DEH");
const LOWER_CASE = 0x20;

/** The global section begins by naming its own delimiters, or leaves them at their defaults. */
export function delimitersOf(global: Uint8Array): Pick<Syntax, "separator" | "terminator"> {
  const start = decodeWestern(global.subarray(0, 256));
  const [, separator = ",", terminator = ";"] = /^\s*(?:1H(.)\s*)?[^](?:\s*1H(.))?/i.exec(start) ?? [];
  return { separator: separator.charCodeAt(0), terminator: terminator.charCodeAt(0) };
}

/** All up to the terminator, or to `length`. What follows the terminator is a comment. */
export function readParameters(bytes: Uint8Array, length: number, syntax: Syntax): Parameter[] {
  const { separator, terminator, countsCharacters } = syntax;
  const parameters: Parameter[] = [];
  for (let start = 0; start <= length;) {
    let string: string | undefined;
    let end = start;
    for (; end < length && bytes[end] !== separator && bytes[end] !== terminator; end++) {
      if ((bytes[end] & ~LOWER_CASE) !== H || string !== undefined) continue;
      const count = numberAt(bytes, start, end) ?? Number.NaN;
      if (!Number.isInteger(count) || count < 0) break;
      const first = end + 1;
      end = Math.min(length, countsCharacters ? skipCharacters(bytes, first, count) : first + count);
      string = decodeName(bytes.subarray(first, end--));
    }
    const isWhole = end >= length || bytes[end] === separator || bytes[end] === terminator;
    parameters.push(string ?? (isWhole ? numberAt(bytes, start, end) : Number.NaN));
    if (end >= length || bytes[end] === terminator) break;
    start = end + 1;
  }
  return parameters;
}

/** As Fortran reads a field: blanks do not count, and D marks the exponent of a double. */
export function numberAt(bytes: Uint8Array, start: number, end: number): number | undefined {
  let sign = 0;
  let mantissa = 0;
  let exponent = 0;
  let step = 0;
  let hasDigits = false;
  for (let at = start; at < end; at++) {
    const byte = bytes[at];
    const digit = byte - ZERO;
    if (digit >= 0 && digit <= 9) {
      hasDigits = true;
      exponent += step;
      if (mantissa < FULL_MANTISSA) mantissa = mantissa * 10 + digit;
      else exponent++;
    } else if (byte === DOT && step === 0) {
      step = -1;
    } else if ((byte === PLUS || byte === MINUS) && !hasDigits && sign === 0) {
      sign = byte === PLUS ? 1 : -1;
    } else if (hasDigits && ((byte & ~LOWER_CASE) === D || (byte & ~LOWER_CASE) === E)) {
      exponent += numberAt(bytes, at + 1, Math.min(end, at + 80)) ?? Number.NaN;
      break;
    } else if (byte > SPACE) {
      return Number.NaN;
    }
  }
  if (!hasDigits) return sign === 0 && step === 0 ? undefined : Number.NaN;
  return sign < 0 ? 0 - decimal(mantissa, exponent) : decimal(mantissa, exponent);
}
