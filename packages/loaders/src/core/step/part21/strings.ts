import { decodeName } from "../../text.js";

const ESCAPE = /''|\\\\|\\P([A-I])\\|\\S\\(''|.)|\\X\\([\dA-F]{2})|\\X([24])\\([\dA-F]*)\\X0\\|\\[NF]\\/gi;

const SHORT = 12;

/** The text between a string's quotes, with its escapes undone. A backslash that starts none stands for itself. */
export function decodeString(bytes: Uint8Array, start: number, end: number): string {
  // Nearly all are short and plain, and for those a decoder costs more than the rest of their entity.
  let text = "";
  for (let at = start; at < end; at++) {
    if (at - start >= SHORT || !isPlain(bytes[at])) return undoEscapes(bytes.subarray(start, end));
    text += String.fromCharCode(bytes[at]);
  }
  return text;
}

/** Whether a byte is printable ASCII other than the quote and the backslash. */
function isPlain(byte: number): boolean {
  return byte >= 32 && byte < 127 && byte !== 39 && byte !== 92;
}

function undoEscapes(bytes: Uint8Array): string {
  let page = 1;
  // A line may break inside a character.
  return decodeName(bytes.filter((byte) => byte !== 10 && byte !== 13)).replace(
    ESCAPE,
    (escape, newPage?: string, shifted?: string, byte?: string, width?: string, hex = "") => {
      if (newPage) page = Number.parseInt(newPage, 36) - 9;
      if (shifted)
        return new TextDecoder(`iso-8859-${page}`).decode(Uint8Array.of(shifted.charCodeAt(0) + 128));
      if (byte) return decodeHex(byte, 2);
      if (width) return decodeHex(hex, 2 * Number(width));
      return escape.length === 2 ? escape[0] : "";
    },
  );
}

function decodeHex(hex: string, digits: number): string {
  let text = "";
  for (let k = 0; k + digits <= hex.length; k += digits) {
    const code = Number.parseInt(hex.slice(k, k + digits), 16);
    text += String.fromCodePoint(code <= 0x10_ffff ? code : 0xfffd);
  }
  return text;
}
