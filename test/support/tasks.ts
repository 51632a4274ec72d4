import { cdp } from "vitest/browser";

export const nextTimer = () => new Promise((resume) => setTimeout(resume));

const session = cdp();
let listener;
session.on("Tracing.dataCollected", ({ value }) => listener.events.push(...value));
session.on("Tracing.tracingComplete", () => listener.resume());

/** Marks the running task as a `"frame"` that Babylon.js draws, or as the benchmark's `"own"`, which does not count. */
export const markTask = (kind) => performance.mark(kind);

/**
 * The longest tasks of this thread while `act` runs, from Chromium's trace, in milliseconds. `busy` is the time on a
 * processor, which other programs do not lengthen, and `wall` the time on the clock.
 */
export async function longestTasks(act) {
  const events = [];
  listener = { events };
  await session.send("Tracing.start", {
    traceConfig: { includedCategories: ["disabled-by-default-devtools.timeline", "blink.user_timing"] },
  });
  await nextTimer();
  performance.mark("start");
  await act();
  await nextTimer();
  markTask("own");
  const ended = new Promise((resume) => (listener.resume = resume));
  await session.send("Tracing.end");
  await ended;

  const start = events.find(({ name }) => name === "start");
  if (!start) throw new Error("No trace arrived. Vitest delivers one only to the first file of a run.");
  const marks = events.filter(({ name }) => name === "frame" || name === "own");
  const tasks = events.filter(
    ({ name, pid, tid, ts, dur }) =>
      name === "RunTask" && pid === start.pid && tid === start.tid && ts + dur > start.ts,
  );
  const kindOf = ({ ts, dur }) => marks.find((mark) => mark.ts >= ts && mark.ts <= ts + dur)?.name;
  const longest = (some) => {
    const [busy, wall] = ["tdur", "dur"].map(
      (key) => some.reduce((most, task) => Math.max(most, task[key] ?? 0), 0) / 1000,
    );
    return { busy, wall };
  };
  const [frames, others] = ["frame", undefined].map((kind) =>
    longest(tasks.filter((task) => kindOf(task) === kind)),
  );
  return { frames, others };
}
