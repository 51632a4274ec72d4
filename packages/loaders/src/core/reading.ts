import { BurinError, printable } from "@burin/foundation/core";

/** A reader works this long before it lets the page run and looks at the signal. */
const SLICE_MILLISECONDS = 20;

/** One call of `readModel`, as its format's reader sees it: the file's names, progress and cancellation. */
export class Reading {
  /** Safe to put in a message. */
  readonly fileName: string;
  /** The file's name without its folder and extension. */
  readonly modelName: string;
  readonly #signal: AbortSignal | undefined;
  readonly #onProgress: ((fraction: number) => void) | undefined;
  #sliceStart = performance.now();

  constructor(options: { fileName?: string; signal?: AbortSignal; onProgress?: (fraction: number) => void }) {
    const baseName = options.fileName?.split(/[/\\]/).at(-1);
    this.fileName = baseName ? printable(baseName) : "the file";
    this.modelName = baseName?.replace(/\.[^.]*$/, "") || "model";
    this.#signal = options.signal;
    this.#onProgress = options.onProgress;
  }

  get isPauseDue(): boolean {
    return performance.now() - this.#sliceStart > SLICE_MILLISECONDS;
  }

  /** Tells the caller how far the reading is, and throws if it has been cancelled. */
  report(fraction: number): void {
    this.#throwIfCancelled();
    this.#onProgress?.(fraction);
    this.#throwIfCancelled();
  }

  async pause(fraction: number): Promise<void> {
    await new Promise((resume) => setTimeout(resume));
    this.#sliceStart = performance.now();
    this.report(fraction);
  }

  #throwIfCancelled(): void {
    if (!this.#signal?.aborted) return;
    throw new BurinError("cancelled", "the reading was cancelled.", {
      where: this.fileName,
      cause: this.#signal.reason,
    });
  }
}
