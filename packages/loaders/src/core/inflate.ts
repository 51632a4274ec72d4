// gzip and ZIP, which are both in use under the extension .stpZ.

import { BurinError, type Work } from "@burin/foundation/core";
import { Gunzip, Unzip, UnzipInflate } from "fflate";

/** Deflate makes at most this many bytes of one. */
const GREATEST_RATIO = 1032;

/** A step of the work takes in this many bytes, and so gives out a few megabytes at the very most. */
const STEP_BYTES = 1 << 12;

export interface InflateOptions {
  readonly fileName: string;
  /** Throws if a file of this size is too large. */
  readonly checkSize: (size: number) => void;
  readonly onProgress: (share: number) => void;
}

/** The content of a gzip file, or of the first STEP file in a ZIP archive, in pieces. */
export function* inflate(
  file: Uint8Array,
  format: "gzip" | "zip",
  options: InflateOptions,
): Work<Uint8Array[]> {
  const { fileName: where, checkSize, onProgress } = options;
  const chunks: Uint8Array[] = [];
  let size = 0;
  let checksum = 0;
  const keep = (chunk: Uint8Array): void => {
    checkSize((size += chunk.length));
    chunks.push(chunk);
    checksum = crc32(chunk, checksum);
  };
  const declare = (declared = 0): void => {
    if (declared <= GREATEST_RATIO * file.length) checkSize(declared);
  };

  const trailer = new DataView(
    file.buffer,
    file.byteOffset + Math.max(0, file.length - 8),
    Math.min(8, file.length),
  );
  let isFound = format === "gzip";
  const stream =
    format === "gzip"
      ? Object.assign(new Gunzip(keep), { onmember: () => void (checksum = 0) })
      : new Unzip((entry) => {
          if (isFound || !/^(?!__MACOSX).*\.(?:stp|step|p21)$/i.test(entry.name)) return;
          isFound = true;
          declare(entry.originalSize);
          entry.ondata = (error, chunk) => {
            if (error) throw error;
            keep(chunk);
          };
          entry.start();
        });
  if (stream instanceof Unzip) stream.register(UnzipInflate);
  else if (trailer.byteLength === 8) declare(trailer.getUint32(4, true));

  for (let at = 0; at < file.length; at += STEP_BYTES) {
    const isLast = at + STEP_BYTES >= file.length;
    try {
      stream.push(file.subarray(at, at + STEP_BYTES), isLast);
    } catch (cause) {
      if (cause instanceof BurinError) throw cause;
      const isShort = cause instanceof Error && "code" in cause && cause.code === 0;
      const message = `its ${format} data ${isShort ? "ends too soon" : "is damaged"}.`;
      throw new BurinError(isShort ? "truncated-file" : "malformed-file", message, { where, cause });
    }
    onProgress(at / file.length);
    yield;
  }
  if (!isFound) throw new BurinError("unknown-format", "it is a ZIP archive without a STEP file.", { where });
  if (format === "gzip" && (trailer.byteLength < 8 || trailer.getUint32(0, true) !== checksum))
    throw new BurinError("malformed-file", "its gzip data is damaged: the checksum is wrong.", { where });
  return chunks;
}

const CRC_TABLE = Int32Array.from({ length: 256 }, (_, byte) => {
  let remainder = byte;
  for (let bit = 0; bit < 8; bit++) remainder = (remainder >>> 1) ^ (remainder & 1 ? 0xedb8_8320 : 0);
  return remainder;
});

/** fflate does not check this, and a damaged digit would pass for geometry. */
function crc32(bytes: Uint8Array, before: number): number {
  let remainder = ~before;
  for (let k = 0; k < bytes.length; k++)
    remainder = CRC_TABLE[(remainder ^ bytes[k]) & 255] ^ (remainder >>> 8);
  return ~remainder >>> 0;
}
