// A ZIP archive is read by its directory, which alone is sure to hold each entry's sizes and checksum.

import { BurinError, type Work } from "@burin/foundation/core";
import { Inflate } from "fflate";
import { FORMATS } from "../formats.js";
import { decodeWestern } from "../text.js";
import { checkCrc32, type Deflated, endsTooSoon, inflate, type InflateOptions } from "./inflate.js";

const ENTRY = 0x0201_4b50;
const DIRECTORY_END = 0x0605_4b50;
const WIDE_LOCATOR = 0x0706_4b50;

/** A field with this value has its real one among the 64-bit ones. */
const WIDE = 0xffff_ffff;

/** The directory's end has 22 bytes, and a comment of up to this many after them. */
const LONGEST_COMMENT = 0xffff;

const STORED = 0;
const DEFLATED = 8;

interface Entry {
  readonly name: string;
  readonly isEncrypted: boolean;
  readonly method: number;
  readonly checksum: number;
  readonly size: number;
  readonly bytes: Uint8Array;
}

/** The content of the one model in a ZIP archive, in pieces. */
export function* unzip(archive: Uint8Array, options: InflateOptions): Work<Uint8Array[]> {
  const where = options.fileName;
  const refusal = (reason: string): BurinError =>
    new BurinError("unknown-format", `it is a ZIP archive ${reason}.`, { where });
  const files = entriesOf(archive, where).filter(({ name }) => !/^__MACOSX|\/$/.test(name));
  const extensions = FORMATS.flatMap((format) => Object.keys(format.extensions));
  const models = files.filter(({ name }) => extensions.some((end) => name.toLowerCase().endsWith(end)));
  if (models.length > 1)
    throw refusal("with several models, and which to read is not known. Unpack it first");
  if (models.length === 0 && files.length !== 1) throw refusal("with no model");

  const { isEncrypted, method, checksum, size, bytes } = models[0] ?? files[0];
  if (isEncrypted || (method !== STORED && method !== DEFLATED))
    throw refusal("that is encrypted, or packed by another method than deflate. Unpack it first");
  options.checkSize(size);
  const open: Deflated["open"] = (onChunk) => (method === STORED ? { push: onChunk } : new Inflate(onChunk));
  const chunks = yield* inflate({ bytes, declaredSize: size, open }, options);
  yield* checkCrc32(chunks, checksum, where);
  return chunks;
}

function entriesOf(archive: Uint8Array, where: string): Entry[] {
  const view = new DataView(archive.buffer, archive.byteOffset, archive.length);
  const field = (at: number, width: 2 | 4 | 8): number => {
    if (at < 0 || at + width > archive.length) throw endsTooSoon(where);
    if (width === 8) return Number(view.getBigUint64(at, true));
    return width === 4 ? view.getUint32(at, true) : view.getUint16(at, true);
  };
  let end = archive.length - 22;
  while (field(end, 4) !== DIRECTORY_END)
    if (archive.length - 22 - end-- > LONGEST_COMMENT) throw endsTooSoon(where);
  const isWide = end >= 20 && field(end - 20, 4) === WIDE_LOCATOR;

  const entries: Entry[] = [];
  for (let at = isWide ? field(field(end - 12, 8) + 48, 8) : field(end + 16, 4); field(at, 4) === ENTRY;) {
    const extrasAt = at + 46 + field(at + 28, 2);
    const commentAt = extrasAt + field(at + 30, 2);
    let wideAt = extrasAt;
    while (wideAt < commentAt && field(wideAt, 2) !== 1) wideAt += 4 + field(wideAt + 2, 2);
    const [size, packedSize, headerAt] = [24, 20, 42]
      .map((offset) => field(at + offset, 4))
      .map((value) => (value === WIDE ? field((wideAt += 8) - 4, 8) : value));
    const dataAt = headerAt + 30 + field(headerAt + 26, 2) + field(headerAt + 28, 2);
    entries.push({
      name: decodeWestern(archive.subarray(at + 46, extrasAt)),
      isEncrypted: (field(at + 8, 2) & 1) === 1,
      method: field(at + 10, 2),
      checksum: field(at + 16, 4),
      size,
      bytes: archive.subarray(dataAt, dataAt + packedSize),
    });
    at = commentAt + field(at + 32, 2);
  }
  return entries;
}
