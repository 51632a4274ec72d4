import type { Rgba, Vector } from "@burin/foundation/core";
import { checkDescription } from "./check-description.js";
import { type Primitives, type SceneDescription, VERTICES_PER_PRIMITIVE } from "./description.js";
import { fittedCamera } from "./fit.js";
import { checkValues, type RasterizeOptions, type RasterTranslucency } from "./options.js";
import { Projector } from "./projector.js";
import { dividePatch } from "./rules/patch-division.js";

/** What either path is to draw: a description and its options, checked, and with their defaults filled in. */
export interface Plan {
  readonly projector: Projector;
  /** In the order in which they are drawn. */
  readonly draws: readonly Draw[];
  readonly background: Rgba;
  /** Along a side of a pixel. */
  readonly samplesAcross: number;
  readonly translucency: RasterTranslucency;
  readonly compensatesDensity: boolean;
  /** How far a device may move a vertex along each axis, in samples. */
  readonly snap: number;
  /** How far its depths may err. */
  readonly depthError: number;
}

export interface Draw {
  readonly drawable: Primitives;
  readonly id: number;
  readonly group: number;
  readonly primitiveCount: number;
  /** Of a line or a point, in pixels. */
  readonly width: number;
  /** Whether it is a GPU's line, with one pixel in each column or row. */
  readonly isThinLine: boolean;
  readonly isTranslucent: boolean;
  readonly writesColor: boolean;
  readonly writesDepth: boolean;
  readonly depthTest: "visible" | "hidden" | "always";
  /** Where the light is, for triangles under `"vertex"` shading. */
  readonly vertexLight: Vector | undefined;
  /** Whether a clip plane, an alpha cutoff or vertex shading can cut holes in it. */
  readonly mayDiscard: boolean;
}

/** Surfaces up to 16 steps apart may count as coincident, which is 8 each, and rounding adds up to 4. */
const DEPTH_ERROR_STEPS = 12;

export function planOf(description: SceneDescription, options: RasterizeOptions): Plan {
  checkValues(options);
  checkDescription(description);
  const { samples = 1, translucency = "sorted", subpixelBits = 4, depthBits = 24 } = options;
  const projector = new Projector(
    options.fit ? fittedCamera(description, options) : description.camera,
    options,
  );
  const vertexLight = options.shading === "vertex" ? (options.light ?? projector.eye) : undefined;
  const draws = description.drawables
    .map((drawable, index) =>
      drawOf(
        drawable.type === "patch" ? dividePatch(drawable, projector) : drawable,
        index,
        vertexLight,
        samples,
      ),
    )
    .filter((draw) => draw.primitiveCount > 0 && (draw.writesColor || draw.writesDepth))
    .toSorted((a, b) => a.group - b.group || Number(a.isTranslucent) - Number(b.isTranslucent));
  return {
    projector,
    draws,
    background: description.background ?? [0, 0, 0, 1],
    samplesAcross: Math.sqrt(samples),
    translucency,
    compensatesDensity: translucency === "three-pass" && options.densityCompensation === true,
    snap: 2 ** -subpixelBits,
    depthError: DEPTH_ERROR_STEPS * 2 ** -depthBits,
  };
}

/** Whether it simply replaces whatever is behind it. */
export function isSolid({ isTranslucent, writesColor, writesDepth, depthTest }: Draw): boolean {
  return !isTranslucent && writesColor && writesDepth && depthTest === "visible";
}

function drawOf(drawable: Primitives, index: number, light: Vector | undefined, samples: number): Draw {
  const { type, positions, indices, tint, clipPlanes = [], material = {} } = drawable;
  const isTranslucent = material.isTranslucent ?? (material.color?.[3] ?? 1) * (tint?.[3] ?? 1) < 1;
  const vertexLight = type === "triangles" ? light : undefined;
  return {
    drawable,
    id: drawable.id ?? index,
    group: drawable.group ?? 0,
    primitiveCount: (indices?.length ?? positions.length / 3) / VERTICES_PER_PRIMITIVE[type],
    width: (type === "lines" ? drawable.width : type === "points" ? drawable.size : 1) ?? 1,
    isThinLine: type === "lines" && drawable.width === undefined && samples === 1,
    isTranslucent,
    writesColor: material.writesColor ?? true,
    writesDepth: material.writesDepth ?? !isTranslucent,
    depthTest: material.depthTest ?? "visible",
    vertexLight,
    mayDiscard: clipPlanes.length > 0 || Boolean(vertexLight ?? material.alphaCutoff),
  };
}
