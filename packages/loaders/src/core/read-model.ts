import {
  BurinError,
  checkNumber,
  checkOptions,
  invalidArgument,
  type Model,
  quote,
} from "@burin/foundation/core";
import { readPatches, startsWithCount } from "./bezier/read-patches.js";
import { Reading } from "./reading.js";
import { decodeText } from "./text.js";

export interface ReadModelOptions {
  /** Names the model and the errors. The format is told from the content. */
  fileName?: string;
  /** Fetches a file that this one refers to, by its relative path. The patch formats refer to none. */
  resolve?: (path: string) => Promise<Uint8Array | ArrayBuffer>;
  /** Gets the share of the work done, from 0 to 1. */
  onProgress?: (fraction: number) => void;
  signal?: AbortSignal;
  /** A larger file is refused. Default 1 GiB. */
  maxBytes?: number;
}

/** Reads Bézier patches in .bpt or Newell's format. It rejects with a {@link BurinError} that names the line. */
export async function readModel(
  bytes: ArrayBufferView | ArrayBuffer,
  options: ReadModelOptions = {},
): Promise<Model> {
  checkReadOptions(options);
  const content = asBytes(bytes);
  const reading = new Reading(options);
  const where = reading.fileName;
  const maxBytes = options.maxBytes ?? 2 ** 30;
  if (content.length > maxBytes) {
    throw new BurinError("limit-exceeded", `it has ${content.length} bytes, and maxBytes is ${maxBytes}.`, {
      where,
    });
  }
  reading.report(0);

  const text = decodeText(content);
  if (text === "") throw new BurinError("empty-file", "it is empty.", { where });
  if (!startsWithCount(text)) {
    const start = quote(
      text
        .trimStart()
        .slice(0, 80)
        .split(/[\r\n]/)[0],
    );
    const message = `it starts with ${start}, but the formats that can be read, .bpt and Newell's, start with a count of patches.`;
    throw new BurinError("unknown-format", message, { where });
  }
  const model = await readPatches(text, reading);
  reading.report(1);
  return model;
}

function checkReadOptions(options: ReadModelOptions): void {
  checkOptions("readModel", options, ["fileName", "resolve", "onProgress", "signal", "maxBytes"]);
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
}

function asBytes(bytes: unknown): Uint8Array {
  if (ArrayBuffer.isView(bytes)) return new Uint8Array(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  if (bytes instanceof ArrayBuffer) return new Uint8Array(bytes);
  throw invalidArgument("bytes", "an ArrayBuffer or a view of one, such as a Uint8Array", bytes);
}
