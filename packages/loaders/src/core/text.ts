/** Decodes a text file as people save it: UTF-8 or UTF-16, with or without a byte-order mark, perhaps padded. */
export function decodeText(bytes: Uint8Array): string {
  const text = new TextDecoder(encodingOf(bytes)).decode(bytes);
  let end = text.length;
  // Old tools fill the last block with NUL, or end the file with Ctrl-Z.
  while (end > 0 && "\0\u001a \t\r\n".includes(text[end - 1])) end--;
  return text.slice(0, end);
}

/** Every format starts with ASCII, so in UTF-16 one of its first two bytes is zero. */
export function encodingOf([first, second]: Uint8Array): string {
  if ((first === 0xff && second === 0xfe) || (first > 0 && second === 0)) return "utf-16le";
  if ((first === 0xfe && second === 0xff) || (first === 0 && second > 0)) return "utf-16be";
  return "utf-8";
}
