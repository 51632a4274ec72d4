// Which piece of a surface's parameter plane a face covers. Most loops close in the plane as they are. A face that
// goes all round a closed surface, with no seam among its edges to open it, is cut open here.

import { BurinError } from "@burin/foundation/core";
import { type Direction, DIRECTIONS, otherThan, type Pole, type UV } from "../../geometry/carrier.js";
import { clamp, unwrapped } from "../../geometry/range.js";
import { distance } from "../../vectors.js";
import { type Coedge, withoutEdges } from "../edges/loops.js";
import type { Requests } from "../edges/requests.js";
import type { TrimmedFace } from "../trimmed-face.js";
import { cutOpen } from "./cut.js";
import { type Box, boxOf, type Outline, type Ring } from "./outline.js";
import { unrolled } from "./unroll.js";

/** As a share of a period: how far a loose edge may stray over the seam that it runs along. */
const OVER_SEAM = 1e-3;

const UNCUT = [false, false] as const;

export function outlineOf(face: TrimmedFace, requests: Requests): Outline {
  const ringsOf = (loops: readonly (readonly Coedge[])[]): Ring[] =>
    loops.map((loop) => unrolled(face, loop));
  let rings = ringsOf(face.loops);
  let outline = laidFlat(face, rings);
  if (!outline && face.seams.size > 0) {
    rings = ringsOf(withoutEdges(face.loops, face.seams));
    outline = laidFlat(face, rings, true);
  }
  return outline ?? laidRound(face, rings, requests);
}

/** If one loop closes in the plane and holds the others. */
function laidFlat(
  face: TrimmedFace,
  rings: readonly Ring[],
  isSeamless = face.seams.size === 0,
): Outline | undefined {
  const { ranges, isClosed } = face.carrier;
  if (rings.length === 0 || rings.some(({ winding }) => winding[0] !== 0 || winding[1] !== 0))
    return undefined;
  const flat = (): Outline => ({ rings, box: boxOf(rings), isCut: UNCUT, poles: [], isMostOfSurface: false });
  if (!isClosed && ranges.every(({ period }) => period === 0)) return flat();

  const areas = rings.map(areaOf);
  const largest = areas.reduce((best, area, k) => (Math.abs(area) > Math.abs(areas[best]) ? k : best), 0);
  const outer = rings[largest];
  const { min, max } = boxOf([outer]);
  const goesRound = DIRECTIONS.some(
    (d) => max[d] - min[d] > (1 - OVER_SEAM) * (ranges[d].period || Infinity),
  );
  // With a seam it can be no hole, whichever way it runs.
  if (isClosed && areas[largest] <= 0 && (isSeamless || !goesRound)) return undefined;

  for (const d of DIRECTIONS) {
    const range = ranges[d];
    if (range.period === 0) continue;
    centre(outer, d, (range.min + range.max) / 2, range.period);
    const box = boxOf([outer]);
    for (const hole of rings) {
      if (hole === outer) continue;
      centre(hole, d, (box.min[d] + box.max[d]) / 2, range.period);
      if (goesRound && !moveInto(outer, hole, d, range.period) && !isSeamless) return undefined;
    }
    const margin = OVER_SEAM * range.period;
    if (face.carrier.kind !== "free" || box.min[d] < range.min - margin || box.max[d] > range.max + margin)
      continue;
    for (const { uv } of outer.corners) uv[d] = clamp(uv[d], range.min, range.max);
  }
  return flat();
}

function laidRound(face: TrimmedFace, rings: readonly Ring[], requests: Requests): Outline {
  const { ranges, poles, isClosed } = face.carrier;
  const winds = DIRECTIONS.map((d) => rings.some(({ winding }) => winding[d] !== 0));
  const isBand = winds[0] !== winds[1];
  if (!isBand && !winds[0] && !isClosed)
    throw new BurinError("invalid-argument", "Its loops enclose nothing.");
  const isCut: [boolean, boolean] = isBand
    ? [winds[0], winds[1]]
    : [ranges[0].period > 0, ranges[1].period > 0];

  const covered = isBand ? placeBand(face, rings, winds[0] ? 0 : 1) : poles;
  const sides = poles.filter(
    (pole) => covered.includes(pole) || rings.some((ring) => ring.poles.includes(pole)),
  );
  const box = boxOf(rings);
  for (const { direction, value, isAtMax } of sides) (isAtMax ? box.max : box.min)[direction] = value;
  const share = isBand ? shareOf(box, winds[0] ? 1 : 0, face) : 1;
  return cutOpen(
    face,
    { rings, box, isCut, poles: sides, isMostOfSurface: isClosed && share > 0.5 },
    requests,
  );
}

