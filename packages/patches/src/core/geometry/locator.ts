import type { Vector } from "@burin/foundation/core";
import { distance, dot, subtract } from "../vectors.js";
import { DIRECTIONS, type Formula, type SurfacePoint, type UV } from "./carrier.js";
import { clamp, probesOf, type Range } from "./range.js";

/** As shares of the surface's size: a step too small to matter, and a gap that needs no second opinion. */
const PRECISION = 1e-8;
const ON_SURFACE = 1e-6;

/** How many of the most promising cells a search descends from. */
const STARTS = 6;

/** The most cells along one direction. */
const MAX_CELLS = 256;

interface Found {
  readonly uv: UV;
  readonly gap: number;
}

/** A piece of the domain, with the surface's tangent plane at its middle. */
interface Cell {
  readonly u: Interval;
  readonly v: Interval;
  readonly middle: SurfacePoint;
}

interface Interval {
  readonly centre: number;
  readonly reach: number;
}

/** Finds the nearest point of a bounded surface. */
export class Locator {
  readonly #surface: Formula;
  readonly #size: number;
  /** The gap that is taken for this surface's looseness. It grows with what searches find. */
  #slack: number;
  #cells: Cell[] | undefined;

  constructor(surface: Formula, size: number) {
    this.#surface = surface;
    this.#size = size;
    this.#slack = ON_SURFACE * size;
  }

  locate(target: Vector, near?: UV): UV {
    let best: Found = near ? this.#descendAcrossSeams(target, near) : { uv: [0, 0], gap: Infinity };
    if (best.gap <= this.#slack) return best.uv;

    for (const start of this.#startsFor(target)) {
      const found = this.#descendAcrossSeams(target, start);
      if (found.gap < 0.9 * best.gap) best = found;
      if (best.gap <= ON_SURFACE * this.#size) break;
    }
    this.#slack = clamp(2 * best.gap, this.#slack, 1e-3 * this.#size);
    return best.uv;
  }

  /** A point on a seam stays on the side that it was approached from. */
  #descendAcrossSeams(target: Vector, start: UV): Found {
    let best = this.#descend(target, start);
    for (const direction of DIRECTIONS) {
      const { min, max, period } = this.#surface.ranges[direction];
      const value = best.uv[direction];
      if (period === 0 || (value > min && value < max) || best.gap <= PRECISION * this.#size) continue;
      const across: UV = [...best.uv];
      across[direction] = value === min ? max : min;
      const found = this.#descend(target, across);
      if (found.gap < best.gap / 2) best = found;
    }
    return best;
  }

  /** Gauss–Newton steps within the domain, halved until they lead nearer. */
  #descend(target: Vector, start: UV): Found {
    const surface = this.#surface;
    const across = surface.ranges[0];
    const along = surface.ranges[1];
    let u = start[0];
    let v = start[1];
    let here = surface.at(u, v);
    let gap = distance(here.point, target);
    for (let count = 0; count < 40; count++) {
      const step = stepToward(here, target, across.min - u, across.max - u, along.min - v, along.max - v);
      if (step.length <= PRECISION * this.#size) break;
      let share = 1;
      for (; share > 1e-3; share /= 2) {
        const nextU = clamp(u + share * step.u, across.min, across.max);
        const nextV = clamp(v + share * step.v, along.min, along.max);
        const next = surface.at(nextU, nextV);
        const nextGap = distance(next.point, target);
        if (nextGap >= gap) continue;
        u = nextU;
        v = nextV;
        here = next;
        gap = nextGap;
        break;
      }
      if (share <= 1e-3) break;
    }
    return { uv: [u, v], gap };
  }

  #startsFor(target: Vector): UV[] {
    const surface = this.#surface;
    if (!this.#cells) {
      const [columns, rows] = surface.ranges.map(intervalsOf);
      this.#cells = rows.flatMap((v) =>
        columns.map((u) => ({ u, v, middle: surface.at(u.centre, v.centre) })),
      );
    }
    const best: Found[] = [];
    for (const { u, v, middle } of this.#cells) {
      const step = stepToward(middle, target, -u.reach, u.reach, -v.reach, v.reach);
      const { gap } = step;
      if (best.length === STARTS && gap >= best[STARTS - 1].gap) continue;
      const rank = best.findLastIndex((other) => other.gap <= gap) + 1;
      best.splice(rank, 0, { uv: [u.centre + step.u, v.centre + step.v], gap });
      best.length = Math.min(best.length, STARTS);
    }
    return best.map(({ uv }) => uv);
  }
}

/** The move within a tangent plane, and within limits, that leads nearest to the target. */
function stepToward(
  { point, du, dv }: SurfacePoint,
  target: Vector,
  uMin: number,
  uMax: number,
  vMin: number,
  vMax: number,
): { u: number; v: number; length: number; gap: number } {
  const offset = subtract(target, point);
  const uu = dot(du, du);
  const uv = dot(du, dv);
  const vv = dot(dv, dv);
  const pullU = dot(offset, du);
  const pullV = dot(offset, dv);
  let u = clamp((vv * pullU - uv * pullV) / (uu * vv * (1 + 1e-14) - uv * uv || 1), uMin, uMax);
  const v = clamp((pullV - uv * u) / (vv || 1), vMin, vMax);
  u = clamp((pullU - uv * v) / (uu || 1), uMin, uMax);
  const square = uu * u * u + 2 * uv * u * v + vv * v * v;
  const gap = Math.sqrt(Math.abs(dot(offset, offset) - 2 * (u * pullU + v * pullV) + square));
  return { u, v, length: Math.sqrt(Math.abs(square)), gap };
}

function intervalsOf(range: Range): Interval[] {
  const probes = probesOf(range, range.min, range.max);
  const stride = Math.max(probes.length > 8 ? 2 : 1, Math.ceil(probes.length / MAX_CELLS));
  const intervals: Interval[] = [];
  for (let k = 0; k < probes.length - 1; k += stride) {
    const end = probes[Math.min(k + stride, probes.length - 1)];
    intervals.push({ centre: (probes[k] + end) / 2, reach: (end - probes[k]) / 2 });
  }
  return intervals;
}
