import type { MarkingShiftSettings, Vector } from "@burin/foundation/core";
import { scaled } from "../algebra.js";
import type { Projector } from "../projector.js";

/** The slope rule as it is defined: a move toward the eye, between the view and the projection transform. */
export function shiftedTowardEye(
  eye: Vector,
  { slope, width }: MarkingShiftSettings,
  ownWidth: number,
  projector: Projector,
): Vector {
  // Under perspective this is the view's width at a distance of 1.
  const viewWidth = 2 / Math.abs(projector.clipFromEye[0]);
  const shift = (slope * (width ?? ownWidth) * viewWidth) / (2 * projector.width);
  return projector.isParallel
    ? [eye[0], eye[1], eye[2] + shift * projector.towardEyeZ]
    : scaled(eye, 1 - shift);
}
