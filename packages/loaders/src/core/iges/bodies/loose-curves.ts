import type { Curve } from "@burin/foundation/core";
import type { Affine } from "../../geometry/affine.js";
import { placementOf } from "../attributes.js";
import { isCurve, readSegments } from "../geometry/curves.js";
import { readSurface } from "../geometry/surfaces.js";
import type { Entity } from "../syntax/entity.js";
import { onSurface, readBoundary } from "./boundaries.js";

const COPIOUS_DATA = 106;

/** Its other forms are sets of points, and a draughtsman's centre lines and hatching. */
const PATH_FORMS = new Set([11, 12, 13, 63]);

/** For a boundary and for a curve on a surface: the place of the pointer to that surface. */
const SURFACE_AT = new Map([
  [141, 3],
  [142, 2],
]);

export function isLooseCurve(entity: Entity): boolean {
  return entity.type === COPIOUS_DATA
    ? PATH_FORMS.has(entity.form)
    : isCurve(entity) || SURFACE_AT.has(entity.type);
}

export function readLooseCurves(entity: Entity, outer: Affine): readonly Curve[] {
  const place = SURFACE_AT.get(entity.type);
  if (!place) return readSegments(entity, outer);
  const sheet = readSurface(entity.entity(place), placementOf(entity, outer));
  const boundary = readBoundary(entity, sheet, outer);
  return boundary.inSpace.length > 0 ? boundary.inSpace : onSurface(boundary, sheet);
}
