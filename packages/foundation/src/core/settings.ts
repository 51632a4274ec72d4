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

/** The lift at a point is (sample − zeroLevel) × scale, in the mesh's own units. */
export interface TextureShiftSettings {
  readonly scale: number;
  readonly zeroLevel: number;
  /** The shift stops growing past this angle between the eye and the facet's normal, in radians. */
  readonly maxAngle: number;
}
