// Curves C(t), parametrized as in ISO 10303-42. Angles are in radians.

import type { ControlPoints, Coordinates, Frame, Vector } from "./space.js";
import type { SmoothSurface } from "./surfaces.js";

/** origin + t·direction */
export interface Line {
  readonly type: "line";
  readonly origin: Vector;
  readonly direction: Vector;
}

/** radius·(cos t, sin t, 0) in its frame. */
export interface Circle {
  readonly type: "circle";
  readonly frame: Frame;
  readonly radius: number;
}

/** In its frame, (radiusX·cos t, radiusY·sin t, 0) for an ellipse, and the same with cosh and sinh for a hyperbola. */
export interface CentralConic {
  readonly type: "ellipse" | "hyperbola";
  readonly frame: Frame;
  readonly radiusX: number;
  readonly radiusY: number;
}

/** focalDistance·(t², 2t, 0) in its frame. */
export interface Parabola {
  readonly type: "parabola";
  readonly frame: Frame;
  readonly focalDistance: number;
}

/** Point k is at t = k. */
export interface Polyline {
  readonly type: "polyline";
  readonly points: Coordinates;
}

/** It has knots − degree − 1 points, with repeated knots written out. Knots need not be clamped. */
export interface NurbsCurve extends ControlPoints {
  readonly type: "nurbs";
  readonly degree: number;
  readonly knots: ArrayLike<number>;
}

/** The stretch of a curve between two of its parameters or points. An end that is not given is the curve's own. */
export interface TrimmedCurve {
  readonly type: "trimmed";
  readonly curve: Curve;
  readonly from?: number | Vector;
  readonly to?: number | Vector;
  /** Whether it runs from `from` to `to` against the curve. */
  readonly reversed?: boolean;
}

/** Bounded curves, each beginning where the last one ends. */
export interface CompositeCurve {
  readonly type: "composite";
  readonly segments: readonly Curve[];
}

/** The image of a curve whose x and y are a surface's u and v. */
export interface CurveOnSurface {
  readonly type: "on-surface";
  readonly surface: SmoothSurface;
  readonly curve: Curve;
}

export type Curve =
  | Line
  | Circle
  | CentralConic
  | Parabola
  | Polyline
  | NurbsCurve
  | TrimmedCurve
  | CompositeCurve
  | CurveOnSurface;
