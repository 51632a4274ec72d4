import type { Body, Work } from "@burin/foundation/core";
import { BrepMesher } from "../brep/brep-mesher.js";
import { PatchworkMesher } from "../patchwork/patchwork-mesher.js";
import type { Settings } from "../settings.js";
import { Bounds } from "../vectors.js";
import type { BodyTriangles, Demand, Plan, Use } from "./demand.js";
import { joined } from "./join.js";
import { WireMesher } from "./wire-mesher.js";

/**
 * Meshes one body again and again, and keeps what it can of the last mesh. Whole patches are divided into grids
 * and sewn by their control points. All other faces are triangulated between their edges.
 */
export class BodyMesher {
  readonly body: Body;
  readonly #meshers: readonly (PatchworkMesher | BrepMesher | WireMesher)[];
  #built: { parts: BodyTriangles[]; whole: BodyTriangles } | undefined;

  /** One that is to be built only once lets go of its working data early. */
  constructor(body: Body, use: Use = "again") {
    this.body = body;
    this.#meshers =
      body.kind === "wire" ? [new WireMesher(body)] : [new PatchworkMesher(body), new BrepMesher(body, use)];
  }

  /** Of points on the surface, measured from the body's `originOf`: a little smaller than the body if anything. */
  *bounds(settings: Settings): Work<Bounds> {
    const bounds = new Bounds();
    for (const mesher of this.#meshers) {
      for (const corner of (yield* mesher.bounds(settings)).corners()) bounds.add(corner);
    }
    return bounds;
  }

  *plan(demand: Demand): Work<Plan> {
    const plans: Plan[] = [];
    let triangleCount = 0;
    for (const mesher of this.#meshers) {
      const plan = yield* mesher.plan({ ...demand, room: demand.room - triangleCount });
      plans.push(plan);
      triangleCount += plan.triangleCount;
    }
    return {
      triangleCount,
      problems: plans.flatMap(({ problems }) => problems),
      build: () => this.#build(plans),
    };
  }

  *#build(plans: readonly Plan[]): Work<BodyTriangles> {
    const parts: BodyTriangles[] = [];
    for (const plan of plans) parts.push(yield* plan.build());
    if (!this.#built?.parts.every((part, k) => part === parts[k])) {
      this.#built = { parts, whole: yield* joined(this.body.name, parts) };
    }
    return this.#built.whole;
  }
}
