import type { Effect } from "@babylonjs/core/Materials/effect.js";
import type { Material } from "@babylonjs/core/Materials/material.js";
import { Vector3 } from "@babylonjs/core/Maths/math.vector.pure.js";
import type { Scene } from "@babylonjs/core/scene.js";
import { CLIP_PLANES } from "@burin/foundation";
import { rightEyeMatrix } from "./babylon-internals.js";

/** Of a 24-bit depth buffer, and of a float just under 1. */
const DEPTH_STEP = 2 ** -24;
/** Host and stroke each round their depth in dividing by w, in interpolating, and in storing it. */
const STEPS_GAINED = 6;
/** Logarithmic depth is worked out in the fragment, and is rounded less often. */
const LOGARITHMIC_STEPS_GAINED = 3;
/** A GPU's log2 is an approximation, which may put two values this close, relatively, in the wrong order. */
const LOGARITHM_ERROR = 2 ** -16;

const planes = new Float32Array(32);

/** Sets what host.glsl needs to know of the camera and the target that are being drawn. */
export function bindView(effect: Effect, scene: Scene): void {
  const engine = scene.getEngine();
  const camera = scene.activeCamera;
  const projection = scene.getProjectionMatrix().m;
  const halfWidth = (engine.getRenderWidth() * (engine.currentViewport?.width ?? 1)) / 2;
  const halfHeight = (engine.getRenderHeight() * (engine.currentViewport?.height ?? 1)) / 2;
  const isPerspective = projection[11] !== 0;
  const towardEye = engine.useReverseDepthBuffer ? 1 : -1;
  const depthPerNearness = isPerspective ? projection[14] : towardEye * Math.abs(projection[10]);
  const steps = towardEye * STEPS_GAINED * DEPTH_STEP * (engine.isNDCHalfZRange ? 1 : 2);
  const near = isPerspective ? (camera?.minZ ?? 0) : 0;
  const eyeDistance = camera ? Vector3.Distance(camera.globalPosition, scene.floatingOriginOffset) : 0;

  effect.setMatrix("viewProjection", scene.getTransformMatrix());
  if (isMultiview(scene)) effect.setMatrix("viewProjectionR", rightEyeMatrix(scene));
  effect.setFloat4(
    "lens",
    halfWidth,
    halfHeight,
    halfHeight * Math.abs(projection[5]),
    Number(isPerspective),
  );
  effect.setFloat4("depthMap", depthPerNearness, steps, near, eyeDistance);
  const perDoubling = 1 / Math.log2((camera?.maxZ ?? 1) + 1);
  effect.setFloat3("logarithm", perDoubling, LOGARITHMIC_STEPS_GAINED * DEPTH_STEP, 1 - LOGARITHM_ERROR);
}

export function isMultiview(scene: Scene): boolean {
  return (scene.activeCamera?.outputRenderTarget?.getViewCount() ?? 1) > 1;
}

/** Pixels of the current target in a CSS pixel. A texture stands for the whole canvas, unless it is an XR eye's. */
export function pixelRatio(scene: Scene): number {
  const engine = scene.getEngine();
  const resolution =
    scene.activeCamera?.isRigCamera || isMultiview(scene)
      ? 1
      : engine.getRenderHeight() / engine.getRenderHeight(true);
  return resolution / engine.getHardwareScalingLevel();
}

export function isClipped(scene: Scene, material: Material | null): boolean {
  for (const name of CLIP_PLANES) if (material?.[name] ?? scene[name]) return true;
  return false;
}

export function bindClipPlanes(effect: Effect, scene: Scene, material: Material | null): void {
  planes.fill(0);
  for (let k = 0; k < CLIP_PLANES.length; k++) {
    const plane = material?.[CLIP_PLANES[k]] ?? scene[CLIP_PLANES[k]];
    if (!plane) continue;
    plane.normal.toArray(planes, 4 * k);
    planes[4 * k + 3] = plane.d + plane.normal.dot(scene.floatingOriginOffset);
  }
  effect.setMatrices("clipPlanes", planes);
}
