import type { RasterizeAsyncOptions } from "../options.js";
import { drawExactly } from "../oracle/picture.js";
import type { Plan } from "../plan.js";
import type { RasterResult } from "../result.js";
import { drawInBands } from "./bands.js";
import { Crew } from "./crew.js";
import { coreCount } from "./helper.js";

/** WebAssembly cannot give memory back, so it is let go, with the workers, after this long without a picture. */
const IDLE_MILLISECONDS = 5000;

/** Beyond this, the part that one thread must do alone leaves little to gain. */
const MOST_DEFAULT_THREADS = 8;

/** A thread is worth waking for about a millisecond of work, which is this many samples or an eighth as many primitives. */
const SAMPLES_PER_THREAD = 2 ** 18;

let crew: Crew | undefined;
/** Pictures share the crew's memory, so they take turns. */
let lastTurn: Promise<unknown> = Promise.resolve();
let idleTimer: ReturnType<typeof setTimeout> | undefined;

export function drawQuickly(plan: Plan, options: RasterizeAsyncOptions): Promise<RasterResult> {
  const turn = lastTurn.then(() => draw(plan, options));
  lastTurn = turn.then(dismissWhenIdle, dismiss);
  return turn;
}

async function draw(
  plan: Plan,
  { threads = defaultThreads(plan), createWorker }: RasterizeAsyncOptions,
): Promise<RasterResult> {
  clearTimeout(idleTimer);
  if (plan.draws.some(({ drawable }) => drawable.material?.textureShift))
    return { ...drawExactly(plan), fallback: "Only the oracle shifts textures." };
  try {
    crew ??= await Crew.assemble();
  } catch (error) {
    return { ...drawExactly(plan), fallback: `There is no WebAssembly with SIMD: ${String(error)}` };
  }
  const fallback = await crew.hire(threads, createWorker);
  return { ...(await drawInBands(plan, crew)), path: "simd", threads: crew.threads, fallback };
}

function defaultThreads({ projector, samplesAcross, draws }: Plan): number {
  const work = draws.reduce(
    (sum, { primitiveCount }) => sum + 8 * primitiveCount,
    projector.width * projector.height * samplesAcross ** 2,
  );
  return Math.min(coreCount(), MOST_DEFAULT_THREADS, Math.ceil(work / SAMPLES_PER_THREAD));
}

function dismissWhenIdle(): void {
  idleTimer = setTimeout(dismiss, IDLE_MILLISECONDS);
  // In Node a timer is an object, and would keep the process waiting.
  Object(idleTimer).unref?.();
}

function dismiss(): void {
  crew?.dismiss();
  crew = undefined;
}
