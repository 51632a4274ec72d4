// What any entity may have, whatever its type: a name, a colour and a transform.

import type { Rgba, Vector } from "@burin/foundation/core";
import { type Affine, compose } from "../geometry/affine.js";
import type { Entity } from "./syntax/entity.js";

const [TRANSFORM, COLOR, PROPERTY, NAME_FORM] = [124, 314, 406, 15];

const MAX_PROPERTIES = 64;

/** By their numbers, from 1: black, red, green, blue, yellow, magenta, cyan and white. */
const STANDARD_COLORS = [0b000, 0b100, 0b010, 0b001, 0b110, 0b101, 0b011, 0b111].map((bits): Rgba => [
  bits >> 2,
  (bits >> 1) & 1,
  bits & 1,
  1,
]);

/** That of its name property, or else its label, or "". */
export function nameOf(entity: Entity): string {
  const { file, parameters } = entity;
  // Its properties are a counted list at the very end, wherever its own parameters stop.
  for (let count = 1; count <= Math.min(MAX_PROPERTIES, parameters.length - 2); count++) {
    if (parameters[parameters.length - count - 1] !== count) continue;
    const property = parameters
      .slice(-count)
      .map((pointer) => file.entity(Number(pointer)))
      .find((target) => target?.type === PROPERTY && target.form === NAME_FORM);
    const name = property && file.attempt(property, "invalid-entity", () => property.text(2));
    if (name) return name;
  }
  return file.labelOf(entity);
}

export function colorOf(entity: Entity): Rgba | undefined {
  const { color } = entity.entry;
  if (!(color < 0)) return STANDARD_COLORS[color - 1];
  return entity.file.attempt(entity, "invalid-entity", () => {
    const definition = pointee(entity, -color, COLOR, "colour");
    const [red, green, blue] = definition.vector(1).map((percent) => Math.min(1, Math.max(0, percent / 100)));
    return [red, green, blue, 1];
  });
}

/** The entity's own transform, and then `outer`. If it has none, that very object. */
export function placementOf(entity: Entity, outer: Affine): Affine {
  if (entity.entry.transform === 0) return outer;
  const matrix = pointee(entity, entity.entry.transform, TRANSFORM, "transform");
  const column = (k: number): Vector => [matrix.number(1 + k), matrix.number(5 + k), matrix.number(9 + k)];
  const own: Affine = [column(0), column(1), column(2), column(3)];
  return compose(
    entity.file.descend(matrix, () => placementOf(matrix, outer)),
    own,
  );
}

function pointee(entity: Entity, pointer: number, type: number, role: string): Entity {
  const target = entity.file.entity(pointer);
  if (target?.type === type) return target;
  throw entity.error(
    `its ${role}, D${pointer}, is ${target ? `of type ${target.type}` : "not in the file"}.`,
  );
}
