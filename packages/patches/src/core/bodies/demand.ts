import type { BodyMesh, Problem, Work } from "@burin/foundation/core";
import type { Screen } from "../division/screen.js";
import type { Settings } from "../settings.js";

/** How finely one body is to be meshed. */
export interface Demand {
  readonly settings: Settings;
  /** What the rule's amount comes to, in model units or pixels. */
  readonly amount: number;
  /** `settings.angle`, or more under a tight budget. */
  readonly angle: number;
  /** One for each placement in each view, of points measured from the body's `originOf`. */
  readonly screens: readonly Screen[];
  /** The most that a placement stretches the body's lengths. */
  readonly stretch: number;
  /** The diagonal that the default tolerance is a share of, in model units. */
  readonly size: number;
  /** The triangles left in the budget. A plan that passes this is never built, so its count may be a guess. */
  readonly room: number;
}

export type BodyTriangles = Omit<BodyMesh, "transforms">;

/** What a demand would cost. It can be built until the next plan of the same body is made. */
export interface Plan {
  readonly triangleCount: number;
  readonly problems: readonly Problem[];
  /** Gives the very object that was built last, if that still meets the demand. */
  build(): Work<BodyTriangles>;
}

/** The work is done once, however often the plan is built. */
export function planOf(work: Work<BodyTriangles>, triangleCount: number, problems: readonly Problem[]): Plan {
  let state: Work<BodyTriangles> | BodyTriangles = work;
  return {
    triangleCount,
    problems,
    *build() {
      // Not `yield*`, which would end the work for good if this build were abandoned.
      while ("next" in state) {
        const step: IteratorResult<void, BodyTriangles> = state.next();
        if (step.done) state = step.value;
        else yield;
      }
      return state;
    },
  };
}

/** Whether a body will be built once, or again and again. */
export type Use = "once" | "again";
