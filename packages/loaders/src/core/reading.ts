import {
  BurinError,
  finishInSlices,
  invalidArgument,
  nextTask,
  printable,
  type Work,
} from "@burin/foundation/core";

/** A stage that begins later than this after a pause begins with another. */
const BREATH_MILLISECONDS = 8;

export interface ReadModelOptions {
  /** Names the model and the errors. The format is told from the content. */
  fileName?: string;
  /**
   * Fetches a file that an assembly keeps a part in. The path has forward slashes, starts from the first file's
   * folder and never leaves it. If this rejects or gives nothing, the part is a problem and the rest loads.
   */
  resolve?: (path: string) => Promise<ArrayBufferView | ArrayBuffer | undefined>;
  /**
   * Starts the package rhino3dm, which reads .3dm files, and gives its module. It is called once for each such file:
   * `async () => (await import("rhino3dm")).default()`.
   */
  rhino3dm?: () => Promise<unknown>;
  /** Gets the share of the work done, from 0 to 1. */
  onProgress?: (fraction: number) => void;
  signal?: AbortSignal;
  /** The most bytes after decompression, of all the model's files together. Default 1 GiB. */
  maxBytes?: number;
  /** The deepest nesting of lists, references, assemblies and files. Default 256. */
  maxDepth?: number;
}

/** A range of the whole reading's progress, which one stage moves through. */
export interface Stretch {
  /** Notes that so much of this stage is done. */
  readonly advance: (share: number) => void;
  readonly part: (from: number, to: number) => Stretch;
}

/** One call of `readModel`, as its format's reader sees it: names, limits, progress and cancellation. */
export class Reading {
  /** The file's name without its folder, or "". */
  readonly baseName: string;
  /** Safe to put in a message. */
  readonly fileName: string;
  readonly resolve: ReadModelOptions["resolve"];
  readonly rhino3dm: ReadModelOptions["rhino3dm"];
  readonly maxDepth: number;
  readonly #options: ReadModelOptions;
  #bytesAdmitted = 0;
  #progress = 0;
  #resumedAt = performance.now();

  constructor(options: ReadModelOptions) {
    this.baseName = options.fileName?.split(/[/\\]/).at(-1) ?? "";
    this.fileName = printable(this.baseName) || "the file";
    this.resolve = options.resolve;
    this.rhino3dm = options.rhino3dm;
    this.maxDepth = options.maxDepth ?? 256;
    this.#options = options;
  }

  stretch(start = 0, end = 1): Stretch {
    const at = (share: number): number => start + share * (end - start);
    return {
      advance: (share) => void (this.#progress = Math.min(1, Math.max(this.#progress, at(share)))),
      part: (from, to) => this.stretch(at(from), at(to)),
    };
  }

  /** Throws unless there is room under `maxBytes` for a file of this size. */
  checkSize(size: number, where: string): void {
    const { maxBytes = 2 ** 30 } = this.#options;
    if (this.#bytesAdmitted + size <= maxBytes) return;
    const others = this.#bytesAdmitted > 0 ? ` beside the ${this.#bytesAdmitted} of other files` : "";
    throw new BurinError(
      "limit-exceeded",
      `it comes to ${size} bytes${others}, and maxBytes is ${maxBytes}.`,
      {
        where,
      },
    );
  }

  /** Counts a file against `maxBytes`. */
  admit(size: number, where: string): void {
    this.checkSize(size, where);
    this.#bytesAdmitted += size;
  }

  /** Tells the caller how far the reading is, and throws if it has been cancelled. */
  report(): void {
    this.#throwIfCancelled();
    this.#options.onProgress?.(this.#progress);
    this.#throwIfCancelled();
  }

  /** Does work in slices, between which the page runs. */
  async run<Result>(work: Work<Result>): Promise<Result> {
    await this.#breathe();
    return finishInSlices(work, () => this.#resume());
  }

  /** Waits for the caller's promise, but not past cancellation. */
  async wait<Result>(promise: Promise<Result>): Promise<Result> {
    const { signal } = this.#options;
    const settled = new AbortController();
    this.#throwIfCancelled();
    await new Promise((resume) => {
      signal?.addEventListener("abort", resume, { signal: settled.signal });
      promise.then(resume, resume);
    });
    settled.abort();
    this.#throwIfCancelled();
    return promise;
  }

  /** Many short stages, as of many small files, would otherwise add up to one long task. */
  async #breathe(): Promise<void> {
    if (performance.now() - this.#resumedAt < BREATH_MILLISECONDS) return;
    await nextTask();
    this.#resume();
  }

  #resume(): void {
    this.report();
    this.#resumedAt = performance.now();
  }

  #throwIfCancelled(): void {
    const { signal } = this.#options;
    if (!signal?.aborted) return;
    throw new BurinError("cancelled", "the reading was cancelled.", {
      where: this.fileName,
      cause: signal.reason,
    });
  }
}

/** What a model is called after its file: the name without its folder and extensions. */
export function stemOf(path: string): string {
  return path.slice(path.lastIndexOf("/") + 1).replace(/(?:\.[^.]*)?\.gz$|\.[^.]*$/i, "") || "model";
}

export function asBytes(name: string, bytes: unknown): Uint8Array {
  if (ArrayBuffer.isView(bytes)) return new Uint8Array(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  if (bytes instanceof ArrayBuffer) return new Uint8Array(bytes);
  throw invalidArgument(name, "an ArrayBuffer or a view of one, such as a Uint8Array", bytes);
}
