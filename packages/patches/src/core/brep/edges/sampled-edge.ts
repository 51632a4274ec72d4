import { invalidArgument, type Vector } from "@burin/foundation/core";
import { FLOAT_ROUNDING } from "../../bodies/precision.js";
import { LARGEST } from "../../geometry/axes.js";
import { nearestOn, type Path } from "../../geometry/path.js";
import { probesOf, valuesBetween } from "../../geometry/range.js";
import type { Stretch } from "../../geometry/stretch.js";
import { Bounds, distance, norm, polygonLength, turnBetween, unit } from "../../vectors.js";
import { type Gauge, judge, type Standard, suitsLength } from "../gauge.js";
import { Chords, evenly, type Sample } from "./chords.js";

/** A curve that turns by more than this at one point has a corner there. */
const CORNER = 0.02;

/** As a share of an edge's length. */
const SHORTEST_CHORD = 5e-4;

/** A curve takes samples as the root of its length over the tolerance. Its faces may ask for so many times that. */
const MOST_BY_TOLERANCE = 16;

/** And they may always ask for so many times what it took by itself, or for so many in all. */
const MOST_GROWTH = 4;
const FEW_SAMPLES = 256;

/** A place that has a sample at every tolerance. */
interface Stop {
  readonly t: number;
  readonly point: Vector;
}

const NO_STOPS: readonly Stop[] = [];

/**
 * An edge as a polyline. All its faces are built on these same samples, which is what closes a solid. A point is
 * known by its identity: the edges that end on one vertex hold the very same object.
 */
export class SampledEdge {
  /** Index into the body's edges, if it is one of them. */
  readonly index: number | undefined;
  readonly isStraight: boolean;
  /** Whether it is a line or a circle. */
  readonly isSimple: boolean;
  /** Roughly. */
  readonly length: number;
  /** At the curve's lower parameter and its higher. */
  start: Vector;
  end: Vector;
  /** The share of the tolerance that it may use up. A curved face needs the rest for its triangles. */
  share = 1;
  /** From `start` to `end`. The array is replaced when they change. */
  samples: readonly Sample[] = [];
  readonly #path: Path;
  readonly #from: number;
  readonly #to: number;
  #stops: readonly Stop[] = NO_STOPS;
  #gauge: Gauge | undefined;
  #mayBeSpread = false;
  #mostSamples = 0;

