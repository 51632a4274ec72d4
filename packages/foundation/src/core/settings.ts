// Each technique's settings as plain data: all that one package may know of another's technique.

/** The slope rule: a shift toward the eye by the depth of half the marking's width at `slope`. */
export interface MarkingShiftSettings {
  readonly slope: number;
  /** In pixels. Absent where the marking's own width applies. */
  readonly width?: number | undefined;
}

export type TranslucencyMode = "three-pass" | "layered" | "exact";

export interface TranslucencySettings {
  readonly mode: TranslucencyMode;
  /** Whether three-pass blends with 1 − √(1 − α) in place of α. */
  readonly densityCompensation: boolean;
}

export type TextureShiftSolver = "single" | "exact";

/**
 * A texture's lift is (sample − zeroLevel) × scale, in the mesh's own units. With the lift from normals, `scale`
 * multiplies the whole shift.
 */
export interface TextureShiftSettings {
  readonly solver: TextureShiftSolver;
  readonly scale: number;
  readonly zeroLevel: number;
  /** The single solver's shift stops growing past this angle between the eye and the facet's normal, in radians. */
  readonly maxAngle: number;
}

export interface TexturedTriangles {
  readonly positions: ArrayLike<number>;
  readonly normals: ArrayLike<number>;
  readonly uvs: ArrayLike<number>;
  readonly indices: ArrayLike<number>;
}

/**
 * How the surface and its texture go on around each vertex, in ten numbers: ∂p/∂u, ∂p/∂v, a vector a and a curvature
 * κ. The surface bends by κ·(|e|² − (a·e)²) along a direction e. A vertex without tangents has no fit.
 */
export type VertexFits = ArrayLike<number>;
