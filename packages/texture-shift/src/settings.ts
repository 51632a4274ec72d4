import { BaseTexture } from "@babylonjs/core/Materials/Textures/baseTexture.pure.js";
import {
  checkChoice,
  checkNumber,
  checkOptions,
  invalidArgument,
  type TextureShiftSolver,
} from "@burin/foundation";

export type Lift = "normals" | "alpha" | BaseTexture;

export interface TextureShiftOptions {
  /**
   * Where the height of the intended surface above each facet comes from: the vertex normals (the default), the
   * alpha of the colour texture, which is then no opacity, or the red channel of a texture. That one has its own
   * `coordinatesIndex` and transform, so many facets can share it.
   */
  lift?: Lift;
  /**
   * Multiplies the lift. For a texture it is thus the height of a sample of 1, in the mesh's own units, except that
   * a baked one knows its heights. Default 1.
   */
  scale?: number;
  /** The sample that means no height, so that smaller ones lie below the facet. Default 0. */
  zeroLevel?: number;
  /**
   * `"exact"` (the default) follows the line of sight to the lifted surface. `"single"` reads the lift once, at the
   * unshifted point.
   */
  solver?: TextureShiftSolver;
  /** Under `"single"`, the shift stops growing past this angle from the facet's normal, in radians. Default 1.1. */
  maxAngle?: number;
}

export type ShiftSettings = Required<TextureShiftOptions> & { isEnabled: boolean };

export const DEFAULTS: Readonly<ShiftSettings> = {
  lift: "normals",
  scale: 1,
  zeroLevel: 0,
  solver: "exact",
  maxAngle: 1.1,
  isEnabled: true,
};

const OPTION_NAMES = ["lift", "scale", "zeroLevel", "solver", "maxAngle"] as const;

export const CHECKS: { readonly [Name in keyof ShiftSettings]: (value: unknown) => ShiftSettings[Name] } = {
  lift(value) {
    if (value === "normals" || value === "alpha") return value;
    if (value instanceof BaseTexture && !value.isCube && !value.is3D && !value.is2DArray) return value;
    throw invalidArgument("lift", '"normals", "alpha" or a 2D texture', value);
  },
  scale: (value) => checkNumber("scale", value),
  zeroLevel: (value) => checkNumber("zeroLevel", value),
  solver: (value) => checkChoice("solver", value, ["single", "exact"]),
  maxAngle: (value) => checkNumber("maxAngle", value, { above: 0, max: Math.PI / 2 }),
  isEnabled: (value) => checkChoice("isEnabled", value, [true, false]),
};

/** Checks the options, of which `owner` may have `more`, and fills in the defaults. */
export function shiftSettings<Options extends TextureShiftOptions>(
  owner: string,
  options: Options,
  more: readonly (keyof Options)[] = [],
): ShiftSettings {
  checkOptions(owner, options, [...OPTION_NAMES, ...more]);
  const given = OPTION_NAMES.filter((name) => options[name] !== undefined);
  return { ...DEFAULTS, ...Object.fromEntries(given.map((name) => [name, CHECKS[name](options[name])])) };
}

export function optionsOf({
  lift,
  scale,
  zeroLevel,
  solver,
  maxAngle,
}: ShiftSettings): Required<TextureShiftOptions> {
  return { lift, scale, zeroLevel, solver, maxAngle };
}

/** Gives `owner` a checked property for each setting. `recompile` follows a change that needs another shader. */
export function defineSettings(owner: object, settings: ShiftSettings, recompile: () => void): void {
  for (const name of [...OPTION_NAMES, "isEnabled"] as const) {
    Object.defineProperty(owner, name, {
      enumerable: true,
      get: () => settings[name],
      set(value: unknown) {
        if (value === settings[name]) return;
        Object.assign(settings, { [name]: CHECKS[name](value) });
        if (name === "lift" || name === "solver") recompile();
      },
    });
  }
}
