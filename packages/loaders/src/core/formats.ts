// How a file's format is told from its first bytes.

/** Room for the comments that some tools put before a file's first word. */
const HEAD_BYTES = 1 << 14;

export function startsAsStep(bytes: Uint8Array): boolean {
  const head = new TextDecoder().decode(bytes.subarray(0, HEAD_BYTES));
  return /^(?:ISO-10303-21|STEP|HEADER);/i.test(head.replace(/\/\*[^]*?(?:\*\/|$)/g, "").replace(/\s+/g, ""));
}

export function compressionOf(bytes: Uint8Array): "gzip" | "zip" | undefined {
  if (bytes[0] === 0x1f && bytes[1] === 0x8b) return "gzip";
  return bytes[0] === 0x50 && bytes[1] === 0x4b && bytes[2] === 3 && bytes[3] === 4 ? "zip" : undefined;
}
