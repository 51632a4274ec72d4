// The browser's benchmarks have no process, and run with the defaults.
const settings = globalThis.process?.env ?? {};

/** Only cases whose names hold this text are run. */
export const ONLY = settings.BENCH_ONLY ?? "";
export const ROUNDS = Number(settings.BENCH_ROUNDS ?? 5);

export const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];
export const geometricMean = (values) =>
  Math.exp(values.reduce((sum, value) => sum + Math.log(value), 0) / values.length);

/**
 * Runs the rivals in turns, so that all meet the same machine. Gives each one's last result, and its median
 * milliseconds over `ROUNDS` rounds, after one to warm up. Within its turn a rival is run again until
 * `leastMilliseconds` have passed, so that a quick one mostly collects its own garbage and not the other's.
 */
export async function race(rivals, leastMilliseconds = 0) {
  const runs = rivals.map(() => ({ times: [], result: undefined }));
  for (let round = 0; round <= ROUNDS; round++) {
    for (const [k, rival] of rivals.entries()) {
      const start = performance.now();
      let count = 0;
      do {
        runs[k].result = await rival();
        count++;
      } while (performance.now() - start < leastMilliseconds);
      runs[k].times.push((performance.now() - start) / count);
    }
  }
  return runs.map(({ times, result }) => ({ result, milliseconds: median(times.slice(1)) }));
}
