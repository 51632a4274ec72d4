// Faces that know nothing of their neighbours: whole surfaces, trimmed (144) and bounded (143) ones, and planes.

import type { Curve, Face } from "@burin/foundation/core";
import { bordersOf } from "@burin/patches/internal";
import type { Affine } from "../../geometry/affine.js";
import { colorOf, placementOf } from "../attributes.js";
import { reversed } from "../geometry/curves.js";
import { shapes } from "../geometry/evaluation.js";
import { isSurface, readSurface, type Sheet } from "../geometry/surfaces.js";
import type { Entity } from "../syntax/entity.js";
import { areasOf, type Boundary, curvesOf, readBoundary } from "./boundaries.js";

const [PLANE, BOUNDED, TRIMMED, ASSOCIATIVITY, SINGLE_PARENT_FORM] = [108, 143, 144, 402, 9];
const ENDLESS = new Set([190, 192, 194]);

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

  const rings = boundaries.map((boundary) => curvesOf(boundary, surface));
  if (rings.length === 0 || rings.some(({ length }) => length === 0))
    throw entity.error("it has a boundary without curves.");
  // IGES tells the outer loop from the holes by its place, and not by its direction.
  const areas = areasOf(boundaries, surface) ?? [];
  const largest = hasBorder ? Infinity : areas.reduce((most, area) => Math.max(most, Math.abs(area)), 0);
  for (const [k, area] of areas.entries()) {
    if (Math.abs(area) === largest ? area < 0 : area > 0) rings[k] = rings[k].map(reversed).toReversed();
  }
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
  const isWrapper = !isSurface(entity);
  const map = isWrapper ? placementOf(entity, outer) : outer;
  const base = isWrapper ? entity.entity({ [TRIMMED]: 1, [BOUNDED]: 2 }[entity.type] ?? 3) : entity;
  const sheet = readSurface(base, map);
  const listed = (places: readonly number[]): Boundary[] =>
    places.map((place) => readBoundary(entity.entity(place), sheet, map));
  const rimOf = (plane: Entity): Boundary => readBoundary(plane.entity(5), sheet, placementOf(plane, map));

  if (entity.type === BOUNDED) return { base, sheet, boundaries: listed(entity.places(3)), hasBorder: false };
  const holes =
    entity.type === TRIMMED
      ? listed(entity.places(3, 5))
      : isWrapper
        ? entity.places(2, 4).map((place) => rimOf(entity.entity(place, PLANE)))
        : [];
  const rim =
    entity.type === TRIMMED && entity.optional(4) ? listed([4]) : base.type === PLANE ? [rimOf(base)] : [];
  return { base, sheet, boundaries: [...rim, ...holes], hasBorder: rim.length === 0 };
}
