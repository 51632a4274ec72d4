// The base rule: each patch is divided by the length of its boundaries' control polygons on screen.

import type { Work } from "@burin/foundation/core";
import { pointsOf } from "../bezier/net.js";
import { isTriangle, sidePolygons } from "../patchwork/patch.js";
import type { Piece } from "../patchwork/patchwork.js";
import { type Grid, gridOver, leavesOf, type Rule, taperedGrid } from "./grid.js";
import type { Screen } from "./screen.js";

/** What is out of view is divided no finer than this, which still serves shadows and reflections. */
const HIDDEN_CELLS = 8;

/** A patch that spans more viewports than this is divided in parts, so that only what is in view gets fine. */
const VIEWPORTS_PER_PATCH = 4;
const VIEWPORTS_PER_PART = 0.5;

export function* gridByLength(piece: Piece, screens: readonly Screen[], segmentPixels: number): Work<Grid> {
  const rule: Rule = (part, depth) => {
    const points = pointsOf(part.points);
    const cells = { u: 1, v: 1 };
    let isTooLarge = false;
    for (const screen of screens) {
      const { isHidden, isWhole } = screen.footprint(points);
      const [u0, v1, u1, v0] = sidePolygons(part).map((polygon) => screen.polygonPixels(polygon));
      const most = isHidden ? Math.ceil(HIDDEN_CELLS / 2 ** depth) : Infinity;
      cells.u = Math.max(cells.u, Math.min(most, Math.ceil(Math.max(u0, u1) / segmentPixels)));
      cells.v = Math.max(cells.v, Math.min(most, Math.ceil(Math.max(v0, v1) / segmentPixels)));
      const viewports = Math.max(u0, u1, v0, v1) / Math.max(screen.width, screen.height);
      isTooLarge ||=
        !isHidden && !isWhole && viewports > (depth === 0 ? VIEWPORTS_PER_PATCH : VIEWPORTS_PER_PART);
    }
    return { cells, halveU: isTooLarge, halveV: isTooLarge };
  };

  const leaves = yield* leavesOf(piece.net, rule);
  // A triangle's apex counts as a collapsed side.
  const isWholeTriangle = isTriangle(piece.shape) && leaves.length === 1 && piece.collapsedSides.length === 1;
  const { cells } = leaves[0].verdict;
  return isWholeTriangle ? taperedGrid(piece, Math.max(cells.u, cells.v)) : gridOver(piece, leaves);
}
