import { Camera } from "@babylonjs/core/Cameras/camera.pure.js";
import type { RasterCamera } from "../core/description.js";
import type { Size } from "../core/projector.js";

/** The camera as it would be with a viewport of this size, in the rasterizer's depth convention. */
export function readCamera(camera: Camera, { width, height }: Size): RasterCamera {
  const engine = camera.getEngine();
  const projection = camera.getProjectionMatrix().m;
  const stretch =
    camera.mode === Camera.PERSPECTIVE_CAMERA ? engine.getAspectRatio(camera) / (width / height) : 1;
  const keepsHeight = camera.fovMode === Camera.FOVMODE_VERTICAL_FIXED;

  const clipFromEye = [0, 4, 8, 12].flatMap((column) => {
    const [x, y, z, w] = [0, 1, 2, 3].map((row) => projection[column + row]);
    const depth = (engine.isNDCHalfZRange ? 2 * z - w : z) * (engine.useReverseDepthBuffer ? -1 : 1);
    return keepsHeight ? [x * stretch, y, depth, w] : [x, y / stretch, depth, w];
  });
  return { eyeFromWorld: Array.from(camera.getViewMatrix().m), clipFromEye };
}
