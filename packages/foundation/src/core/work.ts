/** A long computation that stops often, every few milliseconds at most, so that its driver can let others run. */
export type Work<Result> = Generator<void, Result, void>;

/** Does the work in one go. */
export function finish<Result>(work: Work<Result>): Result {
  for (;;) {
    const step = work.next();
    if (step.done) return step.value;
  }
}
