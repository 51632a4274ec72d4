// A line's depth is taken on the line and the surface's at the pixel centre, up to half the line's width away.
// On a surface of slope S the two differ by S times that distance, so the line moves that far toward the eye.

import type { Material } from "@babylonjs/core/Materials/material.js";
import type { Vector4 } from "@babylonjs/core/Maths/math.vector.js";
import type { AbstractMesh } from "@babylonjs/core/Meshes/abstractMesh.js";
import type { MarkingShiftSettings } from "@burin/foundation";
import { drawnWidth } from "./drawn-width.js";

/** A marking stops short of the eye, however steep the slope or small the viewport. */
const MAX_FRACTION_TO_EYE = 0.99;

/**
 * The shaders' `shift`, for the draw that is being bound. Zero in all four components shifts nothing.
 *
 * Parallel: moving by d along the view adds d·P₃₃ to clip z. That is x.
 * Perspective: scaling the eye-space point by s gives the clip position (s·x, s·y, s·(z − P₃₄) + P₃₄, s·w),
 * which is the same point as (x, y, z + P₃₄·(1/s − 1), w). So y is P₃₄, z is 1 − s, and w is a further
 * distance in world units, for lines whose width is in world units.
 */
export function shiftUniformToRef(
  settings: MarkingShiftSettings,
  mesh: AbstractMesh,
  material: Material,
  result: Vector4,
): Vector4 {
  const scene = mesh.getScene();
  const engine = scene.getEngine();
  const projection = scene.getProjectionMatrix().m;
  const viewportPixels = engine.getRenderWidth() * (engine.currentViewport?.width ?? 1);
  const pixelsPerUnit = (viewportPixels * Math.abs(projection[0])) / 2;

  const width =
    settings.width === undefined
      ? drawnWidth(mesh, material, viewportPixels)
      : { pixels: settings.width, world: 0 };
  const forPixels = (settings.slope * width.pixels) / (2 * pixelsPerUnit);
  const forWorld = (settings.slope * width.world) / 2;

  if (projection[11] !== 0) {
    return result.set(0, projection[14], Math.min(forPixels, MAX_FRACTION_TO_EYE), forWorld);
  }
  const towardEye = engine.useReverseDepthBuffer ? 1 : -1;
  return result.set(towardEye * Math.abs(projection[10]) * (forPixels + forWorld), 0, 0, 0);
}
