// Points, directions and coordinate systems. `scale` turns the file's lengths into the model's.

import type { Frame, Vector } from "@burin/foundation/core";
import { across, type Affine, dot, fromFrame, mapPoint, norm, times, Z } from "../../geometry/affine.js";
import type { Entity } from "../part21/entity.js";
import type { ExchangeFile } from "../part21/exchange-file.js";

export function readPoint(point: Entity, scale: number): Vector {
  if (point.type === "POINT_REPLICA") {
    const parent = point.file.descend(point.entity(1), (entity) => readPoint(entity, scale));
    return mapPoint(readTransform(point.entity(2), scale), parent);
  }
  if (point.type !== "CARTESIAN_POINT") throw point.error(`it is ${point.keyword}, where a point is needed.`);
  return readCoordinates(point, scale);
}

export function readPoints(file: ExchangeFile, ids: readonly number[], scale: number): Float64Array {
  const points = new Float64Array(3 * ids.length);
  for (let k = 0; k < ids.length; k++) readPointInto(points, k, file.entity(ids[k]), scale);
  return points;
}

export function readPointInto(points: Float64Array, index: number, point: Entity, scale: number): void {
  if (point.type === "CARTESIAN_POINT") point.coordinates(1, points, 3 * index, scale);
  else points.set(readPoint(point, scale), 3 * index);
}

const scratch = new Float64Array(3);

function readCoordinates(entity: Entity, scale: number): Vector {
  scratch[0] = scratch[1] = scratch[2] = 0;
  entity.coordinates(1, scratch, 0, scale);
  return [scratch[0], scratch[1], scratch[2]];
}

/** The direction that an attribute refers to, unless it is absent or has no length. */
function readDirection(owner: Entity, attribute: number): Vector | undefined {
  if (!owner.has(attribute)) return undefined;
  const ratios = readCoordinates(owner.entity(attribute, "DIRECTION"), 1);
  const size = Math.max(Math.abs(ratios[0]), Math.abs(ratios[1]), Math.abs(ratios[2]));
  if (size === 0) return undefined;
  // Only the ratios count, and the products of extreme ones would overflow or vanish.
  return size > 1e-30 && size < 1e30 ? ratios : [ratios[0] / size, ratios[1] / size, ratios[2] / size];
}

export function readVector(vector: Entity, scale: number): Vector {
  const direction = readDirection(vector, 1);
  if (!direction) throw vector.error("it has no direction.");
  // Only trimming by parameter needs the magnitude, and some exporters leave it at zero.
  return times(direction, ((vector.number(2) || 1) * scale) / norm(direction));
}

export function readFrame(placement: Entity, scale: number): Frame {
  if (!placement.is("PLACEMENT"))
    throw placement.error(`it is ${placement.keyword}, where a placement is needed.`);
  const origin = readPoint(placement.entity(1), scale);
  const first = readDirection(placement, 2);
  if (placement.type === "AXIS2_PLACEMENT_2D") return { origin, x: across(Z, first), z: Z };
  const z = first ?? Z;
  return {
    origin,
    x: across(z, placement.type === "AXIS1_PLACEMENT" ? undefined : readDirection(placement, 3)),
    z,
  };
}

/** The map out of a placement's axes, or that of a transformation operator, which may also scale and mirror. */
export function readTransform(entity: Entity, scale: number): Affine {
  if (!entity.is("CARTESIAN_TRANSFORMATION_OPERATOR")) return fromFrame(readFrame(entity, scale));
  // The operator inherits two names and a description, and exporters disagree on how many of them to write.
  const isFlat = entity.type === "CARTESIAN_TRANSFORMATION_OPERATOR_2D";
  const first = entity.length - (isFlat ? 4 : 5);
  const axis3 = (isFlat ? undefined : readDirection(entity, first + 4)) ?? Z;
  const [x, y, z, origin] = fromFrame({
    x: across(axis3, readDirection(entity, first)),
    z: axis3,
    origin: entity.file.descend(entity, () => readPoint(entity.entity(first + 2), scale)),
  });
  const side = dot(y, readDirection(entity, first + 1) ?? y) < 0 ? -1 : 1;
  const size = entity.has(first + 3) ? entity.number(first + 3) : 1;
  if (size <= 0) throw entity.error("its scale must be positive.");
  return [times(x, size), times(y, side * size), times(z, size), origin];
}
