// The ready-made triangles of AP242. The file numbers points, normals and corners from 1.

import type { TriangleSet, Work } from "@burin/foundation/core";
import { Unsupported } from "../geometry/unsupported.js";
import type { Entity } from "../part21/entity.js";
import { LongList } from "../part21/long-list.js";

/** A step of the work handles this many corners. */
const STEP_CORNERS = 1 << 14;

/** Reads the triangulated faces of a file, which may index one list of points between them. */
export class Triangles {
  readonly #lists = new Map<number, LongList>();
  /** For each corner number, its place among those that the face uses, plus one. All zero between faces. */
  #places = new Uint32Array(0);

  *face(face: Entity, scale: number): Work<TriangleSet> {
    if (!face.type.includes("TRIANGULATED")) throw new Unsupported(face, "a set of triangles");
    const coordinates = yield* this.#coordinates(face.entity(1, "COORDINATES_LIST"));
    const normals = (yield* readRows(face, 3)).values;
    // A face has a link to its exact self before this attribute, and a surface set has not.
    const first = face.is("TESSELLATED_FACE") ? 5 : 4;
    const selection = (yield* readRows(face, first)).values;
    const corners = new LongList();
    // A plain triangle is a strip of one.
    yield* addTriangles(corners, yield* readRows(face, first + 1), "strips");
    if (face.type.startsWith("COMPLEX"))
      yield* addTriangles(corners, yield* readRows(face, first + 2), "fans");

    const { used, indices } = yield* this.#renumber(
      face,
      corners,
      selection.length || coordinates.length / 3,
    );
    const pointOf = (corner: number): number => (selection.length > 0 ? selection.get(corner - 1) : corner);
    const points = yield* gather(face, coordinates, used, pointOf, scale);
    if (normals.length === 0) return { type: "triangles", points, indices };
    const normalOf = (corner: number): number => (normals.length === 3 ? 1 : corner);
    return { type: "triangles", points, normals: yield* gather(face, normals, used, normalOf, 1), indices };
  }

  *#coordinates(list: Entity): Work<LongList> {
    const coordinates = this.#lists.get(list.id) ?? (yield* readRows(list, 2)).values;
    this.#lists.set(list.id, coordinates);
    return coordinates;
  }

  /** Numbers from 0 the corners that are used, so that a face holds no more of a shared list than it needs. */
  *#renumber(face: Entity, corners: LongList, count: number): Work<{ used: LongList; indices: Uint32Array }> {
    if (this.#places.length <= count) this.#places = new Uint32Array(Math.floor(count) + 1);
    const places = this.#places;
    const used = new LongList();
    const indices = new Uint32Array(corners.length);
    try {
      for (let k = 0; k < corners.length; k++) {
        const corner = corners.get(k);
        if (!isBetween(corner, count)) throw face.error(`it has no point numbered ${corner}.`);
        if (places[corner] === 0) {
          used.push(corner);
          places[corner] = used.length;
        }
        indices[k] = places[corner] - 1;
        if (k % STEP_CORNERS === 0) yield;
      }
    } finally {
      for (let k = 0; k < used.length; k++) places[used.get(k)] = 0;
    }
    return { used, indices };
  }
}

interface LongRows {
  readonly values: LongList;
  readonly ends: LongList;
}

function readRows(entity: Entity, attribute: number): Work<LongRows> {
  return entity.rows(attribute, "numbers", { values: new LongList(), ends: new LongList() });
}

function isBetween(number: number, last: number): boolean {
  return Number.isInteger(number) && number >= 1 && number <= last;
}

function* addTriangles(corners: LongList, { values, ends }: LongRows, kind: "strips" | "fans"): Work<void> {
  for (let row = 0, start = 0; row < ends.length; start = ends.get(row++)) {
    for (let k = start + 2; k < ends.get(row); k++) {
      const a = values.get(kind === "fans" ? start : k - 2);
      const b = values.get(k - 1);
      const c = values.get(k);
      // Strips turn by repeating a point, and every second triangle of theirs runs the other way round.
      if (a === b || b === c || c === a) continue;
      const isBackward = kind === "strips" && (k - start) % 2 === 1;
      corners.push(isBackward ? b : a);
      corners.push(isBackward ? a : b);
      corners.push(c);
      if (corners.length % STEP_CORNERS === 0) yield;
    }
  }
}

/** For each used corner, the triple that `tripleOf` names. */
function* gather(
  face: Entity,
  triples: LongList,
  used: LongList,
  tripleOf: (corner: number) => number,
  scale: number,
): Work<Float64Array> {
  const gathered = new Float64Array(3 * used.length);
  for (let k = 0; k < used.length; k++) {
    const triple = tripleOf(used.get(k));
    if (!isBetween(triple, triples.length / 3))
      throw face.error(`it has no point or no normal for the corner numbered ${used.get(k)}.`);
    for (let axis = 0; axis < 3; axis++) gathered[3 * k + axis] = triples.get(3 * triple - 3 + axis) * scale;
    if (k % STEP_CORNERS === 0) yield;
  }
  return gathered;
}