  /** Some of its points are added to `bounds`. */
  constructor({ path, from, to }: Stretch, start: Vector, end: Vector, bounds: Bounds, index?: number) {
    this.index = index;
    this.isStraight = path.radius === Infinity || from === to;
    this.isSimple = path.radius !== undefined;
    this.#path = path;
    this.#from = Math.min(from, to);
    this.#to = Math.max(from, to);
    this.start = from <= to ? start : end;
    this.end = from <= to ? end : start;

    const points = this.probes();
    this.length = polygonLength(points);
    if (!(this.length < LARGEST)) throw invalidArgument("An edge's length", `below ${LARGEST}`, this.length);
    for (const point of points) bounds.add(point);
    const nudge = 1e-9 * (this.#to - this.#from);
    for (const t of path.joints.length > 0
      ? valuesBetween(path.joints, path.range, this.#from, this.#to)
      : []) {
      const turn = turnBetween(unit(path.at(t - nudge).velocity), unit(path.at(t + nudge).velocity));
      if (turn > CORNER || (path.range.steps === 1 && turn > 1e-6)) this.#stopAt(t);
    }
  }

  /** A few points along it. */
  probes(): Vector[] {
    return this.isStraight ? [this.start, this.end] : this.#probes(16).map((t) => this.#path.at(t).point);
  }

  /** How far its vertices are from its curve. */
  slack(): number {
    const path = this.#path;
    return Math.max(
      distance(this.start, path.at(this.#from).point),
      distance(this.end, path.at(this.#to).point),
    );
  }

  /** If the edge passes within `reach` of a point on its way, it will have a sample there, which is returned. */
  stopNear(target: Vector, reach: number): Vector | undefined {
    if (this.isStraight || distance(target, this.start) > this.length) return undefined;
    const t = nearestOn(this.#path, target, this.#probes(Infinity));
    return distance(this.#path.at(t).point, target) <= reach ? this.#stopAt(t) : undefined;
  }

  /** Whether the samples are close enough for a gauge, and not far too close. */
  suits(standard: Standard): boolean {
    const { samples, share } = this;
    const { due } = standard;
    if (!this.#gauge) return false;
    if (due.longest < Infinity)
      return suitsLength(this.#gauge.longest, due.within(() => this.#hull()).longest);
    if (this.isStraight) return true;
    const chords = {
      madeFor: this.#gauge,
      errors: samples.slice(0, -1).map(({ sag }) => sag / share),
      cornersOf: (k: number) => [samples[k].point, samples[k + 1].point],
      region: () => this.#hull(),
    };
    return judge(chords, standard) === "suits";
  }

  sample(whole: Gauge): void {
    this.#gauge = whole.within(() => this.#hull());
    this.#mayBeSpread = true;
    if (this.isStraight && whole.longest === Infinity) {
      this.samples = [sampleAt(this.#from, this.start), sampleAt(this.#to, this.end)];
    } else {
      this.#assemble((chords, from, to) => chords.between(from, to));
    }
    const { finest, angle } = this.#gauge;
    const plausible = MOST_BY_TOLERANCE * Math.max(Math.sqrt(this.length / finest), 1 / angle);
    this.#mostSamples = Math.max(FEW_SAMPLES, MOST_GROWTH * this.samples.length, plausible);
  }

  /** Whether its faces have asked for more samples than any sound face needs. */
  get isCrowded(): boolean {
    return this.samples.length > this.#mostSamples;
  }

  forget(): void {
    this.#gauge = undefined;
  }

  /**
   * Makes the chords even again, given what a face needs of each. That is leaner than halving many, but is only
   * done once, as it undoes what other faces have asked for.
   */
  spread(needs: readonly number[]): boolean {
    if (!this.#mayBeSpread) return false;
    const { samples } = this;
    this.#assemble((chords, from, to) => {
      const [first, last] = [from, to].map((end) => samples.findIndex(({ t }) => t >= end));
      const own = samples.slice(first, last + 1);
      const greater = own.slice(0, -1).map(({ need }, k) => Math.max(need, needs[first + k]));
      return chords.through(
        evenly(
          own.map(({ t }) => t),
          greater,
          1.03,
        ),
      );
    });
    this.#mayBeSpread = false;
    return true;
  }

  /** Adds samples at these parameters. The others stay the same objects. */
  insert(parameters: readonly number[]): void {
    const chords = this.#chords();
    const rising = [...new Set(parameters)].toSorted((a, b) => a - b);
    const samples: Sample[] = [];
    let next = 0;
    this.samples.forEach((sample, k) => {
      samples.push(sample);
      const end = this.samples.at(k + 1)?.t ?? sample.t;
      const inner: number[] = [];
      for (; rising[next] < end; next++) if (rising[next] > sample.t) inner.push(rising[next]);
      if (inner.length === 0) return;
      const [first, ...others] = chords.through([sample.t, ...inner, end]);
      sample.sag = first.sag;
      sample.need = first.need;
      for (const other of others) samples.push(other);
    });
    this.samples = samples;
    this.#mayBeSpread = false;
  }

  #assemble(divide: (chords: Chords, from: number, to: number) => Sample[]): void {
    const chords = this.#chords();
    const samples: Sample[] = [];
    let from: Stop = { t: this.#from, point: this.start };
    for (const to of [...this.#stops, { t: this.#to, point: this.end }]) {
      const part = divide(chords, from.t, to.t);
      samples.push({ t: from.t, point: from.point, sag: part[0].sag, need: part[0].need });
      for (let k = 1; k < part.length; k++) samples.push(part[k]);
      from = to;
    }
    samples.push(sampleAt(from.t, from.point));
    this.samples = samples;
  }

  /** Holds all of the curve. */
  #hull(): Bounds {
    return Bounds.of(this.probes()).grow(this.isStraight ? 0 : this.length / 10);
  }

  #chords(): Chords {
    if (!this.#gauge) throw new Error("An edge was divided before it was sampled.");
    // Floats could not hold a shorter one, and far enough from the origin its direction is noise.
    const shortest = Math.max(SHORTEST_CHORD * this.length, FLOAT_ROUNDING * norm(this.start));
    return new Chords(this.#path, this.#gauge, this.share, shortest || Infinity);
  }

  #probes(most: number): number[] {
    const probes = probesOf(this.#path.range, this.#from, this.#to);
    const stride = Math.ceil(probes.length / most);
    return stride <= 1 ? probes : probes.filter((_, k) => k % stride === 0 || k === probes.length - 1);
  }

  /** An end or a stop that is as good as there serves instead. */
  #stopAt(t: number): Vector {
    const { point } = this.#path.at(t);
    const span = this.#to - this.#from;
    const rank = this.#stops.findLastIndex((stop) => stop.t < t) + 1;
    const neighbours = [
      this.#stops[rank - 1] ?? { t: this.#from, point: this.start },
      this.#stops[rank] ?? { t: this.#to, point: this.end },
    ];
    const known = neighbours.find(
      (stop) => Math.abs(stop.t - t) < span / 4 && distance(stop.point, point) < 1e-4 * this.length,
    );
    if (!known) this.#stops = this.#stops.toSpliced(rank, 0, { t, point });
    return known?.point ?? point;
  }
}

/** One with no curve beside its chord. */
function sampleAt(t: number, point: Vector): Sample {
  return { t, point, sag: 0, need: 0 };
}
