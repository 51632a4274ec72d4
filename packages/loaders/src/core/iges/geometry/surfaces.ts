import type { Frame, SmoothSurface, Vector } from "@burin/foundation/core";
import {
  across,
  type Affine,
  compose,
  cross,
  dot,
  IDENTITY,
  mapVector,
  norm,
  ORIGIN,
  plus,
  scaling,
  times,
  X,
  Y,
  Z,
} from "../../geometry/affine.js";
import { DEGREE, parameterUnits } from "../../geometry/parameters.js";
import { mapSupport, type Support } from "../../geometry/replicas.js";
import { placementOf } from "../attributes.js";
import type { Entity } from "../syntax/entity.js";
import { readCurve, reversed } from "./curves.js";
import { pointsOf, shapes } from "./evaluation.js";
import { readCubicSurface, readNurbsSurface } from "./splines.js";

const FULL_TURN = 2 * Math.PI;

/** A sweep that falls short of a turn by less than this has been rounded. */
const ROUNDED_TURN = 1e-4;

/** One of the file's surfaces, and how its parameters become the model's. */
export interface Sheet extends Support {
  readonly uvFromFile: Affine;
  /** Of a revolved arc. The model's v runs from 0 to this angle, and the file's may be whole turns away. */
  readonly arc?: number;
}

const READERS = new Map<number, (entity: Entity) => Support & Partial<Sheet>>([
  [108, readPlane],
  [114, readCubicSurface],
  [118, readRuled],
  [120, readRevolution],
  [122, readTabulatedCylinder],
  [128, readNurbsSurface],
  [140, readOffset],
  [190, (plane) => ({ surface: { type: "plane", frame: frameOf(plane, 2, 3) }, reversed: false })],
  [
    192,
    (cylinder) => turned({ type: "cylinder", frame: frameOf(cylinder, 2, 4), radius: cylinder.number(3) }),
  ],
  [194, readCone],
  [196, (sphere) => turned({ type: "sphere", frame: frameOf(sphere, 3, 4), radius: sphere.number(2) })],
  [198, readTorus],
]);

/** By entity and map. Many faces may be cut from one surface. */
const known = new WeakMap<Entity, { outer: Affine; sheet: Sheet }>();

export function isSurface({ type }: Entity): boolean {
  return READERS.has(type);
}

export function readSurface(entity: Entity, outer: Affine): Sheet {
  const last = known.get(entity);
  if (last?.outer === outer) return last.sheet;
  const read = READERS.get(entity.type);
  if (!read) throw entity.error("it is no surface of a type that Burin reads.");

  const map = placementOf(entity, outer);
  const { uvFromFile = IDENTITY, arc, ...own } = entity.file.descend(entity, () => read(entity));
  entity.forget();
  const image = map === IDENTITY ? own : mapSupport(own, map);
  const [u, v] = parameterUnits(own.surface, { length: norm(map[0]), angle: 1 });
  const sheet = {
    ...image,
    ...(arc !== undefined && { arc }),
    uvFromFile: compose(scaling(image.reversed === own.reversed ? u : -u, v, 1), uvFromFile),
  };
  known.set(entity, { outer, sheet });
  return sheet;
}

/** Ax + By + Cz = D. It has no parameters, and curves that pretend so lie in its xy. */
function readPlane(plane: Entity): Support {
  const normal = plane.vector(1);
  const origin = times(normal, plane.number(4) / dot(normal, normal));
  return { surface: { type: "plane", frame: { origin, x: across(normal), z: normal } }, reversed: false };
}

function readRuled(ruled: Entity): Support {
  const [curve, other] = [1, 2].map((place) => readCurve(ruled.entity(place), IDENTITY));
  const rail = ruled.number(3, 0) === 1 ? reversed(other) : other;
  return { surface: { type: "ruled", curve, other: rail, byLength: ruled.form === 0 }, reversed: false };
}

/** The file has the angle for its second parameter, and the model for its first. */
function readRevolution(revolution: Entity): Sheet {
  const axis = readCurve(revolution.entity(1, 110), IDENTITY);
  const curve = readCurve(revolution.entity(2), IDENTITY);
  const [origin, tip] = pointsOf(axis);
  const [from, given] = [revolution.number(3, 0), revolution.number(4, FULL_TURN)];
  const to = given > from ? given : given + FULL_TURN;
  const isPartial = to - from < FULL_TURN - ROUNDED_TURN;
  const generatrix = shapes.stretch(curve);
  return {
    surface: {
      type: "revolution",
      curve,
      origin,
      axis: plus(tip, origin, -1),
      ...(isPartial && { angles: [from, to] }),
    },
    reversed: true,
    uvFromFile: [Y, X, Z, [0, -generatrix.from, 0]],
    ...(generatrix.path.range.period === FULL_TURN && { arc: Math.abs(generatrix.to - generatrix.from) }),
  };
}

/** The line from the directrix's start to a given point is carried along it. Both parameters run from 0 to 1. */
function readTabulatedCylinder(cylinder: Entity): Sheet {
  const curve = readCurve(cylinder.entity(1), IDENTITY);
  const { min, max } = shapes.path(curve).range;
  return {
    surface: { type: "extrusion", curve, direction: plus(cylinder.vector(2), pointsOf(curve)[0], -1) },
    reversed: false,
    domain: [min, max, 0, 1],
    uvFromFile: scaling(max - min, 1, 1),
  };
}

/** A vector says which way is out, in the middle of the base. */
function readOffset(offset: Entity): Sheet {
  const base = readSurface(offset.entity(5), IDENTITY);
  const formula = shapes.formula(base.surface);
  const [u0, u1, v0, v1] = base.domain ?? formula.ranges.flatMap(({ min, max }) => [min, max]);
  const { du, dv } = formula.at((u0 + u1) / 2 || 0, (v0 + v1) / 2 || 0);
  const side = Math.sign(dot(cross(du, dv), offset.vector(1))) || (base.reversed ? -1 : 1);
  return { ...base, surface: { type: "offset", surface: base.surface, distance: side * offset.number(4) } };
}

function readCone(cone: Entity): Sheet {
  return turned({
    type: "cone",
    frame: frameOf(cone, 2, 5),
    radius: cone.number(3),
    halfAngle: cone.number(4) * DEGREE,
  });
}

/** The file goes first about the tube, and then clockwise about the axis. */
function readTorus(torus: Entity): Sheet {
  const frame = frameOf(torus, 2, 5);
  return {
    surface: { type: "torus", frame, majorRadius: torus.number(3), minorRadius: torus.number(4) },
    reversed: false,
    uvFromFile: [times(Y, DEGREE), times(X, -DEGREE), Z, ORIGIN],
  };
}

/** The analytic surfaces have their angles in degrees. */
function turned(surface: SmoothSurface): Sheet {
  const [u, v] = parameterUnits(surface, { length: 1, angle: DEGREE });
  return { surface, reversed: false, uvFromFile: scaling(u, v, 1) };
}

/** Of an analytic surface, whose first parameter points to its origin. Form 0 has no x, and a sphere's no z. */
function frameOf(surface: Entity, zAt: number, xAt: number): Frame {
  const direction = (place: number): Vector => {
    const entity = surface.entity(place, 123);
    return mapVector(placementOf(entity, IDENTITY), entity.vector(1));
  };
  const z = surface.type === 196 && surface.form === 0 ? Z : direction(zAt);
  return {
    origin: pointsOf(readCurve(surface.entity(1, 116), IDENTITY))[0],
    x: across(z, surface.form === 0 ? X : direction(xAt)),
    z,
  };
}
