import type { Evaluator } from "../bezier/evaluator.js";
import type { Axis } from "../bezier/net.js";
import { type Grid, subdivided, triangleCount } from "./grid.js";

/**
 * A normal that turns faster than this, in radians per unit of parameter, has met a cusp or a fold. No division
 * would resolve that, so it is left as a corner.
 */
const FASTEST_TURN = 64;

/** Up to this many triangles, cells are probed at their middles too, where an S-bend could hide. */
const COARSE_GRID = 128;

/** Turns are uneven, so an interval is cut in a few parts at a time and measured again. */
const MOST_PARTS = 8;

/**
 * Adds lines until the normal turns by at most `angle` along every segment, diagonals included, and so does the
 * tangent of each side. It stops early on passing `maxTriangles`.
 */
export function refinedByAngle(
  evaluator: Evaluator,
  coarse: Grid,
  angle: number,
  maxTriangles: number,
): Grid {
  let grid = coarse;
  while (triangleCount(grid) <= maxTriangles) {
    const turns = measureTurns(evaluator, grid);
    const refine = (axis: Axis): number[] =>
      subdivided(grid[axis], (k) => {
        const resolvable = Math.floor(((grid[axis][k + 1] - grid[axis][k]) * FASTEST_TURN) / angle);
        return Math.max(1, Math.min(Math.ceil(turns[axis][k] / angle), resolvable, MOST_PARTS));
      });
    const finer = { u: refine("u"), v: refine("v") };
    if (triangleCount(finer) === triangleCount(grid)) break;
    grid = finer;
  }
  return grid;
}

/** For each interval of each axis, the largest turn that it is to blame for. */
function measureTurns(evaluator: Evaluator, grid: Grid): Record<Axis, Float64Array> {
  const probes = triangleCount(grid) <= COARSE_GRID ? 2 : 1;
  const us = subdivided(grid.u, () => probes);
  const vs = subdivided(grid.v, () => probes);
  const row = us.length;
  const normals = new Float64Array(3 * row * vs.length);
  vs.forEach((v, j) =>
    us.forEach((u, i) => {
      evaluator.evaluate(u, v);
      for (let c = 0; c < 3; c++) normals[3 * (j * row + i) + c] = evaluator.normal[c];
    }),
  );

  const turnAlong = (directions: Float64Array, start: number, step: number): number => {
    let turn = 0;
    for (let k = 0; k < probes; k++)
      turn += turnBetween(directions, start + k * step, start + (k + 1) * step);
    return turn;
  };
  const turns = { u: new Float64Array(grid.u.length - 1), v: new Float64Array(grid.v.length - 1) };
  for (let j = 0; j < turns.v.length; j++) {
    for (let i = 0; i < turns.u.length; i++) {
      const corner = probes * (j * row + i);
      const alongU = Math.max(turnAlong(normals, corner, 1), turnAlong(normals, corner + probes * row, 1));
      const alongV = Math.max(turnAlong(normals, corner, row), turnAlong(normals, corner + probes, row));
      // The diagonal turns by at most the sum of the two. Its excess is laid on the axis that turns more.
      const diagonal = turnAlong(normals, corner, row + 1);
      turns.u[i] = Math.max(turns.u[i], alongU, alongU >= alongV ? diagonal : 0);
      turns.v[j] = Math.max(turns.v[j], alongV, alongU >= alongV ? 0 : diagonal);
    }
  }

  for (const [axis, lines] of [
    ["u", us],
    ["v", vs],
  ] as const) {
    for (const at of [0, 1]) {
      const tangents = sideTangents(evaluator, axis, lines, at);
      turns[axis] = turns[axis].map((turn, k) => Math.max(turn, turnAlong(tangents, probes * k, 1)));
    }
  }
  return turns;
}

/** Unit tangents along one side, and NaN where it has none. */
function sideTangents(evaluator: Evaluator, axis: Axis, lines: readonly number[], at: number): Float64Array {
  const tangents = new Float64Array(3 * lines.length);
  const tangent = axis === "u" ? evaluator.tangentU : evaluator.tangentV;
  lines.forEach((t, k) => {
    if (axis === "u") evaluator.evaluate(t, at);
    else evaluator.evaluate(at, t);
    const length = Math.hypot(tangent[0], tangent[1], tangent[2]);
    for (let c = 0; c < 3; c++)
      tangents[3 * k + c] = length > evaluator.shortestTangent ? tangent[c] / length : Number.NaN;
  });
  return tangents;
}

/** The angle between two unit vectors of the array, or 0 if either is NaN. */
function turnBetween(directions: Float64Array, first: number, second: number): number {
  let cosine = 0;
  for (let c = 0; c < 3; c++) cosine += directions[3 * first + c] * directions[3 * second + c];
  return Math.acos(Math.max(-1, Math.min(1, cosine))) || 0;
}
