import type { TriangleSet } from "@burin/foundation/core";
import type { Element, ObjFile } from "./elements.js";
import { fault, gather, withoutWeights } from "./faults.js";

/** Polygons as the triangles of one face. Each is cut as a fan, so it must be convex. */
export class Polygons {
  readonly #file: ObjFile;
  readonly #points: number[] = [];
  readonly #normals: number[] = [];
  readonly #indices: number[] = [];

  constructor(file: ObjFile) {
    this.#file = file;
  }

  /** It grows as polygons are added. A normal of no length stands for its triangle's. */
  get surface(): TriangleSet {
    return { type: "triangles", points: this.#points, normals: this.#normals, indices: this.#indices };
  }

  add({ vertices, normals }: Element): void {
    if (vertices.length < 3) throw fault("It has fewer than three vertices.");
    const points = withoutWeights(gather(this.#file.points, vertices));
    const given = normals.some(Number.isNaN)
      ? undefined
      : withoutWeights(gather(this.#file.normals, normals));
    const first = this.#points.length / 3;
    points.forEach((value, k) => {
      this.#points.push(value);
      this.#normals.push(given?.[k] ?? 0);
    });
    for (let k = 2; k < vertices.length; k++) this.#indices.push(first, first + k - 1, first + k);
  }
}
