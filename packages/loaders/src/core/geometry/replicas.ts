// The images of curves and surfaces under affine maps, in the same types as their originals.

import type {
  CentralConic,
  Circle,
  Coordinates,
  Curve,
  Domain,
  Frame,
  SmoothSurface,
  Vector,
} from "@burin/foundation/core";
import {
  type Affine,
  cross,
  determinant,
  dot,
  fromFrame,
  mapPoint,
  mapVector,
  norm,
  plus,
  scaling,
  times,
} from "./affine.js";
import { parameterUnits } from "./parameters.js";

/** One of the file's surfaces, in the terms of a face: models have no surfaces that are flipped or trimmed. */
export interface Support {
  readonly surface: SmoothSurface;
  /** Whether the file's normal is opposite to this surface's. */
  readonly reversed: boolean;
  readonly domain?: Domain;
}

/** Axes whose cosine, or whose relative difference in length, is below this are square, or alike. */
const ROUNDING = 1e-12;

/** Parameters stay as they are, but for those of an ellipse. A parabola or hyperbola must not be sheared. */
export function mapCurve(curve: Curve, map: Affine): Curve {
  switch (curve.type) {
    case "line":
      return { ...curve, origin: mapPoint(map, curve.origin), direction: mapVector(map, curve.direction) };
    case "circle":
    case "ellipse":
    case "hyperbola":
      return mapConic(curve, map);
    case "parabola":
      return {
        ...curve,
        frame: mapPlane(curve.frame, map),
        focalDistance: curve.focalDistance * norm(map[0]),
      };
    case "polyline":
    case "nurbs":
      return { ...curve, points: mapPoints(curve.points, map) };
    case "trimmed": {
      const mapEnd = (end?: number | Vector): number | Vector | undefined => {
        const point = typeof end === "number" ? pointOnEllipse(curve.curve, end) : end;
        return point ? mapPoint(map, point) : end;
      };
      return { ...curve, curve: mapCurve(curve.curve, map), from: mapEnd(curve.from), to: mapEnd(curve.to) };
    }
    case "composite":
      return { ...curve, segments: curve.segments.map((segment) => mapCurve(segment, map)) };
    default: {
      const { surface, reversed } = mapSurface(curve.surface, map);
      const [u, v] = parameterStretch(curve.surface, map);
      return { ...curve, surface, curve: stretchCurve(curve.curve, reversed ? -u : u, v) };
    }
  }
}

/** A curve in a surface's parameters, with each of those multiplied by a factor. */
export function stretchCurve(curve: Curve, u: number, v: number): Curve {
  if (u === 1 && v === 1) return curve;
  return mapCurve(curve, scaling(u, v, 1));
}

/** The image of a surface and its domain under a map that keeps angles. */
export function mapSupport({ surface, reversed, domain }: Support, map: Affine): Support {
  const image = mapSurface(surface, map);
  const whole = { surface: image.surface, reversed: reversed !== image.reversed };
  if (!domain) return whole;
  const [u, v] = parameterStretch(surface, map);
  const [uMin, uMax] = image.reversed ? [-domain[1], -domain[0]] : domain;
  return { ...whole, domain: [u * uMin, u * uMax, v * domain[2], v * domain[3]] };
}

/** Frames are right-handed, so the mirror image of a round surface comes with u running backward: `reversed`. */
function mapSurface(surface: SmoothSurface, map: Affine): Support {
  const size = norm(map[0]);
  const isMirror = determinant(map) < 0;
  const alike = (image: SmoothSurface): Support => ({ surface: image, reversed: false });
  switch (surface.type) {
    case "bezier":
    case "nurbs":
      return alike({ ...surface, points: mapPoints(surface.points, map) });
    case "plane":
      return alike({ ...surface, frame: mapPlane(surface.frame, map) });
    case "extrusion":
      return alike({
        ...surface,
        curve: mapCurve(surface.curve, map),
        direction: mapVector(map, surface.direction),
      });
    case "ruled":
      return alike({ ...surface, curve: mapCurve(surface.curve, map), other: mapCurve(surface.other, map) });
    case "revolution": {
      const axis = times(mapVector(map, surface.axis), isMirror ? -1 : 1);
      return alike({
        ...surface,
        curve: mapCurve(surface.curve, map),
        origin: mapPoint(map, surface.origin),
        axis,
      });
    }
    case "offset": {
      const base = mapSurface(surface.surface, map);
      const distance = surface.distance * size * (isMirror === base.reversed ? 1 : -1);
      return { surface: { ...surface, surface: base.surface, distance }, reversed: base.reversed };
    }
    default: {
      const { origin, x, z } = surface.frame;
      const frame = { origin: mapPoint(map, origin), x: mapVector(map, x), z: mapVector(map, z) };
      const image =
        surface.type === "torus"
          ? {
              ...surface,
              frame,
              majorRadius: size * surface.majorRadius,
              minorRadius: size * surface.minorRadius,
            }
          : { ...surface, frame, radius: size * surface.radius };
      return { surface: image, reversed: isMirror };
    }
  }
}

/** How a map that keeps angles stretches a surface's parameters: those that are lengths grow with it. */
function parameterStretch(surface: SmoothSurface, map: Affine): [u: number, v: number] {
  return parameterUnits(surface, { length: norm(map[0]), angle: 1 });
}

function mapConic(conic: Circle | CentralConic, map: Affine): Curve {
  const [a, b] = semiAxes(conic).map((axis) => mapVector(map, axis));
  // a·cos t + b·sin t is at its longest or shortest at this t.
  const isSquare = Math.abs(dot(a, b)) <= ROUNDING * norm(a) * norm(b);
  const t = isSquare || conic.type === "hyperbola" ? 0 : Math.atan2(2 * dot(a, b), dot(a, a) - dot(b, b)) / 2;
  const x = plus(times(a, Math.cos(t)), b, Math.sin(t));
  const y = plus(times(b, Math.cos(t)), a, -Math.sin(t));
  const frame = { origin: mapPoint(map, conic.frame.origin), x, z: cross(x, y) };
  const [radiusX, radiusY] = [norm(x), norm(y)];
  if (conic.type === "circle" && Math.abs(radiusX - radiusY) <= ROUNDING * radiusX)
    return { type: "circle", frame, radius: radiusX };
  return { type: conic.type === "circle" ? "ellipse" : conic.type, frame, radiusX, radiusY };
}

function semiAxes(conic: Circle | CentralConic): Vector[] {
  const [x, y] = fromFrame(conic.frame);
  return conic.type === "circle"
    ? [times(x, conic.radius), times(y, conic.radius)]
    : [times(x, conic.radiusX), times(y, conic.radiusY)];
}

function pointOnEllipse(curve: Curve, t: number): Vector | undefined {
  if (curve.type !== "circle" && curve.type !== "ellipse") return undefined;
  const [a, b] = semiAxes(curve);
  return plus(plus(curve.frame.origin, a, Math.cos(t)), b, Math.sin(t));
}

/** The frame whose x and y are the images of this one's. */
function mapPlane(frame: Frame, map: Affine): Frame {
  const [x, y] = fromFrame(frame).map((axis) => mapVector(map, axis));
  return { origin: mapPoint(map, frame.origin), x, z: cross(x, y) };
}

function mapPoints(points: Coordinates, map: Affine): Float64Array {
  const images = new Float64Array(points.length);
  for (let k = 0; k < points.length; k += 3)
    images.set(mapPoint(map, [points[k], points[k + 1], points[k + 2]]), k);
  return images;
}
