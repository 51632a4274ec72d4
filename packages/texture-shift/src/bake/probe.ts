import { Vector3 } from "@babylonjs/core/Maths/math.vector.pure.js";
import { Corners, type Triangles } from "../triangles.js";

const LEAF_SIZE = 4;
/** A line through a shared edge must not slip between its two triangles by rounding. */
const EDGE_SLACK = 1e-6;

interface Branch {
  /** The least x, y and z, and then the greatest. */
  readonly box: number[];
  readonly triangles: number[];
  readonly halves: Branch[];
}

/** Finds where lines meet a mesh, through a tree of boxes. */
export class Probe {
  readonly #mesh: Triangles;
  readonly #root: Branch;
  readonly #corners = new Corners();
  readonly #scratch = [new Vector3(), new Vector3()] as const;

  constructor(mesh: Triangles) {
    this.#mesh = mesh;
    this.#root = this.#branch(Array.from({ length: mesh.indices.length / 3 }, (_, triangle) => triangle));
  }

  /** The t of least magnitude, up to `reach`, at which origin + t · direction lies on the mesh. NaN if none does. */
  nearestHit(origin: Vector3, direction: Vector3, reach: number): number {
    const [start, heading] = [origin.asArray(), direction.asArray()];
    const pending = [this.#root];
    let nearest = NaN;
    for (let branch = pending.pop(); branch; branch = pending.pop()) {
      if (!crossesBox(branch.box, start, heading, reach)) continue;
      pending.push(...branch.halves);
      for (const triangle of branch.triangles) {
        const t = this.#hit(triangle, origin, direction);
        if (!(Math.abs(t) <= reach)) continue;
        nearest = t;
        reach = Math.abs(t);
      }
    }
    return nearest;
  }

  /** Möller and Trumbore's test. */
  #hit(triangle: number, origin: Vector3, direction: Vector3): number {
    const { a, b, c } = this.#corners.read(this.#mesh.positions, this.#mesh.indices, triangle).toSides();
    const fromCorner = origin.subtractToRef(a, a);
    const acrossC = Vector3.CrossToRef(direction, c, this.#scratch[0]);
    const acrossB = Vector3.CrossToRef(fromCorner, b, this.#scratch[1]);
    const volume = b.dot(acrossC);
    const shareB = fromCorner.dot(acrossC) / volume;
    const shareC = direction.dot(acrossB) / volume;
    return Math.min(shareB, shareC, 1 - shareB - shareC) >= -EDGE_SLACK ? c.dot(acrossB) / volume : NaN;
  }

  #branch(triangles: number[]): Branch {
    const { positions, indices } = this.#mesh;
    const coordinate = (triangle: number, corner: number, axis: number): number =>
      positions[3 * indices[3 * triangle + corner] + axis];
    const box = [Infinity, Infinity, Infinity, -Infinity, -Infinity, -Infinity];
    for (const triangle of triangles) {
      for (let k = 0; k < 9; k++) {
        const value = coordinate(triangle, Math.floor(k / 3), k % 3);
        if (value < box[k % 3]) box[k % 3] = value;
        if (value > box[3 + (k % 3)]) box[3 + (k % 3)] = value;
      }
    }
    if (triangles.length <= LEAF_SIZE) return { box, triangles, halves: [] };

    // Long triangles make a box long without lying apart, so the cut follows the spread of their middles.
    const middles = [0, 1, 2].map((axis) =>
      triangles.map(
        (triangle) =>
          coordinate(triangle, 0, axis) + coordinate(triangle, 1, axis) + coordinate(triangle, 2, axis),
      ),
    );
    const ranges = middles.map((values) => [
      values.reduce((a, b) => Math.min(a, b)),
      values.reduce((a, b) => Math.max(a, b)),
    ]);
    const spreads = ranges.map(([least, greatest]) => greatest - least || 0);
    const axis = spreads.indexOf(Math.max(...spreads));
    const cut = ranges[axis][0] + spreads[axis] / 2;
    const halves = [true, false].map((isLow) => triangles.filter((_, k) => middles[axis][k] < cut === isLow));
    if (halves.some((half) => half.length === 0)) return { box, triangles, halves: [] };
    return { box, triangles: [], halves: halves.map((half) => this.#branch(half)) };
  }
}

function crossesBox(
  box: readonly number[],
  start: readonly number[],
  heading: readonly number[],
  reach: number,
): boolean {
  let enters = -reach;
  let leaves = reach;
  for (let axis = 0; axis < 3; axis++) {
    const slack = EDGE_SLACK * (box[3 + axis] - box[axis] + Math.abs(start[axis]));
    const low = (box[axis] - slack - start[axis]) / heading[axis];
    const high = (box[3 + axis] + slack - start[axis]) / heading[axis];
    // A line that lies in a face of the box gives NaN, which narrows nothing.
    if (Math.min(low, high) > enters) enters = Math.min(low, high);
    if (Math.max(low, high) < leaves) leaves = Math.max(low, high);
  }
  return enters <= leaves;
}
