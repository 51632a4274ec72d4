import type { ControlPoints, Vector } from "@burin/foundation/core";

/** w·x, w·y, w·z and w of each point, measured from `origin`. */
export function homogeneousPoints({ points, weights }: ControlPoints, origin: Vector): Float64Array {
  const result = new Float64Array((points.length / 3) * 4);
  for (let index = 0; 3 * index < points.length; index++) {
    // Only the weights' ratios matter, and near 1 their powers cannot overflow.
    const weight = weights ? weights[index] / weights[0] : 1;
    for (let axis = 0; axis < 3; axis++)
      result[4 * index + axis] = (points[3 * index + axis] - origin[axis]) * weight;
    result[4 * index + 3] = weight;
  }
  return result;
}
