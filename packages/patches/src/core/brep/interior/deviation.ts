import type { Carrier } from "../../geometry/carrier.js";
import { between, dot, subtract } from "../../vectors.js";
import type { Corner } from "../outline/outline.js";
import { peakOf, peakWithin, type Sag, sagBetween } from "../sag.js";

/** What the estimates may be short by. */
const MARGINS = { plane: 1, elementary: 1.01, free: 1.06 };

/** As a share of the tolerance. */
const SURELY_WITHIN = 0.3;

/** How far a triangle strays from the surface. */
export interface Deviation {
  /** Along each of its sides. */
  readonly sides: readonly [number, number, number];
  readonly greatest: number;
}

/**
 * By the corners' normals. A free-form surface may do more between them than they tell, so it is asked too, unless
 * the triangle is well within `tolerance` and no larger than the cells in which the chart has found nothing.
 */
export function deviationOf(carrier: Carrier, a: Corner, b: Corner, c: Corner, tolerance: number): Deviation {
  const margin = MARGINS[carrier.kind];
  const guess = deviationBy(
    sagBetween(a.spot, b.spot),
    sagBetween(b.spot, c.spot),
    sagBetween(c.spot, a.spot),
    0,
    margin,
  );
  if (carrier.kind !== "free") return guess;
  const isSmall =
    Math.max(a.x, b.x, c.x) - Math.min(a.x, b.x, c.x) < 1.5 &&
    Math.max(a.y, b.y, c.y) - Math.min(a.y, b.y, c.y) < 1.5;
  if (isSmall && guess.greatest < SURELY_WITHIN * tolerance) return guess;
  return deviationBy(
    sagOn(carrier, a, b),
    sagOn(carrier, b, c),
    sagOn(carrier, c, a),
    heightOverCentre(carrier, a, b, c),
    margin,
  );
}

function deviationBy(first: Sag, second: Sag, third: Sag, atCentre: number, margin: number): Deviation {
  const sides = [margin * peakOf(first), margin * peakOf(second), margin * peakOf(third)] as const;
  const inner = Math.max(peakWithin(first, second, third), atCentre);
  return { sides, greatest: Math.max(sides[0], sides[1], sides[2], margin * inner) };
}

function sagOn(carrier: Carrier, from: Corner, to: Corner): Sag {
  const estimate = sagBetween(from.spot, to.spot);
  const { point, normal } = carrier.spot((from.uv[0] + to.uv[0]) / 2, (from.uv[1] + to.uv[1]) / 2);
  const middle = dot(subtract(point, between(from.spot.point, to.spot.point, 0.5)), normal);
  return Math.abs(middle) > Math.abs(estimate.middle) ? { middle, skew: estimate.skew } : estimate;
}

function heightOverCentre(carrier: Carrier, a: Corner, b: Corner, c: Corner): number {
  const { point, normal } = carrier.spot(
    (a.uv[0] + b.uv[0] + c.uv[0]) / 3,
    (a.uv[1] + b.uv[1] + c.uv[1]) / 3,
  );
  return Math.abs(
    dot(subtract(point, between(between(a.spot.point, b.spot.point, 0.5), c.spot.point, 1 / 3)), normal),
  );
}
