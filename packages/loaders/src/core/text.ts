// What the readers of text share. Their keywords and numbers are ASCII, so only names need an encoding.

import { BurinError } from "@burin/foundation/core";

const CTRL_Z = 26;
const SPACE = 32;

/** No engine has longer strings. */
const LONGEST_STRING = 2 ** 29 - 24;

const UTF_8 = new TextDecoder("utf-8", { fatal: true });
const LENIENT_UTF_8 = new TextDecoder();

/** Fortran writes its exponents with a D. */
const DECIMAL = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:[ed][+-]?\d+)?$/i;

/**
 * A Western accent and the letter after it can pass for one kanji, and capitals with accents for half-width kana.
 * Japanese shows in a kana, in kanji that stand together or apart from Latin letters, or in a word of half-width kana.
 */
const JAPANESE = /[\u3000-\u30ff\uff01-\uff5e]|\p{sc=Han}{2}|(?<![a-z])\p{sc=Han}(?![a-z])/iu;
const HALF_WIDTH_WORD = /(?=[ｦ-ﾟ]{3})[ｦ-ﾟ]{0,2}[ｦ-ｿﾞ]/;

/** Without a byte-order mark, and without the blanks, NULs or Ctrl-Z that old tools fill the last block with. */
export function trimText(bytes: Uint8Array): Uint8Array {
  let start = 0;
  while (bytes[start] === 0xef && bytes[start + 1] === 0xbb && bytes[start + 2] === 0xbf) start += 3;
  let end = bytes.length;
  while (end > start && bytes[end - 1] <= SPACE) end--;
  return bytes.subarray(start, end);
}

/** The encoding and the bytes of a text in UTF-16. Every format starts with ASCII, so it shows without a mark too. */
export function asUtf16(bytes: Uint8Array): { encoding: string; units: Uint8Array } | undefined {
  const [a, b, c, d] = bytes;
  const isLittle = (a === 0xff && b === 0xfe) || (a > 0 && b === 0 && d === 0);
  const isBig = (a === 0xfe && b === 0xff) || (a === 0 && b > 0 && c === 0);
  if (!isLittle && !isBig) return undefined;
  let end = bytes.length;
  while (bytes[end - 1] === CTRL_Z || bytes[end - 1] === 0) end--;
  return { encoding: isLittle ? "utf-16le" : "utf-16be", units: bytes.subarray(0, end + (end % 2)) };
}

/** For keywords and numbers. What is not UTF-8 does not survive. */
export function decodeText(bytes: Uint8Array, where: string): string {
  if (bytes.length <= LONGEST_STRING) return LENIENT_UTF_8.decode(bytes);
  throw new BurinError("limit-exceeded", `it has more than ${LONGEST_STRING} bytes of text in one piece.`, {
    where,
  });
}

/** NaN unless the word is a decimal number. */
export function parseDecimal(word: string): number {
  return DECIMAL.test(word) ? Number(word.replace(/d/i, "e")) : Number.NaN;
}

/** A name in UTF-8, Shift-JIS or Windows-1252, which takes in Latin-1. No format says which it is. */
export function decodeName(bytes: Uint8Array): string {
  try {
    return UTF_8.decode(bytes);
  } catch {
    return decodeJapanese(bytes) ?? decodeWestern(bytes);
  }
}

/** One character for each byte, so it suits any text whose words are ASCII. */
export function decodeWestern(bytes: Uint8Array): string {
  // Node 20 takes this code page for Latin-1, unless it is asked to stream.
  return new TextDecoder("windows-1252").decode(bytes, { stream: true });
}

function decodeJapanese(bytes: Uint8Array): string | undefined {
  try {
    const text = new TextDecoder("shift_jis", { fatal: true }).decode(bytes);
    // Kana and the common kanji start with one of these bytes, and Latin-1 has no letter there.
    const isCommon = bytes.some((byte) => byte > 0x80 && byte < 0xa0);
    return (isCommon && JAPANESE.test(text)) || HALF_WIDTH_WORD.test(text) ? text : undefined;
  } catch {
    return undefined;
  }
}
