import { SIDES } from "./patch.js";

export interface Side {
  readonly patch: number;
  readonly side: number;
}

/** Which corners of patches are one point, by union-find. Corner k of patch p is numbered 4p + k. */
export class Corners {
  readonly #parents: Int32Array;

  constructor(patchCount: number) {
    this.#parents = new Int32Array(4 * patchCount);
    for (let corner = 0; corner < 4 * patchCount; corner++) this.#parents[corner] = corner;
  }

  /** The lowest of the corners that have met this one. */
  leaderOf(corner: number): number {
    const parents = this.#parents;
    let leader = corner;
    while (parents[leader] !== leader) leader = parents[leader] = parents[parents[leader]];
    return leader;
  }

  /** The leader of the corner where a side starts, at 0, or ends, at 1. */
  leaderAt({ patch, side }: Side, end: number): number {
    return this.leaderOf(4 * patch + SIDES[side].corners[end]);
  }

  join(first: Side, firstEnd: number, second: Side, secondEnd: number): void {
    const a = this.leaderAt(first, firstEnd);
    const b = this.leaderAt(second, secondEnd);
    this.#parents[Math.max(a, b)] = Math.min(a, b);
  }
}
