// The closed curves that trim a surface: a curve on a surface (142), a boundary (141), or a plane's own curve.

import type { Curve } from "@burin/foundation/core";
import { Bounds } from "@burin/patches/internal";
import { type Affine, X, Y, Z } from "../../geometry/affine.js";
import { mapCurve } from "../../geometry/replicas.js";
import { placementOf } from "../attributes.js";
import { backward, readSegments } from "../geometry/curves.js";
import { pointsOf } from "../geometry/evaluation.js";
import type { Sheet } from "../geometry/surfaces.js";
import type { Entity } from "../syntax/entity.js";

const [BOUNDARY, CURVE_ON_SURFACE] = [141, 142];
const AGAINST_CURVE = 2;

/** One loop, as the file gives it: in space, in the surface's parameters, or both. Either may be empty. */
export interface Boundary {
  readonly inSpace: Curve[];
  /** Seldom needed, and as costly to read as the rest. */
  readonly inParameters: () => Curve[];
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
      return isReversed ? backward(segments) : segments;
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

/** Its curves of parameters, brought into space. */
export function onSurface({ inParameters }: Boundary, { surface, arc }: Sheet): Curve[] {
  const curves = arc === undefined ? inParameters() : ontoArc(inParameters(), arc);
  return curves.map((curve) => ({ type: "on-surface", surface, curve }));
}

/** Moves a loop by whole turns of v, to where the arc is. Some writers count a sphere's latitude from −π/2. */
function ontoArc(loop: Curve[], arc: number): Curve[] {
  const { min, max } = Bounds.of(loop.flatMap((curve) => pointsOf(curve, 2)));
  const turns = Math.round((arc - min[1] - max[1]) / (4 * Math.PI));
  return turns ? loop.map((curve) => mapCurve(curve, [X, Y, Z, [0, 2 * Math.PI * turns, 0]])) : loop;
}
