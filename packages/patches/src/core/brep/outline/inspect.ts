import { DIRECTIONS } from "../../geometry/carrier.js";
import { unwrapped } from "../../geometry/range.js";
import { turnBetween } from "../../vectors.js";
import type { Requests } from "../edges/requests.js";
import type { TrimmedFace } from "../trimmed-face.js";
import type { Outline, Side } from "./outline.js";

/** As a share of a period. Near a pole a short chord may sweep farther, and is then no guide to the edge. */
const WIDEST_SWEEP = 0.21;

/** The shortest chord that is divided for the normal's sake, as a share of its edge. At a crease none would do. */
const SHORTEST_CHORD = 2e-3;

/** Asks for more samples where an edge's own curvature has not called for as many as the face needs. */
export function inspect(face: TrimmedFace, { rings }: Outline, angle: number, requests: Requests): void {
  const { carrier } = face;
  for (const ring of requests.areHeard ? rings : []) {
    for (const { coedge, sides } of ring.runs) {
      const { edge, isReversed } = coedge;
      const needsWidth = ring.corners.length < 3 && !edge.isStraight;
      const mayTwist = carrier.kind === "free" || (carrier.kind !== "plane" && !edge.isSimple);
      if (!needsWidth && !mayTwist && !(carrier.poles.length > 0 && !face.isRuled)) continue;

      const span = edge.samples[edge.samples.length - 1].t - edge.samples[0].t;
      const needs = sides.map(({ from, to, chord }) => {
        const most = chord ? Math.abs(chord.to.t - chord.from.t) / (SHORTEST_CHORD * span) : 0;
        return mayTwist ? Math.min(most, turnBetween(from.normal, to.normal) / angle) : 0;
      });
      const isTwisted = needs.some((need) => need > 1 + 1e-6);
      if (
        isTwisted &&
        !requests.changed.includes(edge) &&
        edge.spread(isReversed ? needs.toReversed() : needs)
      ) {
        requests.note(edge);
      }
      sides.forEach((side, k) => {
        const parts = Math.max(Math.ceil(needs[k] - 1e-6), needsWidth || sweepsFar(face, side) ? 2 : 1);
        if (side.chord) requests.divide(side.chord, parts);
      });
    }
  }
}

function sweepsFar({ carrier }: TrimmedFace, { from, to }: Side): boolean {
  return DIRECTIONS.some((d) => {
    const { period } = carrier.ranges[d];
    return (
      period > 0 && Math.abs(unwrapped(to.uv[d], from.uv[d], period) - from.uv[d]) > WIDEST_SWEEP * period
    );
  });
}