/** For a face that goes round in one direction only: brings its loops together, and finds the pole that it covers. */
function placeBand(face: TrimmedFace, rings: readonly Ring[], round: Direction): Pole[] {
  const across = otherThan(round);
  const { period } = face.carrier.ranges[across];
  const borders = rings.filter(({ winding }) => winding[round] !== 0);
  const hasFaceAbove = ({ winding }: Ring): boolean => winding[round] > 0 === (round === 0);

  if (period > 0) {
    const floor = borders.find(hasFaceAbove) ?? borders[0];
    const { min, max } = boxOf([floor]);
    const middle = (min[across] + max[across]) / 2 + period / 2;
    for (const ring of rings) if (ring !== floor) centre(ring, across, middle + 1e-9 * period, period);
  }
  if (borders.length % 2 === 0) return [];

  const poles = face.carrier.poles.filter(({ direction }) => direction === across);
  if (poles.length === 0)
    throw new BurinError("invalid-argument", "A loop goes round it, and nothing closes it.");
  const gapOf = ({ point }: Pole): number => Math.min(...face.tips.map((tip) => distance(tip, point)));
  const [first, last] = [poles[0], poles[poles.length - 1]];
  if (face.tips.length === 1 && gapOf(first) < 1e-3 * gapOf(last)) return [first];
  if (face.tips.length === 1 && gapOf(last) < 1e-3 * gapOf(first)) return [last];
  return [hasFaceAbove(borders[0]) ? last : first];
}

function shareOf({ min, max }: Box, direction: Direction, { carrier }: TrimmedFace): number {
  const range = carrier.ranges[direction];
  return (max[direction] - min[direction]) / (range.max - range.min);
}

/** Positive if it runs counter-clockwise. */
function areaOf({ sides, corners }: Ring): number {
  const base = corners[0].uv[1];
  return (
    sides.reduce(
      (sum, { from, to }) => sum + (from.uv[0] - to.uv[0]) * (from.uv[1] + to.uv[1] - 2 * base),
      0,
    ) / 2
  );
}

function shift({ corners }: Ring, direction: Direction, amount: number): void {
  for (const { uv } of corners) uv[direction] += amount;
}

/** Moves a ring by whole periods, as near to `target` as it comes. */
function centre(ring: Ring, direction: Direction, target: number, period: number): void {
  const { min, max } = boxOf([ring]);
  const middle = (min[direction] + max[direction]) / 2;
  shift(ring, direction, period * Math.round((unwrapped(middle, target, period) - middle) / period));
}

/** Moves a hole by whole periods so that both its ends are inside the outer ring, if that can be done. */
function moveInto(outer: Ring, hole: Ring, direction: Direction, period: number): boolean {
  const [room, own] = [boxOf([outer]), boxOf([hole])];
  const ends = hole.corners.filter(
    ({ uv }) => uv[direction] === own.min[direction] || uv[direction] === own.max[direction],
  );
  const first = Math.ceil((room.min[direction] - own.min[direction]) / period);
  for (let turns = first; own.max[direction] + turns * period <= room.max[direction]; turns++) {
    const moved = (uv: UV): UV =>
      direction === 0 ? [uv[0] + turns * period, uv[1]] : [uv[0], uv[1] + turns * period];
    if (!ends.every(({ uv }) => holds(outer, moved(uv)))) continue;
    shift(hole, direction, turns * period);
    return true;
  }
  return false;
}

function holds({ sides }: Ring, [u, v]: UV): boolean {
  let isInside = false;
  for (const { from, to } of sides) {
    if (from.uv[0] > u === to.uv[0] > u) continue;
    if (from.uv[1] + ((u - from.uv[0]) * (to.uv[1] - from.uv[1])) / (to.uv[0] - from.uv[0]) > v)
      isInside = !isInside;
  }
  return isInside;
}
