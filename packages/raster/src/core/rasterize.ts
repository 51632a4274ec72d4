import { checkChoice, checkNumbers, checkOptions, type Vector } from "@burin/foundation/core";
import { clamp } from "./algebra.js";
import { checkDescription, checkSize } from "./check-description.js";
import type { SceneDescription } from "./description.js";
import { fittedCamera } from "./fit.js";
import { drawFragments, type FragmentSink } from "./fragments.js";
import { Frame, type RasterResult } from "./frame.js";
import { Projector, type Size } from "./projector.js";
import { type Fragment, isAtOrBefore, layersOf } from "./rules/layers.js";
import { dividePatch } from "./rules/patch-division.js";
import type { Primitives } from "./shading/shader.js";

/**
 * - `"sorted"`: exact, by sorting the fragments of each pixel. Those that coincide mix into one layer.
 * - `"three-pass"`: every translucent drawable without writing depth, then all again writing it.
 * - `"ordered"`: each once, in the order given.
 */
export type RasterTranslucency = "sorted" | "three-pass" | "ordered";

export interface RasterizeOptions extends Size {
  /** Default `"sorted"`. */
  translucency?: RasterTranslucency;
  /** Has `"three-pass"` blend with 1 − √(1 − α) in place of α. */
  densityCompensation?: boolean;
  /**
   * `"pixel"`, the default, uses each material's lighting. `"vertex"` lights each vertex of a triangle by
   * 0.78·cos θ + 0.22, and draws no pixel where the normals, by their interpolated signs, face away.
   */
  shading?: "pixel" | "vertex";
  /** Where the light of `"vertex"` shading is, in world space. Default at the eye. */
  light?: Vector;
  /** Centres and scales the picture to the bounds of its projected vertices and control points. */
  fit?: boolean;
  /** A larger image is refused. Default 16,384. */
  maxSide?: number;
}

export const RASTERIZE_OPTIONS = [
  "width",
  "height",
  "translucency",
  "densityCompensation",
  "shading",
  "light",
  "fit",
  "maxSide",
] as const;

type Draw = (drawable: Primitives, take: FragmentSink["take"]) => void;

/** Draws a description in double precision, one sample at the centre of each pixel. */
export function rasterize(description: SceneDescription, options: RasterizeOptions): RasterResult {
  checkOptions("rasterize", options, RASTERIZE_OPTIONS);
  checkSize(options, options.maxSide);
  const mode = checkChoice("translucency", options.translucency ?? "sorted", [
    "sorted",
    "three-pass",
    "ordered",
  ]);
  const compensates = checkChoice("densityCompensation", options.densityCompensation ?? false, [true, false]);
  const opacityOf = (alpha: number): number =>
    compensates && mode === "three-pass" ? 1 - Math.sqrt(1 - clamp(alpha, 0, 1)) : alpha;
  const shading = checkChoice("shading", options.shading ?? "pixel", ["pixel", "vertex"]);
  const fit = checkChoice("fit", options.fit ?? false, [true, false]);
  if (options.light) checkNumbers("light", options.light, 3);
  checkDescription(description);

  const projector = new Projector(fit ? fittedCamera(description, options) : description.camera, options);
  const vertexLight = shading === "vertex" ? (options.light ?? projector.eye) : undefined;
  const frame = new Frame(options, description.background ?? [0, 0, 0, 1]);
  const drawables = description.drawables.map((drawable, index) => ({
    ...(drawable.type === "patch" ? dividePatch(drawable, projector) : drawable),
    id: drawable.id ?? index,
    group: drawable.group ?? 0,
  }));

  const draw: Draw = (drawable, take) =>
    drawFragments(drawable, projector, vertexLight, {
      isVisible: (pixel, depth) =>
        mode === "sorted" && isTranslucent(drawable)
          ? isAtOrBefore(depth, frame.testedDepth[pixel])
          : depth <= frame.testedDepth[pixel],
      take(pixel, depth, color) {
        const isInvisible = drawable.material?.writesColor === false;
        if (!isInvisible) frame.record(pixel, depth, drawable.id ?? -1);
        take(pixel, depth, [
          color[0],
          color[1],
          color[2],
          isInvisible ? 0 : isTranslucent(drawable) ? opacityOf(color[3]) : 1,
        ]);
      },
    });
  for (const group of [...new Set(drawables.map((drawable) => drawable.group))].toSorted((a, b) => a - b)) {
    frame.beginGroup();
    drawGroup(
      drawables.filter((drawable) => drawable.group === group),
      mode,
      frame,
      draw,
    );
  }
  return frame.result();
}

function isTranslucent({ material }: Primitives): boolean {
  return material?.isTranslucent ?? (material?.color?.[3] ?? 1) < 1;
}

function drawGroup(
  drawables: readonly Primitives[],
  mode: RasterTranslucency,
  frame: Frame,
  draw: Draw,
): void {
  const blend = (drawable: Primitives, writesDepth: boolean): void =>
    draw(drawable, (pixel, depth, color) => {
      frame.blend(pixel, color, color[3]);
      if (writesDepth) frame.testedDepth[pixel] = depth;
    });

  const translucent = drawables.filter(isTranslucent);
  for (const drawable of drawables)
    if (!isTranslucent(drawable)) blend(drawable, drawable.material?.writesDepth ?? true);

  if (mode === "ordered") {
    for (const drawable of translucent) blend(drawable, drawable.material?.writesDepth ?? false);
  } else if (mode === "three-pass") {
    for (const drawable of translucent) blend(drawable, false);
    for (const drawable of translucent) blend(drawable, true);
  } else {
    const lists: Fragment[][] = [];
    for (const drawable of translucent)
      draw(drawable, (pixel, depth, color) => (lists[pixel] ??= []).push({ depth, color }));
    lists.forEach((list, pixel) => {
      for (const color of layersOf(list)) frame.blend(pixel, color, color[3]);
    });
  }
}
