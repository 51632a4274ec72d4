// The closed curves that trim a surface: a curve on a surface (142), a boundary (141), or a plane's own curve.

import type { Curve, SmoothSurface } from "@burin/foundation/core";
import { unwrapped } from "@burin/patches/internal";
import type { Affine } from "../../geometry/affine.js";
import { placementOf } from "../attributes.js";
import { readSegments, reversed } from "../geometry/curves.js";
import { pointsOf, shapes } from "../geometry/evaluation.js";
import type { Sheet } from "../geometry/surfaces.js";
import type { Entity } from "../syntax/entity.js";

const [BOUNDARY, CURVE_ON_SURFACE] = [141, 142];
const AGAINST_CURVE = 2;

/** Points of a whole loop, and at least of each of its curves, that show which way it goes round. */
const LOOP_STEPS = 24;
const CURVE_STEPS = 3;

/** One loop, as the file gives it: in space, in the surface's parameters, or both. Either may be empty. */
export interface Boundary {
  readonly inSpace: readonly Curve[];
  /** Seldom needed, and as costly to read as the rest. */
  readonly inParameters: () => readonly Curve[];
}

export function readBoundary(entity: Entity, sheet: Sheet, outer: Affine): Boundary {
  const inParameters = (places: readonly number[]): Curve[] =>
    places.flatMap((place) => readOptional(entity, place, sheet.uvFromFile));
  if (entity.type === CURVE_ON_SURFACE)
    return {
      inSpace: readOptional(entity, 4, placementOf(entity, outer)),
      inParameters: () => inParameters([3]),
    };
  if (entity.type !== BOUNDARY) return { inSpace: readSegments(entity, outer), inParameters: () => [] };

  const map = placementOf(entity, outer);
  const uses = usesOf(entity);
  return {
    inSpace: uses.flatMap(({ curve, isReversed }) => {
      const segments = readOptional(entity, curve, map);
      return isReversed ? segments.map(reversed).toReversed() : segments;
    }),
    inParameters: () => inParameters(uses.flatMap(({ parameterCurves }) => parameterCurves)),
  };
}

/** The places of a boundary's pointers. */
export function usesOf(
  boundary: Entity,
): { curve: number; isReversed: boolean; parameterCurves: number[] }[] {
  let next = 5;
  return boundary.places(4).map(() => {
    const curve = next;
    const parameterCurves = boundary.places(curve + 2);
    next += 3 + parameterCurves.length;
    return { curve, isReversed: boundary.number(curve + 1) === AGAINST_CURVE, parameterCurves };
  });
}

function readOptional(entity: Entity, place: number, map: Affine): Curve[] {
  const curve = entity.optional(place);
  return curve ? readSegments(curve, map) : [];
}

/** Those in space, where the file has them, as a neighbour is likely to have the very same. */
export function curvesOf({ inSpace, inParameters }: Boundary, surface: SmoothSurface): readonly Curve[] {
  return inSpace.length > 0
    ? inSpace
    : inParameters().map((curve) => ({ type: "on-surface", surface, curve }));
}

/**
 * The area that each loop encloses in the surface's parameters, positive if it runs counter-clockwise there. It is
 * undefined where the direction of a loop says nothing, as the surface has no seam or pole.
 */
export function areasOf(boundaries: readonly Boundary[], surface: SmoothSurface): number[] | undefined {
  const sampled = (curves: readonly Curve[]): ReturnType<typeof pointsOf> =>
    curves.flatMap((curve) => pointsOf(curve, Math.max(CURVE_STEPS, Math.ceil(LOOP_STEPS / curves.length))));
  const border = (): ReturnType<typeof pointsOf> =>
    boundaries.flatMap((boundary) => sampled(curvesOf(boundary, surface)));
  const carrier = shapes.carrier(surface, border);
  const periods = carrier.ranges.map(({ period }) => period);
  if (periods.every((period) => period === 0) && carrier.poles.length === 0) return undefined;

  return boundaries.map(({ inSpace, inParameters }) => {
    const given = inParameters();
    if (given.length > 0) return areaOf(sampled(given));
    const found = sampled(inSpace).map((point) => carrier.locate(point));
    for (let k = 1; k < found.length; k++) {
      for (const d of [0, 1]) found[k][d] = unwrapped(found[k][d], found[k - 1][d], periods[d]);
    }
    const goesRound = periods.some(
      (period, d) => period > 0 && Math.abs(found[found.length - 1][d] - found[0][d]) > period / 2,
    );
    return goesRound ? 0 : areaOf(found);
  });
}

function areaOf(polygon: readonly (readonly number[])[]): number {
  const base = polygon[0][1];
  return polygon.reduce((sum, [u, v], k) => {
    const [nextU, nextV] = polygon[(k + 1) % polygon.length];
    return sum + ((u - nextU) * (v + nextV - 2 * base)) / 2;
  }, 0);
}
