import type { Work } from "@burin/foundation/core";
import type { Reading, Stretch } from "./reading.js";
import { asUtf16 } from "./text.js";

/** A step of the work handles this many bytes. */
const STEP_BYTES = 1 << 18;

/** The share of a compressed file's work that is spent on inflating it. */
const INFLATE_SHARE = 0.4;

/** A file's content, decompressed and out of UTF-16, and the progress that is left. */
export async function unpack(
  file: Uint8Array,
  fileName: string,
  reading: Reading,
  stretch: Stretch,
): Promise<{ bytes: Uint8Array; rest: Stretch }> {
  const compression = compressionOf(file);
  let bytes = file;
  if (compression) {
    const inflate =
      compression === "gzip"
        ? (await import("./compression/gzip.js")).gunzip
        : (await import("./compression/zip.js")).unzip;
    const checkSize = (size: number): void => reading.checkSize(size, fileName);
    const onProgress = stretch.part(0, INFLATE_SHARE).advance;
    bytes = await reading.run(concatenate(inflate(file, { fileName, checkSize, onProgress })));
  }
  reading.admit(bytes.length, fileName);
  const wide = asUtf16(bytes);
  if (wide) bytes = await reading.run(concatenate(transcode(wide.units, wide.encoding)));
  return { bytes, rest: stretch.part(compression ? INFLATE_SHARE : 0, 1) };
}

export function compressionOf(bytes: Uint8Array): "gzip" | "zip" | undefined {
  if (bytes[0] === 0x1f && bytes[1] === 0x8b) return "gzip";
  return bytes[0] === 0x50 && bytes[1] === 0x4b && bytes[2] === 3 && bytes[3] === 4 ? "zip" : undefined;
}

function* transcode(bytes: Uint8Array, encoding: string): Work<Uint8Array[]> {
  const decoder = new TextDecoder(encoding);
  const chunks: Uint8Array[] = [];
  for (let at = 0; at < bytes.length; at += STEP_BYTES) {
    chunks.push(
      new TextEncoder().encode(decoder.decode(bytes.subarray(at, at + STEP_BYTES), { stream: true })),
    );
    yield;
  }
  return chunks;
}

function* concatenate(work: Work<Uint8Array[]>): Work<Uint8Array> {
  const chunks = yield* work;
  const whole = new Uint8Array(chunks.reduce((sum, { length }) => sum + length, 0));
  let at = 0;
  for (const chunk of chunks) {
    whole.set(chunk, at);
    at += chunk.length;
    yield;
  }
  return whole;
}
