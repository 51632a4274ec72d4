// Tells a file's format from its content, or says what the file is instead.

import { BurinError, quote } from "@burin/foundation/core";
import { type Format, FORMATS } from "./formats.js";
import { decodeName, decodeWestern, trimText } from "./text.js";

/** Room for the comments that some tools put before a file's first word. */
const HEAD_BYTES = 1 << 16;

/** What is often taken for a model that Burin reads. Some of these start as one does, so they are ruled out first. */
const STRANGERS: readonly { readonly start: RegExp; readonly extension?: RegExp; readonly is: string }[] = [
  {
    start: /^\s*version https:\/\/(?:git-lfs|hawser)\.github\.com\/spec/,
    is: "a Git LFS pointer, not the file that it stands for. Fetch that with `git lfs pull`",
  },
  {
    start: /^\s*(?:<[?!][^>]*>\s*)*<(?:!doctype html|html|head|body|title|h1|meta|script)\b/i,
    is: "an HTML page, such as a server sends in place of a file that is missing or needs a login",
  },
  {
    start: /^\s*\*\*(?:ABCDEFGHIJKLMNOPQRSTUVWXYZ|PARASOLID)|^(?:T|PS)[^]{0,8}: TRANSMIT FILE/,
    extension: /\.(?:x_[tb]|xmt_(?:txt|bin))$/i,
    is: unsupported("a Parasolid"),
  },
  {
    start: /^(?:ACIS|ASM) BinaryFile|^\s*\d{3,5}(?: +\d+){3}\s+(?:@?\d+ +[a-z]|(?:-\d+ )?body \$)/i,
    extension: /\.sa[tb]$/i,
    is: unsupported("an ACIS"),
  },
  {
    // Until 2014 they were compound documents, whose streams are named in UTF-16. Later ones have no signature.
    start: /^ÐÏ[^]à[^]*s\0?o\0?l\0?i\0?d\0?w\0?o\0?r\0?k\0?s/i,
    extension: /\.sld(?:prt|asm|drw)$/i,
    is: unsupported("a SolidWorks"),
  },
  {
    start: /FILE_SCHEMA\s*\(\s*\(\s*'IFC|^\s*<[^]{0,500}?[<:]ifc(?:XML|\d)/i,
    extension: /\.ifc(?:xml|zip)?$/i,
    is: unsupported("an IFC"),
  },
  { start: /^ÐÏ[^]à/, is: unsupported("a SolidWorks, Inventor or Solid Edge") },
  { start: /^V5_CFV2/, is: unsupported("a CATIA") },
  { start: /^glTF/, is: "a glTF file, which Babylon.js reads by itself" },
];

function unsupported(kind: string): string {
  return `${kind} file, which Burin does not read. Export it as STEP`;
}

/** A file's format, and its bytes as that format's reader takes them. It throws if there is none. */
export function recognise(content: Uint8Array, fileName: string): { format: Format; bytes: Uint8Array } {
  const text = trimText(content);
  if (text.length === 0) throw new BurinError("empty-file", "it is empty.", { where: fileName });
  const head = decodeWestern(text.subarray(0, HEAD_BYTES));

  let stranger = STRANGERS.find(({ start }) => start.test(head));
  const format = stranger ? undefined : FORMATS.find(({ recognises }) => recognises(head));
  if (format) return { format, bytes: format.isBinary ? content : text };

  stranger ??= STRANGERS.find(({ extension }) => extension?.test(fileName));
  const [firstLine] = decodeName(text.subarray(0, 1024))
    .trimStart()
    .split(/[\r\n]/);
  const known = FORMATS.map(({ name }) => name).join(", ");
  const message = stranger
    ? `it is ${stranger.is}.`
    : `it starts with ${quote(firstLine)}, unlike the formats that Burin reads: ${known}.`;
  throw new BurinError("unknown-format", message, { where: fileName });
}
