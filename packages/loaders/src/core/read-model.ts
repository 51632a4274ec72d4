import {
  BurinError,
  checkNumber,
  checkOptions,
  invalidArgument,
  type Model,
  quote,
} from "@burin/foundation/core";
import { readPatches, startsWithCount } from "./bezier/read-patches.js";
import { HEAD_BYTES, startsAsStep } from "./formats.js";
import { asBytes, Reading, type ReadModelOptions, type Stretch, stemOf } from "./reading.js";
import { decodeText } from "./text.js";
import { unpack } from "./unpack.js";

/**
 * Reads a STEP file, or Bézier patches in .bpt or Newell's format, compressed or not. Lengths are in millimetres
 * where the file has units. It rejects with a {@link BurinError} that names the line or the entity.
 */
export async function readModel(
  bytes: ArrayBufferView | ArrayBuffer,
  options: ReadModelOptions = {},
): Promise<Model> {
  checkReadOptions(options);
  const file = asBytes("bytes", bytes);
  const reading = new Reading(options);
  reading.report();
  const { bytes: content, rest } = await unpack(file, reading.fileName, reading, reading.stretch());
  const model = startsAsStep(content)
    ? await (await import("./step/read-step.js")).readStep(content, reading, rest)
    : await readText(content, reading, rest);
  reading.stretch().advance(1);
  reading.report();
  return model;
}

function readText(bytes: Uint8Array, reading: Reading, { advance }: Stretch): Promise<Model> {
  const where = reading.fileName;
  // A large file of some other kind is refused without being decoded whole.
  const head = decodeText(bytes.subarray(0, HEAD_BYTES));
  if (startsWithCount(head))
    return reading.run(readPatches(decodeText(bytes), where, stemOf(reading.baseName), advance));
  if (head === "") throw new BurinError("empty-file", "it is empty.", { where });
  const [start] = head
    .trimStart()
    .slice(0, 80)
    .split(/[\r\n]/);
  const message = `it starts with ${quote(start)}, but STEP files start with ISO-10303-21, and .bpt and Newell's with a count of patches.`;
  throw new BurinError("unknown-format", message, { where });
}

function checkReadOptions(options: ReadModelOptions): void {
  checkOptions("readModel", options, ["fileName", "resolve", "onProgress", "signal", "maxBytes", "maxDepth"]);
  for (const [name, type] of [
    ["fileName", "string"],
    ["resolve", "function"],
    ["onProgress", "function"],
  ] as const) {
    if (options[name] !== undefined && typeof options[name] !== type)
      throw invalidArgument(name, `a ${type}`, options[name]);
  }
  if (options.signal !== undefined && typeof options.signal?.aborted !== "boolean") {
    throw invalidArgument("signal", "an AbortSignal", options.signal);
  }
  if (options.maxBytes !== undefined) checkNumber("maxBytes", options.maxBytes, { min: 0 });
  if (options.maxDepth !== undefined) checkNumber("maxDepth", options.maxDepth, { integer: true, min: 1 });
}
