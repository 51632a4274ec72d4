import type { Body, Face, Vector } from "@burin/foundation/core";
import { bordersOf } from "../geometry/borders.js";
import { courseOf } from "../geometry/course.js";
import { valuesBetween } from "../geometry/range.js";
import type { Shapes } from "../geometry/shapes.js";
import type { Stretch } from "../geometry/stretch.js";
import { norm, turnBetween, unit } from "../vectors.js";
import { type Owner, Piece } from "./piece.js";

/** Where a curve turns by more than this at one point, another face probably begins beside it. */
const CORNER = 0.3;

/** As a share of a face's perimeter. A piece so short is a pole, or a slip. */
const POINT = 1e-7;

/** The boundary of one face, in pieces. */
export interface Outline {
  readonly loops: readonly (readonly Piece[])[];
  /** Of the loops that are only a vertex. */
  readonly tips: readonly Vector[];
}

/** Undefined for a face that cannot be sewn. If that is for a fault, the tessellator will name it. */
export function outlineOf(body: Body, index: number, shapes: Shapes): Outline | undefined {
  const owner: Owner = { index, perimeter: 0 };
  const tips: Vector[] = [];
  let loops: Piece[][];
  try {
    const face = body.faces[index];
    loops = (face.loops ?? []).flatMap((loop) => {
      if ("edges" in loop) return [loop.edges.map((use) => pieceOf(use))];
      tips.push(shapes.vertex(body, loop.vertex));
      return [];
    });
    if (loops.length === 0) loops.push(borderOf(face));
  } catch {
    return undefined;
  }

  owner.perimeter = loops.flat().reduce((sum, { length }) => sum + length, 0);
  for (const piece of loops.flat()) piece.cut(cornersOf(piece.stretch));
  const isProper = ({ length }: Piece): boolean => length > POINT * owner.perimeter;
  loops = loops
    .map((loop) => loop.flatMap(({ leaves }) => leaves).filter(isProper))
    .filter(({ length }) => length > 0);
  return loops.length > 0 && Number.isFinite(owner.perimeter) ? { loops, tips } : undefined;

  function pieceOf({ edge, reversed }: { edge: number; reversed: boolean }): Piece {
    const { curve, stretch } = courseOf((body.edges ?? [])[edge], shapes, (k) => shapes.vertex(body, k));
    return new Piece(owner, curve, reversed ? turned(stretch) : stretch);
  }

  function borderOf({ surface, domain, reversed }: Face): Piece[] {
    if (surface.type === "triangles" || surface.type === "bezier-triangle") return [];
    const border = bordersOf(surface, domain, shapes).map((curve) => {
      const stretch = shapes.stretch(curve);
      return new Piece(owner, curve, reversed ? turned(stretch) : stretch);
    });
    return reversed ? border.toReversed() : border;
  }
}

function turned({ path, from, to }: Stretch): Stretch {
  return { path, from: to, to: from };
}

/** As rising shares of the stretch. */
function cornersOf({ path, from, to }: Stretch): number[] {
  const nudge = 1e-9 * (to - from);
  const isCorner = (t: number): boolean => {
    const [before, after] = [path.at(t - nudge).velocity, path.at(t + nudge).velocity];
    // Along a pole a curve on a surface stands still, and has no direction to turn from.
    const [slower, faster] = [norm(before), norm(after)].toSorted((a, b) => a - b);
    return slower < POINT * faster || turnBetween(unit(before), unit(after)) > CORNER;
  };
  return valuesBetween(path.joints, path.range, Math.min(from, to), Math.max(from, to))
    .filter(isCorner)
    .map((t) => (t - from) / (to - from))
    .toSorted((a, b) => a - b);
}
