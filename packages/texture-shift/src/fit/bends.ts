// Fits the curvature at a vertex: the symmetric S, in the tangent plane, that best gives Δn = S·Δp over its edges.

import { Vector3 } from "@babylonjs/core/Maths/math.vector.pure.js";
import type { TexturedTriangles } from "@burin/foundation";
import { cornerAfter, type Fans, squaredDistance } from "./fans.js";

/** Against edges of unit length. It leaves straight any direction in which no edge runs. */
const DAMPING = 1e-4;
/** An edge this much shorter than its neighbour joins two copies of an apex, and would make the curvature huge. */
const COLLAPSED = 1e-4;

const [normal, x, y, step, turn, scratch] = Array.from({ length: 6 }, () => new Vector3());

/**
 * Writes a vector a and the stronger principal curvature κ, such that the surface bends by κ·(|e|² − (a·e)²) along
 * any direction e. So a is 0 on a sphere, and the unit axis on a cylinder.
 */
export function fitBend(
  mesh: TexturedTriangles,
  fans: Fans,
  vertex: number,
  result: Float32Array,
  offset: number,
): void {
  Vector3.FromArrayToRef(mesh.normals, 3 * vertex, normal).normalize();
  scratch.set(Number(Math.abs(normal.x) < 0.5), Number(Math.abs(normal.x) >= 0.5), 0);
  Vector3.CrossToRef(normal, Vector3.CrossToRef(normal, scratch, x).normalize(), y);
  const { xx, xy, yy } = shapeOperator(mesh, fans, vertex);

  // Mohr's circle gives the principal curvatures, and the direction of the weaker.
  const sign = xx + yy < 0 ? -1 : 1;
  const radius = Math.sqrt(((xx - yy) / 2) ** 2 + xy ** 2);
  const stronger = (xx + yy) / 2 + sign * radius;
  const angle = Math.atan2(-sign * xy, (sign * (yy - xx)) / 2) / 2;
  const length = Math.sqrt((2 * radius) / Math.abs(stronger)) || 0;
  y.scaleAndAddToRef(length * Math.sin(angle), x.scaleInPlace(length * Math.cos(angle))).toArray(
    result,
    offset,
  );
  result[offset + 3] = stronger || 0;
}

/** S in the axes `x` and `y`. */
function shapeOperator(
  { positions, normals, indices }: TexturedTriangles,
  { starts, corners }: Fans,
  vertex: number,
): Record<"xx" | "xy" | "yy", number> {
  // The sums of step · step and of step · turn, by axes. Each edge counts as of unit length.
  let [xx, xy, yy, xTurn, mixedTurn, yTurn] = [DAMPING, 0, DAMPING, 0, 0, 0];
  for (let k = 2 * starts[vertex]; k < 2 * starts[vertex + 1]; k++) {
    const to = indices[cornerAfter(corners[k >> 1], 1 + (k & 1))];
    const third = indices[cornerAfter(corners[k >> 1], 2 - (k & 1))];
    const square = squaredDistance(positions, vertex, to);
    if (!(square > COLLAPSED ** 2 * squaredDistance(positions, vertex, third))) continue;
    Vector3.FromArrayToRef(positions, 3 * to, step).subtractInPlace(
      Vector3.FromArrayToRef(positions, 3 * vertex, scratch),
    );
    Vector3.FromArrayToRef(normals, 3 * to, turn).normalize();
    const stepX = step.dot(x);
    const stepY = step.dot(y);
    xx += (stepX * stepX) / square;
    xy += (stepX * stepY) / square;
    yy += (stepY * stepY) / square;
    xTurn += (stepX * turn.dot(x)) / square;
    mixedTurn += (stepX * turn.dot(y) + stepY * turn.dot(x)) / square;
    yTurn += (stepY * turn.dot(y)) / square;
  }
  // The normal equations are tridiagonal.
  const twist =
    (mixedTurn - (xy * xTurn) / xx - (xy * yTurn) / yy) / (xx + yy - (xy * xy) / xx - (xy * xy) / yy);
  return { xx: (xTurn - xy * twist) / xx, xy: twist, yy: (yTurn - xy * twist) / yy };
}
