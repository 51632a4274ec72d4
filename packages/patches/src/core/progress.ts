import type { Body, Work } from "@burin/foundation/core";

/** The range of the whole that each stage moves through. */
const STAGES = { bounds: [0, 0.2], plan: [0.2, 0.85], build: [0.85, 1] } as const;

/** An estimate of how much of a model has been meshed. Bodies count by their faces. */
export class Progress {
  /** From 0 to 1. It never falls, not even when a stage is repeated. */
  fraction = 0;
  /** For each body, the faces of those before it, and last those of all. */
  readonly #facesBefore = [0];

  constructor(bodies: readonly Body[]) {
    for (const [index, { faces }] of bodies.entries())
      this.#facesBefore.push(this.#facesBefore[index] + faces.length + 1);
  }

  /** Does one stage of one body. Its steps are not known beforehand, so each covers a share of what is left. */
  *through<Result>(work: Work<Result>, stage: keyof typeof STAGES, body: number): Work<Result> {
    const [from, to] = STAGES[stage];
    const before = this.#facesBefore[body];
    const faces = this.#facesBefore[body + 1] - before;
    const all = this.#facesBefore[this.#facesBefore.length - 1];
    for (let steps = 1; ; steps++) {
      const step = work.next();
      const done = step.done ? faces : (faces * steps) / (steps + faces);
      this.fraction = Math.max(this.fraction, from + ((to - from) * (before + done)) / all);
      if (step.done) return step.value;
      yield;
    }
  }
}
