import type { ScreenPoint, Size } from "../projector.js";
import { type Emit, pixelBounds } from "./triangle.js";

/**
 * One pixel in each column that the segment crosses, or each row if it is steep. Its depth is the segment's own,
 * not that at the pixel's centre. The crossings are solved before dividing by w, so nothing is clipped.
 */
export function scanLine(a: ScreenPoint, b: ScreenPoint, size: Size, emit: Emit): void {
  const { left, right, top, bottom } = pixelBounds([a, b], size);
  const isSteep = Math.abs(a.y * b.w - b.y * a.w) > Math.abs(a.x * b.w - b.x * a.w);
  const [major, minor] = isSteep ? (["y", "x"] as const) : (["x", "y"] as const);
  const [first, last, limit] = isSteep ? [top, bottom, size.width] : [left, right, size.height];

  for (let step = first; step <= last; step++) {
    const fromA = a[major] - (step + 0.5) * a.w;
    const fromB = b[major] - (step + 0.5) * b.w;
    if (fromA <= 0 === fromB <= 0) continue;
    const t = fromA / (fromA - fromB);
    const z = a.z + t * (b.z - a.z);
    const w = a.w + t * (b.w - a.w);
    const across = Math.floor((a[minor] + t * (b[minor] - a[minor])) / w);
    if (!(z >= 0 && z <= w && across >= 0 && across < limit)) continue;
    emit(isSteep ? across : step, isSteep ? step : across, z / w, [1 - t, t]);
  }
}
