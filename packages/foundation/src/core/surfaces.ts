// Surfaces S(u, v), parametrized as in ISO 10303-42. Angles are in radians. The normal is ∂S/∂u × ∂S/∂v.

import type { Curve } from "./curves.js";
import type { ControlPoints, Coordinates, Frame, Vector } from "./space.js";

/** (degreeU + 1) × (degreeV + 1) points, u running fastest. */
export interface BezierPatch extends ControlPoints {
  readonly type: "bezier";
  readonly degreeU: number;
  readonly degreeV: number;
}

/**
 * (degree + 1)(degree + 2) / 2 points over the triangle u ≥ 0, v ≥ 0, u + v ≤ 1. They come in rows of
 * growing v with u running fastest, so each row is one point shorter than the last.
 */
export interface BezierTriangle extends ControlPoints {
  readonly type: "bezier-triangle";
  readonly degree: number;
}

/**
 * Points as in a Bézier patch. Each direction has knots − degree − 1 of them, with repeated knots written
 * out. Knots need not be clamped.
 */
export interface NurbsSurface extends ControlPoints {
  readonly type: "nurbs";
  readonly degreeU: number;
  readonly degreeV: number;
  readonly knotsU: ArrayLike<number>;
  readonly knotsV: ArrayLike<number>;
}

/** (u, v, 0) in its frame. */
export interface Plane {
  readonly type: "plane";
  readonly frame: Frame;
}

/** (radius·cos u, radius·sin u, v) in its frame. */
export interface Cylinder {
  readonly type: "cylinder";
  readonly frame: Frame;
  readonly radius: number;
}

/** A cylinder whose radius is radius + v·tan halfAngle. */
export interface Cone {
  readonly type: "cone";
  readonly frame: Frame;
  readonly radius: number;
  readonly halfAngle: number;
}

/** u is the longitude and v the latitude. */
export interface Sphere {
  readonly type: "sphere";
  readonly frame: Frame;
  readonly radius: number;
}

/** u turns about the frame's z, and v about the tube, from its outer equator toward z. */
export interface Torus {
  readonly type: "torus";
  readonly frame: Frame;
  readonly majorRadius: number;
  readonly minorRadius: number;
  /**
   * A tube that crosses the axis makes two shapes, an apple and the lemon inside it. The one that is named faces
   * away from the axis at its equator. By default it is the one that the face's edges lie on, or else the outer,
   * and the lemon then faces inward, as the formula has it.
   */
  readonly part?: "outer" | "inner";
}

/** curve(u) + v·direction */
export interface Extrusion {
  readonly type: "extrusion";
  readonly curve: Curve;
  readonly direction: Vector;
}

/** curve(v), turned by u about the axis through `origin`. */
export interface Revolution {
  readonly type: "revolution";
  readonly curve: Curve;
  readonly origin: Vector;
  readonly axis: Vector;
  /** The least and the greatest u, at most a turn apart. Without them it goes all round. */
  readonly angles?: readonly [from: number, to: number];
}

/** (1 − v)·curve(u) + v·other(u), for two bounded curves. u is the share of the way along each. */
export interface RuledSurface {
  readonly type: "ruled";
  readonly curve: Curve;
  readonly other: Curve;
  /** Whether that is a share of their lengths, and not of their parameters' ranges. */
  readonly byLength?: boolean;
}

/** A surface moved by `distance` along its normal. */
export interface OffsetSurface {
  readonly type: "offset";
  readonly surface: SmoothSurface;
  readonly distance: number;
}

/** Ready-made triangles, counter-clockwise seen from the front. They cannot be trimmed or refined. */
export interface TriangleSet {
  readonly type: "triangles";
  readonly points: Coordinates;
  /** One for each point. Without them each triangle is flat. */
  readonly normals?: Coordinates;
  readonly indices: ArrayLike<number>;
}

export type PatchSurface = BezierPatch | BezierTriangle | NurbsSurface;

/** What loops can trim. */
export type SmoothSurface =
  | BezierPatch
  | NurbsSurface
  | Plane
  | Cylinder
  | Cone
  | Sphere
  | Torus
  | Extrusion
  | Revolution
  | RuledSurface
  | OffsetSurface;

export type Surface = PatchSurface | SmoothSurface | TriangleSet;

/** A rectangle of a surface's parameters. */
export type Domain = readonly [uMin: number, uMax: number, vMin: number, vMax: number];
