import { type Reply, serve, type Setup, type Task } from "./serve.js";

/** A worker that has not said by now that it is ready is taken to run the wrong script. */
const START_MILLISECONDS = 20_000;

/** As much of Node as is needed, asked for at run time so that no bundler goes looking for its modules. */
interface NodeProcess {
  getBuiltinModule?(name: "node:worker_threads"): {
    Worker: new (code: string, options: object) => NodeWorker;
  };
  getBuiltinModule?(name: "node:os"): { availableParallelism(): number };
}

interface NodeWorker {
  on(type: "message", listener: (reply: Reply) => void): void;
  on(type: "error" | "exit", listener: (reason: unknown) => void): void;
  postMessage(order: Setup | Task, transfer: []): void;
  terminate(): unknown;
  ref(): void;
  unref(): void;
}

function nodeProcess(): NodeProcess | undefined {
  return Reflect.get(globalThis, "process");
}

export function coreCount(): number {
  return (
    nodeProcess()?.getBuiltinModule?.("node:os").availableParallelism() ??
    globalThis.navigator?.hardwareConcurrency ??
    1
  );
}

let scriptUrl: string | undefined;

/** One worker, in a browser or in Node. It keeps a Node process alive only while it has an order. */
export class Helper {
  readonly #worker: Worker | NodeWorker;
  #answer: (reply: Reply) => void = () => {};
  #fault: string | undefined;

  constructor(createWorker: (() => Worker) | undefined) {
    const worker = createWorker?.() ?? inlinedWorker();
    const fail = (reason: string): void => {
      this.#fault ??= reason;
      this.#answer(reason);
    };
    this.#worker = worker;
    if ("on" in worker) {
      worker.on("message", (reply) => this.#answer(reply));
      worker.on("error", (error) => fail(String(error)));
      worker.on("exit", () => fail("it has ended"));
      return;
    }
    worker.addEventListener("message", ({ data }: MessageEvent<Reply>) => this.#answer(data));
    worker.addEventListener("messageerror", () => fail("a message could not be read"));
    worker.addEventListener("error", (event) => {
      event.preventDefault();
      fail(event.message || "its script was refused or not found");
    });
  }

  async start(setup: Setup): Promise<Reply> {
    const timer = setTimeout(() => this.#answer("it did not answer"), START_MILLISECONDS);
    return this.order(setup).finally(() => clearTimeout(timer));
  }

  async order(order: Setup | Task): Promise<Reply> {
    const worker = this.#worker;
    if (this.#fault) return this.#fault;
    if ("ref" in worker) worker.ref();
    try {
      return await new Promise<Reply>((answer) => {
        this.#answer = answer;
        worker.postMessage(order, []);
      });
    } catch (error) {
      return String(error);
    } finally {
      if ("unref" in worker) worker.unref();
    }
  }

  stop(): void {
    this.#worker.terminate();
  }
}

function inlinedWorker(): Worker | NodeWorker {
  const threads = nodeProcess()?.getBuiltinModule?.("node:worker_threads");
  // The process's own flags, such as --input-type, are not for this script.
  if (threads)
    return new threads.Worker(`(${String(serve)})(require("node:worker_threads").parentPort)`, {
      eval: true,
      execArgv: [],
    });
  scriptUrl ??= URL.createObjectURL(new Blob([`(${String(serve)})(self)`], { type: "text/javascript" }));
  return new Worker(scriptUrl, { name: "burin raster" });
}
