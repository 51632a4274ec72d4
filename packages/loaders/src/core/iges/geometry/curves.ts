import type { Curve, Vector } from "@burin/foundation/core";
import { type Affine, IDENTITY, norm, plus } from "../../geometry/affine.js";
import { mapCurve } from "../../geometry/replicas.js";
import { placementOf } from "../attributes.js";
import type { Entity } from "../syntax/entity.js";
import { readCircularArc, readConicArc } from "./arcs.js";
import { readCubicCurve, readNurbsCurve } from "./splines.js";

const COMPOSITE = 102;
const POINTS = new Set([116, 132]);
const CLOSED_PATH_FORM = 63;

/** What one curve of a composite counts for, against the effort that a file is worth. */
const SEGMENT_EFFORT = 64;

/** Each gives a bounded curve in the entity's own space, at the pace of the entity's parameter. */
const READERS = new Map<number, (entity: Entity) => Curve>([
  [100, readCircularArc],
  [104, readConicArc],
  [106, readPath],
  [110, (line) => segment(line.vector(1), line.vector(4))],
  [112, readCubicCurve],
  [116, (point) => segment(point.vector(1), point.vector(1))],
  [126, readNurbsCurve],
]);

export function isCurve({ type }: Entity): boolean {
  return type === COMPOSITE || (READERS.has(type) && !POINTS.has(type));
}

/** A curve as bounded curves that follow one another: those of a composite, or itself alone. */
export function readSegments(entity: Entity, outer: Affine): Curve[] {
  const { file } = entity;
  const map = placementOf(entity, outer);
  file.spend(entity, SEGMENT_EFFORT + entity.parameters.length);
  if (entity.type === COMPOSITE) {
    const members = entity.places(1).map((place) => entity.entity(place));
    return file.descend(entity, () =>
      members.flatMap((member) => (POINTS.has(member.type) ? [] : readSegments(member, map))),
    );
  }
  const read = READERS.get(entity.type);
  if (!read) throw entity.error("it is no curve of a type that Burin reads.");
  const curve = map === IDENTITY ? read(entity) : mapCurve(read(entity), map);
  entity.forget();
  return [curve];
}

/** The same as one curve, whose parameter starts at 0. */
export function readCurve(entity: Entity, outer: Affine): Curve {
  const segments = readSegments(entity, outer);
  return segments.length === 1 ? segments[0] : { type: "composite", segments };
}

export function reversed(curve: Curve): Curve {
  if (curve.type !== "trimmed") return { type: "trimmed", curve, reversed: true };
  return { ...curve, from: curve.to, to: curve.from, reversed: !curve.reversed };
}

export function backward(segments: readonly Curve[]): Curve[] {
  return segments.map(reversed).toReversed();
}

function segment(start: Vector, end: Vector): Curve {
  const direction = plus(end, start, -1);
  if (norm(direction) === 0) return { type: "polyline", points: [...start, ...end] };
  return { type: "trimmed", curve: { type: "line", origin: start, direction }, from: 0, to: 1 };
}

/** Copious data: pairs at one height, or triples, or triples that each have a vector too. */
function readPath(path: Entity): Curve {
  const layout = path.number(1);
  const points =
    layout === 1
      ? path.places(2, 4, 2).flatMap((k) => [path.number(k), path.number(k + 1), path.number(3)])
      : path.places(2, 3, layout === 2 ? 3 : 6).flatMap((k) => path.vector(k));
  const isLeftOpen = points.slice(0, 3).join() !== points.slice(-3).join();
  if (path.form === CLOSED_PATH_FORM && isLeftOpen) points.push(...points.slice(0, 3));
  return { type: "polyline", points };
}
