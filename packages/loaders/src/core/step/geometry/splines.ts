import type { NurbsCurve, NurbsSurface, Work } from "@burin/foundation/core";
import type { Entity } from "../part21/entity.js";
import { readPointInto, readPoints } from "./placements.js";

/** A step of the work reads this many control points. */
const STEP_POINTS = 2048;

/** One direction of a spline. */
interface Basis {
  readonly knots: Float64Array;
  /** The control points that it needs. More than the file has, if they wrap round. */
  readonly count: number;
}

export function readSplineCurve(spline: Entity, scale: number): NurbsCurve {
  const degree = spline.number(1);
  const ids = spline.refs(2);
  const { knots, count } = readBasis(spline, degree, ids.length, 6, 7);
  const wrap = (values: number[]): number[] =>
    count === ids.length ? values : values.concat(values.slice(0, count - ids.length));

  const points = readPoints(spline.file, wrap(ids), scale);
  if (!spline.is("RATIONAL_B_SPLINE_CURVE")) return { type: "nurbs", degree, knots, points };
  const weights = spline.numbers(spline.length - 1);
  checkWeights(spline, weights, ids);
  return { type: "nurbs", degree, knots, points, weights: new Float64Array(wrap(weights)) };
}

/** A net may have a million points, so this is work that can pause. */
export function* readSplineSurface(spline: Entity, scale: number): Work<NurbsSurface> {
  const [degreeU, degreeV] = [spline.number(1), spline.number(2)];
  const [ids, ends, ratios]: number[][] = [[], [], []];
  yield* spline.rows(3, "references", { values: ids, ends });
  const [rowLength = 0] = ends;
  if (ends.some((end, row) => end !== (row + 1) * rowLength) || ids.length !== ends.length * rowLength)
    throw spline.error("its rows of control points differ in length.");
  const u = readBasis(spline, degreeU, ends.length, 8, 10);
  const v = readBasis(spline, degreeV, rowLength, 9, 11);
  const isRational = spline.is("RATIONAL_B_SPLINE_SURFACE");
  if (isRational) {
    yield* spline.rows(spline.length - 1, "numbers", { values: ratios });
    checkWeights(spline, ratios, ids);
  }

  // The file's net runs fastest in v, and the model's in u. Counts past the file's wrap round.
  const points = new Float64Array(3 * u.count * v.count);
  const weights = isRational ? new Float64Array(u.count * v.count) : undefined;
  for (let i = 0, done = 0; i < u.count; i++) {
    for (let j = 0; j < v.count; j++) {
      const from = (i % ends.length) * rowLength + (j % rowLength);
      const to = j * u.count + i;
      readPointInto(points, to, spline.file.entity(ids[from]), scale);
      if (weights) weights[to] = ratios[from];
      if (++done % STEP_POINTS === 0) yield;
    }
  }
  const surface: NurbsSurface = { type: "nurbs", degreeU, degreeV, knotsU: u.knots, knotsV: v.knots, points };
  return weights ? { ...surface, weights } : surface;
}

function checkWeights(spline: Entity, weights: number[], points: number[]): void {
  if (weights.length !== points.length)
    throw spline.error(`it has ${weights.length} weights for ${points.length} control points.`);
}

/** The last two arguments are the attributes that hold the knots, if the spline is of a type that lists them. */
function readBasis(
  spline: Entity,
  degree: number,
  count: number,
  repeatsAt: number,
  valuesAt: number,
): Basis {
  if (!Number.isInteger(degree) || degree < 1 || degree > count)
    throw spline.error(`its degree, ${degree}, does not suit its ${count} control points.`);
  const length = count + degree + 1;
  if (!spline.type.endsWith("WITH_KNOTS")) {
    const knots = Float64Array.from({ length }, (_, k) =>
      impliedKnot(spline, k - degree, degree, count - degree),
    );
    return { knots, count };
  }

  const repeats = spline.numbers(repeatsAt);
  const values = spline.numbers(valuesAt);
  const total = repeats.reduce((sum, repeat) => sum + repeat, 0);
  const isPeriodic = total - repeats[0] === count && repeats[0] === repeats.at(-1) && repeats[0] <= degree;
  const isWhole = repeats.every((repeat) => Number.isInteger(repeat) && repeat >= 0);
  if (!isWhole || repeats.length !== values.length || (total !== length && !isPeriodic))
    throw spline.error(`its knots do not suit ${count} control points of degree ${degree}.`);

  // A periodic spline lists one period. Written out, it has this many more knots at each end.
  const extra = isPeriodic ? degree + 1 - repeats[0] : 0;
  const knots = new Float64Array(total + 2 * extra);
  for (let k = 0, next = extra; k < values.length; k++) {
    for (let copy = 0; copy < repeats[k]; copy++) knots[next++] = values[k];
  }
  const period = values[values.length - 1] - values[0];
  for (let k = 0; k < extra; k++) {
    knots[extra - 1 - k] = knots[extra - 1 - k + count] - period;
    knots[extra + total + k] = knots[extra + total + k - count] + period;
  }
  return { knots, count: count + extra };
}

/** Knots are counted from the one where the spline starts. `spans` is what a uniform spline would have. */
function impliedKnot(spline: Entity, knot: number, degree: number, spans: number): number {
  if (spline.type.startsWith("UNIFORM")) return knot;
  const clamped = Math.min(Math.max(knot, 0), spans);
  return spline.type.startsWith("BEZIER") ? Math.ceil(clamped / degree) : clamped;
}
