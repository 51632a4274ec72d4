import { raceOpenCascade } from "./beside-open-cascade.js";
import { verdict } from "./report.js";
import { geometricMean } from "./timing.js";

const { speeds, densities } = await raceOpenCascade("step", 50);
if (speeds.length > 0) {
  verdict("Speed over Open CASCADE's, geometric mean", geometricMean(speeds), { least: 10 });
  verdict("Lowest", Math.min(...speeds), { least: 3 });
  verdict("Triangles over Open CASCADE's, geometric mean", geometricMean(densities), { most: 1.25 });
  verdict("Highest", Math.max(...densities), { most: 1.25 });
}
