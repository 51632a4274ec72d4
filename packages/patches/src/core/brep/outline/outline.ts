import type { Vector } from "@burin/foundation/core";
import type { Carrier, Pole, Spot, UV } from "../../geometry/carrier.js";
import { distance, ZERO } from "../../vectors.js";
import type { Coedge } from "../edges/loops.js";
import { type Chord, sagOf } from "../edges/requests.js";

/** On a curved surface a straight side strays from its edge too, if it is this many times the slack in length. */
const LONG_FOR_SLACK = 300;

const NOWHERE: Spot = { point: ZERO, normal: ZERO };

/** A vertex of a face. One point in space is several corners on a seam or at a pole. */
export class Corner {
  readonly uv: UV;
  /** Where it is drawn. On an edge this is the edge's point, which may be a little off the surface. */
  readonly point: Vector;
  /** The surface at its parameters, once they are settled. */
  spot = NOWHERE;
  /** Its place in the face's chart. */
  x = 0.5;
  y = 0.5;
  /** Its place in the list that it is triangulated from. */
  index = -1;

  constructor(uv: UV, point: Vector) {
    this.uv = uv;
    this.point = point;
  }

  static on(carrier: Carrier, uv: UV, point?: Vector): Corner {
    const spot = carrier.spot(uv[0], uv[1]);
    const corner = new Corner(uv, point ?? spot.point);
    corner.spot = spot;
    return corner;
  }

  get normal(): Vector {
    return this.spot.normal;
  }
}

/** Whether a triangle has two corners in one point, and so is left out. */
export function isCollapsed(a: Corner, b: Corner, c: Corner): boolean {
  return a.point === b.point || b.point === c.point || c.point === a.point;
}

/** A straight piece of a face's outline. */
export class Side {
  from: Corner;
  to: Corner;
  /** Absent along a pole, and along a cut. */
  readonly chord: Chord | undefined;
  /** Once there are triangles: 1 if they are on its left, −1 if on its right, and 0 if on both sides or neither. */
  hand = 0;

  constructor(from: Corner, to: Corner, chord?: Chord) {
    this.from = from;
    this.to = to;
    this.chord = chord;
  }

  /**
   * Whether more samples could make room beside it. They cannot once it is as near to its edge as the edge is to
   * its vertices and its surface, and would only make more triangles that the file's looseness folds.
   */
  isWorthDividing(isFlat: boolean): boolean {
    const { from, to, chord } = this;
    if (!chord) return false;
    const gap = isFlat
      ? 0
      : Math.max(distance(from.point, from.spot.point), distance(to.point, to.spot.point));
    const slack = Math.max(gap, chord.edge.slack());
    return sagOf(chord) > slack / 4 || (!isFlat && distance(from.point, to.point) > LONG_FOR_SLACK * slack);
  }
}

/** The sides along one coedge. */
export interface Run {
  readonly coedge: Coedge;
  readonly sides: readonly Side[];
}

/** One loop, laid out in the surface's parameters. */
export interface Ring {
  corners: Corner[];
  sides: Side[];
  readonly runs: readonly Run[];
  /** How many times it goes round the surface in u and in v. */
  readonly winding: readonly [number, number];
  readonly poles: readonly Pole[];
}

export interface Box {
  readonly min: UV;
  readonly max: UV;
}

export function boxOf(rings: readonly Ring[]): Box {
  const min: UV = [Infinity, Infinity];
  const max: UV = [-Infinity, -Infinity];
  for (const { corners } of rings) {
    for (const { uv } of corners) {
      min[0] = Math.min(min[0], uv[0]);
      min[1] = Math.min(min[1], uv[1]);
      max[0] = Math.max(max[0], uv[0]);
      max[1] = Math.max(max[1], uv[1]);
    }
  }
  return { min, max };
}

/** All the loops of a face, in one piece of the parameter plane. */
export interface Outline {
  readonly rings: readonly Ring[];
  readonly box: Box;
  /** The directions in which the face goes all round, and is cut open along the box's two sides. */
  readonly isCut: readonly [boolean, boolean];
  /** The poles that are sides of the box, where it is cut. */
  readonly poles: readonly Pole[];
  /** Whether the loops' direction chose the larger part of a closed surface. */
  readonly isMostOfSurface: boolean;
}
