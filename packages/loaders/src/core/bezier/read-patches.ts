import { type BezierPatch, BurinError, type Model, type Problem, type Work } from "@burin/foundation/core";
import { type Reading, stemOf, type Stretch } from "../reading.js";
import { decodeText } from "../text.js";
import { readBpt } from "./bpt.js";
import { INDICES_PER_PATCH, readNewell } from "./newell.js";
import { NumberReader } from "./number-reader.js";
import { facesInward } from "./orientation.js";

/** Reads a .bpt or Newell file as one body. */
export function readPatches(bytes: Uint8Array, reading: Reading, { advance }: Stretch): Promise<Model> {
  const text = decodeText(bytes, reading.fileName);
  return reading.run(patchesIn(text, reading.fileName, stemOf(reading.baseName), advance));
}

function* patchesIn(
  text: string,
  fileName: string,
  name: string,
  onProgress: (share: number) => void,
): Work<Model> {
  const reader = new NumberReader(text, fileName);
  const patches: { name: string; surface: BezierPatch }[] = [];
  const problems: Problem[] = [];
  for (const patch of isNewell(text) ? readNewell(reader) : readBpt(reader)) {
    const where = `patch ${patches.length + problems.length + 1}`;
    if (patch instanceof BurinError) problems.push({ kind: "invalid-face", message: patch.message, where });
    else patches.push({ name: where, surface: patch });
    onProgress(reader.progress);
    yield;
  }

  const reversed = facesInward(patches.map(({ surface }) => surface));
  const faces = patches.map((patch) => ({ ...patch, reversed }));
  return { bodies: [{ name, kind: "sheet", faces }], root: { name, body: 0 }, problems };
}

/**
 * The line after the count holds two degrees in a .bpt file, and sixteen vertex numbers in Newell's. Where the
 * lines are broken otherwise, the file is Newell's if its counts come out right when it is read that way.
 */
function isNewell(text: string): boolean {
  const reader = new NumberReader(text, "");
  const count = Number(reader.word());
  const lines = Array.from({ length: INDICES_PER_PATCH + 1 }, () => (reader.word() ? reader.line : Infinity));
  const onFirstLine = lines.filter((line) => line === lines[0]).length;
  if (onFirstLine === 2 || onFirstLine === INDICES_PER_PATCH) return onFirstLine === INDICES_PER_PATCH;

  let vertexCount = Number.NaN;
  let words = 0;
  const recount = new NumberReader(text, "");
  for (let word; (word = recount.word()) !== undefined; words++) {
    if (words === 1 + count * INDICES_PER_PATCH) vertexCount = Number(word);
  }
  return words === 2 + count * INDICES_PER_PATCH + 3 * vertexCount;
}
