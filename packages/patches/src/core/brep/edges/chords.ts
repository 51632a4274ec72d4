import type { Vector } from "@burin/foundation/core";
import type { Path } from "../../geometry/path.js";
import { clamp, interpolate, intervalOf, probesOf, valuesBetween } from "../../geometry/range.js";
import { runningSums } from "../../running-sums.js";
import { addScaled, distance, distanceToChord, dot, norm, subtract, unit } from "../../vectors.js";
import type { Gauge } from "../gauge.js";
import { peakOf, roundness } from "../sag.js";

/** A point of an edge, and the chord that leads from it to the next. */
export interface Sample {
  readonly t: number;
  readonly point: Vector;
  /** How far the curve strays from the chord. */
  sag: number;
  /** How much of a longest possible chord it is. */
  need: number;
}

interface Station {
  readonly t: number;
  readonly point: Vector;
  readonly tangent: Vector;
}

/** Evening out converges fast. What is left after this many passes is halved. */
const EVENING_PASSES = 3;

/** Of one chord, and of all together: enough for any curve whose numbers make sense. */
const MAX_DEPTH = 24;
const MAX_HALVINGS = 20_000;

/** Rounding alone must not add a chord to a quarter or a half of a circle. */
const ROUNDING = 1e-9;

/** Divides a stretch of a path that has no corner. */
export class Chords {
  readonly #path: Path;
  readonly #gauge: Gauge;
  readonly #share: number;
  readonly #shortest: number;
  #halvings = 0;
  #probes: readonly Station[] = [];
  #probeParameters: readonly number[] = [];

  /**
   * The chords get `share` of the gauge's tolerance. None is made shorter than `shortest` for the angle's
   * sake, as splines often end in a curl too small to see.
   */
  constructor(path: Path, gauge: Gauge, share: number, shortest: number) {
    this.#path = path;
    this.#gauge = gauge;
    this.#share = share;
    this.#shortest = shortest;
  }

  /** As few and as even as will do. The sample at `to` is left out. */
  between(from: number, to: number): Sample[] {
    const { radius, range } = this.#path;
    if (radius !== undefined) return this.#around(radius, from, to);

    this.#probeParameters = probesOf(range, from, to);
    const probes = this.#stations(this.#probeParameters);
    let samples = this.#measured(probes, false);
    this.#probes = probes;
    for (let pass = 0; pass < EVENING_PASSES; pass++) {
      const parameters = evenly(
        [...samples.map(({ t }) => t), to],
        samples.map(({ need }) => need),
        1 + pass / 25,
      );
      samples = this.#measured(this.#stations(parameters), true);
      if (samples.every(({ need }) => need <= 1)) break;
    }
    return this.#halved(samples, to, 0);
  }

