// A segment's nearest points on a mesh form a polyline, straight for as long as it stays in one facet or on one
// side. Each bend is found by bisection, which needs no connectivity and so crosses cracks and T-junctions.

import { Vector3 } from "@babylonjs/core/Maths/math.vector.pure.js";
import { Facet } from "../surface/facet.js";
import type { Surface } from "../surface/surface.js";
import { TriangleTree } from "../surface/triangle-tree.js";
import type { Piece } from "./pieces.js";

export interface Foot {
  /** −1 if the surface has no area. */
  readonly triangle: number;
  readonly point: Vector3;
}

/** Halving a segment this often reaches the precision of doubles, however far off the surface it is. */
const MAX_HALVINGS = 48;

const candidate = new Vector3();

/** Moves points and polylines to the nearest points of a surface. */
export class Projection {
  readonly #tree: TriangleTree;
  readonly #facet: Facet;
  readonly #tolerance: number;

  constructor(surface: Surface) {
    this.#tree = new TriangleTree(surface.positions, surface.indices);
    this.#facet = new Facet(surface);
    this.#tolerance = surface.tolerance;
  }

  footOf(point: Vector3): Foot {
    const foot = { triangle: -1, point: new Vector3() };
    const corner = point.asArray();
    let least = Infinity;
    this.#tree.search(corner, corner, least, (triangle) => {
      const squared = this.#facet.moveTo(triangle).nearestToRef(point, candidate);
      // Rounding must not choose between facets that are equally near, or the choice would flicker along a line.
      if (squared < least * (1 - 1e-13)) {
        least = squared;
        foot.triangle = triangle;
        foot.point.copyFrom(candidate);
      }
      return least;
    });
    return foot;
  }

  *trace(polyline: readonly Vector3[]): Generator<Piece> {
    for (let k = 1; k < polyline.length; k++) yield* this.#traceSegment(polyline[k - 1], polyline[k]);
  }

  *#traceSegment(from: Vector3, to: Vector3): Generator<Piece> {
    const footAt = (share: number): Foot => this.footOf(Vector3.Lerp(from, to, share));
    const precision = Math.max(this.#tolerance / Vector3.Distance(from, to), 2 ** -MAX_HALVINGS);
    let stride = precision;
    for (let begun = 0; begun < 1;) {
      const start = footAt(begun).point;
      let piece: Piece | undefined;
      let [good, bad] = [begun, 1];
      for (let tried = 1; bad - good > precision; tried = (good + bad) / 2) {
        const straight = this.#straightPiece(start, footAt((begun + tried) / 2), footAt(tried).point);
        if (straight) [piece, good] = [straight, tried];
        else bad = tried;
      }
      if (piece) yield piece;
      // Where nothing can be traced, ever longer strides bound the work.
      stride = piece ? precision : 2 * stride;
      begun = Math.max(bad, good + stride);
    }
  }

  #straightPiece(start: Vector3, { triangle, point: middle }: Foot, end: Vector3): Piece | undefined {
    if (triangle < 0) return undefined;
    const facet = this.#facet.moveTo(triangle);
    const limit = this.#tolerance ** 2;
    const isStraight =
      Vector3.DistanceSquared(middle, Vector3.CenterToRef(start, end, candidate)) <= limit &&
      facet.nearestToRef(start, candidate) <= limit &&
      facet.nearestToRef(end, candidate) <= limit;
    return isStraight ? { triangle, start: facet.placeOf(start), end: facet.placeOf(end) } : undefined;
  }
}
