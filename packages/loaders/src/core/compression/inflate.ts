// Inflates a file without taking its word for its size.

import { BurinError, type Work } from "@burin/foundation/core";

/** A step of the work takes in this many bytes, and so gives out a few megabytes at the very most. */
const STEP_BYTES = 1 << 12;

/** So much is inflated before the rest is judged by it, and is kept whatever the file declares. */
const TRIAL_BYTES = 1 << 22;

/** Models shrink to between a third and a thirtieth. What shrinks more than this is padding. */
const BOMB_RATIO = 100;

export interface InflateOptions {
  readonly fileName: string;
  /** Throws if a file of this size is too large. */
  readonly checkSize: (size: number) => void;
  readonly onProgress: (share: number) => void;
}

export interface Deflated {
  readonly bytes: Uint8Array;
  /** It may be false, and in a gzip file that is cut short it is noise. */
  readonly declaredSize: number;
  /** Starts a decoder. */
  readonly open: (onChunk: (chunk: Uint8Array) => void) => { push(bytes: Uint8Array, isEnd: boolean): void };
}

/** The content, in pieces. What is more than was declared is first only measured, and then inflated again. */
export function* inflate(
  { bytes, declaredSize, open }: Deflated,
  options: InflateOptions,
): Work<Uint8Array[]> {
  const { fileName: where, checkSize, onProgress } = options;
  const room = Math.max(declaredSize, TRIAL_BYTES);
  const chunks: Uint8Array[] = [];
  let size = 0;
  const decoder = open((chunk) => {
    if ((size += chunk.length) <= room) chunks.push(chunk);
  });
  // The end is announced on its own, which tells data that stops short from data that is wrong.
  for (let at = 0, isEnd = false; !isEnd; at += STEP_BYTES) {
    isEnd = at >= bytes.length;
    try {
      decoder.push(bytes.subarray(at, at + STEP_BYTES), isEnd);
    } catch (cause) {
      throw isEnd
        ? endsTooSoon(where)
        : new BurinError("malformed-file", "its compressed data is damaged.", { where, cause });
    }
    const share = Math.min(1, (at + STEP_BYTES) / bytes.length);
    const expected = size < TRIAL_BYTES ? 0 : Math.round(size / share);
    checkSize(
      Math.max(size, expected > BOMB_RATIO * bytes.length ? expected : Math.min(expected, declaredSize)),
    );
    onProgress(share);
    yield;
  }
  return size <= room ? chunks : yield* inflate({ bytes, declaredSize: size, open }, options);
}

export function endsTooSoon(where: string): BurinError {
  return new BurinError("truncated-file", "its compressed data ends too soon.", { where });
}

const CRC_TABLE = Int32Array.from({ length: 256 }, (_, byte) => {
  let remainder = byte;
  for (let bit = 0; bit < 8; bit++) remainder = (remainder >>> 1) ^ (remainder & 1 ? 0xedb8_8320 : 0);
  return remainder;
});

/** fflate looks at no checksum, and a damaged digit would pass for geometry. */
export function* checkCrc32(chunks: readonly Uint8Array[], expected: number, where: string): Work<void> {
  let remainder = -1;
  for (const chunk of chunks) {
    remainder = divided(chunk, remainder);
    yield;
  }
  if (~remainder >>> 0 !== expected)
    throw new BurinError("malformed-file", "its compressed data fails its checksum.", { where });
}

function divided(bytes: Uint8Array, remainder: number): number {
  for (let k = 0; k < bytes.length; k++)
    remainder = CRC_TABLE[(remainder ^ bytes[k]) & 255] ^ (remainder >>> 8);
  return remainder;
}
