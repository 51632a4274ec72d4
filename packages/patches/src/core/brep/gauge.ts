import type { Vector } from "@burin/foundation/core";
import type { Demand } from "../bodies/demand.js";
import { finestTolerance } from "../bodies/precision.js";
import { pixelAllowance } from "../division/by-error.js";
import type { Screen } from "../division/screen.js";
import { clamp } from "../geometry/range.js";
import { DEFAULT_TOLERANCE } from "../settings.js";
import { Bounds } from "../vectors.js";

/** Whatever is asked, a circle has six segments. Longer ones would hide which way round a loop goes. */
const WIDEST_ANGLE = Math.PI / 3;

/** Floats cannot tell a smaller turn from none. */
const NARROWEST_ANGLE = 2e-4;

/** A mesh is made anew when this many times its tolerance would do. */
const TOO_FINE = 6;

/** Where the tolerance varies by less than this factor, an even division is leaner than a graded one. */
const WORTH_GRADING = 4;

/** Under `segmentPixels`, the length of a segment out of view, as a share of the model's diagonal. */
const HIDDEN_LENGTH = 0.02;

/** What the chords and triangles in one region of a body may get away with. */
export interface Gauge {
  readonly angle: number;
  readonly longest: number;
  /** The tolerance is between these two. */
  readonly finest: number;
  readonly coarsest: number;
  /** The tolerance for something that lies within `margin` of the hull of these points. */
  near(points: readonly Vector[], margin: number): number;
  /** The same demand, in part of this region. */
  within(region: () => Bounds): Gauge;
}

export function evenGauge(angle: number, tolerance: number, longest = Infinity): Gauge {
  const gauge: Gauge = {
    angle: clamp(angle, NARROWEST_ANGLE, WIDEST_ANGLE),
    longest,
    finest: tolerance,
    coarsest: tolerance,
    near: () => tolerance,
    within: () => gauge,
  };
  return gauge;
}

/** For a body within `bounds`. A `strictness` below 1 asks for that share of the error, in a wider view. */
export function gaugeOf(demand: Demand, bounds: Bounds, strictness: number): Gauge {
  const { settings, amount, angle, size, stretch } = demand;
  const floor = finestTolerance(bounds);
  const lessRounding = (tolerance: number): number => Math.max(strictness * tolerance, floor) - floor / 4;
  if (settings.rule === "tolerance") return evenGauge(angle, lessRounding(amount / stretch));

  const isByLength = settings.rule === "segmentPixels";
  const hidden = ((isByLength ? HIDDEN_LENGTH : DEFAULT_TOLERANCE) * size) / stretch;
  const widening = 1 / Math.sqrt(strictness);
  const inView = (all: readonly Screen[], region: Bounds): Gauge => {
    const corners = region.corners();
    const screens = screensThatCount(all, corners, widening);
    const allowance = pixelAllowance(screens, amount, hidden, widening);
    const { tolerance, isUneven } = allowance(corners);
    const within = (part: () => Bounds): Gauge => inView(screens, part());
    if (isByLength) {
      const longest = Math.max(tolerance, isUneven ? hidden / 20 : 100 * floor);
      return { ...evenGauge(WIDEST_ANGLE, Infinity, longest), within };
    }
    const even = { ...evenGauge(angle, lessRounding(tolerance)), within };
    if (!isUneven || WORTH_GRADING * tolerance > hidden) return even;
    return {
      ...even,
      coarsest: lessRounding(hidden),
      near: (points, margin) => lessRounding(allowance(points, margin).tolerance),
    };
  };
  return inView(demand.screens, Bounds.of(bounds.corners()).grow(bounds.diagonal / 20));
}

/** What a mesh must meet to be kept, and what it is made for if it is not. */
export interface Standard {
  readonly due: Gauge;
  readonly aim: Gauge;
}

/** Chords or triangles, and what they were made for. */
export interface Elements {
  readonly madeFor: Gauge;
  readonly errors: readonly number[];
  cornersOf(element: number): readonly Vector[];
  region(): Bounds;
}

export function judge(elements: Elements, standard: Standard): "suits" | "too coarse" | "too fine" {
  const { madeFor, errors } = elements;
  const [due, aim] = [standard.due, standard.aim].map((gauge) => gauge.within(() => elements.region()));
  const toleranceAt = (gauge: Gauge, k: number): number =>
    gauge.finest === gauge.coarsest ? gauge.finest : gauge.near(elements.cornersOf(k), 2 * errors[k]);
  const tightest = (gauge: Gauge): number =>
    errors.reduce((least, _, k) => Math.min(least, toleranceAt(gauge, k)), Infinity);

  if (aim.finest > TOO_FINE * madeFor.finest) {
    // What only the angle called for would come out the same again.
    const before = tightest(madeFor);
    if (tightest(aim) > TOO_FINE * before && errors.some((error) => error > before / 4)) return "too fine";
  }
  const isNear = (error: number, k: number): boolean =>
    error <= due.finest || error <= toleranceAt(due, k) * (1 + 1e-8);
  return errors.every(isNear) ? "suits" : "too coarse";
}

/** Whether segments that were made no longer than one length will do where another is asked for. */
export function suitsLength(madeFor: number, asked: number): boolean {
  return madeFor <= asked && asked <= Math.sqrt(TOO_FINE) * madeFor;
}

/** Leaves out the screens that ask less of every point of a region than another one does. */
function screensThatCount(
  screens: readonly Screen[],
  corners: readonly Vector[],
  widening: number,
): readonly Screen[] {
  if (screens.length <= 1) return screens;
  const views = screens.map((screen) => ({ screen, ...screen.footprint(corners, widening) }));
  const visible = views.filter(({ isHidden }) => !isHidden);
  let enough = Infinity;
  for (const { screen, isWhole, farthest } of visible.length > 0 ? visible : views) {
    if (isWhole || visible.length === 0) enough = Math.min(enough, farthest / screen.magnification);
  }
  return (visible.length > 0 ? visible : views)
    .filter(({ screen, nearest }) => nearest / screen.magnification <= enough)
    .map(({ screen }) => screen);
}
