// The package names its own TypeScript source as its types, which does not compile under our settings. So
// tsconfig.base.json leads here instead.

import type Delaunator from "delaunator";

export default class Constrainautor {
  readonly del: Delaunator<ArrayLike<number>>;
  /** Changes the triangulation in place. */
  constructor(triangulation: Delaunator<ArrayLike<number>>);
  /** Throws if the edge meets a point or an edge that is already constrained. */
  constrainOne(from: number, to: number): number;
  /** The half-edge, its twin's negative if it is on the hull, or infinity. */
  findEdge(from: number, to: number): number;
  /** Those that were left out for being where another is. */
  untriangulatedPoints(): number[];
  /** Whether the segment from a to b meets that from c to d. It is there to be overridden. */
  protected intersectSegments(a: number, b: number, c: number, d: number): boolean;
}
