/** Decodes a text file in UTF-8, with or without a byte-order mark, perhaps padded. */
export function decodeText(bytes: Uint8Array): string {
  const text = new TextDecoder().decode(bytes);
  let end = text.length;
  // Old tools fill the last block with NUL, or end the file with Ctrl-Z.
  while (end > 0 && "\0\u001a \t\r\n".includes(text[end - 1])) end--;
  return text.slice(0, end);
}
