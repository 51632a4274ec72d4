import type { BezierPatch } from "@burin/foundation/core";
import type { NumberReader } from "./number-reader.js";

/** A count of patches; then for each its degrees m and n, and m + 1 rows of n + 1 points. */
export function* readBpt(reader: NumberReader): Generator<BezierPatch> {
  const count = reader.count("the count of patches");
  const fewestNumbers = 2 + 4 * 3;
  reader.expectRoom(count * fewestNumbers, `the ${count} patches that it declares`);
  for (let patch = 1; patch <= count; patch++) {
    const degreeV = reader.count(`the first degree of patch ${patch}`);
    const degreeU = reader.count(`the second degree of patch ${patch}`);
    yield {
      type: "bezier",
      degreeU,
      degreeV,
      points: reader.points((degreeU + 1) * (degreeV + 1), `patch ${patch}`),
    };
  }
  reader.expectEnd(`the ${count} patches that the file declares`);
}
