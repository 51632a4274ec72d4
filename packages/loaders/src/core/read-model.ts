import { checkNumber, checkOptions, checkTask, invalidArgument, type Model } from "@burin/foundation/core";
import { asBytes, Reading, type ReadModelOptions } from "./reading.js";
import { recognise } from "./recognise.js";
import { unpack } from "./unpack.js";

/**
 * Reads STEP, IGES, Rhino, free-form OBJ or Bézier patches, compressed or not. Lengths are in millimetres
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
  const { format, bytes: prepared } = recognise(content, reading.fileName);
  const read = await format.load();
  const model = await read(prepared, reading, rest);
  reading.stretch().advance(1);
  reading.report();
  return model;
}

function checkReadOptions(options: ReadModelOptions): void {
  checkOptions("readModel", options, [
    "fileName",
    "resolve",
    "rhino3dm",
    "onProgress",
    "signal",
    "maxBytes",
    "maxDepth",
  ]);
  for (const [name, type] of [
    ["fileName", "string"],
    ["resolve", "function"],
    ["rhino3dm", "function"],
  ] as const) {
    if (options[name] !== undefined && typeof options[name] !== type)
      throw invalidArgument(name, `a ${type}`, options[name]);
  }
  checkTask(options);
  if (options.maxBytes !== undefined) checkNumber("maxBytes", options.maxBytes, { min: 0 });
  if (options.maxDepth !== undefined) checkNumber("maxDepth", options.maxDepth, { integer: true, min: 1 });
}
