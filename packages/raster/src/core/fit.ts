import { IDENTITY, transformed, vectorAt } from "./algebra.js";
import type { RasterCamera, SceneDescription } from "./description.js";
import { Projector, type Size } from "./projector.js";

/** The share of the image's width or height that a fitted picture spans. */
const FILL = 0.95;

/** The camera that centres and scales the picture by the bounds of its projected vertices and control points. */
export function fittedCamera({ camera, drawables }: SceneDescription, size: Size): RasterCamera {
  const projector = new Projector(camera, size);
  const low = [Infinity, Infinity];
  const high = [-Infinity, -Infinity];
  for (const drawable of drawables) {
    const points = drawable.type === "patch" ? drawable.surface.points : drawable.positions;
    for (let index = 0; 3 * index < points.length; index++) {
      const world = transformed(drawable.worldFromObject ?? IDENTITY, vectorAt(points, index), 1);
      const { x, y, w } = projector.toScreen(projector.toEyeSpace(world));
      if (!(w > 0 && Number.isFinite(x + y))) continue;
      [(2 * x) / w / size.width - 1, 1 - (2 * y) / w / size.height].forEach((ndc, axis) => {
        low[axis] = Math.min(low[axis], ndc);
        high[axis] = Math.max(high[axis], ndc);
      });
    }
  }
  const extent = Math.max(high[0] - low[0], high[1] - low[1]);
  if (!(extent > 0)) return camera;

  const clipFromEye = Array.from(camera.clipFromEye, (value, k) => {
    const row = k % 4;
    return row > 1
      ? value
      : ((2 * FILL) / extent) * (value - ((low[row] + high[row]) / 2) * camera.clipFromEye[k | 3]);
  });
  return { ...camera, clipFromEye };
}
