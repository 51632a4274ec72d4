import type { Curve, Vector } from "@burin/foundation/core";
import { parameterUnit, parameterUnits } from "../../geometry/parameters.js";
import { mapCurve, stretchCurve } from "../../geometry/replicas.js";
import type { Entity } from "../part21/entity.js";
import type { Geometry } from "./geometry.js";
import { readFrame, readPoint, readPoints, readTransform, readVector } from "./placements.js";
import { readSplineCurve } from "./splines.js";
import { Unsupported } from "./unsupported.js";

export function readCurve(entity: Entity, geometry: Geometry): Curve {
  const { length } = geometry.units;
  switch (entity.type) {
    case "LINE": {
      const origin = readPoint(entity.entity(1), length);
      return { type: "line", origin, direction: readVector(entity.entity(2, "VECTOR"), length) };
    }
    case "CIRCLE":
      return {
        type: "circle",
        frame: readFrame(entity.entity(1), length),
        radius: entity.number(2) * length,
      };
    case "ELLIPSE":
    case "HYPERBOLA":
      return {
        type: entity.type === "ELLIPSE" ? "ellipse" : "hyperbola",
        frame: readFrame(entity.entity(1), length),
        radiusX: entity.number(2) * length,
        radiusY: entity.number(3) * length,
      };
    case "PARABOLA": {
      const frame = readFrame(entity.entity(1), length);
      return { type: "parabola", frame, focalDistance: entity.number(2) * length };
    }
    case "POLYLINE":
      return { type: "polyline", points: readPoints(entity.file, entity.refs(1), length) };
    case "TRIMMED_CURVE":
      return readTrimmedCurve(entity, geometry);
    case "CURVE_REPLICA":
      return mapCurve(geometry.curve(entity.entity(1)), readTransform(entity.entity(2), length));
  }
  if (entity.is("B_SPLINE_CURVE")) return readSplineCurve(entity, length);
  if (entity.is("COMPOSITE_CURVE")) return readCompositeCurve(entity, geometry);
  if (entity.is("SURFACE_CURVE")) return readSurfaceCurve(entity, geometry);
  if (entity.is("PCURVE")) return readParameterCurve(entity, geometry);
  throw new Unsupported(entity, "a curve");
}

function readTrimmedCurve(entity: Entity, geometry: Geometry): Curve {
  const curve = geometry.curve(entity.entity(1));
  // Exporters get the unit of angles wrong more often than points. But a spline may pass a point twice.
  const prefersParameter = curve.type === "nurbs" && entity.choice(5) === "PARAMETER";
  const readEnd = (attribute: number): number | Vector => {
    const [point] = entity.entities(attribute);
    const [parameter] = entity.numbers(attribute);
    if (point && (parameter === undefined || !prefersParameter))
      return readPoint(point, geometry.units.length);
    if (parameter === undefined) throw entity.error("it is trimmed by neither a point nor a parameter.");
    return parameter * parameterUnit(curve, geometry.units);
  };
  return { type: "trimmed", curve, from: readEnd(2), to: readEnd(3), reversed: !entity.flag(4) };
}

function readCompositeCurve(entity: Entity, geometry: Geometry): Curve {
  const segments = entity.refs(1).map((id) => {
    const segment = entity.file.entity(id, "COMPOSITE_CURVE_SEGMENT");
    // Its type is no representation item, so it has no name.
    const isForward = segment.flag(1);
    const curve = geometry.curve(segment.entity(2));
    return isForward ? curve : backward(curve);
  });
  if (segments.length === 0) throw entity.error("it has no segments.");
  const curve: Curve = { type: "composite", segments };
  // Composites that each hold another twice would double at every level for whoever walks them.
  const pieces = segments.reduce((sum, segment) => sum + piecesOf(segment), 0);
  if (pieces > entity.file.size) throw entity.error("it has more pieces than the file has entities.");
  PIECES.set(curve, pieces);
  return curve;
}

const PIECES = new WeakMap<Curve, number>();

function piecesOf(curve: Curve): number {
  if (curve.type === "composite")
    return PIECES.get(curve) ?? curve.segments.reduce((sum, segment) => sum + piecesOf(segment), 0);
  return "curve" in curve ? piecesOf(curve.curve) : 1;
}

function backward(curve: Curve): Curve {
  if (curve.type !== "trimmed") return { type: "trimmed", curve, reversed: true };
  return { ...curve, from: curve.to, to: curve.from, reversed: !curve.reversed };
}

/** The curve in space. Only where that is missing, or is of a kind that models lack, one in a surface's parameters. */
function readSurfaceCurve(entity: Entity, geometry: Geometry): Curve {
  const inSpace = entity.has(1) ? entity.entity(1) : undefined;
  if (inSpace?.is("CURVE") && inSpace.type !== "OFFSET_CURVE_3D") return geometry.curve(inSpace);
  const curve = entity.entities(2).find((other) => other.is("PCURVE")) ?? inSpace;
  if (!curve) throw entity.error("it has no curve, in space or on a surface.");
  return geometry.curve(curve);
}

function readParameterCurve(entity: Entity, geometry: Geometry): Curve {
  const { surface } = geometry.surface(entity.entity(1));
  const [item] = entity.entity(2).entities(1);
  if (!item) throw entity.error("its representation holds no curve.");
  const curve = geometry.parameterSpace.curve(item);
  return {
    type: "on-surface",
    surface,
    curve: stretchCurve(curve, ...parameterUnits(surface, geometry.units)),
  };
}
