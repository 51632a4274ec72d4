// Which entities stand by themselves. Each has a flag for that, but some exporters leave it at "independent" for all.

import { BurinError, type Work } from "@burin/foundation/core";
import { usesOf } from "./bodies/boundaries.js";
import { membersOf } from "./bodies/solids.js";
import type { Entity } from "./syntax/entity.js";
import type { IgesFile } from "./syntax/iges-file.js";

const GROUP_FORMS = new Set([1, 7, 14, 15]);
const SINGLE_PARENT_FORM = 9;

/** By type, the places of an entity's pointers to geometry. */
const POINTERS = new Map<number, (entity: Entity) => number[]>([
  [102, (composite) => composite.places(1)],
  [108, () => [5]],
  [118, () => [1, 2]],
  [120, () => [1, 2]],
  [122, () => [1]],
  [130, () => [1]],
  [140, () => [5]],
  [
    141,
    (boundary) => [
      3,
      ...usesOf(boundary).flatMap(({ curve, parameterCurves }) => [curve, ...parameterCurves]),
    ],
  ],
  [142, () => [2, 3, 4]],
  [143, (surface) => [2, ...surface.places(3)]],
  [144, (surface) => [1, 4, ...surface.places(3, 5)]],
  [186, (solid) => [1, ...solid.places(3, 4, 2)]],
  ...[190, 192, 194, 196, 198].map((type): [number, () => number[]] => [type, () => [1]]),
  [308, (definition) => definition.places(3)],
  [
    402,
    (set) => (isGroup(set) ? set.places(1) : set.form === SINGLE_PARENT_FORM ? [3, ...set.places(2, 4)] : []),
  ],
  [504, (edges) => edges.places(1, 2, 5)],
  [508, (loop) => membersOf(loop).flatMap(({ parameterCurves }) => parameterCurves)],
  [510, (face) => [1, ...face.places(2, 4)]],
  [514, (shell) => shell.places(1, 2, 2)],
]);

export function isGroup({ type, form }: Entity): boolean {
  return type === 402 && GROUP_FORMS.has(form);
}

export interface Roles {
  /** Those that nothing holds. */
  readonly roots: readonly Entity[];
  /** Those that other geometry is made of. A group may list them, and they are still not drawn. */
  readonly parts: ReadonlySet<Entity>;
}

export function* rolesOf(file: IgesFile): Work<Roles> {
  const [parts, members] = [new Set<Entity>(), new Set<Entity>()];
  for (const entity of file.entities) {
    const held = entity.type === 308 || isGroup(entity) ? members : parts;
    for (const target of targetsOf(entity)) if (target !== entity) held.add(target);
    if (entity.entry.id % 256 === 1) yield;
  }
  const roots = file.entities.filter(
    (entity) => !entity.entry.isDependent && !parts.has(entity) && !members.has(entity),
  );
  return { roots, parts };
}

/** A fault is reported if the entity is ever read. */
function targetsOf(entity: Entity): Entity[] {
  try {
    const places = POINTERS.get(entity.type)?.(entity) ?? [];
    return places.flatMap((place) => entity.file.entity(Number(entity.parameters[place])) ?? []);
  } catch (error) {
    if (error instanceof BurinError && error.code === "malformed-file") return [];
    throw error;
  }
}
