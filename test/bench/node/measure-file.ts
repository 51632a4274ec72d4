// measure-file.js FILE TOLERANCE: meshes one file, and prints what that took of this process as JSON.

import { existsSync, readFileSync } from "node:fs";
import { readModel } from "@burin/loaders/core";
import { tessellate } from "@burin/patches/core";

const STATUS = "/proc/self/status";

const [path, tolerance] = process.argv.slice(2);
const bytes = readFileSync(path);
const start = performance.now();
const { meshes } = tessellate(await readModel(bytes), { tolerance: Number(tolerance), angle: 0.25 });
const milliseconds = performance.now() - start;

// On Linux, maxRSS starts from the size of the parent process.
const peakKilobytes = existsSync(STATUS)
  ? Number(/VmHWM:\s*(\d+)/.exec(readFileSync(STATUS, "utf8"))[1])
  : process.resourceUsage().maxRSS;
const triangles = meshes.reduce((sum, { indices }) => sum + indices.length / 3, 0);
console.log(JSON.stringify({ milliseconds, peakBytes: 1024 * peakKilobytes, triangles }));
