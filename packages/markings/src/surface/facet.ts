import { Vector3 } from "@babylonjs/core/Maths/math.vector.pure.js";
import type { Surface } from "./surface.js";

/** A point in a facet's plane, as the weights of its three corners. */
export type Place = readonly [number, number, number];

const [offset, foot, span] = [new Vector3(), new Vector3(), new Vector3()];

/** One triangle of a surface at a time. */
export class Facet {
  readonly #surface: Surface;
  readonly #corners = [new Vector3(), new Vector3(), new Vector3()];
  readonly #u = new Vector3();
  readonly #v = new Vector3();
  readonly #normal = new Vector3();

  constructor(surface: Surface) {
    this.#surface = surface;
  }

  moveTo(triangle: number): this {
    const { positions, indices } = this.#surface;
    const corners = this.#corners;
    for (let k = 0; k < 3; k++) Vector3.FromArrayToRef(positions, 3 * indices[triangle + k], corners[k]);
    corners[1].subtractToRef(corners[0], this.#u);
    corners[2].subtractToRef(corners[0], this.#v);
    Vector3.CrossToRef(this.#u, this.#v, this.#normal);
    return this;
  }

  /** Of the foot of `point` on the plane. */
  placeOf(point: Vector3): Place {
    point.subtractToRef(this.#corners[0], offset);
    const scale = 1 / this.#normal.lengthSquared();
    const s = scale * Vector3.CrossToRef(offset, this.#v, span).dot(this.#normal);
    const t = scale * Vector3.CrossToRef(this.#u, offset, span).dot(this.#normal);
    return [1 - s - t, s, t];
  }

  pointAt([, s, t]: Place, result = new Vector3()): Vector3 {
    return this.#v.scaleAndAddToRef(t, this.#u.scaleAndAddToRef(s, result.copyFrom(this.#corners[0])));
  }

  /** How far a corner is from the side that faces it. */
  heightOf(corner: number): number {
    return (
      this.#normal.length() /
      Vector3.Distance(this.#corners[(corner + 1) % 3], this.#corners[(corner + 2) % 3])
    );
  }

  /** Finds the triangle's nearest point to `point`, and returns the squared distance. */
  nearestToRef(point: Vector3, result: Vector3): number {
    const place = this.placeOf(point);
    if (place[0] >= 0 && place[1] >= 0 && place[2] >= 0) {
      return Vector3.DistanceSquared(point, this.pointAt(place, result));
    }
    let least = Infinity;
    for (let k = 0; k < 3; k++) {
      const from = this.#corners[k];
      this.#corners[(k + 1) % 3].subtractToRef(from, span);
      const share = point.subtractToRef(from, offset).dot(span) / span.lengthSquared();
      span.scaleAndAddToRef(Math.min(1, Math.max(0, share)), foot.copyFrom(from));
      const squared = Vector3.DistanceSquared(point, foot);
      if (squared < least) result.copyFrom(foot);
      least = Math.min(least, squared);
    }
    return least;
  }
}
