import type { Vector } from "@burin/foundation/core";
import { type Direction, DIRECTIONS, otherThan, type Pole, uvWith } from "../../geometry/carrier.js";
import { Corner, type Outline, Side } from "../outline/outline.js";
import type { TrimmedFace } from "../trimmed-face.js";
import type { Chart } from "./chart.js";

/** Everything that a face's triangles must keep to, placed in its chart. */
export interface Fence {
  corners: Corner[];
  /** The loops. To cross one of these is to enter or leave the face. */
  sides: Side[];
  /** The sides of the box where it is cut open or ends at a pole. The face may or may not reach them. */
  walls: Side[];
}

export function fenceOf(face: TrimmedFace, outline: Outline, chart: Chart): Fence {
  const { rings } = outline;
  if (rings.length > 1 || face.seams.size > 0) shareCorners(face, outline);
  const fence: Fence = { corners: [], sides: [], walls: [] };
  for (const { corners, sides } of rings) {
    for (const corner of corners) fence.corners.push(corner);
    for (const side of sides) fence.sides.push(side);
  }

  if (outline.isCut[0] || outline.isCut[1]) addWalls(fence, face, outline, chart);
  else if (face.polesAt.size > 0) dividePoles(fence, face, outline, chart);
  for (const corner of fence.corners) chart.place(corner);
  return fence;
}

/** Where loops touch, or one passes an edge both ways, the corners in one place become one. */
function shareCorners({ carrier, seams }: TrimmedFace, { rings, box }: Outline): void {
  const known = new Map<Vector, Corner[]>();
  const replaced = new Map<Corner, Corner>();
  const isSame = (a: Corner, b: Corner): boolean =>
    DIRECTIONS.every(
      (d) => Math.abs(a.uv[d] - b.uv[d]) <= 1e-5 * (carrier.ranges[d].period || box.max[d] - box.min[d]),
    );
  for (const { runs } of rings) {
    for (const { coedge, sides } of runs) {
      for (const { from } of seams.has(coedge.edge) ? sides : sides.slice(0, 1)) {
        const others = known.get(from.point);
        const same = others?.find((other) => isSame(other, from));
        if (same) replaced.set(from, same);
        else known.set(from.point, [...(others ?? []), from]);
      }
    }
  }
  for (const ring of replaced.size > 0 ? rings : []) {
    ring.corners = ring.corners.filter((corner) => !replaced.has(corner));
    for (const side of ring.sides) {
      side.from = replaced.get(side.from) ?? side.from;
      side.to = replaced.get(side.to) ?? side.to;
    }
  }
}

/** A pole gets a corner for each cell along it, so that the triangles round it have the right normals. */
function dividePoles(fence: Fence, face: TrimmedFace, { rings }: Outline, chart: Chart): void {
  for (const side of rings.flatMap(({ sides }) => sides.filter(({ chord }) => !chord))) {
    const { uv, point } = side.from;
    const direction = uv[1] === side.to.uv[1] ? 1 : 0;
    const along = otherThan(direction);
    const added = chart.stepsBetween(along, uv[along], side.to.uv[along]).map((value) => {
      const { from } = side;
      side.from = Corner.on(face.carrier, uvWith(direction, uv[direction], value), point);
      return new Side(from, side.from);
    });
    if (added.length === 0) continue;
    // In their place in the loop, which a strip needs.
    fence.sides.splice(fence.sides.indexOf(side), 0, ...added);
    fence.corners.splice(fence.corners.indexOf(added[0].from) + 1, 0, ...added.map(({ to }) => to));
  }
}

function addWalls(fence: Fence, face: TrimmedFace, { box, isCut, poles }: Outline, chart: Chart): void {
  const { corners } = fence;
  const lineUp = (d: Direction, value: number): Corner[] =>
    corners.filter(({ uv }) => uv[d] === value).toSorted((a, b) => a.uv[otherThan(d)] - b.uv[otherThan(d)]);

  // A wall gets a corner at least once a cell. Those on the high side of a cut are copies, and come later.
  const fill = (d: Direction, value: number, point: Vector | undefined, extra: readonly number[]): void => {
    const along = otherThan(d);
    const known = lineUp(d, value).map(({ uv }) => uv[along]);
    const add = (other: number): number =>
      corners.push(Corner.on(face.carrier, uvWith(d, value, other), point));
    if (isCut[along] && known[0] !== box.min[along]) {
      add(box.min[along]);
      known.unshift(box.min[along]);
    }
    if (isCut[along]) known.push(box.max[along]);
    const wanted = [...extra];
    for (let k = 1; k < known.length; k++) wanted.push(...chart.stepsBetween(along, known[k - 1], known[k]));
    for (const other of new Set(wanted)) if (other > known[0] && other < known[known.length - 1]) add(other);
  };
  for (const pole of poles) fill(pole.direction, pole.value, pointOf(face, pole), []);
  for (const d of DIRECTIONS)
    if (isCut[d])
      fill(
        d,
        box.min[d],
        undefined,
        face.cutStops.flatMap(({ direction, value }) => (direction === d ? value : [])),
      );

  for (const d of DIRECTIONS) {
    if (!isCut[d]) continue;
    const low = lineUp(d, box.min[d]);
    const copies = new Map(
      low.map((corner) => [
        corner,
        Corner.on(face.carrier, uvWith(d, box.max[d], corner.uv[otherThan(d)]), corner.point),
      ]),
    );
    for (const copy of copies.values()) corners.push(copy);
    const middle = (box.min[d] + box.max[d]) / 2;
    for (const side of fence.sides) {
      if (side.to.uv[d] > middle) side.from = copies.get(side.from) ?? side.from;
      if (side.from.uv[d] > middle) side.to = copies.get(side.to) ?? side.to;
    }
  }

  const lines = DIRECTIONS.flatMap((d) => (isCut[d] ? [lineUp(d, box.min[d]), lineUp(d, box.max[d])] : []));
  for (const line of [...lines, ...poles.map(({ direction, value }) => lineUp(direction, value))]) {
    for (let k = 1; k < line.length; k++) fence.walls.push(new Side(line[k - 1], line[k]));
  }
}

/** That of the loop, if one touches the pole. */
function pointOf({ polesAt }: TrimmedFace, pole: Pole): Vector {
  return [...polesAt].find(([, poles]) => poles.includes(pole))?.[0] ?? pole.point;
}
