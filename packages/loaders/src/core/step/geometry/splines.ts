import { finish, type NurbsCurve, type NurbsSurface } from "@burin/foundation/core";
import type { Entity } from "../part21/entity.js";
import { readPoints } from "./placements.js";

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
  const weights = readWeights(spline, spline.is("RATIONAL_B_SPLINE_CURVE"), ids.length);
  const arrange = (values: number[]): number[] =>
    count === ids.length ? values : arrangeNet(values, 1, count, 1);

  const points = readPoints(spline.file, arrange(ids), scale);
  if (!weights) return { type: "nurbs", degree, knots, points };
  return { type: "nurbs", degree, knots, points, weights: new Float64Array(arrange(weights)) };
}

export function readSplineSurface(spline: Entity, scale: number): NurbsSurface {
  const [degreeU, degreeV] = [spline.number(1), spline.number(2)];
  const { values: ids, ends } = finish(spline.rows(3, "references"));
  const [rowLength = 0] = ends;
  if (ends.some((end, row) => end !== (row + 1) * rowLength) || ids.length !== ends.length * rowLength)
    throw spline.error("its rows of control points differ in length.");
  const u = readBasis(spline, degreeU, ends.length, 8, 10);
  const v = readBasis(spline, degreeV, rowLength, 9, 11);
  const weights = readWeights(spline, spline.is("RATIONAL_B_SPLINE_SURFACE"), ids.length);
  const arrange = (values: number[]): number[] => arrangeNet(values, rowLength, u.count, v.count);

  const points = readPoints(spline.file, arrange(ids), scale);
  const surface: NurbsSurface = { type: "nurbs", degreeU, degreeV, knotsU: u.knots, knotsV: v.knots, points };
  return weights ? { ...surface, weights: new Float64Array(arrange(weights)) } : surface;
}

/** The file's nets run fastest in v, and the model's in u. Counts past the file's wrap round. */
function arrangeNet(values: number[], rowLength: number, countU: number, countV: number): number[] {
  const rowCount = values.length / rowLength;
  const net: number[] = [];
  for (let j = 0; j < countV; j++) {
    for (let i = 0; i < countU; i++) net.push(values[(i % rowCount) * rowLength + (j % rowLength)]);
  }
  return net;
}

function readWeights(spline: Entity, isRational: boolean, count: number): number[] | undefined {
  if (!isRational) return undefined;
  const weights = spline.numbers(spline.length - 1);
  if (weights.length === count) return weights;
  throw spline.error(`it has ${weights.length} weights for ${count} control points.`);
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
