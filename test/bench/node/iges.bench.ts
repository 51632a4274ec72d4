import { raceOpenCascade } from "./beside-open-cascade.js";
import { verdict } from "./report.js";
import { geometricMean } from "./timing.js";

// Burin also sews the faces, which Open CASCADE leaves loose.
const { speeds } = await raceOpenCascade("iges", 1);
if (speeds.length > 0) {
  verdict("Speed over Open CASCADE's, geometric mean", geometricMean(speeds), { least: 5 });
  verdict("Lowest", Math.min(...speeds), { least: 5 });
}
