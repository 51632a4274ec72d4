// A file may give each loop twice, in space and in its surface's parameters, and need not direct it. Here one of the
// two is chosen, and turned to have the face on its left.

import type { Curve, Vector } from "@burin/foundation/core";
import { Bounds, type Carrier, distance, unwrapped } from "@burin/patches/internal";
import { backward } from "../geometry/curves.js";
import { pointsOf, shapes } from "../geometry/evaluation.js";
import type { Sheet } from "../geometry/surfaces.js";
import { type Boundary, onSurface } from "./boundaries.js";

/** The steps along a whole loop, and the least along each of its curves, that show its course. */
const LOOP_STEPS = 24;
const CURVE_STEPS = 3;

/** As shares of a loop's size: a gap that is no mere looseness, a point on a pole, and the side of no area. */
const ASTRAY = 1e-2;
const ON_POLE = 1e-4;
const NO_AREA = 1e-4;

/** With `hasBorder` all are holes. Otherwise the one that encloses most is the outer. */
export function ringsOf(boundaries: readonly Boundary[], sheet: Sheet, hasBorder: boolean): Curve[][] {
  const { surface } = sheet;
  // A plane has no seam to make direction matter, and its curves in space are all that most files give.
  if (surface.type === "plane" && boundaries.every(({ inSpace }) => inSpace.length > 0))
    return boundaries.map(({ inSpace }) => inSpace);

  const traces = boundaries.map(({ inSpace }) => traceOf(inSpace));
  const carrier = shapes.carrier(surface, () =>
    boundaries.flatMap((boundary, k) =>
      (traces[k].length > 0 ? traces[k] : traceOf(onSurface(boundary, sheet))).flat(),
    ),
  );
  // A neighbour is likely to have the very same curves in space.
  const rings = boundaries.map((boundary, k) => {
    const instead = isSound(traces[k], carrier) ? [] : onSurface(boundary, sheet);
    return instead.length > 0 ? instead : boundary.inSpace;
  });
  if (carrier.poles.length === 0 && carrier.ranges.every(({ period }) => period === 0)) return rings;

  const areas = boundaries.map(({ inParameters }, k) => {
    const given = traceOf(inParameters()).flat();
    return given.length > 0 ? areaOfGiven(given) : areaOfFound(traces[k].flat(), carrier, traces[0].flat());
  });
  const largest = hasBorder ? Infinity : areas.reduce((most, area) => Math.max(most, Math.abs(area)), 0);
  return rings.map((ring, k) =>
    (Math.abs(areas[k]) === largest ? areas[k] < 0 : areas[k] > 0) ? backward(ring) : ring,
  );
}

/** Some points of each curve, from its start to its end. */
function traceOf(curves: readonly Curve[]): Vector[][] {
  return curves.map((curve) => pointsOf(curve, Math.max(CURVE_STEPS, Math.ceil(LOOP_STEPS / curves.length))));
}

/** Whether the curves close, and lie on the surface. */
function isSound(trace: readonly Vector[][], carrier: Carrier): boolean {
  if (trace.length === 0) return false;
  const reach = ASTRAY * Bounds.of(trace.flat()).diagonal;
  const isClosed = trace.every(([start], k) => distance(start, trace.at(k - 1)?.at(-1) ?? start) <= reach);
  const point = trace[trace.length >> 1][1];
  return isClosed && distance(point, carrier.at(...carrier.locate(point)).point) <= reach;
}

/** Positive if a polygon of parameters runs counter-clockwise. It is 0 for a line across the domain. */
function areaOfGiven(polygon: readonly Vector[]): number {
  const { min, diagonal } = Bounds.of(polygon);
  const area = polygon.reduce((sum, [u, v], k) => {
    const [nextU, nextV] = polygon[(k + 1) % polygon.length];
    return sum + ((u - nextU) * (v + nextV - 2 * min[1])) / 2;
  }, 0);
  return Math.abs(area) > (NO_AREA * diagonal) ** 2 ? area : 0;
}

/**
 * The same for points in space. It is measured from the pole that is nearest to the face's `outer` loop, as a loop
 * may leap any way round that. So a lone loop round a sphere bounds the smaller cap.
 */
function areaOfFound(points: readonly Vector[], carrier: Carrier, outer: readonly Vector[]): number {
  const remoteness = (pole: Vector): number =>
    outer.reduce((least, point) => Math.min(least, distance(point, pole)), Infinity);
  const pole = carrier.poles.toSorted((a, b) => remoteness(a.point) - remoteness(b.point)).at(0);
  const reach = ON_POLE * Bounds.of(points).diagonal;
  const places = points.map((point) => carrier.locate(point));
  const isOnPole = points.map((point) => pole && distance(point, pole.point) <= reach);

  const [round, across] = pole?.direction === 0 ? [1, 0] : [0, 1];
  const [period, otherPeriod] = [round, across].map((d) => carrier.ranges[d].period);
  let [area, turn, height] = [0, 0, pole ? places[0]?.[across] - pole.value : 0];
  for (const [k, place] of places.entries()) {
    const following = (k + 1) % places.length;
    const next = places[following];
    const [step, rise] = [
      unwrapped(next[round] - place[round], 0, period),
      unwrapped(next[across] - place[across], 0, otherPeriod),
    ];
    if (!isOnPole[k] && !isOnPole[following]) area -= step * (height + rise / 2);
    turn += step;
    height += rise;
  }
  const goesRound =
    Math.abs(turn) > (period / 2 || Infinity) || Math.abs(height) > (otherPeriod / 2 || Infinity);
  return !pole && goesRound ? 0 : round === 0 ? area : -area;
}
