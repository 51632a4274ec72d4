import type { Work } from "@burin/foundation/core";
import { Gunzip } from "fflate";
import { checkCrc32, endsTooSoon, inflate, type InflateOptions } from "./inflate.js";

/** gzip ends with the checksum and the size of its last member. */
const TRAILER_BYTES = 8;

/** The content of a gzip file, in pieces. */
export function* gunzip(bytes: Uint8Array, options: InflateOptions): Work<Uint8Array[]> {
  if (bytes.length < 2 * TRAILER_BYTES) throw endsTooSoon(options.fileName);
  const trailer = new DataView(bytes.buffer, bytes.byteOffset + bytes.length - TRAILER_BYTES);
  const declaredSize = trailer.getUint32(4, true);

  let lastMember = { chunks: 0, size: 0 };
  const open = (onChunk: (chunk: Uint8Array) => void): Gunzip => {
    const decoder = new Gunzip((chunk) => {
      onChunk(chunk);
      lastMember = { chunks: lastMember.chunks + 1, size: (lastMember.size + chunk.length) >>> 0 };
    });
    decoder.onmember = () => void (lastMember = { chunks: 0, size: 0 });
    decoder.onmember(0);
    return decoder;
  };
  const chunks = yield* inflate({ bytes, declaredSize, open }, options);
  if (lastMember.size !== declaredSize) throw endsTooSoon(options.fileName);
  yield* checkCrc32(
    chunks.slice(chunks.length - lastMember.chunks),
    trailer.getUint32(0, true),
    options.fileName,
  );
  return chunks;
}
