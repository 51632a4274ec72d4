// Faces that know nothing of their neighbours: whole surfaces, trimmed (144) and bounded (143) ones, and planes.

import type { Curve, Face } from "@burin/foundation/core";
import { bordersOf } from "@burin/patches/internal";
import type { Affine } from "../../geometry/affine.js";
import { colorOf, placementOf } from "../attributes.js";
import { shapes } from "../geometry/evaluation.js";
import { isSurface, readSurface, type Sheet } from "../geometry/surfaces.js";
import type { Entity } from "../syntax/entity.js";
import { type Boundary, readBoundary } from "./boundaries.js";
import { ringsOf } from "./rings.js";

const [PLANE, BOUNDED, TRIMMED, ASSOCIATIVITY, SINGLE_PARENT_FORM] = [108, 143, 144, 402, 9];
const ENDLESS = new Set([190, 192, 194]);

/** The place of the pointer to the surface. The associativity is that of a plane with its holes. */
const SURFACE_AT = new Map([
  [TRIMMED, 1],
  [BOUNDED, 2],
  [ASSOCIATIVITY, 3],
]);

/** A face with its loops as bounded curves. They have the face on their left, seen from the surface's front. */
export interface LooseFace extends Omit<Face, "loops" | "reversed"> {
  readonly rings: readonly (readonly Curve[])[];
}

export function isLooseFace(entity: Entity): boolean {
  const { type, form } = entity;
  if (type === PLANE) return form !== 0;
  if (type === ASSOCIATIVITY) return form === SINGLE_PARENT_FORM;
  return type === BOUNDED || type === TRIMMED || (isSurface(entity) && !ENDLESS.has(type));
}

export function readLooseFace(entity: Entity, outer: Affine): LooseFace {
  const { base, sheet, boundaries, hasBorder } = partsOf(entity, outer);
  const { surface, domain } = sheet;
  const color = colorOf(entity) ?? (base === entity ? undefined : colorOf(base));
  const face = { name: entity.tag, surface, ...(color && { color }) };
  if (hasBorder && boundaries.length === 0) return { ...face, ...(domain && { domain }), rings: [] };

  if (
    boundaries.length === 0 ||
    boundaries.some(({ inSpace, inParameters }) => inSpace.length === 0 && inParameters().length === 0)
  )
    throw entity.error("it has a boundary without curves.");
  const rings = ringsOf(boundaries, sheet, hasBorder);
  return { ...face, rings: hasBorder ? [bordersOf(surface, domain, shapes), ...rings] : rings };
}

interface Parts {
  /** The entity of its surface. */
  readonly base: Entity;
  readonly sheet: Sheet;
  readonly boundaries: readonly Boundary[];
  /** Whether the surface's own border bounds it too. */
  readonly hasBorder: boolean;
}

function partsOf(entity: Entity, outer: Affine): Parts {
  const surfaceAt = SURFACE_AT.get(entity.type);
  const map = surfaceAt ? placementOf(entity, outer) : outer;
  const base = surfaceAt ? entity.entity(surfaceAt) : entity;
  const sheet = readSurface(base, map);
  const boundaryAt = (place: number): Boundary => readBoundary(entity.entity(place), sheet, map);
  const rimOf = (plane: Entity): Boundary => readBoundary(plane.entity(5), sheet, placementOf(plane, map));
  if (entity.type === BOUNDED)
    return { base, sheet, boundaries: entity.places(3).map(boundaryAt), hasBorder: false };

  const boundaries: Boundary[] = [];
  if (entity.type === TRIMMED && entity.optional(4)) boundaries.push(boundaryAt(4));
  else if (base.type === PLANE) boundaries.push(rimOf(base));
  const hasBorder = boundaries.length === 0;
  if (entity.type === TRIMMED) for (const place of entity.places(3, 5)) boundaries.push(boundaryAt(place));
  if (entity.type === ASSOCIATIVITY)
    for (const place of entity.places(2, 4)) boundaries.push(rimOf(entity.entity(place, PLANE)));
  return { base, sheet, boundaries, hasBorder };
}
