import type { BezierPatch, BurinError } from "@burin/foundation/core";
import type { NumberReader } from "./number-reader.js";

export const INDICES_PER_PATCH = 16;

/**
 * A count of bicubic patches; sixteen vertex numbers for each, counted from 1; a count of vertices; the vertices.
 * A patch that names a vertex that the file lacks comes as the error that says so.
 */
export function* readNewell(reader: NumberReader): Generator<BezierPatch | BurinError> {
  const count = reader.count("the count of patches");
  reader.expectRoom(count * INDICES_PER_PATCH, `the ${count} patches that it declares`);
  const patches = Array.from({ length: count }, (_, patch) => ({
    vertices: Array.from({ length: INDICES_PER_PATCH }, () =>
      reader.number(`a vertex number of patch ${patch + 1}`),
    ),
    line: reader.line,
  }));
  const vertexCount = reader.count("the count of vertices");
  const coordinates = reader.points(vertexCount, "the vertex list");
  reader.expectEnd(`the ${vertexCount} vertices that the file declares`);

  for (const { vertices, line } of patches) {
    const missing = vertices.find(
      (vertex) => !Number.isInteger(vertex) || vertex < 1 || vertex > vertexCount,
    );
    if (missing !== undefined) {
      yield reader.error(
        "malformed-file",
        `vertex ${missing} is not one of the file's 1 to ${vertexCount}.`,
        line,
      );
      continue;
    }
    const points = new Float64Array(3 * INDICES_PER_PATCH);
    vertices.forEach((vertex, k) => points.set(coordinates.subarray(3 * vertex - 3, 3 * vertex), 3 * k));
    yield { type: "bezier", degreeU: 3, degreeV: 3, points };
  }
}
