/** x, y and z of one point after another. */
export type Coordinates = ArrayLike<number>;

interface ControlPoints {
  readonly points: Coordinates;
  /** One positive weight per point, for rational geometry. The points are not multiplied by them. */
  readonly weights?: ArrayLike<number>;
}

/** (degreeU + 1) × (degreeV + 1) points, u running fastest. The normal is ∂/∂u × ∂/∂v. */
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

export type Surface = BezierPatch | BezierTriangle | NurbsSurface;

export interface NurbsCurve extends ControlPoints {
  readonly type: "nurbs";
  readonly degree: number;
  readonly knots: ArrayLike<number>;
}

export type Curve = NurbsCurve;
