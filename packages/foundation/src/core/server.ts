/**
 * What does a package's heavy work, on whichever thread it is started. Its clients each open numbered channels,
 * which carry their orders in and its reports out.
 */
export interface Server<Order> {
  receive(channel: number, order: Order): void;
  /** The client has gone: what was kept for the channel can go, and its work can stop. */
  close(channel: number): void;
}

/** `transfer` lists the buffers of the report that the server gives up. */
export type Reporter<Report> = (channel: number, report: Report, transfer?: ArrayBuffer[]) => void;

export type StartServer<Order, Report> = (reporter: Reporter<Report>) => Server<Order>;

/** A message to a worker. Without an order it closes the channel. */
export type ToWorker<Order> = readonly [channel: number, order?: Order];

/** A message from a worker. The first is `WORKER_READY`. */
export type FromWorker<Report> = readonly [channel: number, report: Report] | typeof WORKER_READY;

export const WORKER_READY = "burin is ready";

/** Makes the worker that calls it a server. */
export function serveInWorker<Order, Report>(start: StartServer<Order, Report>): void {
  const post = (message: FromWorker<Report>, transfer: ArrayBuffer[] = []): void =>
    self.postMessage(message, { transfer });
  const server = start((channel, report, transfer) => post([channel, report], transfer));
  self.addEventListener("message", ({ data: [channel, order] }: MessageEvent<ToWorker<Order>>) =>
    order === undefined ? server.close(channel) : server.receive(channel, order),
  );
  post(WORKER_READY);
}