  /** At these parameters, and between them where they are too far apart. The last is left out. */
  through(parameters: readonly number[]): Sample[] {
    return this.#halved(
      this.#measured(this.#stations(parameters), true),
      parameters[parameters.length - 1],
      0,
    );
  }

  /** A line or a circle needs no probing. */
  #around(radius: number, from: number, to: number): Sample[] {
    const { angle, coarsest, finest, longest } = this.#gauge;
    const path = this.#path;
    const isLine = radius === Infinity;
    const widest = isLine
      ? longest / norm(path.at(from).velocity)
      : Math.min(
          angle,
          longest / radius,
          4 * Math.asin(Math.sqrt(Math.min(1, (this.#share * coarsest) / radius / 2))),
        );
    const count = Math.max(1, Math.ceil((to - from) / widest - ROUNDING));
    const step = (to - from) / count;
    const sag = isLine ? 0 : 2 * radius * Math.sin(step / 4) ** 2;
    const samples: Sample[] = [];
    for (let k = 0; k < count; k++) {
      const t = from + k * step;
      samples.push({ t, point: path.at(t).point, sag, need: Math.min(1, step / widest) });
    }
    return finest < coarsest ? this.#halved(samples, to, 0) : samples;
  }

  #halved(samples: Sample[], to: number, depth: number): Sample[] {
    const gauge = this.#gauge;
    const isFine = ({ point, sag, need }: Sample, end: number): boolean =>
      need <= 1 + ROUNDING &&
      (sag <= this.#share * gauge.finest * (1 + 3 * ROUNDING) ||
        sag <= this.#share * gauge.near([point, this.#path.at(end).point], 2 * sag));
    const result: Sample[] = [];
    samples.forEach((sample, k) => {
      const end = k + 1 < samples.length ? samples[k + 1].t : to;
      if (depth === MAX_DEPTH || isFine(sample, end) || ++this.#halvings > MAX_HALVINGS) {
        result.push(sample);
        return;
      }
      // Where a straight piece runs into a bend, the joint is the place to divide.
      const joints = valuesBetween(this.#path.joints, this.#path.range, sample.t, end);
      const middle = joints.length === 1 ? joints[0] : (sample.t + end) / 2;
      const halves = this.#measured(this.#stations([sample.t, middle, end]), true);
      for (const part of this.#halved(halves, end, depth + 1)) result.push(part);
    });
    return result;
  }

  /** The first and the last take their tangents from just inside, as there may be a corner or a standstill. */
  #stations(parameters: readonly number[]): Station[] {
    const last = parameters.length - 1;
    return parameters.map((t, k) => {
      const { point, velocity } = this.#path.at(t);
      if (k > 0 && k < last) return { t, point, tangent: unit(velocity) };
      const inside = t + 1e-6 * (parameters[k === 0 ? 1 : k - 1] - t);
      return { t, point, tangent: unit(this.#path.at(inside).velocity) };
    });
  }

  #measured(stations: readonly Station[], isThorough: boolean): Sample[] {
    const { angle, coarsest, longest } = this.#gauge;
    const samples: Sample[] = [];
    for (let k = 1; k < stations.length; k++) {
      const from = stations[k - 1];
      const to = stations[k];
      const length = distance(from.point, to.point);
      const along = unit(subtract(to.point, from.point));
      const leaving = dot(from.tangent, along);
      const arriving = dot(to.tangent, along);
      const rise = addScaled(from.tangent, along, -leaving);
      const fall = addScaled(to.tangent, along, -arriving);
      const turn = Math.atan2(norm(rise), leaving) + Math.atan2(norm(fall), arriving);
      const middle = ((distance(rise, fall) * length) / 8) * roundness(from.tangent, to.tangent);
      const estimate = peakOf({ middle, skew: (norm(addScaled(rise, fall, 1)) * length) / 8 });
      const sag = isThorough ? Math.max(estimate, this.#farthestBetween(from, to)) : estimate;
      const byAngle = Math.min(turn / angle, (length + 2 * sag) / this.#shortest);
      const need = Math.max(byAngle, Math.sqrt(sag / (this.#share * coarsest)), length / longest);
      samples.push({ t: from.t, point: from.point, sag, need });
    }
    return samples;
  }

  /** Of the middle, and of the probes on the way, with a little more for the peak that may lie beside them. */
  #farthestBetween(from: Station, to: Station): number {
    const probes = this.#probes;
    let farthest = distanceToChord(this.#path.at((from.t + to.t) / 2).point, from.point, to.point);
    for (
      let k = intervalOf(this.#probeParameters, from.t) + 1;
      k < probes.length && probes[k].t < to.t;
      k++
    ) {
      farthest = Math.max(farthest, distanceToChord(probes[k].point, from.point, to.point));
    }
    return this.#path.radius === undefined ? 1.03 * farthest : farthest;
  }
}

/** As many parameters as the needs of the given intervals add up to, times `surplus`, with like needs between. */
export function evenly(parameters: readonly number[], needs: readonly number[], surplus = 1): number[] {
  const sums = runningSums(needs);
  const total = sums[needs.length];
  const count = clamp(Math.ceil(total * surplus - ROUNDING), 1, MAX_HALVINGS);
  const even = [parameters[0]];
  for (let k = 1; k < count; k++) even.push(interpolate(sums, parameters, (total * k) / count));
  even.push(parameters[needs.length]);
  return even;
}
