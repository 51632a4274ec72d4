import type { Curve, SmoothSurface } from "@burin/foundation/core";

/** What a file's lengths and angles are multiplied by, to be millimetres and radians. */
export interface Units {
  readonly length: number;
  readonly angle: number;
}

export const DEGREE = Math.PI / 180;

/** What a parameter of a curve is multiplied by. That of a line counts its direction, which is scaled already. */
export function parameterUnit(curve: Curve, units: Units): number {
  if (curve.type === "trimmed") return parameterUnit(curve.curve, units);
  return curve.type === "circle" || curve.type === "ellipse" ? units.angle : 1;
}

/** What the parameters of a surface are multiplied by. */
export function parameterUnits(surface: SmoothSurface, units: Units): [u: number, v: number] {
  const { length, angle } = units;
  switch (surface.type) {
    case "plane":
      return [length, length];
    case "cylinder":
    case "cone":
      return [angle, length];
    case "sphere":
    case "torus":
      return [angle, angle];
    case "extrusion":
      return [parameterUnit(surface.curve, units), 1];
    case "revolution":
      return [angle, parameterUnit(surface.curve, units)];
    case "offset":
      return parameterUnits(surface.surface, units);
    default:
      return [1, 1];
  }
}
