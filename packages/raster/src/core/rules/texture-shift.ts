import type { Vector } from "@burin/foundation/core";
import { inner, minus, perpendicular, plus, scaled, unit } from "../algebra.js";

export type Uv = readonly [u: number, v: number];

/**
 * The base rule, u′ = u + d·(∇u · e) / (n · e), from a facet's own corners. All is in the object's space, and
 * `outward` tells which side of the facet the lift is on.
 */
export function shiftedUv(
  uv: Uv,
  lift: number,
  towardEye: Vector,
  facet: { corners: readonly Vector[]; uvs: readonly Uv[]; outward: Vector | undefined },
  maxAngle: number,
): Uv {
  const { corners, uvs, outward } = facet;
  const first = minus(corners[1], corners[0]);
  const second = minus(corners[2], corners[0]);
  const area = perpendicular(first, second);
  const normal = unit(scaled(area, inner(area, outward ?? towardEye) < 0 ? -1 : 1));

  const tangent = Math.tan(Math.acos(Math.min(1, Math.abs(inner(normal, unit(towardEye))))));
  const limit = Math.min(1, Math.tan(maxAngle) / tangent);
  const [u, v] = [0, 1].map((axis) => {
    const byFirst = scaled(perpendicular(second, area), uvs[1][axis] - uvs[0][axis]);
    const bySecond = scaled(perpendicular(area, first), uvs[2][axis] - uvs[0][axis]);
    const gradient = scaled(plus(byFirst, bySecond), 1 / inner(area, area));
    return uv[axis] + (limit * lift * inner(gradient, towardEye)) / inner(normal, towardEye);
  });
  return [u, v];
}
