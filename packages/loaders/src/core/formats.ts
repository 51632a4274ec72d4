// How a file's format is told from its first bytes.

/** Room for the comments that some tools put before a file's first word. */
export const HEAD_BYTES = 1 << 16;

export function startsAsStep(bytes: Uint8Array): boolean {
  const head = new TextDecoder().decode(bytes.subarray(0, HEAD_BYTES));
  const start = head.replace(/^(?:\s|\/\*[^]*?\*\/)*/, "").slice(0, 256);
  return /^(?:ISO-10303-21|STEP|HEADER)(?:;|\/\*)/i.test(start.replace(/\s+/g, ""));
}

export function compressionOf(bytes: Uint8Array): "gzip" | "zip" | undefined {
  if (bytes[0] === 0x1f && bytes[1] === 0x8b) return "gzip";
  return bytes[0] === 0x50 && bytes[1] === 0x4b && bytes[2] === 3 && bytes[3] === 4 ? "zip" : undefined;
}

/** Every format starts with ASCII, so in UTF-16 one of its first two bytes is zero. */
export function encodingOf([first, second]: Uint8Array): string {
  if ((first === 0xff && second === 0xfe) || (first > 0 && second === 0)) return "utf-16le";
  if ((first === 0xfe && second === 0xff) || (first === 0 && second > 0)) return "utf-16be";
  return "utf-8";
}
