// What a face's triangles may show that its edges need.

import { DIRECTIONS, otherThan } from "../../geometry/carrier.js";
import { evenSteps } from "../../geometry/range.js";
import { distanceToChord } from "../../vectors.js";
import { type Requests, sagOf } from "../edges/requests.js";
import type { Corner, Outline, Side } from "../outline/outline.js";
import type { TrimmedFace } from "../trimmed-face.js";
import type { Fence } from "./fence.js";

/** Asks for the part of the fence between two corners to be divided. */
export type DivideFence = (from: Corner, to: Corner, parts: number) => void;

/** A small hole may lie wholly between a chord and its edge, and so seem to be an island outside the face. */
export function askAboutStrays({ rings }: Outline, ways: readonly number[], requests: Requests): void {
  if (ways.every((way) => way === ways[0])) return;
  const [left, right] = [1, -1].map((way) => rings.flatMap(({ sides }, k) => (ways[k] === way ? sides : [])));
  rings.forEach(({ sides }, k) => {
    const point = sides.at(0)?.from.point;
    if (!point) return;
    for (const { from, to, chord } of ways[k] > 0 ? right : left) {
      if (chord && distanceToChord(point, from.point, to.point) < sagOf(chord)) requests.divide(chord);
    }
  });
}

/** A side is divided by its edge, and a cut by the face itself. A pole needs no dividing. */
export function fenceDivider(
  face: TrimmedFace,
  { box, isCut }: Outline,
  fence: Fence,
  requests: Requests,
): DivideFence {
  let sidesAt: Map<Corner, Side[]> | undefined;
  return (from, to, parts) => {
    if (!requests.areHeard) return;
    if (!sidesAt) {
      sidesAt = new Map();
      for (const side of fence.sides) sidesAt.set(side.from, [...(sidesAt.get(side.from) ?? []), side]);
    }
    const side =
      sidesAt.get(from)?.find((other) => other.to === to) ??
      sidesAt.get(to)?.find((other) => other.to === from);
    if (side?.chord && side.isWorthDividing(face.carrier.kind === "plane"))
      requests.divide(side.chord, parts);
    if (side) return;

    const d = DIRECTIONS.find(
      (k) => isCut[k] && from.uv[k] === to.uv[k] && [box.min[k], box.max[k]].includes(to.uv[k]),
    );
    if (d === undefined) return;
    const [low, high] = [from.uv[otherThan(d)], to.uv[otherThan(d)]].toSorted((a, b) => a - b);
    if (face.cutStops.some(({ direction, value }) => direction === d && value > low && value < high)) return;
    const values = evenSteps([low], high, parts).slice(1, -1);
    face.cutStops = face.cutStops.concat(values.map((value) => ({ direction: d, value })));
    requests.note();
  };
}
