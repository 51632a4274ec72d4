import type { Vector } from "@burin/foundation/core";
import { cross, dot, norm, scaled, unit } from "../vectors.js";
import type { Formula, SurfacePoint } from "./carrier.js";
import { type Range, wrapped } from "./range.js";

/** Below this share of the longer derivative squared, rounding in the surface's data could decide the normal. */
const DEGENERATE = 1e-6;

/** As shares of the domain. */
const INSETS = [1e-6, 1e-5, 1e-4, 1e-3];

/** The unit normal at `here`, which is the surface at (u, v). Where there is none, that of a point just inside. */
export function normalOf(surface: Formula, u: number, v: number, here: SurfacePoint): Vector {
  const across = surface.ranges[0];
  const along = surface.ranges[1];
  const aspect = (across.max - across.min) / (along.max - along.min);
  let { du, dv } = here;
  for (const inset of aspect > 0 && aspect < Infinity ? INSETS : []) {
    const product = cross(du, dv);
    const area = norm(product);
    if (area > DEGENERATE * (dot(du, du) * aspect + dot(dv, dv) / aspect)) return scaled(product, 1 / area);
    ({ du, dv } = surface.at(inward(across, u, inset), inward(along, v, inset)));
  }
  return unit(cross(du, dv));
}

function inward(range: Range, t: number, share: number): number {
  const within = wrapped(range, t);
  return within + share * (range.min + range.max - 2 * within);
}
