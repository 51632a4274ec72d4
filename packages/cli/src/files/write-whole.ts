import { randomUUID } from "node:crypto";
import {
  accessSync,
  constants,
  createWriteStream,
  existsSync,
  openSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
} from "node:fs";
import { dirname, join } from "node:path";
import { pipeline } from "node:stream/promises";
import { explained, Failure } from "../failure.js";

const ENDING_SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;

/** Where `output` leads, through any links. It throws if that cannot be written, or is one of the `inputs`. */
export function outputPath(output: string, inputs: readonly string[]): string {
  try {
    const existing = statSync(output, { bigint: true, throwIfNoEntry: false });
    const isOutput = (input: string): boolean => {
      const stats = existsSync(input) && statSync(input, { bigint: true });
      return stats && stats.dev === existing?.dev && stats.ino === existing.ino;
    };
    if (inputs.some(isOutput)) throw new Failure(`Cannot write ${output}: it is an input.`);
    if (existing?.isFile() === false) throw new Failure(`Cannot write ${output}: it is not a regular file.`);
    const path = existing ? realpathSync(output) : output;
    accessSync(dirname(path), constants.W_OK);
    if (existing) accessSync(path, constants.W_OK);
    return path;
  } catch (error) {
    throw explained(`Cannot write ${output}`, error);
  }
}

/** Writes under another name beside `path`, and then renames, so that `path` is never a part of a file. */
export async function writeWhole(path: string, bytes: Uint8Array): Promise<void> {
  const draft = join(dirname(path), `.burin-${randomUUID()}.tmp`);
  const cleanUp = (): void => {
    rmSync(draft, { force: true });
    for (const signal of ENDING_SIGNALS) process.off(signal, interrupt);
  };
  // At any other time a signal simply ends the process, since there is nothing to undo.
  const interrupt = (signal: NodeJS.Signals): void => {
    cleanUp();
    process.kill(process.pid, signal);
  };
  for (const signal of ENDING_SIGNALS) process.on(signal, interrupt);

  try {
    // The draft exists before anything is awaited, so an interruption cannot come too early to remove it.
    const descriptor = openSync(draft, "wx", statSync(path, { throwIfNoEntry: false })?.mode);
    await pipeline([bytes], createWriteStream(draft, { fd: descriptor, flush: true }));
    renameSync(draft, path);
  } catch (error) {
    throw explained(`Cannot write ${path}`, error);
  } finally {
    cleanUp();
  }
}
