import {
  type Body,
  BurinError,
  finishInSlices,
  nextTask,
  type Problem,
  type Reporter,
  type Server,
  type Work,
} from "@burin/foundation/core";
import { BodyMesher } from "../core/bodies/body-mesher.js";
import type { BodyTriangles } from "../core/bodies/demand.js";
import { type Job, meshBodies } from "../core/bodies/mesh-bodies.js";
import { Screen } from "../core/division/screen.js";
import { largestStretch, transformPoint } from "../core/matrices.js";
import { Progress } from "../core/progress.js";
import type { Settings } from "../core/settings.js";
import { Bounds } from "../core/vectors.js";
import { packEdges } from "./packed-edges.js";
import type { BODY_LISTS, Order, Report } from "./protocol.js";
import { readSightings } from "./read-sightings.js";

const NUMBERS_PER_STEP = 1 << 18;

/** A body, and what its client was last told of it. */
interface Kept {
  readonly body: Body & Partial<Record<(typeof BODY_LISTS)[number], unknown[]>>;
  readonly placements: Float64Array;
  mesher?: BodyMesher;
  triangles?: BodyTriangles;
  problems?: string;
}

/** What a pass has taken up so far. */
interface Pass {
  readonly bodies: Map<number, Kept>;
  progress?: Progress;
}

/** Keeps bodies, meshes them pass after pass, and reports only what has changed. It runs on either thread. */
export class MeshingServer implements Server<Order> {
  readonly #report: Reporter<Report>;
  readonly #bodies = new Map<number, Kept>();
  readonly #passes = new Set<number>();

  constructor(report: Reporter<Report>) {
    this.#report = report;
  }

  receive(channel: number, order: Order): void {
    if (order.type === "body") {
      this.#bodies.set(channel, {
        body: { ...order.body, faces: [], edges: [], vertices: [] },
        placements: order.placements,
      });
    } else if (order.type === "items") {
      this.#bodies.get(channel)?.body[order.list]?.push(...order.items);
    } else {
      void this.#run(channel, order.settings, order.sightings);
    }
  }

  close(channel: number): void {
    this.#bodies.delete(channel);
    this.#passes.delete(channel);
  }

  async #run(channel: number, settings: Settings, sightings: Float64Array): Promise<void> {
    const pass: Pass = { bodies: new Map() };
    this.#passes.add(channel);
    // On the main thread, the task that gave the order may be a frame.
    await nextTask();
    try {
      const problems = await finishInSlices(this.#mesh(pass, settings, sightings), () => {
        if (!this.#passes.has(channel)) throw new BurinError("cancelled", "The meshing was cancelled.");
        this.#report(channel, { type: "progress", fraction: pass.progress?.fraction ?? 0 });
      });
      this.#report(channel, { type: "done", problems });
    } catch (error) {
      // They were stopped halfway.
      for (const kept of pass.bodies.values()) kept.mesher = undefined;
      const code = error instanceof BurinError ? error.code : undefined;
      const message = error instanceof Error ? error.message : String(error);
      this.#report(channel, { type: "failed", code, message });
    }
  }

  /** Gives the problems of no single body. */
  *#mesh(pass: Pass, settings: Settings, numbers: Float64Array): Work<Problem[]> {
    const sightings = yield* readSightings(numbers);
    for (const channel of sightings.keys()) {
      const kept = this.#bodies.get(channel);
      if (kept) pass.bodies.set(channel, kept);
    }
    const bodies = [...pass.bodies];
    const progress = (pass.progress = new Progress(bodies.map(([, { body }]) => body)));

    const jobs: Job[] = [];
    const modelBounds = new Bounds();
    for (const [channel, kept] of bodies) {
      const mesher = (kept.mesher ??= new BodyMesher(kept.body));
      const bounds = yield* progress.through(mesher.bounds(settings), "bounds", jobs.length);
      const stretch = yield* addPlacements(modelBounds, bounds, kept.placements);
      const screens: Screen[] = [];
      for (const { view, worldFromMesh } of sightings.get(channel) ?? []) {
        screens.push(new Screen(view, worldFromMesh, bounds.diagonal));
        yield;
      }
      jobs.push({ mesher, screens, stretch });
    }

    const meshed = yield* meshBodies(jobs, settings, modelBounds.diagonal, progress);
    for (const [k, { triangles, problems }] of meshed.bodies.entries()) {
      yield* this.#reportChanges(...bodies[k], triangles, problems);
    }
    return meshed.problems;
  }

  *#reportChanges(
    channel: number,
    kept: Kept,
    triangles: BodyTriangles,
    problems: readonly Problem[],
  ): Work<void> {
    if (triangles !== kept.triangles) {
      const arrays = {
        positions: yield* copyOf(triangles.positions, Float32Array),
        normals: yield* copyOf(triangles.normals, Float32Array),
        uvs: yield* copyOf(triangles.uvs, Float32Array),
        indices: yield* copyOf(triangles.indices, Uint32Array),
        edges: packEdges(triangles.edges),
      };
      const buffers = Object.values(arrays).map(({ buffer }) => buffer);
      this.#report(channel, { type: "triangles", triangles: { ...triangles, ...arrays } }, buffers);
      kept.triangles = triangles;
    }
    const text = JSON.stringify(problems);
    if (text !== (kept.problems ?? "[]")) this.#report(channel, { type: "problems", problems });
    kept.problems = text;
    yield;
  }
}

/** The mesher goes on using its own arrays, so they cannot be given away. */
function* copyOf<Copy extends Float32Array | Uint32Array>(
  array: Float32Array | Uint32Array,
  Type: new (length: number) => Copy,
): Work<Copy> {
  const copy = new Type(array.length);
  for (let start = 0; start < array.length; start += NUMBERS_PER_STEP) {
    copy.set(array.subarray(start, start + NUMBERS_PER_STEP), start);
    yield;
  }
  return copy;
}

/** Adds a body to the model's bounds at each placement, and gives the most that one stretches it. */
function* addPlacements(modelBounds: Bounds, bounds: Bounds, placements: Float64Array): Work<number> {
  const corners = bounds.corners();
  let stretch = 0;
  for (let at = 0; at < placements.length; at += 16) {
    const placement = placements.subarray(at, at + 16);
    for (const corner of corners) modelBounds.add(transformPoint(placement, corner));
    stretch = Math.max(stretch, largestStretch(placement));
    yield;
  }
  return stretch || 1;
}
