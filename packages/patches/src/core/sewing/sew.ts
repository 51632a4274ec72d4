// Gives topology to faces that came with none. Boundaries that coincide become one edge, which the tessellator
// samples once for all its faces, so no zoom opens a crack there.

import type { Body, Work } from "@burin/foundation/core";
import { Shapes } from "../geometry/shapes.js";
import { Bounds, distance, ZERO } from "../vectors.js";
import { BodyWriter } from "./body-writer.js";
import { cutAtJunctions, joinEnds, sewMatches } from "./match.js";
import { type Outline, outlineOf } from "./outlines.js";
import type { Piece } from "./piece.js";
import { type Shell, shellsOf } from "./shells.js";

/**
 * As shares of the faces' diagonal. Many exporters declare their arithmetic's precision and not their model's, and
 * a few a pen's width, so the tolerance is held between the last two.
 */
const EXACT = 1e-7;
const LEAST_TOLERANCE = 1e-4;
const MOST_TOLERANCE = 1e-2;

/** Each round reaches this many times as far as the last. */
const WIDENING = 10;

export interface SewOptions {
  /** The widest gap that the source takes for none. */
  readonly tolerance?: number;
  /** Open shells become one sheet if this gives the same for their first faces. By default all do. */
  readonly sheetOf?: (face: number) => unknown;
}

export interface SewnBody {
  readonly body: Body;
  /** The index that its first face had. */
  readonly firstFace: number;
}

/**
 * Sews faces that share no edges into a solid for each closed shell, and sheets for the rest. Each face has loops of
 * its own, or is all of its surface's domain.
 */
export function* sew(source: Body, { tolerance = 0, sheetOf }: SewOptions = {}): Work<SewnBody[]> {
  const shapes = new Shapes(ZERO);
  const bounds = new Bounds();
  const outlines: (Outline | undefined)[] = [];
  for (const index of source.faces.keys()) {
    outlines.push(outlineOf(source, index, shapes));
    for (const piece of outlines[index]?.loops.flat() ?? []) bounds.addBounds(piece.bounds);
    yield;
  }
  const size = bounds.diagonal;
  const widest = Math.min(Math.max(tolerance, LEAST_TOLERANCE * size), MOST_TOLERANCE * size);
  const loops = outlines.flatMap((outline) => outline?.loops ?? []);
  for (const loop of loops) link(loop, widest);
  yield* joinEnds(loops.flat(), EXACT * size);
  yield* sewPieces(loops.flat(), EXACT * size, widest);

  const sewn = outlines.map((outline) => outline && settled(outline));
  const bodies: SewnBody[] = [];
  for (const { faces, isClosed } of gathered(yield* shellsOf(sewn), sheetOf)) {
    const writer = new BodyWriter(source);
    for (const face of faces) {
      writer.add(source.faces[face], sewn[face]);
      yield;
    }
    const { edges, vertices } = writer;
    const kind = isClosed ? "solid" : "sheet";
    bodies.push({
      body: { ...source, kind, sewn: true, faces: writer.faces, edges, vertices },
      firstFace: faces[0],
    });
  }
  return bodies;
}

/** Joins each piece's end to the next one's start. The tessellator closes wider gaps, and reports them. */
function link(loop: readonly Piece[], reach: number): void {
  loop.forEach(({ end }, k) => {
    const { start } = loop[(k + 1) % loop.length];
    if (distance(end.point, start.point) <= reach) end.join(start);
  });
}

/**
 * The narrowest gaps are closed first, so that a face narrower than the tolerance finds its own neighbours before
 * they find each other.
 */
function* sewPieces(all: readonly Piece[], narrowest: number, widest: number): Work<void> {
  let free = all;
  function* match(reach: number): Work<void> {
    yield* sewMatches(free, reach);
    free = free.filter(({ isSewn, hasCollapsed }) => !isSewn && !hasCollapsed);
  }

  const rounds = Math.ceil(Math.log(widest / narrowest) / Math.log(WIDENING));
  for (let left = rounds; left >= 0 && free.length > 0; left--) {
    const reach = widest / WIDENING ** left;
    yield* match(reach);
    yield* cutAtJunctions(free, reach);
    free = free.flatMap(({ leaves }) => leaves);
    yield* match(reach);
  }
  // The last joints may have brought the ends of very short pieces together.
  yield* match(widest);
}

/** With the pieces that cutting and collapsing have left. A face that has shrunk to a point is not sewn. */
function settled({ loops, tips }: Outline): Outline | undefined {
  const left = loops
    .map((loop) => loop.flatMap(({ leaves }) => leaves).filter(({ leader }) => !leader.hasCollapsed))
    .filter(({ length }) => length > 0);
  return left.length > 0 ? { loops: left, tips } : undefined;
}

/** A draw call for each loose face would be too many. */
function gathered(shells: readonly Shell[], sheetOf: SewOptions["sheetOf"]): Shell[] {
  const sheets = new Map<unknown, Shell>();
  return shells.filter((shell) => {
    if (shell.isClosed) return true;
    const key = sheetOf?.(shell.faces[0]);
    const sheet = sheets.get(key);
    if (sheet) for (const face of shell.faces) sheet.faces.push(face);
    else sheets.set(key, shell);
    return !sheet;
  });
}
