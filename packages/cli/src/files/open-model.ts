import { createReadStream, readFileSync, statSync } from "node:fs";
import { basename, dirname } from "node:path";
import { type Model, readModel } from "@burin/loaders/core";
import { explained, Failure } from "../failure.js";
import { withProgress } from "../terminal/progress.js";
import { findUnder } from "./find-under.js";

const MAX_BYTES = 2 ** 30;

export interface OpenFile {
  readonly bytes: Uint8Array;
  /** Reads the bytes as a model, with the files under their folder that they refer to. */
  readonly toModel: () => Promise<Model>;
  /** The paths of all that has been read so far. */
  readonly sources: readonly string[];
}

export async function openModel(file: string): Promise<{ model: Model; sources: readonly string[] }> {
  const { toModel, sources } = await openFile(file);
  return { model: await toModel(), sources };
}

export async function openFile(file: string): Promise<OpenFile> {
  const sources = [file];
  let bytesRead = 0;

  const admit = (path: string, size: number): void => {
    bytesRead += size;
    if (bytesRead > MAX_BYTES)
      throw new Failure(`${path} is too large: the limit is 1 GiB for a whole model.`);
  };
  const read = async (path: string): Promise<Uint8Array> => {
    const stats = statSync(path);
    if (stats.isDirectory()) throw new Failure(`Cannot read ${path}: it is a folder.`);
    admit(path, stats.size);
    // Read at once, so that an assembly of thousands of files holds no more than one open.
    if (stats.isFile()) return readFileSync(path);
    // A pipe tells its size only by ending.
    const chunks: Buffer[] = [];
    for await (const chunk of createReadStream(path) as AsyncIterable<Buffer>) {
      admit(path, chunk.length);
      chunks.push(chunk);
    }
    return Buffer.concat(chunks);
  };
  const resolve = async (reference: string): Promise<Uint8Array | undefined> => {
    try {
      const path = findUnder(dirname(file), reference);
      if (path === undefined) return undefined;
      sources.push(path);
      return await read(path);
    } catch (error) {
      throw explained("it cannot be read", error);
    }
  };

  const bytes = await read(file).catch((error: unknown) => {
    throw explained(`Cannot read ${file}`, error);
  });
  const toModel = (): Promise<Model> =>
    withProgress("Reading", (onProgress) =>
      readModel(bytes, { fileName: basename(file), resolve, rhino3dm, onProgress, maxBytes: MAX_BYTES }),
    );
  return { bytes, toModel, sources };
}

/** It is an optional peer, and large, so it may well be absent. */
async function rhino3dm(): Promise<unknown> {
  const { default: start } = await import("rhino3dm").catch((cause: unknown) => {
    throw new Error("install it beside burin, with `npm install rhino3dm`.", { cause });
  });
  return start();
}
