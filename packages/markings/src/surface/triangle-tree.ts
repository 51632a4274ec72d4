import { hasArea } from "./adjacency.js";

const LEAF_SIZE = 8;

/** A tree of boxes around those triangles that have an area. A triangle is named by its first side. */
export class TriangleTree {
  readonly #triangles: Uint32Array;
  /** Least and greatest corner of each node. Node n has the children 2n and 2n + 1, with half its triangles each. */
  readonly #boxes: Float64Array;

  constructor(positions: ArrayLike<number>, indices: ArrayLike<number>) {
    const kept: number[] = [];
    const centres = new Float64Array(indices.length);
    for (let first = 0; first + 2 < indices.length; first += 3) {
      if (hasArea(positions, indices[first], indices[first + 1], indices[first + 2])) kept.push(first);
      for (let k = 0; k < 9; k++)
        centres[first + (k % 3)] += positions[3 * indices[first + ((k / 3) | 0)] + (k % 3)];
    }
    const triangles = Uint32Array.from(kept);
    const boxes = new Float64Array(12 * 2 ** Math.ceil(Math.log2(1 + kept.length / LEAF_SIZE)));

    const build = (node: number, start: number, end: number): void => {
      const at = 6 * node;
      if (end - start > LEAF_SIZE) {
        const middle = (start + end) >> 1;
        partition(triangles.subarray(start, end), middle - start, centres);
        build(2 * node, start, middle);
        build(2 * node + 1, middle, end);
        for (let k = 0; k < 6; k++)
          boxes[at + k] = (k < 3 ? Math.min : Math.max)(boxes[2 * at + k], boxes[2 * at + 6 + k]);
        return;
      }
      boxes.fill(Infinity, at, at + 3).fill(-Infinity, at + 3, at + 6);
      for (let corner = 3 * start; corner < 3 * end; corner++) {
        const vertex = indices[triangles[(corner / 3) | 0] + (corner % 3)];
        for (let axis = 0; axis < 3; axis++) {
          boxes[at + axis] = Math.min(boxes[at + axis], positions[3 * vertex + axis]);
          boxes[at + 3 + axis] = Math.max(boxes[at + 3 + axis], positions[3 * vertex + axis]);
        }
      }
    };
    build(1, 0, triangles.length);
    this.#triangles = triangles;
    this.#boxes = boxes;
  }

  /**
   * Visits the triangles of every leaf whose box is within reach of the box from `low` to `high`, nearer leaves
   * first. `visit` returns the squared reach from then on.
   */
  search(
    low: readonly number[],
    high: readonly number[],
    squaredReach: number,
    visit: (triangle: number) => number,
  ): void {
    const boxes = this.#boxes;
    const squaredGap = (node: number): number => {
      let sum = 0;
      for (let axis = 0; axis < 3; axis++) {
        sum += Math.max(0, boxes[6 * node + axis] - high[axis], low[axis] - boxes[6 * node + 3 + axis]) ** 2;
      }
      return sum;
    };
    const descend = (node: number, start: number, end: number): void => {
      if (end - start <= LEAF_SIZE) {
        for (let k = start; k < end; k++) squaredReach = visit(this.#triangles[k]);
        return;
      }
      const middle = (start + end) >> 1;
      const lower = squaredGap(2 * node);
      const upper = squaredGap(2 * node + 1);
      if (upper < lower && upper <= squaredReach) descend(2 * node + 1, middle, end);
      if (lower <= squaredReach) descend(2 * node, start, middle);
      if (upper >= lower && upper <= squaredReach) descend(2 * node + 1, middle, end);
    };
    descend(1, 0, this.#triangles.length);
  }
}

/** Quickselect: brings the `count` lowest triangles to the front, along the axis of the widest spread. */
function partition(triangles: Uint32Array, count: number, centres: Float64Array): void {
  const spreads = [0, 1, 2].map((axis) => {
    let [least, most] = [Infinity, -Infinity];
    for (const triangle of triangles) {
      least = Math.min(least, centres[triangle + axis]);
      most = Math.max(most, centres[triangle + axis]);
    }
    return most - least;
  });
  const axis = spreads.indexOf(Math.max(...spreads));
  for (let left = 0, right = triangles.length - 1; left < right;) {
    const pivot = centres[triangles[count] + axis];
    let [i, j] = [left, right];
    while (i <= j) {
      while (centres[triangles[i] + axis] < pivot) i++;
      while (centres[triangles[j] + axis] > pivot) j--;
      if (i > j) break;
      const swapped = triangles[i];
      triangles[i++] = triangles[j];
      triangles[j--] = swapped;
    }
    if (j < count) left = i;
    if (count < i) right = j;
  }
}
