import { type Direction, DIRECTIONS, otherThan } from "../../geometry/carrier.js";
import { unwrapped } from "../../geometry/range.js";
import type { Requests } from "../edges/requests.js";
import type { TrimmedFace } from "../trimmed-face.js";
import type { Outline, Side } from "./outline.js";

/** A corner within this share of a side from where it crosses the cut is moved onto the cut. */
const SNAP = 0.02;

/** As shares of a period: on the cut but for rounding, and too near to run beside it. */
const ON_CUT = 1e-9;
const BESIDE_CUT = 2e-3;

/** Places to try besides the seam and the loops' own vertices, as shares of a period. */
const SPARE_CUTS = [0.618, 0.236, 0.854, 0.472, 0.09];

/**
 * Chooses where to cut, and brings every corner into the period that begins there. A side may then still join
 * the box's low side to a corner near its high side. An edge that crosses the cut is asked for a sample on it.
 */
export function cutOpen(face: TrimmedFace, outline: Outline, requests: Requests): Outline {
  const { rings, box, isCut } = outline;
  for (const ring of rings) ring.sides = ring.sides.filter(({ chord }) => chord);
  const sides = rings.flatMap((ring) => ring.sides);

  for (const d of DIRECTIONS) {
    if (!isCut[d]) continue;
    const { period } = face.carrier.ranges[d];
    const cut = bestCut(face, outline, sides, d);
    for (const side of sides) {
      const share = crossing(side, d, cut, period);
      if (share === undefined) continue;
      if (side.chord && share > SNAP && share < 1 - SNAP) requests.at(side.chord, share);
      (share < 0.5 ? side.from : side.to).uv[d] = cut;
    }
    for (const { corners } of rings) {
      for (const { uv } of corners) {
        const isOnCut = Math.abs(unwrapped(uv[d], cut, period) - cut) <= ON_CUT * period;
        uv[d] = isOnCut ? cut : unwrapped(uv[d], cut + period / 2, period);
      }
    }
    box.min[d] = cut;
    box.max[d] = cut + period;
  }
  return outline;
}

/** The one that asks for the fewest samples. A spline's own seam is preferred, as it may be a crease. */
function bestCut(
  { carrier }: TrimmedFace,
  { rings, box }: Outline,
  sides: readonly Side[],
  d: Direction,
): number {
  const { min, period } = carrier.ranges[d];
  const other = otherThan(d);
  const otherPeriod = carrier.ranges[other].period;
  const breadth = otherPeriod || box.max[other] - box.min[other];
  const costOf = (cut: number): number => {
    let cost = cut === min && carrier.kind === "free" ? -4 : 0;
    for (const side of sides) {
      const from = unwrapped(side.from.uv[d], cut, period) - cut;
      const to = unwrapped(side.to.uv[d], cut, period) - cut;
      const rise = unwrapped(side.to.uv[other], side.from.uv[other], otherPeriod) - side.from.uv[other];
      const isBeside = Math.max(Math.abs(from), Math.abs(to)) < BESIDE_CUT * period;
      if (isBeside && Math.abs(to - from) / period < (SNAP * Math.abs(rise)) / breadth) cost += 100;
      const share = crossing(side, d, cut, period) ?? 0;
      if (share > SNAP && share < 1 - SNAP) cost += 1;
    }
    return cost;
  };

  const vertices = rings.filter(({ winding }) => winding[d] !== 0).map(({ corners }) => corners[0].uv[d]);
  let best = { cut: min, cost: costOf(min) };
  for (const cut of [...vertices, ...SPARE_CUTS.map((share) => min + share * period)]) {
    if (best.cost <= 0) break;
    const cost = costOf(cut);
    if (cost < best.cost) best = { cut, cost };
  }
  return best.cut;
}

/** The share of a side at which it passes from one side of the cut to the other. */
function crossing({ from, to }: Side, d: Direction, cut: number, period: number): number | undefined {
  const start = unwrapped(from.uv[d], cut, period) - cut;
  const end = unwrapped(to.uv[d] - cut, start, period);
  const margin = ON_CUT * period;
  return Math.min(start, end) < -margin && Math.max(start, end) > margin ? start / (start - end) : undefined;
}
