// The ready-made triangles of AP242.

import type { TriangleSet, Work } from "@burin/foundation/core";
import { Unsupported } from "../geometry/unsupported.js";
import type { Entity, Rows } from "../part21/entity.js";

/** A step of the work handles this many corners. */
const STEP_CORNERS = 1 << 15;

/** Reads the triangulated faces of one body, which mostly index one list of points between them. */
export class Triangles {
  readonly #scale: number;
  readonly #pointLists = new Map<number, number[]>();

  constructor(scale: number) {
    this.#scale = scale;
  }

  *face(face: Entity): Work<TriangleSet> {
    if (!face.type.includes("TRIANGULATED")) throw new Unsupported(face, "a set of triangles");
    const coordinates = yield* this.#pointList(face.entity(1, "COORDINATES_LIST"));
    const { values: normals } = yield* face.rows(3, "numbers");
    // A face has a link to its exact self before this attribute, and a surface set has not.
    const first = face.is("TESSELLATED_FACE") ? 5 : 4;
    const { values: selection } = yield* face.rows(first, "numbers");
    const corners: number[] = [];
    // A plain triangle is a strip of one.
    yield* addTriangles(corners, yield* face.rows(first + 1, "numbers"), "strips");
    if (face.type.startsWith("COMPLEX"))
      yield* addTriangles(corners, yield* face.rows(first + 2, "numbers"), "fans");

    const { used, indices } = yield* renumber(corners);
    const pointOf = (corner: number): number => (selection.length > 0 ? selection[corner - 1] : corner);
    const points = yield* gather(face, coordinates, used, pointOf, this.#scale);
    if (normals.length === 0) return { type: "triangles", points, indices };
    const normalOf = (corner: number): number => (normals.length === 3 ? 1 : corner);
    return { type: "triangles", points, normals: yield* gather(face, normals, used, normalOf, 1), indices };
  }

  *#pointList(list: Entity): Work<number[]> {
    const values = this.#pointLists.get(list.id) ?? (yield* list.rows(2, "numbers")).values;
    this.#pointLists.set(list.id, values);
    return values;
  }
}

function* addTriangles(corners: number[], { values, ends }: Rows, kind: "strips" | "fans"): Work<void> {
  let start = 0;
  for (const end of ends) {
    for (let k = start + 2; k < end; k++) {
      const a = values[kind === "fans" ? start : k - 2];
      const b = values[k - 1];
      const c = values[k];
      // Strips turn by repeating a point, and every second triangle of theirs runs the other way round.
      if (a === b || b === c || c === a) continue;
      if (kind === "strips" && (k - start) % 2 === 1) corners.push(b, a, c);
      else corners.push(a, b, c);
      if (corners.length % STEP_CORNERS === 0) yield;
    }
    start = end;
  }
}

/** Numbers from 0 the points that the corners use, so that a face holds no more of a shared list than it needs. */
function* renumber(corners: readonly number[]): Work<{ used: number[]; indices: Uint32Array }> {
  const numbers: (number | undefined)[] = [];
  const used: number[] = [];
  const indices = new Uint32Array(corners.length);
  for (let k = 0; k < corners.length; k++) {
    indices[k] = numbers[corners[k]] ??= used.push(corners[k]) - 1;
    if (k % STEP_CORNERS === 0) yield;
  }
  return { used, indices };
}

/** For each used corner, the triple that `tripleOf` names, counting from 1. */
function* gather(
  face: Entity,
  triples: readonly number[],
  used: readonly number[],
  tripleOf: (corner: number) => number,
  scale: number,
): Work<Float64Array> {
  const gathered = new Float64Array(3 * used.length);
  for (let k = 0; k < used.length; k++) {
    const triple = tripleOf(used[k]);
    if (!Number.isInteger(triple) || triple < 1 || 3 * triple > triples.length)
      throw face.error(`it has no point or no normal for the corner numbered ${used[k]}.`);
    for (let axis = 0; axis < 3; axis++) gathered[3 * k + axis] = triples[3 * triple - 3 + axis] * scale;
    if (k % STEP_CORNERS === 0) yield;
  }
  return gathered;
}
