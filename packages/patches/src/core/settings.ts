import { BurinError, checkChoice, checkNumber } from "@burin/foundation/core";
import type { PatchworkSettings } from "./patchwork/patchwork.js";

/**
 * What is done where faces meet.
 * - `"stitch"`: both get the very same vertices along a boundary that they share.
 * - `"enlarge"`: each reaches `overlapPixels` past its boundaries, shared or not.
 * - `"none"`: nothing, so cracks show where the two are divided differently.
 */
export type Seams = "stitch" | "enlarge" | "none";

/** How finely to divide, and what to do at seams. Give at most one of the first three. */
export interface TessellationOptions {
  /** The largest distance to the true surface, in model units. */
  tolerance?: number | undefined;
  /** The largest distance to the true surface, in pixels, wherever it is in view. */
  pixelError?: number | undefined;
  /** The length of a segment in pixels, judged from each patch's boundaries. Curvature plays no part. */
  segmentPixels?: number | undefined;
  /** The largest turn of the normal or an edge across one segment, in radians. Default 0.35. */
  angle?: number;
  /** Default `"stitch"`. */
  seams?: Seams;
  /** How far `"enlarge"` reaches. Default 0.5. */
  overlapPixels?: number;
  /** The widest gap between two boundaries to close, in the body's units. Default 10⁻³ of its diagonal. */
  stitchTolerance?: number;
  /** Past this the division is coarsened, and a problem says so. Default 8,000,000. */
  maxTriangles?: number;
  /** A face of higher degree is left out, as a problem. Default 64. */
  maxDegree?: number;
}

export const RULES = ["tolerance", "pixelError", "segmentPixels"] as const;
export type DivisionRule = (typeof RULES)[number];

export const TESSELLATION_OPTIONS = [
  ...RULES,
  "angle",
  "seams",
  "overlapPixels",
  "stitchTolerance",
  "maxTriangles",
  "maxDegree",
] as const;

/** As a share of the model's diagonal. */
export const DEFAULT_TOLERANCE = 1e-3;
export const DEFAULT_PIXEL_ERROR = 0.5;
export const DEFAULT_MAX_DEGREE = 64;

/** Checked options, with their defaults filled in. */
export interface Settings extends PatchworkSettings {
  readonly rule: DivisionRule;
  /** Undefined for the default tolerance, which depends on the model. */
  readonly amount: number | undefined;
  readonly angle: number;
  readonly seams: Seams;
  readonly overlapPixels: number;
  readonly maxTriangles: number;
}

export function settingsFrom(options: TessellationOptions, hasView: boolean): Settings {
  const given = RULES.filter((name) => options[name] !== undefined);
  if (given.length > 1) {
    throw new BurinError("invalid-argument", `Give one of ${RULES.join(", ")}, not ${given.join(" and ")}.`);
  }
  const rule = given.at(0) ?? (hasView ? "pixelError" : "tolerance");
  if (rule !== "tolerance" && !hasView) {
    throw new BurinError("invalid-argument", `${rule} needs a view: { clipFromModel, width, height }.`);
  }
  const amount = given.length > 0 ? checkNumber(rule, options[rule], { above: 0 }) : undefined;
  const seams = checkChoice("seams", options.seams ?? "stitch", ["stitch", "enlarge", "none"]);
  const { stitchTolerance } = options;
  if (stitchTolerance !== undefined) checkNumber("stitchTolerance", stitchTolerance, { min: 0 });

  return {
    rule,
    amount: amount ?? (rule === "pixelError" ? DEFAULT_PIXEL_ERROR : undefined),
    angle: checkNumber("angle", options.angle ?? 0.35, { above: 0 }),
    seams,
    overlapPixels: checkNumber("overlapPixels", options.overlapPixels ?? 0.5, { min: 0 }),
    stitchTolerance: seams === "none" ? 0 : stitchTolerance,
    maxTriangles: checkNumber("maxTriangles", options.maxTriangles ?? 8_000_000, { integer: true, min: 1 }),
    maxDegree: checkNumber("maxDegree", options.maxDegree ?? DEFAULT_MAX_DEGREE, { integer: true, min: 1 }),
  };
}
