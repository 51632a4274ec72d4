import {
  BurinError,
  checkChoice,
  checkNumber,
  type ControlPoints,
  invalidArgument,
  type PatchSurface,
} from "@burin/foundation/core";
import { LARGEST } from "../geometry/axes.js";

/** Weights that differ by a factor put a whole stretch of the shape into that small a share of its parameters. */
const WIDEST_WEIGHTS = 1e8;

/** Throws, naming the field under `name`, unless the surface is well formed. */
export function checkSurface(name: string, surface: PatchSurface): void {
  if (typeof surface !== "object" || surface === null) throw invalidArgument(name, "a surface", surface);
  checkChoice(`${name}.type`, surface.type, ["bezier", "bezier-triangle", "nurbs"]);
  checkPoints(name, surface, pointCount(name, surface));
}

export function checkPoints(name: string, { points, weights }: ControlPoints, count: number): void {
  checkLength(`${name}.points`, points, 3 * count, `x, y and z of ${count} points`);
  for (let k = 0; k < 3 * count; k++) {
    if (Math.abs(points[k]) < LARGEST && typeof points[k] === "number") continue;
    throw invalidArgument(`${name}.points[${k}]`, `a finite number below ${LARGEST}`, points[k]);
  }
  if (weights === undefined) return;
  checkLength(`${name}.weights`, weights, count, "one for each point");
  let [least, greatest] = [Infinity, 0];
  for (let k = 0; k < count; k++) {
    if (!(Number.isFinite(weights[k]) && weights[k] > 0)) {
      checkNumber(`${name}.weights[${k}]`, weights[k], { above: 0 });
    }
    least = Math.min(least, weights[k]);
    greatest = Math.max(greatest, weights[k]);
  }
  if (greatest > WIDEST_WEIGHTS * least) {
    const message = `${name}.weights must be within a factor of ${WIDEST_WEIGHTS}, but run from ${least} to ${greatest}.`;
    throw new BurinError("invalid-argument", message);
  }
}

export function highestDegree(surface: PatchSurface): number {
  return surface.type === "bezier-triangle" ? surface.degree : Math.max(surface.degreeU, surface.degreeV);
}

function pointCount(name: string, surface: PatchSurface): number {
  const degree = (field: string, value: number): number =>
    checkNumber(`${name}.${field}`, value, { integer: true, min: 1 });
  if (surface.type === "bezier-triangle") {
    return ((degree("degree", surface.degree) + 1) * (surface.degree + 2)) / 2;
  }
  const degreeU = degree("degreeU", surface.degreeU);
  const degreeV = degree("degreeV", surface.degreeV);
  if (surface.type === "bezier") return (degreeU + 1) * (degreeV + 1);
  return (
    pointsForKnots(`${name}.knotsU`, surface.knotsU, degreeU) *
    pointsForKnots(`${name}.knotsV`, surface.knotsV, degreeV)
  );
}

/** Checks the knots, and says how many control points go with them. */
export function pointsForKnots(name: string, knots: ArrayLike<number> | undefined, degree: number): number {
  if (!knots || !(knots.length >= 2 * degree + 2)) {
    throw invalidArgument(name, `at least ${2 * degree + 2} numbers for degree ${degree}`, knots);
  }
  for (let k = 0; k < knots.length; k++) {
    const min = k > 0 ? knots[k - 1] : -Infinity;
    if (!Number.isFinite(knots[k]) || knots[k] < min) checkNumber(`${name}[${k}]`, knots[k], { min });
  }
  const count = knots.length - degree - 1;
  if (knots[degree] === knots[count]) {
    throw new BurinError(
      "invalid-argument",
      `${name} must span a domain, but it begins and ends at ${knots[count]}.`,
    );
  }
  return count;
}

function checkLength(
  name: string,
  values: ArrayLike<number> | undefined,
  length: number,
  what: string,
): void {
  if (values?.length === length) return;
  const found = values?.length ?? "none";
  throw new BurinError(
    "invalid-argument",
    `${name} must hold ${length} numbers, ${what}, but holds ${found}.`,
  );
}
