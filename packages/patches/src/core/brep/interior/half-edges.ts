import { incircle, orient2d } from "robust-predicates";
import type { Corner } from "../outline/outline.js";

export function triangleOf(half: number): number {
  return (half / 3) | 0;
}

function nextOf(half: number): number {
  return half % 3 === 2 ? half - 2 : half + 1;
}

function previousOf(half: number): number {
  return half % 3 === 0 ? half + 2 : half - 1;
}

/** Positive if the three turn left in the chart. The sign is exact. */
export function leftTurn(a: Corner, b: Corner, c: Corner): number {
  return -orient2d(a.x, a.y, b.x, b.y, c.x, c.y);
}

/** A face's triangles. Triangle t has the half-edges 3t, 3t + 1 and 3t + 2, counter-clockwise. */
export class HalfEdges {
  readonly corners: Corner[];
  /** The index of the corner that each half-edge leaves. */
  readonly origins: number[];
  /** The half-edge that runs the other way, or −1 on the fence. */
  readonly twins: number[];
  /** Called with each triangle that is made or changed. */
  onChange: (triangle: number) => void = () => {};

  constructor(corners: Corner[], origins: number[], twins: number[]) {
    this.corners = corners;
    this.origins = origins;
    this.twins = twins;
  }

  get triangleCount(): number {
    return this.origins.length / 3;
  }

  from(half: number): Corner {
    return this.corners[this.origins[half]];
  }

  to(half: number): Corner {
    return this.from(nextOf(half));
  }

  /** The third corner of a half-edge's triangle. */
  apex(half: number): Corner {
    return this.from(previousOf(half));
  }

  lengthOf(half: number): number {
    const [from, to] = [this.from(half), this.to(half)];
    return Math.hypot(to.x - from.x, to.y - from.y);
  }

  /** A triangle's longest half-edge in the chart, with those on the fence counted `fenceWeight` times. */
  longestOf(triangle: number, fenceWeight: number): number {
    const weightOf = (half: number): number => this.lengthOf(half) * (this.twins[half] < 0 ? fenceWeight : 1);
    const halves = [3 * triangle, 3 * triangle + 1, 3 * triangle + 2];
    return halves.reduce((best, half) => (weightOf(half) > weightOf(best) ? half : best));
  }

  /** Whether the other diagonal of an inner edge's two triangles lies within them. */
  canFlip(half: number): boolean {
    const [near, far] = [this.apex(half), this.apex(this.twins[half])];
    return leftTurn(near, this.from(half), far) > 0 && leftTurn(far, this.to(half), near) > 0;
  }

  /** Swaps an inner edge for the other diagonal. Returns the two edges that now lie opposite its old apex. */
  flip(half: number): [number, number] {
    const { origins, twins } = this;
    const twin = twins[half];
    const [before, twinBefore] = [previousOf(half), previousOf(twin)];
    origins[half] = origins[twinBefore];
    origins[twin] = origins[before];
    const outer = twins[before];
    this.#link(half, twins[twinBefore]);
    this.#link(twin, outer);
    this.#link(before, twinBefore);
    this.onChange(triangleOf(half));
    this.onChange(triangleOf(twin));
    return [half, nextOf(twin)];
  }

  /** Puts a corner on an inner edge, and makes the triangles round it Delaunay again. */
  split(half: number, corner: Corner): void {
    corner.index = this.corners.push(corner) - 1;
    const twin = this.twins[half];
    const [first, second] = [this.#halve(half, corner.index), this.#halve(twin, corner.index)];
    this.#link(half, second);
    this.#link(twin, first);

    const doubtful = [previousOf(half), previousOf(twin), first + 1, second + 1];
    for (let edge = doubtful.pop(); edge !== undefined; edge = doubtful.pop()) {
      if (this.twins[edge] >= 0 && !this.#isDelaunay(edge) && this.canFlip(edge))
        doubtful.push(...this.flip(edge));
    }
  }

  /** The half-edges that leave the same corner as this one. Undefined if that corner is on the fence. */
  fanOf(first: number): number[] | undefined {
    const fan = [first];
    for (let half = this.twins[previousOf(first)]; half !== first; half = this.twins[previousOf(half)]) {
      // Flips among toppled triangles may have left a fan that never comes round.
      if (half < 0 || fan.length > this.triangleCount) return undefined;
      fan.push(half);
    }
    return fan;
  }

  /** Removes an inner corner, by drawing it along one half-edge of its fan. Two triangles shrink to a point. */
  collapse(fan: readonly number[], half: number): void {
    const { origins, twins } = this;
    const target = origins[nextOf(half)];
    for (const spoke of fan) origins[spoke] = target;
    for (const gone of [half, twins[half]]) {
      this.#link(twins[nextOf(gone)], twins[previousOf(gone)]);
      const first = gone - (gone % 3);
      origins.fill(target, first, first + 3);
      twins.fill(-1, first, first + 3);
    }
    for (const spoke of fan) this.onChange(triangleOf(spoke));
  }

  /** Ends a half-edge at a new corner. Returns the half-edge of a new triangle that takes over its other half. */
  #halve(half: number, corner: number): number {
    const { origins, twins } = this;
    const after = nextOf(half);
    const added = origins.length;
    origins.push(corner, origins[after], origins[previousOf(half)]);
    twins.push(-1, -1, -1);
    origins[after] = corner;
    this.#link(added + 1, twins[after]);
    this.#link(added + 2, after);
    this.onChange(triangleOf(half));
    this.onChange(added / 3);
    return added;
  }

  #isDelaunay(half: number): boolean {
    const [a, b, c, d] = [this.from(half), this.to(half), this.apex(half), this.apex(this.twins[half])];
    return incircle(a.x, a.y, b.x, b.y, c.x, c.y, d.x, d.y) <= 0;
  }

  #link(half: number, twin: number): void {
    if (half >= 0) this.twins[half] = twin;
    if (twin >= 0) this.twins[twin] = half;
  }
}
