import type { Vector } from "@burin/foundation/core";
import type { Demand } from "../bodies/demand.js";
import { finestTolerance } from "../bodies/precision.js";
import { pixelAllowance } from "../division/by-error.js";
import type { Screen } from "../division/screen.js";
import { DEFAULT_TOLERANCE } from "../settings.js";
import { Bounds } from "../vectors.js";

/** Whatever is asked, a circle has six segments. Longer ones would hide which way round a loop goes. */
const WIDEST_ANGLE = Math.PI / 3;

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
    angle: Math.min(angle, WIDEST_ANGLE),
    longest,
    finest: tolerance,
    coarsest: tolerance,
    near: () => tolerance,
    within: () => gauge,
  };
  return gauge;
}

/** For a body within `bounds`. It asks for `strictness` times the demanded error. */
export function gaugeOf(demand: Demand, bounds: Bounds, strictness: number): Gauge {
  const { settings, amount, angle, size, stretch } = demand;
  const floor = finestTolerance(bounds);
  const lessRounding = (tolerance: number): number => Math.max(strictness * tolerance, floor) - floor / 4;
  if (settings.rule === "tolerance") return evenGauge(angle, lessRounding(amount / stretch));

  const isByLength = settings.rule === "segmentPixels";
  const hidden = ((isByLength ? HIDDEN_LENGTH : DEFAULT_TOLERANCE) * size) / stretch;
  const inView = (all: readonly Screen[], region: Bounds): Gauge => {
    const corners = region.corners();
    const screens = screensThatCount(all, corners);
    const allowance = pixelAllowance(screens, amount, hidden);
    const { tolerance, isUneven } = allowance(corners);
    const within = (part: () => Bounds): Gauge => inView(screens, part());
    if (isByLength) {
      const longest = Math.max(tolerance, isUneven ? hidden / 20 : floor);
      return { ...evenGauge(WIDEST_ANGLE, Infinity, longest), within };
    }
    const even = { ...evenGauge(angle, lessRounding(tolerance)), within };
    if (!isUneven || WORTH_GRADING * tolerance > hidden) return even;
    return {
      ...even,
      coarsest: lessRounding(hidden),
      near: (points, margin) => lessRounding(allowance(Bounds.of(points).grow(margin).corners()).tolerance),
    };
  };
  return inView(demand.screens, Bounds.of(bounds.corners()).grow(bounds.diagonal / 20));
}

/** Whether what was made for one gauge is out of all proportion to another. */
export function isOutgrown(madeFor: Gauge, gauge: Gauge): boolean {
  return (
    TOO_FINE * madeFor.finest < gauge.finest ||
    madeFor.longest > gauge.longest ||
    Math.sqrt(TOO_FINE) * madeFor.longest < gauge.longest
  );
}

/** Leaves out the screens that ask less of every point of a region than another one does. */
function screensThatCount(screens: readonly Screen[], corners: readonly Vector[]): readonly Screen[] {
  if (screens.length <= 1) return screens;
  const views = screens.map((screen) => ({ screen, ...screen.footprint(corners) }));
  const visible = views.filter(({ isHidden }) => !isHidden);
  let enough = Infinity;
  for (const { screen, isWhole, farthest } of visible.length > 0 ? visible : views) {
    if (isWhole || visible.length === 0) enough = Math.min(enough, farthest / screen.magnification);
  }
  return (visible.length > 0 ? visible : views)
    .filter(({ screen, nearest }) => nearest / screen.magnification <= enough)
    .map(({ screen }) => screen);
}
