import type { Curve, Vector } from "@burin/foundation/core";
import { nearestOn } from "../geometry/path.js";
import { probesOf } from "../geometry/range.js";
import type { Stretch } from "../geometry/stretch.js";
import { Bounds, distance, distanceToChord, polygonLength } from "../vectors.js";
import { Junction } from "./junction.js";

/** Between two probes, a curve strays from its chord by less than this share of it. */
const BULGE = 0.25;

/** What the pieces of one face have in common. */
export interface Owner {
  /** Index into the body's faces. */
  readonly index: number;
  perimeter: number;
}

/** A stretch of one face's boundary, which runs as its loop does. Pieces that are sewn together become one edge. */
export class Piece {
  readonly owner: Owner;
  readonly curve: Curve;
  readonly stretch: Stretch;
  readonly start: Junction;
  readonly end: Junction;
  /** Roughly. */
  readonly length: number;
  /** Holds all of it. */
  readonly bounds: Bounds;
  /** Whether it runs the other way than its leader. */
  isAgainstLeader = false;
  /** All that are sewn together, itself included, share this list. */
  #mates: Piece[] = [this];
  /** What takes its place, once it has been cut. */
  #parts: Piece[] | undefined;
  readonly #probes: readonly number[];
  readonly #points: readonly Vector[];
  readonly #bulge: number;

  constructor(owner: Owner, curve: Curve, stretch: Stretch) {
    const { path, from, to } = stretch;
    this.owner = owner;
    this.curve = curve;
    this.stretch = stretch;
    this.#probes = probesOf(path.range, Math.min(from, to), Math.max(from, to));
    const points = (this.#points = this.#probes.map((t) => path.at(t).point));
    this.start = new Junction(points[from <= to ? 0 : points.length - 1]);
    this.end = new Junction(points[from <= to ? points.length - 1 : 0]);
    this.length = polygonLength(points);
    const longest = points.reduce(
      (most, point, k) => Math.max(most, distance(point, points[k - 1] ?? point)),
      0,
    );
    this.#bulge = path.radius === Infinity ? 0 : BULGE * longest;
    this.bounds = Bounds.of(points).grow(this.#bulge);
  }

  /** The one of its mates whose curve the edge will have. */
  get leader(): Piece {
    return this.#mates[0];
  }

  /** Itself included. */
  get mateCount(): number {
    return this.#mates.length;
  }

  get isSewn(): boolean {
    return this.#mates.length > 1;
  }

  /** Whether it is sewn to its own face, and to no other. */
  get isSeam(): boolean {
    return this.isSewn && this.#mates.every(({ owner }) => owner === this.owner);
  }

  /** Itself, or the pieces that it has been cut into. */
  get leaves(): Piece[] {
    return this.#parts?.flatMap(({ leaves }) => leaves) ?? [this];
  }

  /** At a share of its parameter's range. */
  pointAt(share: number): Vector {
    const { path, from, to } = this.stretch;
    return path.at(from + share * (to - from)).point;
  }

  /** The share of its parameter's range at which it passes nearest to a point, if that is within `reach`. */
  nearest(target: Vector, reach: number): { share: number; gap: number } | undefined {
    const points = this.#points;
    let [best, least] = [0, Infinity];
    for (let k = 1; k < points.length; k++) {
      const gap = distanceToChord(target, points[k - 1], points[k]);
      if (gap < least) [best, least] = [k, gap];
    }
    if (!(least <= reach + this.#bulge)) return undefined;

    const { path, from, to } = this.stretch;
    const t = nearestOn(path, target, this.#probes.slice(Math.max(0, best - 2), best + 2));
    const gap = distance(path.at(t).point, target);
    return gap <= reach ? { share: (t - from) / (to - from), gap } : undefined;
  }

  /** Cuts it at some rising shares of its parameter's range. */
  cut(shares: readonly number[]): void {
    if (shares.length === 0) return;
    const { path, from, to } = this.stretch;
    const ends = [from, ...shares.map((share) => from + share * (to - from)), to];
    let last = this.start;
    this.#parts = ends.slice(1).map((end, k) => {
      const part = new Piece(this.owner, this.curve, { path, from: ends[k], to: end });
      last.join(part.start);
      last = part.end;
      return part;
    });
    this.end.join(last);
  }

  sewTo(other: Piece, isOpposite: boolean): void {
    const [kept, given] = costOf(other.leader) < costOf(this.leader) ? [other, this] : [this, other];
    const isTurned = isOpposite !== (kept.isAgainstLeader !== given.isAgainstLeader);
    for (const mate of given.#mates) {
      mate.isAgainstLeader = mate.isAgainstLeader !== isTurned;
      mate.#mates = kept.#mates;
      kept.#mates.push(mate);
    }
    kept.start.join(isOpposite ? given.end : given.start);
    kept.end.join(isOpposite ? given.start : given.end);
  }

  /** Whether its two ends were apart, and have become one vertex. */
  get hasCollapsed(): boolean {
    const { start, end } = this;
    return start.leader === end.leader && this.length <= 2 * distance(start.point, end.point);
  }
}

/** Lines and circles are the quickest to sample, and curves on surfaces the slowest. */
function costOf({ curve, stretch }: Piece): number {
  return stretch.path.radius === undefined ? (curve.type === "on-surface" ? 2 : 1) : 0;
}
