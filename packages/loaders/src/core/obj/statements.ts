// The statements of an OBJ or MTL file: a keyword and words, on a line and those that continue it.

import { decodeName, decodeText } from "../text.js";

const LINE_FEED = 10;
const RETURN = 13;

/** The second byte of a Shift-JIS character may be a backslash, and continues nothing. */
const CONTINUED = /(?<![^\0-\x7f])\\$/u;

export interface Statement {
  /** In lower case. */
  readonly keyword: string;
  readonly words: readonly string[];
  readonly line: number;
  /** Its first line, as it is in the file. */
  readonly bytes: Uint8Array;
}

export function* statementsIn(file: Uint8Array, fileName: string): Generator<Statement> {
  let open: { keyword: string; words: string[]; line: number; bytes: Uint8Array } | undefined;
  let lastLine = 0;
  for (let start = 0, line = 1; start < file.length; line++) {
    let end = start;
    while (end < file.length && file[end] !== LINE_FEED && file[end] !== RETURN) end++;
    const bytes = end > start ? file.subarray(start, end) : undefined;
    start = end + (file[end] === RETURN && file[end + 1] === LINE_FEED ? 2 : 1);
    const text = bytes && decodeText(bytes, fileName).split("#", 1)[0].trim();
    if (!text) continue;

    // Some programs end a list with a backslash and a blank line.
    if (open && line > lastLine + 1 && /^[a-z]/i.test(text)) {
      yield open;
      open = undefined;
    }
    const isContinued = text.endsWith("\\") && CONTINUED.test(text);
    const words = (isContinued ? text.slice(0, -1) : text).match(/\S+/g) ?? [];
    if (open) for (const word of words) open.words.push(word);
    else open = { keyword: words[0]?.toLowerCase() ?? "", words: words.slice(1), line, bytes };
    lastLine = line;
    if (isContinued) continue;
    yield open;
    open = undefined;
  }
  if (open) yield open;
}

/** All that follows the keyword. A name may have blanks, and a number sign before a digit, as in `Material #2`. */
export function nameIn({ bytes }: Statement): string {
  const [text] = decodeName(bytes).split(/\s#(?!\d)/, 1);
  return text.trim().replace(/^\S+\s*/, "");
}
