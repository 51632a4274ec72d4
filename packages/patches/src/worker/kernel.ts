// All that needs the tessellator. The build makes this module one self-contained function, which the main thread
// calls and whose text is the inlined worker's script, so that a bundle holds the tessellator once.

import { type Reporter, type Server, serveInWorker } from "@burin/foundation/core";
import { MeshingServer } from "./meshing-server.js";
import type { Order, Report } from "./protocol.js";

export { tessellate, tessellateAsync } from "../core/tessellate.js";

export function startServer(report: Reporter<Report>): Server<Order> {
  return new MeshingServer(report);
}

/** What a worker runs. */
export function serve(): void {
  serveInWorker(startServer);
}
