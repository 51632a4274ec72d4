// Where the other files of an assembly come from when the scene loader opens it.

import { FilesInputStore } from "@babylonjs/core/Misc/filesInputStore.js";
import { LoadFile } from "@babylonjs/core/Misc/fileTools.pure.js";
import type { ReadModelOptions } from "../core/index.js";

/** What the scene loader passes to a plugin. `FilesInput` notes on a file the path that it was dropped with. */
export type Source = string | ArrayBufferView | (File & { correctName?: string });

const DROPPED = /^file:(?!\/)/;

/** Finds files beside a URL, or among those that were dropped with a file. Bytes have none without a root URL. */
export function neighboursOf(
  source: Source,
  rootUrl: string,
  signal: AbortSignal,
): ReadModelOptions["resolve"] {
  const isFile = typeof source !== "string" && !ArrayBuffer.isView(source);
  const url = typeof source === "string" && !/^(?:data|blob):/.test(source) ? source : rootUrl;
  if (DROPPED.test(url) || (isFile && url === "")) {
    const folder = folderOf(
      isFile ? source.correctName || source.webkitRelativePath || "" : url.replace(DROPPED, ""),
    );
    return async (path) => droppedFile(folder, path)?.arrayBuffer();
  }
  if (url === "" || /^(?:data|blob):/.test(url)) return undefined;
  const folder = folderOf(url.split(/[?#]/)[0]);
  return (path) => download(folder + path.split("/").map(encodeURIComponent).join("/"), signal);
}

function folderOf(path: string): string {
  return path.slice(0, path.lastIndexOf("/") + 1);
}

/** The store's keys are in lower case. Files that were picked one by one have lost their folders. */
function droppedFile(folder: string, path: string): File | undefined {
  const files = FilesInputStore.FilesToLoad;
  const keys = [folder + path, path.slice(folderOf(path).length)].map((key) => key.toLowerCase());
  const key = keys.find((candidate) => Object.hasOwn(files, candidate));
  return key === undefined ? undefined : files[key];
}

/** Through Babylon, so that the page's request headers and URL rewriting apply. */
function download(url: string, signal: AbortSignal): Promise<ArrayBuffer | undefined> {
  return new Promise((resolve, reject) => {
    const onSuccess = (data: string | ArrayBuffer): void =>
      resolve(typeof data === "string" ? undefined : data);
    const request = LoadFile(url, onSuccess, undefined, undefined, true, (_, error) => reject(error));
    signal.addEventListener("abort", () => request.abort());
  });
}
