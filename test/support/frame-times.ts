import { expect } from "vitest";
import { frame } from "./stage.js";

const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

/**
 * The median frame time of each rival, in milliseconds. A rival is a function that readies a scene and returns it.
 * They take turns, so that all meet the same machine. Reading back makes the GPU finish.
 */
export function frameTimes(rivals, rounds) {
  const timeFrame = (rival) => {
    const scene = rival();
    const start = performance.now();
    const { color } = frame(scene);
    const milliseconds = performance.now() - start;
    expect(color.some((value, k) => k % 4 < 3 && value > 0)).toBe(true);
    return milliseconds;
  };
  const times = Array.from({ length: rounds }, () => rivals.map(timeFrame));
  return rivals.map((_, column) => median(times.map((round) => round[column])));
}
