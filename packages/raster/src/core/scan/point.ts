import type { ScreenPoint, Size } from "../projector.js";
import type { Emit } from "./triangle.js";

/** The pixels whose centres lie in a square of `side` pixels around the point, all at its depth. */
export function scanPoint({ x, y, z, w }: ScreenPoint, side: number, size: Size, emit: Emit): void {
  if (!(w > 0 && z >= 0 && z <= w)) return;
  const range = (centre: number, limit: number): number[] =>
    [-side, side].map((reach) => Math.min(limit, Math.max(0, Math.ceil(centre + reach / 2 - 0.5))));
  const [left, right] = range(x / w, size.width);
  const [top, bottom] = range(y / w, size.height);
  for (let row = top; row < bottom; row++) {
    for (let column = left; column < right; column++) emit(column, row, z / w, [1]);
  }
}
