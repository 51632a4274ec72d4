import type { Carrier } from "../../geometry/carrier.js";
import { addScaled, between, dot, scaled, subtract } from "../../vectors.js";
import type { Corner } from "../outline/outline.js";
import { peakOf, peakWithin, type Sag, sagBetween } from "../sag.js";

/** What the estimates may be short by. */
const MARGINS = { plane: 1, elementary: 1.01, free: 1.06 };

/** How far a triangle strays from the surface. */
export interface Deviation {
  /** Along each of its sides. */
  readonly sides: readonly [number, number, number];
  readonly greatest: number;
}

export function deviationOf(carrier: Carrier, a: Corner, b: Corner, c: Corner): Deviation {
  const margin = MARGINS[carrier.kind];
  const first = sagOn(carrier, a, b);
  const second = sagOn(carrier, b, c);
  const third = sagOn(carrier, c, a);
  const sides = [margin * peakOf(first), margin * peakOf(second), margin * peakOf(third)] as const;
  const inner = Math.max(peakWithin(first, second, third), heightOverCentre(carrier, a, b, c));
  return { sides, greatest: Math.max(sides[0], sides[1], sides[2], margin * inner) };
}

/** A free-form surface may do more between two points than their normals tell, so it is asked. */
function sagOn(carrier: Carrier, from: Corner, to: Corner): Sag {
  const estimate = sagBetween(from.spot, to.spot);
  if (carrier.kind !== "free") return estimate;
  const { point, normal } = carrier.spot((from.uv[0] + to.uv[0]) / 2, (from.uv[1] + to.uv[1]) / 2);
  const middle = dot(subtract(point, between(from.spot.point, to.spot.point, 0.5)), normal);
  return Math.abs(middle) > Math.abs(estimate.middle) ? { middle, skew: estimate.skew } : estimate;
}

function heightOverCentre(carrier: Carrier, a: Corner, b: Corner, c: Corner): number {
  if (carrier.kind !== "free") return 0;
  const { point, normal } = carrier.spot(
    (a.uv[0] + b.uv[0] + c.uv[0]) / 3,
    (a.uv[1] + b.uv[1] + c.uv[1]) / 3,
  );
  const centre = scaled(addScaled(addScaled(a.spot.point, b.spot.point, 1), c.spot.point, 1), 1 / 3);
  return Math.abs(dot(subtract(point, centre), normal));
}
