// The free format of the global and parameter sections: numbers and Hollerith strings, between delimiters.

import { decodeName, decodeWestern } from "../../text.js";
import { skipCharacters } from "./records.js";

/** Undefined where a field is left blank, to have its default, and NaN where it makes no sense. */
export type Parameter = number | string | undefined;

export interface Syntax {
  /** What stands between two parameters, and what ends the list. */
  readonly separator: string;
  readonly terminator: string;
  /** Whether a string's length is in characters of UTF-8, and not in bytes. */
  readonly countsCharacters: boolean;
}

const HOLLERITH = /\s*(\d+)H/iy;
const DELIMITERS = /^\s*(?:1H(.)\s*)?[^](?:\s*1H(.))?/i;

/** The global section begins by naming its own delimiters, or leaves them at their defaults. */
export function delimitersOf(global: Uint8Array): Pick<Syntax, "separator" | "terminator"> {
  const [, separator = ",", terminator = ";"] = DELIMITERS.exec(decodeWestern(global.subarray(0, 256))) ?? [];
  return { separator, terminator };
}

/** All up to the terminator. What follows that is a comment. */
export function readParameters(bytes: Uint8Array, syntax: Syntax): Parameter[] {
  const { separator, terminator, countsCharacters } = syntax;
  const text = decodeWestern(bytes);
  const parameters: Parameter[] = [];
  const find = (delimiter: string, from: number): number => text.indexOf(delimiter, from) >>> 0;

  for (let at = 0, last = -1; at <= text.length;) {
    let string: string | undefined;
    HOLLERITH.lastIndex = at;
    const count = HOLLERITH.exec(text)?.[1];
    if (count) {
      const start = HOLLERITH.lastIndex;
      at = Math.min(bytes.length, countsCharacters ? skipCharacters(bytes, start, +count) : start + +count);
      string = decodeName(bytes.subarray(start, at));
    }
    if (last < at) last = Math.min(find(terminator, at), text.length);
    const end = Math.min(find(separator, at), last);
    parameters.push(string ?? numberOf(text.slice(at, end)));
    if (end === last) break;
    at = end + 1;
  }
  return parameters;
}

function numberOf(field: string): number | undefined {
  const value = Number(field);
  if (value) return value;
  // Fortran marks the exponent of a double with D, and takes no notice of blanks.
  const digits = field.replace(/\s+/g, "").replace(/d/i, "e");
  return digits === "" ? undefined : Number(digits);
}
