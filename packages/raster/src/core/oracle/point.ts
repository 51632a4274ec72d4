import type { ScreenPoint, Size } from "../projector.js";
import type { Shape } from "./shape.js";

/** The samples in a square that reaches `radius` from the point, all at its depth. */
export function squareAround(point: ScreenPoint, radius: number, snap: number, grid: Size): Shape {
  const [centreX, centreY, depth] = [point.x / point.w, point.y / point.w, point.z / point.w];
  // Some devices drop the whole of a point whose centre is out of view.
  const mayBeDropped = Math.min(centreX, centreY, grid.width - centreX, grid.height - centreY) < snap;
  return {
    coverAt(x, y) {
      const offsets = [x - centreX, y - centreY];
      const outside = Math.max(...offsets.map(Math.abs)) - radius;
      if (!(outside <= snap)) return undefined;
      const isCovered = offsets.every((offset) => offset >= -radius && offset < radius);
      const isDoubtful = mayBeDropped || outside >= -snap;
      return { isCovered, isDoubtful, nearSides: [], weights: [1], depth, nearest: depth, farthest: depth };
    },
    footprintAt: () => [[1]],
  };
}
