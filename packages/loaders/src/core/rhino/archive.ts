// A .3dm file is a signature and a row of chunks, the last of which marks its end. rhino3dm does not say why it
// refuses a file, so the row is walked first.

import { BurinError } from "@burin/foundation/core";
import { decodeWestern } from "../text.js";

const SIGNATURE_BYTES = 32;
const VERSION_AT = 24;

/** A chunk whose type has this bit has a value in place of a length. */
const SHORT = 0x8000_0000;
const END_OF_FILE = 0x7fff;

/** Throws if the file is cut short. */
export function checkArchive(bytes: Uint8Array, fileName: string): void {
  const version = Number(decodeWestern(bytes.subarray(VERSION_AT, SIGNATURE_BYTES)));
  // The first version has no mark at its end.
  if (version === 1) return;
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const headBytes = version >= 50 ? 12 : 8;
  let at = SIGNATURE_BYTES;
  while (at + headBytes <= bytes.length) {
    const type = view.getUint32(at, true);
    const length = version >= 50 ? Number(view.getBigUint64(at + 4, true)) : view.getUint32(at + 4, true);
    const end = at + headBytes + (type & SHORT ? 0 : length);
    if (end > bytes.length) break;
    if (type === END_OF_FILE) return;
    at = end;
  }
  throw new BurinError("truncated-file", "the file ends before the chunk that starts here does.", {
    where: `${fileName}, byte ${Math.min(at, bytes.length)}`,
  });
}
