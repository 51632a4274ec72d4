import type { Work } from "@burin/foundation/core";

/** A step for one patch, side or joint takes microseconds, too little to be worth a pause of its own. */
const STEPS_PER_SLICE = 64;

export function* eachInSlices<T>(items: readonly T[], step: (item: T, index: number) => void): Work<void> {
  for (let first = 0; first < items.length; first += STEPS_PER_SLICE) {
    const end = Math.min(items.length, first + STEPS_PER_SLICE);
    for (let index = first; index < end; index++) step(items[index], index);
    yield;
  }
}

export function* mapInSlices<T, U>(items: readonly T[], step: (item: T, index: number) => U): Work<U[]> {
  const results: U[] = [];
  yield* eachInSlices(items, (item, index) => void results.push(step(item, index)));
  return results;
}
