import {
  type Body,
  type Channel,
  type Matrix4,
  type Problem,
  type Work,
  WorkerLink,
} from "@burin/foundation";
import { createInlineWorker } from "../worker/inline.js";
import { startServer } from "../worker/kernel.js";
import { BODY_LISTS, type Order, type PackedTriangles, type Report } from "../worker/protocol.js";

/** Few enough that copying them takes a few milliseconds even if each is a large NURBS surface. */
const ITEMS_PER_ORDER = 64;

export type MeshingLink = WorkerLink<Order, Report>;

const links = new WeakMap<object, MeshingLink>();

/** Models that start their worker in the same way share it. */
export function meshingLink(createWorker: (() => Worker) | null = createInlineWorker): MeshingLink {
  const key = createWorker ?? startServer;
  let link = links.get(key);
  if (!link) links.set(key, (link = new WorkerLink({ work: "Meshing", createWorker, startServer })));
  return link;
}

/** Takes one body to the meshing server, and receives what that makes of it. */
export class BodyChannel {
  /** The latest triangles, until they are taken. */
  arrived: PackedTriangles | undefined;
  problems: readonly Problem[] = [];
  readonly #channel: Channel<Order>;
  #unsent: { body: Body; placements: readonly Matrix4[] } | undefined;

  constructor(link: MeshingLink, body: Body, placements: readonly Matrix4[]) {
    this.#unsent = { body, placements };
    this.#channel = link.open((report) => {
      if (report.type === "triangles") this.arrived = report.triangles;
      if (report.type === "problems") this.problems = report.problems;
    });
  }

  get id(): number {
    return this.#channel.id;
  }

  get isUnsent(): boolean {
    return this.#unsent !== undefined;
  }

  /** Does nothing the second time. */
  *send(): Work<void> {
    if (!this.#unsent) return;
    const { body } = this.#unsent;
    const placements = new Float64Array(16 * this.#unsent.placements.length);
    this.#unsent.placements.forEach((matrix, k) => placements.set(matrix, 16 * k));
    this.#channel.send({ type: "body", body: { ...body, faces: [], edges: [], vertices: [] }, placements });

    for (const list of BODY_LISTS) {
      const items = body[list] ?? [];
      for (let start = 0; start < items.length; start += ITEMS_PER_ORDER) {
        this.#channel.send({ type: "items", list, items: items.slice(start, start + ITEMS_PER_ORDER) });
        yield;
      }
    }
    this.#unsent = undefined;
  }

  close(): void {
    this.#channel.close();
    this.arrived = undefined;
  }
}
