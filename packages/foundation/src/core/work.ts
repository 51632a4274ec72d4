/** A long computation that stops often, every few milliseconds at most, so that its driver can let others run. */
export type Work<Result> = Generator<void, Result, void>;

/** Does the work in one go. */
export function finish<Result>(work: Work<Result>): Result {
  for (;;) {
    const step = work.next();
    if (step.done) return step.value;
  }
}

/** Short enough to leave most of a frame at 60 Hz to the page. */
const SLICE_MILLISECONDS = 8;

/**
 * Does the work in slices, and lets the thread's other tasks run between them. `onPause` is called after each
 * pause, and ends the work by throwing.
 */
export async function finishInSlices<Result>(work: Work<Result>, onPause?: () => void): Promise<Result> {
  for (let sliceStart = performance.now(); ;) {
    const step = work.next();
    if (step.done) return step.value;
    if (performance.now() - sliceStart < SLICE_MILLISECONDS) continue;
    // oxlint-disable-next-line no-await-in-loop
    await nextTask();
    onPause?.();
    sliceStart = performance.now();
  }
}

/** Resolves in a task of its own. A timer would wait 4 ms for that, and a second or more in a hidden tab. */
export function nextTask(): Promise<void> {
  const { port1, port2 } = new MessageChannel();
  return new Promise((resume) => {
    port1.addEventListener("message", () => {
      // An open port would keep Node running.
      port1.close();
      resume();
    });
    port1.start();
    port2.postMessage(undefined);
  });
}
