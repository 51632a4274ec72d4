import type { Work } from "@burin/foundation/core";
import type { Evaluator } from "../bezier/evaluator.js";
import { type Grid, subdivided, triangleCount } from "./grid.js";
import { type Turns, turnsBeyond } from "./turns.js";

/**
 * A normal that turns faster than this, in radians per unit of parameter, has met a cusp or a fold. No division
 * would resolve that, so it is left as a corner.
 */
const FASTEST_TURN = 64;

/** Turns are uneven, so an interval is cut in a few parts at a time and measured again. */
const MOST_PARTS = 8;

/**
 * Adds lines until the normal turns by at most `angle` along every segment, diagonals included, and so does the
 * tangent of each side. It stops early on passing `maxTriangles`.
 */
export function* refinedByAngle(
  evaluator: Evaluator,
  coarse: Grid,
  angle: number,
  maxTriangles: number,
): Work<Grid> {
  let grid = coarse;
  while (triangleCount(grid) <= maxTriangles) {
    const turns =
      (yield* turnsBeyond(evaluator, grid, angle)) ?? (yield* hiddenTurns(evaluator, grid, angle));
    if (!turns) break;
    const finer = { u: refined(grid.u, turns.u, angle), v: refined(grid.v, turns.v, angle) };
    if (triangleCount(finer) === triangleCount(grid)) break;
    grid = finer;
  }
  return grid;
}

function refined(lines: readonly number[], turns: readonly number[], angle: number): number[] {
  return subdivided(lines, (k) => {
    const resolvable = Math.floor(((lines[k + 1] - lines[k]) * FASTEST_TURN) / angle);
    return Math.max(1, Math.min(Math.ceil(turns[k] / angle), resolvable, MOST_PARTS));
  });
}

/** With fewer cells than its degree, a patch can hide an S-bend in one. So those are probed at their middles. */
function* hiddenTurns(evaluator: Evaluator, { u, v }: Grid, angle: number): Work<Turns | undefined> {
  const probesU = u.length <= evaluator.net.degreeU ? 2 : 1;
  const probesV = v.length <= evaluator.net.degreeV ? 2 : 1;
  if (probesU === 1 && probesV === 1) return undefined;

  const probed = { u: subdivided(u, () => probesU), v: subdivided(v, () => probesV) };
  const halves = yield* turnsBeyond(evaluator, probed, angle / 2);
  return halves && { u: summed(halves.u, probesU), v: summed(halves.v, probesV) };
}

function summed(turns: number[], probes: number): number[] {
  if (probes === 1) return turns;
  const sums: number[] = [];
  for (let k = 0; k < turns.length; k += 2) sums.push(turns[k] + turns[k + 1]);
  return sums;
}
