/** What the module exports. Each takes the address of a band. A step gives 0 once there is no more of it to do. */
export type Steps = Record<
  "startBinning" | "binNextSlice" | "startPainting" | "paintNextTile",
  (band: number) => number
>;

export interface Task {
  readonly start: keyof Steps;
  readonly step: keyof Steps;
  readonly band: number;
}

export interface Setup {
  readonly module: WebAssembly.Module;
  readonly memory: WebAssembly.Memory;
}

/** Null once an order is carried out, and otherwise what went wrong. */
export type Reply = string | null;

/** A browser's worker, or the port of one of Node's. */
export interface Port {
  addEventListener(type: "message", listener: (event: MessageEvent<Setup | Task>) => void): void;
  postMessage(reply: Reply, options: object): void;
}

/** What a worker runs. Its text is the inlined worker's script, so it must refer to nothing outside itself. */
export function serve(port: Port): void {
  let steps: WebAssembly.Exports = {};
  port.addEventListener("message", ({ data: order }) => {
    try {
      if ("module" in order) {
        steps = new WebAssembly.Instance(order.module, { env: { memory: order.memory } }).exports;
      } else {
        const start = steps[order.start];
        const step = steps[order.step];
        if (typeof start !== "function" || typeof step !== "function") throw new Error("It has no module.");
        start(order.band);
        while (step(order.band));
      }
      port.postMessage(null, {});
    } catch (error) {
      port.postMessage(String(error), {});
    }
  });
}
