// gzip and ZIP, which are both in use under the extension .stpZ.

import { BurinError, type Work } from "@burin/foundation/core";
import { Gunzip, Unzip, UnzipInflate, unzipSync } from "fflate";
import { FORMATS } from "./formats.js";

/** Deflate makes at most this many bytes of one. */
const GREATEST_RATIO = 1032;

/** A step of the work takes in this many bytes, and so gives out a few megabytes at the very most. */
const STEP_BYTES = 1 << 12;

/** gzip ends with the checksum and the size of its last member. */
const TRAILER_BYTES = 8;

/** An entry takes at least this much of a ZIP archive's directory. */
const ENTRY_BYTES = 46;

export interface InflateOptions {
  readonly fileName: string;
  /** Throws if a file of this size is too large. */
  readonly checkSize: (size: number) => void;
  readonly onProgress: (share: number) => void;
}

/** The content of a gzip file, in pieces. */
export function* gunzip(file: Uint8Array, options: InflateOptions): Work<Uint8Array[]> {
  const where = options.fileName;
  const endsTooSoon = (): BurinError =>
    new BurinError("truncated-file", "its compressed data ends too soon.", { where });
  if (file.length < 2 * TRAILER_BYTES) throw endsTooSoon();
  const trailer = new DataView(file.buffer, file.byteOffset + file.length - TRAILER_BYTES);
  const output = new Output(file, options);
  output.expect(trailer.getUint32(4, true));

  let member = { size: 0, checksum: 0 };
  const stream = new Gunzip((chunk) => {
    output.add(chunk);
    member = { size: (member.size + chunk.length) >>> 0, checksum: crc32(chunk, member.checksum) };
  });
  stream.onmember = () => void (member = { size: 0, checksum: 0 });
  yield* feed(stream, file, options);

  // fflate does not look at the trailer, and a damaged digit would pass for geometry.
  if (member.size !== trailer.getUint32(4, true)) throw endsTooSoon();
  if (member.checksum !== trailer.getUint32(0, true))
    throw new BurinError("malformed-file", "its compressed data fails its checksum.", { where });
  return output.chunks;
}

/** The content of the one model in a ZIP archive, in pieces. */
export function* unzip(file: Uint8Array, options: InflateOptions): Work<Uint8Array[]> {
  const wanted = modelIn(file, options.fileName);
  let output: Output | undefined;
  const stream = new Unzip((entry) => {
    if (entry.name !== wanted || output) return;
    output = new Output(file, options);
    output.expect(entry.originalSize ?? 0);
    entry.ondata = (error, chunk) => {
      if (error) throw error;
      output?.add(chunk);
    };
    entry.start();
  });
  stream.register(UnzipInflate);
  yield* feed(stream, file, options);
  if (output) return output.chunks;
  throw new BurinError("malformed-file", "its compressed data is damaged.", { where: options.fileName });
}

/** The name of the archive's only file, or of the only one with a model's extension. */
function modelIn(archive: Uint8Array, where: string): string {
  const files = namesIn(archive, where).filter((name) => !/^__MACOSX|\/$/.test(name));
  const extensions = FORMATS.flatMap((format) => Object.keys(format.extensions));
  const models = files.filter((name) => extensions.some((end) => name.toLowerCase().endsWith(end)));
  if (files.length === 1 || models.length === 1) return models[0] ?? files[0];
  const contents =
    models.length > 1 ? "several models, and which to read is not known. Unpack it first" : "no model";
  throw new BurinError("unknown-format", `it is a ZIP archive with ${contents}.`, { where });
}

function namesIn(archive: Uint8Array, where: string): string[] {
  const names: string[] = [];
  const filter = ({ name }: { name: string }): boolean => {
    if (names.push(name) * ENTRY_BYTES > archive.length) throw new RangeError("Too many entries.");
    return false;
  };
  try {
    unzipSync(archive, { filter });
  } catch (cause) {
    throw new BurinError("truncated-file", "it is a ZIP archive whose directory is cut off.", {
      where,
      cause,
    });
  }
  return names;
}

/** What a file inflates to, which is never let grow past the limit. */
class Output {
  readonly chunks: Uint8Array[] = [];
  readonly #greatestSize: number;
  readonly #checkSize: (size: number) => void;
  #size = 0;

  constructor(file: Uint8Array, { checkSize }: InflateOptions) {
    this.#greatestSize = GREATEST_RATIO * file.length;
    this.#checkSize = checkSize;
  }

  /** A size that the file could not inflate to is no size at all, but a sign of damage that will show later. */
  expect(declaredSize: number): void {
    if (declaredSize <= this.#greatestSize) this.#checkSize(declaredSize);
  }

  add(chunk: Uint8Array): void {
    this.#checkSize((this.#size += chunk.length));
    this.chunks.push(chunk);
  }
}

function* feed(
  stream: Gunzip | Unzip,
  file: Uint8Array,
  { fileName, onProgress }: InflateOptions,
): Work<void> {
  // The end is announced on its own, which tells data that stops short from data that is wrong.
  for (let at = 0, isEnd = false; !isEnd; at += STEP_BYTES) {
    isEnd = at >= file.length;
    try {
      stream.push(file.subarray(at, at + STEP_BYTES), isEnd);
    } catch (cause) {
      if (cause instanceof BurinError) throw cause;
      const message = `its compressed data ${isEnd ? "ends too soon" : "is damaged"}.`;
      throw new BurinError(isEnd ? "truncated-file" : "malformed-file", message, { where: fileName, cause });
    }
    onProgress(Math.min(1, at / file.length));
    yield;
  }
}

const CRC_TABLE = Int32Array.from({ length: 256 }, (_, byte) => {
  let remainder = byte;
  for (let bit = 0; bit < 8; bit++) remainder = (remainder >>> 1) ^ (remainder & 1 ? 0xedb8_8320 : 0);
  return remainder;
});

function crc32(bytes: Uint8Array, before: number): number {
  let remainder = ~before;
  for (let k = 0; k < bytes.length; k++)
    remainder = CRC_TABLE[(remainder ^ bytes[k]) & 255] ^ (remainder >>> 8);
  return ~remainder >>> 0;
}
