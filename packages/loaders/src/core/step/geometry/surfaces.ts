import { finish, type Frame, type SmoothSurface } from "@burin/foundation/core";
import { DEGREE, parameterUnits, type Units } from "../../geometry/parameters.js";
import { mapSupport, type Support } from "../../geometry/replicas.js";
import type { Entity } from "../part21/entity.js";
import type { Geometry } from "./geometry.js";
import { readFrame, readTransform, readVector } from "./placements.js";
import { readSplineSurface } from "./splines.js";
import { Unsupported } from "./unsupported.js";

export function readSurface(entity: Entity, geometry: Geometry): Support {
  const { length } = geometry.units;
  switch (entity.type) {
    case "TOROIDAL_SURFACE":
    case "DEGENERATE_TOROIDAL_SURFACE":
      return readTorus(entity, length);
    case "RECTANGULAR_TRIMMED_SURFACE":
      return readRectangle(entity, geometry);
    case "CURVE_BOUNDED_SURFACE":
      return geometry.surface(entity.entity(1));
    case "SURFACE_REPLICA":
      return mapSupport(geometry.surface(entity.entity(1)), readTransform(entity.entity(2), length));
    case "OFFSET_SURFACE": {
      const base = geometry.surface(entity.entity(1));
      const distance = entity.number(2) * (base.reversed ? -length : length);
      return { ...base, surface: { type: "offset", surface: base.surface, distance } };
    }
    default:
      return { surface: readPlainSurface(entity, geometry), reversed: false };
  }
}

function readPlainSurface(entity: Entity, geometry: Geometry): SmoothSurface {
  const { length } = geometry.units;
  const frame = (attribute = 1): Frame => readFrame(entity.entity(attribute), length);
  switch (entity.type) {
    case "PLANE":
      return { type: "plane", frame: frame() };
    case "CYLINDRICAL_SURFACE":
      return { type: "cylinder", frame: frame(), radius: entity.number(2) * length };
    case "SPHERICAL_SURFACE":
      return { type: "sphere", frame: frame(), radius: entity.number(2) * length };
    case "CONICAL_SURFACE": {
      const radius = entity.number(2) * length;
      return { type: "cone", frame: frame(), radius, halfAngle: readHalfAngle(entity, geometry.units) };
    }
    case "SURFACE_OF_LINEAR_EXTRUSION": {
      const curve = geometry.curve(entity.entity(1));
      return { type: "extrusion", curve, direction: readVector(entity.entity(2, "VECTOR"), length) };
    }
    case "SURFACE_OF_REVOLUTION": {
      const { origin, z } = frame(2);
      return { type: "revolution", curve: geometry.curve(entity.entity(1)), origin, axis: z };
    }
  }
  if (entity.is("B_SPLINE_SURFACE")) return finish(readSplineSurface(entity, length));
  throw new Unsupported(entity, "a surface");
}

/** No cone opens by a right angle or more, so such a value is in degrees, whatever the context says. */
function readHalfAngle(cone: Entity, { angle }: Units): number {
  const value = cone.number(3);
  return value * (Math.abs(value * angle) < Math.PI / 2 ? angle : DEGREE);
}

function readTorus(entity: Entity, length: number): Support {
  const frame = readFrame(entity.entity(1), length);
  const major = entity.number(2) * length;
  const torus = {
    type: "torus",
    frame,
    majorRadius: Math.abs(major),
    minorRadius: entity.number(3) * length,
  } as const;
  if (entity.type === "DEGENERATE_TOROIDAL_SURFACE")
    return { surface: { ...torus, part: entity.flag(4) ? "outer" : "inner" }, reversed: false };
  // Some exporters write the lemon with a negative major radius. If the tube misses the axis, that turns it inside out.
  if (major < 0 && -major < torus.minorRadius)
    return { surface: { ...torus, part: "inner" }, reversed: false };
  return { surface: torus, reversed: major < 0 };
}

function readRectangle(entity: Entity, geometry: Geometry): Support {
  const { surface, reversed } = geometry.surface(entity.entity(1));
  const units = parameterUnits(surface, geometry.units);
  const senses = [entity.flag(6), entity.flag(7)];
  const [u, v] = senses.map((isForward, axis) => {
    const ends = [2, 3].map((attribute) => entity.number(attribute + 2 * axis) * units[axis]);
    const [from, to] = isForward ? ends : ends.toReversed();
    if (from < to) return [from, to];
    return turns(surface)[axis] ? [from, to + 2 * Math.PI] : [to, from];
  });
  return { surface, reversed: reversed !== (senses[0] !== senses[1]), domain: [u[0], u[1], v[0], v[1]] };
}

/** Which of a surface's parameters go round a full turn, so that a range of them may cross the seam. */
function turns(surface: SmoothSurface): [u: boolean, v: boolean] {
  const [u, v] = parameterUnits(surface, { length: 1, angle: 0 });
  return [u === 0, v === 0 && surface.type !== "sphere"];
}
