/** Only cases whose names hold this text are run. */
export const ONLY = process.env.BENCH_ONLY ?? "";
export const ROUNDS = Number(process.env.BENCH_ROUNDS ?? 5);

export const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];
export const geometricMean = (values) =>
  Math.exp(values.reduce((sum, value) => sum + Math.log(value), 0) / values.length);

/**
 * Runs the rivals in turns, so that all meet the same machine. Gives each one's last result, and its median
 * milliseconds over `ROUNDS` rounds, after one to warm up.
 */
export async function race(rivals) {
  const runs = rivals.map(() => ({ times: [], result: undefined }));
  for (let round = 0; round <= ROUNDS; round++) {
    for (const [k, rival] of rivals.entries()) {
      const start = performance.now();
      runs[k].result = await rival();
      runs[k].times.push(performance.now() - start);
    }
  }
  return runs.map(({ times, result }) => ({ result, milliseconds: median(times.slice(1)) }));
}
