import { BurinError, type Problem, type Work } from "@burin/foundation/core";
import type { Screen } from "../division/screen.js";
import type { Progress } from "../progress.js";
import { DEFAULT_TOLERANCE, type Settings } from "../settings.js";
import type { BodyMesher } from "./body-mesher.js";
import type { BodyTriangles, Plan } from "./demand.js";
import { finestTolerance } from "./precision.js";

/** Past this coarsening every face has long been down to its fewest triangles. */
const MAX_COARSENING = 1e40;

/** Coarsening goes by whole steps, so that nearby views come to the same amount and can keep their meshes. */
const COARSENING_STEP = 1.2;

/** A coarsening is kept from one view to the next, until it uses less than this share of the budget. */
const LEAST_USED = 0.5;

/** By the first body's mesher. */
const lastCoarsenings = new WeakMap<BodyMesher, { terms: string; coarsening: number }>();

/** A body, with where it is seen. */
export interface Job {
  readonly mesher: BodyMesher;
  /** One for each placement in each view. */
  readonly screens: readonly Screen[];
  /** The most that a placement stretches the body's lengths. */
  readonly stretch: number;
}

export interface MeshedBodies {
  /** One for each job. */
  readonly bodies: { readonly triangles: BodyTriangles; readonly problems: readonly Problem[] }[];
  /** Those of no single body. */
  readonly problems: Problem[];
}

/**
 * Meshes the body of every job. `size` is the diagonal that the default tolerance is a share of. If the meshes
 * would pass the triangle budget, all are coarsened alike, and a problem says so.
 */
export function* meshBodies(
  jobs: readonly Job[],
  settings: Settings,
  size: number,
  progress?: Progress,
): Work<MeshedBodies> {
  const { rule, maxTriangles } = settings;
  const asked = settings.amount ?? DEFAULT_TOLERANCE * size;
  let finest = 0;
  for (const { mesher, stretch } of rule === "tolerance" ? jobs : []) {
    finest = Math.max(finest, finestTolerance(yield* mesher.bounds(settings)) * stretch);
  }

  const terms = `${rule} ${asked} ${settings.angle} ${maxTriangles}`;
  const last = jobs.length > 0 ? lastCoarsenings.get(jobs[0].mesher) : undefined;
  let mayRefine = last?.terms === terms;
  for (let coarsening = mayRefine && last ? last.coarsening : 1; coarsening < MAX_COARSENING;) {
    // Triangles grow in number as one over a distance to the surface, and as one over the square of a length.
    const amount = Math.max(asked, finest) * (rule === "segmentPixels" ? Math.sqrt(coarsening) : coarsening);
    const angle = settings.angle * Math.sqrt(coarsening);
    const plans: Plan[] = [];
    let room = maxTriangles;
    for (const [index, { mesher, screens, stretch }] of jobs.entries()) {
      const planning = mesher.plan({ settings, amount, angle, screens, stretch, size, room });
      const plan = yield* progress?.through(planning, "plan", index) ?? planning;
      plans.push(plan);
      room -= plan.triangleCount;
    }
    if (room < 0) {
      coarsening *=
        COARSENING_STEP ** Math.ceil(Math.log1p(-room / maxTriangles) / Math.log(COARSENING_STEP));
      mayRefine = false;
      continue;
    }
    const used = 1 - room / maxTriangles;
    if (mayRefine && coarsening > 1 && used < LEAST_USED) {
      coarsening = Math.max(
        1,
        coarsening / COARSENING_STEP ** Math.floor(-Math.log(used) / Math.log(COARSENING_STEP) - 1),
      );
      continue;
    }
    if (jobs.length > 0) lastCoarsenings.set(jobs[0].mesher, { terms, coarsening });

    const bodies: MeshedBodies["bodies"] = [];
    for (const [index, plan] of plans.entries()) {
      const building = plan.build();
      const triangles = yield* progress?.through(building, "build", index) ?? building;
      bodies.push({ triangles, problems: plan.problems });
    }
    const cause =
      coarsening > 1 ? `stay within maxTriangles, ${maxTriangles}` : "what 32-bit positions can hold";
    const message = `${rule} was coarsened from ${asked} to ${amount.toPrecision(3)}, to ${cause}.`;
    return {
      bodies,
      problems: amount > asked ? [{ kind: "coarsened", message, where: "the whole model" }] : [],
    };
  }
  throw new BurinError("limit-exceeded", `The model has too many faces for maxTriangles, ${maxTriangles}.`);
}
