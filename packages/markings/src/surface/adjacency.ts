import { nextSide, previousSide, type Surface } from "./surface.js";
import { weld } from "./weld.js";

/** In place of a twin: no other triangle has this side. */
export const OPEN = -1;
/** In place of a twin: the side's triangle has no area. */
export const DEGENERATE = -2;

/** In tolerances, so 10⁻⁴ of the diagonal: what is lost in writing a position with five digits. */
const CRACK = 100;

/** Which triangles meet where, once split vertices are welded. The sides are bucketed by their lesser vertex. */
export class Adjacency {
  /** For each side, the same side of the neighbouring triangle. Where more than two meet, they pair off in order. */
  readonly twins: Int32Array;
  /** 1 for each side that is open, or whose twin lies across a crack. */
  readonly isRim: Uint8Array;
  readonly #surface: Surface;
  readonly #welded: Uint32Array;
  readonly #starts: Uint32Array;
  readonly #sides: Uint32Array;
  readonly #farEnds: Uint32Array;

  constructor(surface: Surface) {
    const { indices, positions } = surface;
    const welded = weld(surface);
    const count = indices.length - (indices.length % 3);
    const twins = new Int32Array(count).fill(OPEN);
    const starts = new Uint32Array(welded.length + 2);
    for (let side = 0; side < count; side += 3) {
      const a = welded[indices[side]];
      const b = welded[indices[side + 1]];
      const c = welded[indices[side + 2]];
      if (hasArea(positions, a, b, c)) {
        starts[Math.min(a, b) + 2]++;
        starts[Math.min(b, c) + 2]++;
        starts[Math.min(c, a) + 2]++;
      } else twins.fill(DEGENERATE, side, side + 3);
    }
    for (let k = 2; k < starts.length; k++) starts[k] += starts[k - 1];

    const sides = new Uint32Array(count);
    const farEnds = new Uint32Array(count);
    for (let side = 0; side < count; side++) {
      if (twins[side] === DEGENERATE) continue;
      const a = welded[indices[side]];
      const b = welded[indices[nextSide(side)]];
      const at = starts[Math.min(a, b) + 1]++;
      sides[at] = side;
      farEnds[at] = Math.max(a, b);
    }

    // For each far end, the place of a side that waits for its twin. Places before the bucket are out of date.
    const waiting = new Int32Array(welded.length).fill(-1);
    for (let vertex = 0; vertex < welded.length; vertex++) {
      for (let at = starts[vertex]; at < starts[vertex + 1]; at++) {
        const other = waiting[farEnds[at]];
        const isPair = other >= starts[vertex];
        waiting[farEnds[at]] = isPair ? -1 : at;
        if (!isPair) continue;
        twins[sides[at]] = sides[other];
        twins[sides[other]] = sides[at];
      }
    }
    this.isRim = pairCracks(surface, twins);
    this.twins = twins;
    this.#surface = surface;
    this.#welded = welded;
    this.#starts = starts;
    this.#sides = sides;
    this.#farEnds = farEnds;
  }

  /** Whether every triangle can be reached from every other, across sides. */
  isOnePiece(): boolean {
    const { twins } = this;
    const isReached = new Uint8Array(twins.length);
    const pending = [twins.findIndex((twin) => twin !== DEGENERATE)];
    for (let side = pending.pop(); side !== undefined; side = pending.pop()) {
      for (; side >= 0 && !isReached[side]; side = nextSide(side)) {
        isReached[side] = 1;
        if (twins[side] >= 0 && !isReached[twins[side]]) pending.push(twins[side]);
      }
    }
    for (let side = 0; side < twins.length; side++)
      if (!isReached[side] && twins[side] !== DEGENERATE) return false;
    return true;
  }

  /** The first side that joins two vertices, or −1. */
  sideBetween(from: number, to: number): number {
    const near = Math.min(this.#welded[from], this.#welded[to]);
    const far = Math.max(this.#welded[from], this.#welded[to]);
    for (let at = this.#starts[near]; at < this.#starts[near + 1]; at++) {
      if (this.#farEnds[at] === far) return this.#sides[at];
    }
    return -1;
  }

  /** The vertex that faces a side from the neighbouring triangle, or from its own if there is none. */
  vertexBeyond(side: number): number {
    return this.#surface.indices[previousSide(this.twins[side] < 0 ? side : this.twins[side])];
  }

  /** Of the angle by which the surface turns across a side, whatever the winding. It is −1 for an open side. */
  turnCosine(side: number): number {
    const { positions: p, indices } = this.#surface;
    const a = 3 * indices[side];
    const b = 3 * indices[nextSide(side)];
    const c = 3 * indices[previousSide(side)];
    const d = 3 * this.vertexBeyond(side);
    let ee = 0;
    let el = 0;
    let er = 0;
    let ll = 0;
    let rr = 0;
    let lr = 0;
    for (let axis = 0; axis < 3; axis++) {
      const e = p[b + axis] - p[a + axis];
      const l = p[c + axis] - p[a + axis];
      const r = p[d + axis] - p[a + axis];
      ee += e * e;
      el += e * l;
      er += e * r;
      ll += l * l;
      rr += r * r;
      lr += l * r;
    }
    // (e × l) · (r × e) over their lengths, by Lagrange's identity.
    return (el * er - ee * lr) / Math.sqrt((ee * ll - el * el) * (ee * rr - er * er));
  }
}

/**
 * Pairs the open sides that all but coincide, and marks all that were open. A crack then takes one stroke, which knows
 * both of its facets. Welding every vertex so loosely would collapse thin walls.
 */
function pairCracks({ positions, indices, low, tolerance }: Surface, twins: Int32Array): Uint8Array {
  const isRim = new Uint8Array(twins.length);
  const open: number[] = [];
  const ends: number[] = [];
  for (let side = 0; side < twins.length; side++) {
    if (twins[side] !== OPEN) continue;
    isRim[side] = 1;
    open.push(side);
    for (let k = 0; k < 6; k++) ends.push(positions[3 * indices[k < 3 ? side : nextSide(side)] + (k % 3)]);
  }
  const welded = weld({ positions: ends, low, tolerance: CRACK * tolerance });
  const waiting = new Map<number, number>();
  open.forEach((side, k) => {
    const a = welded[2 * k];
    const b = welded[2 * k + 1];
    const key = Math.min(a, b) * welded.length + Math.max(a, b);
    const twin = (twins[side] = waiting.get(key) ?? OPEN);
    if (twin !== OPEN) twins[twin] = side;
    waiting.set(key, twin === OPEN ? side : OPEN);
  });
  return isRim;
}

export function hasArea(positions: ArrayLike<number>, a: number, b: number, c: number): boolean {
  const ux = positions[3 * b] - positions[3 * a];
  const uy = positions[3 * b + 1] - positions[3 * a + 1];
  const uz = positions[3 * b + 2] - positions[3 * a + 2];
  const vx = positions[3 * c] - positions[3 * a];
  const vy = positions[3 * c + 1] - positions[3 * a + 1];
  const vz = positions[3 * c + 2] - positions[3 * a + 2];
  return Math.abs(uy * vz - uz * vy) + Math.abs(uz * vx - ux * vz) + Math.abs(ux * vy - uy * vx) > 0;
}
