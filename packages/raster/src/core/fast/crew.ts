import { finishInSlices, type Work } from "@burin/foundation/core";
import { type Compiled, compiled } from "./compiled.js";
import { Helper } from "./helper.js";
import type { Setup, Task } from "./serve.js";
import { Store } from "./store.js";

/** How the module imports its memory: `env.memory`, a memory, and then its flags. */
const MEMORY_IMPORT = "\x03env\x06memory\x02";
const [SHARED, UNSHARED] = ["\x03", "\x01"];

/** The threads that draw: this one and its workers, each with an instance of the module on one memory. */
export class Crew {
  readonly #setup: Setup;
  readonly #layouts: Compiled["layouts"];
  readonly #steps: WebAssembly.Exports;
  readonly #helpers: Helper[] = [];
  /** Why there can be no more workers, and the `createWorker` that it holds for. */
  #shortage: { reason: string; createWorker: unknown } | undefined;
  #working = 0;

  private constructor(setup: Setup, layouts: Compiled["layouts"], steps: WebAssembly.Exports) {
    this.#setup = setup;
    this.#layouts = layouts;
    this.#steps = steps;
  }

  /** Throws where there is no WebAssembly with SIMD. */
  static async assemble(): Promise<Crew> {
    if (!compiled) throw new Error("it was not compiled into this build");
    const memory = sharedMemory() ?? new WebAssembly.Memory({ initial: 1, maximum: 2 ** 16 });
    // That one flag is all that sets the module for threads apart from the one without.
    const text = atob(compiled.base64).replace(
      MEMORY_IMPORT + SHARED,
      MEMORY_IMPORT + (isShared(memory) ? SHARED : UNSHARED),
    );
    const bytes = Uint8Array.from(text, (character) => character.charCodeAt(0));
    const { module, instance } = await WebAssembly.instantiate(bytes, { env: { memory } });
    return new Crew({ module, memory }, compiled.layouts, instance.exports);
  }

  get threads(): number {
    return this.#working + 1;
  }

  /** It starts empty, and overwrites any earlier one. */
  newStore(): Store {
    return new Store(this.#setup.memory, this.#layouts);
  }

  /** Sets the number of threads. If there are fewer, it gives the reason. */
  async hire(threads: number, createWorker: (() => Worker) | undefined): Promise<string | undefined> {
    if (this.#shortage?.createWorker !== createWorker) this.#shortage = undefined;
    const lacking = threads - 1 - this.#helpers.length;
    if (lacking > 0 && !this.#shortage) {
      const faults = isShared(this.#setup.memory)
        ? await Promise.all(Array.from({ length: lacking }, () => this.#addHelper(createWorker)))
        : ["There is no shared memory, which a page has only if it is cross-origin isolated."];
      const reason = faults.find(Boolean);
      if (reason) this.#shortage = { reason, createWorker };
    }
    this.#working = Math.min(threads - 1, this.#helpers.length);
    return this.threads < threads ? this.#shortage?.reason : undefined;
  }

  /** Has all threads do a task. This one also does `chore` before each step, and lets other work in between. */
  async run(task: Task, chore: () => void): Promise<void> {
    const replies = this.#helpers.slice(0, this.#working).map((helper) => helper.order(task));
    const own = await finishInSlices(this.#share(task, chore)).then(() => null, String);
    const fault = [own, ...(await Promise.all(replies))].find(Boolean);
    if (fault) throw new Error(`A thread of the rasterizer failed: ${fault}`);
  }

  dismiss(): void {
    for (const helper of this.#helpers.splice(0)) helper.stop();
  }

  *#share(task: Task, chore: () => void): Work<void> {
    const [start, step] = [this.#steps[task.start], this.#steps[task.step]];
    if (typeof start !== "function" || typeof step !== "function")
      throw new TypeError(`The module lacks ${task.step}.`);
    start(task.band);
    for (chore(); step(task.band); chore()) yield;
  }

  async #addHelper(createWorker: (() => Worker) | undefined): Promise<string | undefined> {
    let helper: Helper | undefined;
    try {
      helper = new Helper(createWorker);
      const fault = await helper.start(this.#setup);
      if (fault !== null) throw fault;
      this.#helpers.push(helper);
      return undefined;
    } catch (error) {
      helper?.stop();
      return `A worker could not start: ${String(error)}. See the createWorker option.`;
    }
  }
}

function sharedMemory(): WebAssembly.Memory | undefined {
  // Some browsers make one even for a page that may not send it to a worker.
  if (typeof SharedArrayBuffer === "undefined" || !(globalThis.crossOriginIsolated ?? true)) return undefined;
  try {
    return new WebAssembly.Memory({ initial: 1, maximum: 2 ** 16, shared: true });
  } catch {
    return undefined;
  }
}

function isShared({ buffer }: WebAssembly.Memory): boolean {
  return typeof SharedArrayBuffer !== "undefined" && buffer instanceof SharedArrayBuffer;
}
