// An IGES file is a deck of 80-column cards. Column 73 names each card's section, and the rest numbers it.

import { BurinError, type ErrorCode, type Work } from "@burin/foundation/core";

const SECTIONS = "SGDPT";

/** The columns before the section's letter, and those of the number after it. */
const DATA_COLUMNS = 72;
const NUMBER_COLUMNS = 7;

/** By the letter of their first card. */
const OTHER_FORMS = new Map([
  ["B".charCodeAt(0), "binary"],
  ["C".charCodeAt(0), "compressed"],
]);

const STEP_RECORDS = 4096;

const [TAB, LINE_FEED, RETURN, SPACE, ZERO, NINE] = [9, 10, 13, 32, 48, 57];

/** The cards of one section, by where their data starts and ends in the file. */
export interface Section {
  readonly starts: number[];
  readonly ends: number[];
  /** Counted from 1, as an editor would. */
  firstLine: number;
}

export interface Deck {
  readonly global: Section;
  readonly directory: Section;
  readonly parameters: Section;
  /** Whether columns count characters, as after an editor has saved the file in Unicode. Otherwise they count bytes. */
  readonly countsCharacters: boolean;
}

/** Sorts the cards into their sections. Lines may end in any way, or not at all. */
export function* readDeck(bytes: Uint8Array, fileName: string, advance: (share: number) => void): Work<Deck> {
  const sections = Array.from(SECTIONS, (): Section => ({ starts: [], ends: [], firstLine: 0 }));
  let [current, line, countsCharacters] = [0, 1, false];
  let at = 0;
  const fail = (code: ErrorCode, message: string): BurinError =>
    new BurinError(code, message, { where: `${fileName}, line ${line}` });

  for (let cards = 1; SECTIONS[current] !== "T"; cards++) {
    const start = at;
    const blankEnd = blankLineEnd(bytes, at);
    if (blankEnd > at) {
      at = blankEnd;
      line++;
      continue;
    }
    const letter = letterOf(bytes, start);
    if (letter === undefined) {
      const form = sections[0].starts.length === 0 && OTHER_FORMS.get(bytes[start + DATA_COLUMNS]);
      if (form) throw fail("unknown-format", `it is in IGES's ${form} form, which Burin does not read.`);
      if (bytes.length - lineEnd(bytes, start, 2 * DATA_COLUMNS) > 0)
        throw fail("malformed-file", "it has no section letter and number in columns 73 to 80.");
      throw fail("truncated-file", "the file ends before its terminate section.");
    }
    const rank = rankAt(bytes, letter);
    if (rank < current)
      throw fail(
        "malformed-file",
        `a card of section ${SECTIONS[rank]} follows section ${SECTIONS[current]}.`,
      );

    current = rank;
    countsCharacters ||=
      letter > start + DATA_COLUMNS && letter === skipCharacters(bytes, start, DATA_COLUMNS);
    sections[rank].firstLine ||= line;
    sections[rank].starts.push(start);
    sections[rank].ends.push(letter);
    at = blankLineEnd(bytes, numberEnd(bytes, letter));
    line++;
    if (cards % STEP_RECORDS > 0) continue;
    advance(at / bytes.length);
    yield;
  }
  const [, global, directory, parameters] = sections;
  return { global, directory, parameters, countsCharacters };
}

/** Where the section's letter is, on the card that begins at `start`. */
function letterOf(bytes: Uint8Array, start: number): number | undefined {
  const end = lineEnd(bytes, start, 4 * DATA_COLUMNS + NUMBER_COLUMNS + 1);
  const isLabel = (at: number): boolean =>
    at < end && rankAt(bytes, at) >= 0 && numberEnd(bytes, at) > at + 1;
  if (
    isLabel(start + DATA_COLUMNS) &&
    numberEnd(bytes, start + DATA_COLUMNS) - start > DATA_COLUMNS + NUMBER_COLUMNS
  )
    return start + DATA_COLUMNS;
  const inCharacters = skipCharacters(bytes, start, DATA_COLUMNS);
  if (isLabel(inCharacters)) return inCharacters;

  // The line is of another length, as when an editor has put tabs for its blanks.
  let at = end - 1;
  while (at > start && (isBlank(bytes[at]) || isDigit(bytes[at]))) at--;
  return isLabel(at) && end < bytes.length ? at : undefined;
}

function rankAt(bytes: Uint8Array, at: number): number {
  return SECTIONS.indexOf(String.fromCharCode(bytes[at] & ~0x20));
}

/** Past the number after a section's letter, or right after the letter if there is none. */
function numberEnd(bytes: Uint8Array, letter: number): number {
  const last = letter + NUMBER_COLUMNS;
  let at = letter + 1;
  while (at <= last && isBlank(bytes[at])) at++;
  const digits = at;
  while (at <= last && isDigit(bytes[at])) at++;
  return at > digits ? at : letter + 1;
}

/** Past the end of the line, if only blanks are left of it. Otherwise `from`. */
function blankLineEnd(bytes: Uint8Array, from: number): number {
  let at = from;
  while (isBlank(bytes[at])) at++;
  if (bytes[at] === RETURN) return bytes[at + 1] === LINE_FEED ? at + 2 : at + 1;
  return bytes[at] === LINE_FEED ? at + 1 : from;
}

function lineEnd(bytes: Uint8Array, start: number, longest: number): number {
  const last = Math.min(bytes.length, start + longest);
  let at = start;
  while (at < last && bytes[at] !== LINE_FEED && bytes[at] !== RETURN) at++;
  return at;
}

/** The place `count` characters of UTF-8 further on. */
export function skipCharacters(bytes: Uint8Array, from: number, count: number): number {
  let at = from;
  for (let left = count; left > 0 && at < bytes.length; left--) {
    at++;
    while ((bytes[at] & 0xc0) === 0x80) at++;
  }
  return at;
}

function isBlank(byte: number): boolean {
  return byte === SPACE || byte === TAB;
}

function isDigit(byte: number): boolean {
  return byte >= ZERO && byte <= NINE;
}
