import type { PatchSurface, Vector } from "@burin/foundation/core";
import { type Net, pointAt } from "../bezier/net.js";
import { bezierSpans, type Span } from "../bezier/nurbs-spans.js";
import { asSquare, triangleIndex, type TriangleNet } from "../bezier/triangle.js";
import { homogeneousPoints } from "../model/control-points.js";

/**
 * The sides of the unit square, by the parameter that grows along each and the value of the other. Corner k is
 * at u = k mod 2, v = ⌊k / 2⌋.
 */
export const SIDES = [
  { along: "u", at: 0, corners: [0, 1] },
  { along: "v", at: 1, corners: [1, 3] },
  { along: "u", at: 1, corners: [2, 3] },
  { along: "v", at: 0, corners: [0, 2] },
] as const;

/** One polynomial piece of a face. */
export interface Patch {
  /** Index into the body's faces. */
  readonly face: number;
  readonly shape: Net | TriangleNet;
  readonly range: Span["range"];
}

export function isTriangle(shape: Net | TriangleNet): shape is TriangleNet {
  return "degree" in shape;
}

export function squareNet(shape: Net | TriangleNet): Net {
  return isTriangle(shape) ? asSquare(shape) : shape;
}

/** The (u, v) of the point at `t` along a side, or `inset` inside it. */
export function onSide(side: number, t: number, inset = 0): [u: number, v: number] {
  const across = Math.abs(SIDES[side].at - inset);
  return SIDES[side].along === "u" ? [t, across] : [across, t];
}

const sidesByDegrees = new Map<number, number[][]>();

/** The indices of each side's control points, in order. A triangle's third side is its apex alone. */
export function sideIndices(shape: Net | TriangleNet): readonly (readonly number[])[] {
  // No two pairs of degrees have the same key.
  const key = isTriangle(shape) ? -shape.degree : (shape.degreeU + shape.degreeV) ** 2 + shape.degreeU;
  let sides = sidesByDegrees.get(key);
  if (!sides) sidesByDegrees.set(key, (sides = SIDES.map((_, side) => indicesAlong(shape, side))));
  return sides;
}

function indicesAlong(shape: Net | TriangleNet, side: number): number[] {
  const { along, at } = SIDES[side];
  if (isTriangle(shape)) {
    const { degree } = shape;
    if (side === 2) return [triangleIndex(degree, 0, degree)];
    return Array.from({ length: degree + 1 }, (_, k) =>
      along === "u" ? k : triangleIndex(degree, at * (degree - k), k),
    );
  }
  const row = shape.degreeU + 1;
  return along === "u"
    ? Array.from({ length: row }, (_, i) => at * shape.degreeV * row + i)
    : Array.from({ length: shape.degreeV + 1 }, (_, j) => j * row + at * shape.degreeU);
}

/** The control polygons of the four sides. */
export function sidePolygons(net: Net): Vector[][] {
  return sideIndices(net).map((indices) => indices.map((index) => pointAt(net.points, index)));
}

/** The pieces of a checked surface, a row at a time, with their points measured from `origin`. */
export function* patchesOf(surface: PatchSurface, face: number, origin: Vector): Generator<Patch[]> {
  const points = homogeneousPoints(surface, origin);
  if (surface.type === "nurbs") {
    for (const row of bezierSpans(surface, points))
      yield row.map(({ net, range }) => ({ face, shape: net, range }));
    return;
  }
  const shape =
    surface.type === "bezier"
      ? { degreeU: surface.degreeU, degreeV: surface.degreeV, points }
      : { degree: surface.degree, points };
  yield [{ face, shape, range: [0, 1, 0, 1] }];
}
