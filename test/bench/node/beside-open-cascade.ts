// A file's bytes to triangles, beside Open CASCADE in the same process. Both get the same tolerance in millimetres, and
// both give 26 segments to a circle.

import { readModel } from "@burin/loaders/core";
import { tessellate } from "@burin/patches/core";
import startOpenCascade from "occt-import-js";
import { diagonalOf, filesOf, placed, placedTriangles } from "./models.js";
import { table, times } from "./report.js";
import { race } from "./timing.js";

const TOLERANCE_BY_DIAGONAL = 1e-3;

const openCascade = await startOpenCascade({ print() {} });

async function withBurin({ name, bytes }, tolerance) {
  return tessellate(await readModel(bytes, { fileName: name }), { tolerance, angle: 0.25 });
}

function withOpenCascade(format, { bytes }, tolerance) {
  const { meshes = [] } = openCascade.ReadFile(format, bytes, {
    linearDeflectionType: "absolute_value",
    linearDeflection: tolerance,
    angularDeflection: 0.5,
  });
  return meshes.reduce((sum, { index }) => sum + index.array.length / 3, 0);
}

/** Prints a row for each file with so many faces or more, and gives their speeds and triangles over the peer's. */
export async function raceOpenCascade(format, leastFaces) {
  const files = filesOf(format);
  const print = table(36, [
    "",
    "faces",
    "problems",
    "Burin, ms",
    "peer, ms",
    "speed",
    "triangles",
    "peer's",
    "ratio",
  ]);
  const rows = [];
  for (const file of files) {
    // Both sides read every file once before it is raced or passed over, so that they are equally warm.
    const { meshes, problems } = await withBurin(file, undefined);
    const faces = placed(meshes, (mesh) => mesh.faces.length);
    const tolerance = faces > 0 ? TOLERANCE_BY_DIAGONAL * diagonalOf(meshes) : 1;
    const isReadByPeer = withOpenCascade(format, file, tolerance) > 0;
    if (faces < leastFaces) continue;
    if (!isReadByPeer) {
      console.log(`${file.name}: Open CASCADE gives no triangles.`);
      continue;
    }

    const [ours, theirs] = await race([
      () => withBurin(file, tolerance),
      () => withOpenCascade(format, file, tolerance),
    ]);
    const triangles = placedTriangles(ours.result.meshes);
    const row = { speed: theirs.milliseconds / ours.milliseconds, density: triangles / theirs.result };
    rows.push(row);
    const milliseconds = [ours, theirs].map((side) => side.milliseconds.toFixed(1));
    const counts = [triangles, theirs.result, times(row.density)];
    print([file.name, faces, problems.length, ...milliseconds, times(row.speed), ...counts]);
  }

  console.log(`\n${rows.length} of ${files.length} files have ${leastFaces} faces or more.`);
  return { speeds: rows.map(({ speed }) => speed), densities: rows.map(({ density }) => density) };
}
