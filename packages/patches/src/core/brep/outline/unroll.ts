import { type Direction, otherThan, type Pole, type UV, uvWith } from "../../geometry/carrier.js";
import { unwrapped } from "../../geometry/range.js";
import type { Sample } from "../edges/chords.js";
import type { Coedge } from "../edges/loops.js";
import type { TrimmedFace } from "../trimmed-face.js";
import { Corner, type Ring, type Run, Side } from "./outline.js";

/** As a share of a period: a loop that leaves a pole this near to where it came in has gone all round it. */
const SAME_MERIDIAN = 1e-3;

/**
 * Lays a loop out in the surface's parameters, with no jump where it crosses a seam. At a pole, where one
 * parameter means nothing, it gets a side of no length from where it comes in to where it leaves.
 */
export function unrolled(face: TrimmedFace, loop: readonly Coedge[]): Ring {
  const { carrier, polesAt } = face;
  const traced: Side[] = [];
  const runs: Run[] = [];
  for (const coedge of loop) runs.push({ coedge, sides: traced.slice(trace(face, coedge, traced)) });
  const firstPole = polesAt.size > 0 ? traced.findIndex(({ from }) => polesAt.has(from.point)) : -1;

  const sides: Side[] = [];
  const poles: Pole[] = [];
  const periodU = carrier.ranges[0].period;
  const periodV = carrier.ranges[1].period;
  const start = Math.max(0, firstPole);
  let previous = traced[(firstPole + 1) % traced.length].from.uv;
  for (let k = 0; k < traced.length; k++) {
    const side = traced[(start + k) % traced.length];
    const { uv, point } = side.from;
    const candidates = firstPole >= 0 ? polesAt.get(point) : undefined;
    if (candidates) {
      const next = traced[(start + k + 1) % traced.length].from.uv;
      const pole = nearestPole(candidates, next);
      const along = otherThan(pole.direction);
      sides.push(new Side(new Corner(uvWith(pole.direction, pole.value, previous[along]), point), side.from));
      uv[pole.direction] = pole.value;
      uv[along] =
        k === 0 ? next[along] : pastPole(pole, previous[along], next[along], carrier.ranges[along].period);
      poles.push(pole);
    } else {
      if (periodU > 0) uv[0] = unwrapped(uv[0], previous[0], periodU);
      if (periodV > 0) uv[1] = unwrapped(uv[1], previous[1], periodV);
    }
    previous = uv;
    sides.push(side);
  }

  const corners: Corner[] = [];
  for (let k = 0; k < sides.length; k++) {
    sides[k].to = sides[(k + 1) % sides.length].from;
    corners.push(sides[k].from);
  }
  // The last corner decides where the loop comes into the first pole, so a loop through a pole never winds.
  const first = corners[0].uv;
  if (firstPole >= 0) first[otherThan(poles[0].direction)] = previous[otherThan(poles[0].direction)];
  const turns = (d: Direction, period: number): number =>
    period && Math.round((previous[d] - first[d]) / period) | 0;
  return { corners, sides, runs, winding: [turns(0, periodU), turns(1, periodV)], poles };
}

/** Adds a side for each of a coedge's chords, as yet without its end. Returns the index of the first. */
function trace({ carrier, polesAt }: TrimmedFace, coedge: Coedge, sides: Side[]): number {
  const { edge, isReversed } = coedge;
  const { samples } = edge;
  const first = sides.length;
  const places = carrier.kind === "free" ? new Map<Sample, UV>() : undefined;
  for (let k = 0, last = samples.length - 1; k < last; k++) {
    const from = samples[isReversed ? last - k : k];
    const to = samples[isReversed ? last - k - 1 : k + 1];
    let uv: UV;
    if (places) {
      const before = sides.at(-1)?.from;
      const hint = before && !polesAt.has(before.point) ? before.uv : undefined;
      const place = coedge.places?.get(from) ?? carrier.locate(from.point, hint);
      places.set(from, place);
      uv = [place[0], place[1]];
    } else {
      uv = carrier.locate(from.point);
    }
    const corner = new Corner(uv, from.point);
    sides.push(new Side(corner, corner, { edge, from, to }));
  }
  coedge.places = places;
  return first;
}

function nearestPole(poles: readonly Pole[], uv: UV): Pole {
  const gap = ({ direction, value }: Pole): number => Math.abs(uv[direction] - value);
  return poles.reduce((best, pole) => (gap(pole) < gap(best) ? pole : best));
}

/** The value that stands for `leaving`, after passing along a pole from `arriving` with the domain on the left. */
function pastPole({ direction, isAtMax }: Pole, arriving: number, leaving: number, period: number): number {
  const way = isAtMax === (direction === 0) ? 1 : -1;
  return unwrapped(leaving, arriving + way * (0.5 + SAME_MERIDIAN) * period, period);
}
