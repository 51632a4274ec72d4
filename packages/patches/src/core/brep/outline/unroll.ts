import type { Vector } from "@burin/foundation/core";
import { type Carrier, DIRECTIONS, otherThan, type Pole, type UV, uvWith } from "../../geometry/carrier.js";
import { unwrapped } from "../../geometry/range.js";
import type { Sample } from "../edges/chords.js";
import type { Coedge } from "../edges/loops.js";
import type { Chord } from "../edges/requests.js";
import type { TrimmedFace } from "../trimmed-face.js";
import { Corner, type Ring, type Side } from "./outline.js";

/** As a share of a period: a loop that leaves a pole this near to where it came in has gone all round it. */
const SAME_MERIDIAN = 1e-3;

/** A sample on the surface, with the chord that the loop leaves it by. */
interface Step {
  readonly point: Vector;
  readonly uv: UV;
  readonly poles: readonly Pole[] | undefined;
  readonly chord: Chord;
  readonly sides: Side[];
}

/**
 * Lays a loop out in the surface's parameters, with no jump where it crosses a seam. At a pole, where one
 * parameter means nothing, it gets a side of no length from where it comes in to where it leaves.
 */
export function unrolled(face: TrimmedFace, loop: readonly Coedge[]): Ring {
  const { ranges } = face.carrier;
  const runs = loop.map((coedge) => ({ coedge, sides: new Array<Side>() }));
  let steps: Step[] = [];
  for (const { coedge, sides } of runs) trace(face, coedge, sides, steps);
  const firstPole = face.polesAt.size > 0 ? steps.findIndex(({ poles }) => poles) : -1;
  if (firstPole > 0) steps = [...steps.slice(firstPole), ...steps.slice(0, firstPole)];

  const corners: Corner[] = [];
  const sides: Side[] = [];
  const poles: Pole[] = [];
  const leavers: (Step | undefined)[] = [];
  let previous = steps[firstPole < 0 ? 0 : 1 % steps.length].uv;
  steps.forEach((step, k) => {
    if (!step.poles) {
      for (const d of DIRECTIONS) step.uv[d] = unwrapped(step.uv[d], previous[d], ranges[d].period);
      previous = step.uv;
      corners.push(new Corner(step.uv, step.point));
      leavers.push(step);
      return;
    }
    const next = steps[(k + 1) % steps.length].uv;
    const pole = nearestPole(step.poles, next);
    const along = otherThan(pole.direction);
    const leaving =
      k === 0 ? next[along] : pastPole(pole, previous[along], next[along], ranges[along].period);
    for (const value of [previous[along], leaving]) {
      corners.push(new Corner(uvWith(pole.direction, pole.value, value), step.point));
    }
    leavers.push(undefined, step);
    poles.push(pole);
    previous = corners[corners.length - 1].uv;
  });

  // The last corner decides where the loop comes into the first pole, so a loop through a pole never winds.
  const start = corners[0].uv;
  if (firstPole >= 0) start[otherThan(poles[0].direction)] = previous[otherThan(poles[0].direction)];
  const turns = (d: 0 | 1): number =>
    ranges[d].period && Math.round((previous[d] - start[d]) / ranges[d].period);

  leavers.forEach((step, k) => {
    const side = { from: corners[k], to: corners[(k + 1) % corners.length], chord: step?.chord };
    sides.push(side);
    step?.sides.push(side);
  });
  // An edge that was begun in the middle, at a pole, is put back in order.
  for (const run of firstPole > 0 ? runs : []) {
    run.sides.sort(
      (a, b) => ((a.chord?.from ?? 0) - (b.chord?.from ?? 0)) * (run.coedge.isReversed ? -1 : 1),
    );
  }
  return { corners, sides, runs, winding: [turns(0), turns(1)], poles };
}

/** Adds a step for each of a coedge's samples but the last. */
function trace({ carrier, polesAt }: TrimmedFace, coedge: Coedge, sides: Side[], steps: Step[]): void {
  const { edge, isReversed } = coedge;
  const { samples } = edge;
  const places = carrier.kind === "free" ? new Map<Sample, UV>() : undefined;
  for (let k = 0; k < samples.length - 1; k++) {
    const sample = samples[isReversed ? samples.length - 1 - k : k];
    const next = samples[isReversed ? samples.length - 2 - k : k + 1];
    const place = coedge.places?.get(sample) ?? carrier.locate(sample.point, hintFrom(carrier, steps));
    places?.set(sample, place);
    steps.push({
      point: sample.point,
      uv: places ? [place[0], place[1]] : place,
      poles: polesAt.size > 0 ? polesAt.get(sample.point) : undefined,
      chord: { edge, from: sample.t, to: next.t, sag: isReversed ? next.sag : sample.sag },
      sides,
    });
  }
  coedge.places = places;
}

function hintFrom(carrier: Carrier, steps: readonly Step[]): UV | undefined {
  const last = carrier.kind === "free" ? steps.at(-1) : undefined;
  return last?.poles ? undefined : last?.uv;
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
