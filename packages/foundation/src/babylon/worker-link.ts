import { Logger } from "@babylonjs/core/Misc/logger.js";
import {
  type FromWorker,
  type Server,
  type StartServer,
  type ToWorker,
  WORKER_READY,
} from "../core/index.js";

/** A worker that has not said by now that it is ready is taken to run the wrong script. */
const START_MILLISECONDS = 20_000;

export interface Channel<Order> {
  readonly id: number;
  /** The order is kept until the channel closes, and must not change. */
  send(order: Order): void;
  close(): void;
}

export interface WorkerLinkOptions<Order, Report> {
  /** Names the work in the warning, as in "Meshing". */
  readonly work: string;
  /** Null keeps the work on this thread, without a warning. */
  readonly createWorker: (() => Worker) | null;
  /** Starts the worker's server on this thread instead. */
  readonly startServer: StartServer<Order, Report>;
}

/**
 * The way to a server in a worker, which lives for as long as a channel is open. If the worker cannot start, or
 * fails later, a server on this thread is given the open channels' orders again, and carries on.
 */
export class WorkerLink<Order, Report> {
  readonly #options: WorkerLinkOptions<Order, Report>;
  readonly #channels = new Map<
    number,
    { orders: Order[]; onReport: ((report: Report) => void) | undefined }
  >();
  #lastId = 0;
  #worker: Worker | undefined;
  #local: Server<Order> | undefined;
  #ready = Promise.resolve();
  #endWait = (): void => {};
  #hasWarned = false;

  constructor(options: WorkerLinkOptions<Order, Report>) {
    this.#options = options;
  }

  /** Whether the work goes to a worker now. */
  get usesWorker(): boolean {
    return this.#worker !== undefined;
  }

  /** Resolves once orders can be sent. */
  whenReadyAsync(): Promise<void> {
    return this.#ready;
  }

  open(onReport?: (report: Report) => void): Channel<Order> {
    if (this.#channels.size === 0) this.#start();
    const id = ++this.#lastId;
    this.#channels.set(id, { orders: [], onReport });
    return { id, send: (order) => this.#send(id, order), close: () => this.#close(id) };
  }

  #send(id: number, order: Order): void {
    const channel = this.#channels.get(id);
    if (!channel) return;
    channel.orders.push(order);
    this.#local?.receive(id, order);
    this.#post([id, order]);
  }

  #close(id: number): void {
    if (!this.#channels.delete(id)) return;
    this.#local?.close(id);
    if (this.#channels.size > 0) this.#post([id]);
    else this.#stop();
  }

  #post(message: ToWorker<Order>): void {
    try {
      this.#worker?.postMessage(message, []);
    } catch (error) {
      this.#fallBack(String(error));
    }
  }

  #start(): void {
    const { createWorker } = this.#options;
    try {
      if (createWorker) this.#watch(createWorker());
      else this.#serveHere();
    } catch (error) {
      this.#fallBack(String(error));
    }
  }

  #watch(worker: Worker): void {
    const fail = (reason: string): void => {
      if (worker === this.#worker) this.#fallBack(reason);
    };
    worker.addEventListener("message", ({ data }: MessageEvent<FromWorker<Report>>) => {
      if (worker !== this.#worker) return;
      if (data === WORKER_READY) this.#endWait();
      else if (Array.isArray(data)) this.#deliver(data[0], data[1]);
    });
    worker.addEventListener("messageerror", () => fail("a message could not be read"));
    worker.addEventListener("error", (event) => {
      event.preventDefault();
      fail(event.message || "its script was refused or not found");
    });
    this.#worker = worker;
    this.#ready = new Promise((resume) => {
      const timer = setTimeout(() => fail("it did not answer"), START_MILLISECONDS);
      this.#endWait = () => {
        clearTimeout(timer);
        resume();
      };
    });
  }

  #fallBack(reason: string): void {
    this.#stop();
    if (!this.#hasWarned) {
      Logger.Warn(
        `${this.#options.work} runs on the main thread, because its worker failed: ${reason}. See the createWorker option.`,
      );
    }
    this.#hasWarned = true;
    this.#serveHere();
  }

  #serveHere(): void {
    this.#local = this.#options.startServer((id, report) => this.#deliver(id, report));
    for (const [id, { orders }] of this.#channels) for (const order of orders) this.#local.receive(id, order);
  }

  #deliver(id: number, report: Report): void {
    this.#channels.get(id)?.onReport?.(report);
  }

  #stop(): void {
    this.#worker?.terminate();
    this.#worker = undefined;
    this.#local = undefined;
    this.#endWait();
  }
}
