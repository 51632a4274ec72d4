import {
  type Body,
  BurinError,
  checkNumber,
  type Curve,
  type Extrusion,
  invalidArgument,
  quote,
  type Revolution,
  type Surface,
  type Vector,
} from "@burin/foundation/core";
import { DEFAULT_MAX_DEGREE } from "../settings.js";
import { addScaled, scaled, subtract, ZERO } from "../vectors.js";
import { Axes, checkDirection, checkVector } from "./axes.js";
import type { Carrier, Formula } from "./carrier.js";
import { EllipsePath, hyperbolaPath, LinePath, parabolaPath } from "./conics.js";
import { PlaneCarrier, turnedCarrier } from "./elementary.js";
import { FreeCarrier } from "./free-carrier.js";
import { FreePath, type Path } from "./path.js";
import { evenSteps, isPast } from "./range.js";
import { ruledFormula } from "./ruled.js";
import { splineFormula, splinePath } from "./splines.js";
import { chainPath, type Stretch, stretchOf } from "./stretch.js";
import { extrusionFormula, offsetFormula, revolutionFormula } from "./swept.js";

/** Shapes may be made of shapes, but not without end. */
const MAX_NESTING = 64;

/** A curve may go round a closed surface, as a thread does, but no more often than this. */
const MOST_TURNS = 1000;

/** Checks a model's curves and surfaces, and makes them ready to be evaluated. */
export class Shapes {
  readonly #zero: Vector;
  readonly #maxDegree: number;
  readonly #depth: number;

  /** All points are measured from `zero`. */
  constructor(zero: Vector, maxDegree = DEFAULT_MAX_DEGREE, depth = 0) {
    if (depth > MAX_NESTING) throw new BurinError("limit-exceeded", "A curve or surface is made of itself.");
    this.#zero = zero;
    this.#maxDegree = maxDegree;
    this.#depth = depth;
  }

  point(point: Vector): Vector {
    return subtract(checkVector("A point", point), this.#zero);
  }

  vertex({ vertices }: Body, index: number): Vector {
    const point = vertices?.[index];
    if (!point) throw invalidArgument("A vertex", "an index into the body's vertices", index);
    return this.point(point);
  }

  path(curve: Curve): Path {
    const zero = this.#zero;
    switch (curve?.type) {
      case "line":
        return new LinePath(curve, zero);
      case "circle":
        return new EllipsePath(new Axes(curve.frame, zero), curve.radius, curve.radius);
      case "ellipse":
        return new EllipsePath(new Axes(curve.frame, zero), curve.radiusX, curve.radiusY);
      case "hyperbola":
        return hyperbolaPath(curve, zero);
      case "parabola":
        return parabolaPath(curve, zero);
      case "nurbs":
        return splinePath(curve, zero, this.#maxDegree);
      case "polyline": {
        const last =
          checkNumber("The number of points", curve.points?.length / 3, { integer: true, min: 2 }) - 1;
        const knots = [...evenSteps([0, 0], last, last), last];
        return splinePath({ type: "nurbs", degree: 1, knots, points: curve.points }, zero, 1);
      }
      case "trimmed":
        return chainPath([this.stretch(curve)]);
      case "composite": {
        checkNumber("The number of segments", curve.segments?.length, { min: 1 });
        return chainPath(curve.segments.map((segment) => this.#inner().stretch(segment)));
      }
      case "on-surface":
        return pathOn(this.#inner().formula(curve.surface), this.#inner(ZERO).stretch(curve.curve));
      default:
        throw invalidArgument("A curve", "of a known type", curve);
    }
  }

  /** All of a bounded curve. */
  stretch(curve: Curve): Stretch {
    const placed = (end?: number | Vector): number | Vector | undefined =>
      typeof end === "object" ? this.point(end) : end;
    const stretch =
      curve?.type === "trimmed"
        ? stretchOf(this.#inner().path(curve.curve), placed(curve.from), placed(curve.to), !!curve.reversed)
        : stretchOf(this.path(curve), undefined, undefined, false);
    if (Number.isFinite(stretch.to - stretch.from)) return stretch;
    throw new BurinError("invalid-argument", `A ${curve.type} curve has no ends.`);
  }

  /** With the parameters that the model gives it, however far they lead. */
  formula(surface: Surface): Formula {
    if (surface?.type === "extrusion" || surface?.type === "revolution") return this.#swept(surface, []);
    const isOffset = surface?.type === "offset";
    return isOffset
      ? offsetFormula(this.#inner().formula(surface.surface), checkNumber("distance", surface.distance))
      : this.carrier(surface, () => []);
  }

  /** `border` gives points of a face's edges, to say where on an endless or divided surface it lies. */
  carrier(surface: Surface, border: () => readonly Vector[], offset = 0): Carrier {
    const free = (formula: Formula): Carrier =>
      new FreeCarrier(offset === 0 ? formula : offsetFormula(formula, offset));
    switch (surface?.type) {
      case "plane":
        return new PlaneCarrier(new Axes(surface.frame, this.#zero), offset);
      case "cylinder":
      case "cone":
      case "sphere":
      case "torus":
        return turnedCarrier(surface, new Axes(surface.frame, this.#zero), offset, border);
      case "bezier":
      case "nurbs":
        return free(splineFormula(surface, this.#zero, this.#maxDegree));
      case "extrusion":
      case "revolution":
        return free(this.#swept(surface, border()));
      case "ruled": {
        const rails = [surface.curve, surface.other].map((rail) => chainPath([this.#inner().stretch(rail)]));
        return free(ruledFormula(rails, !!surface.byLength));
      }
      case "offset":
        return this.#inner().carrier(
          surface.surface,
          border,
          offset + checkNumber("distance", surface.distance),
        );
      default:
        throw new BurinError(
          "invalid-argument",
          `A surface of type ${quote(surface?.type)} cannot be trimmed.`,
        );
    }
  }

  #swept(surface: Extrusion | Revolution, border: readonly Vector[]): Formula {
    const path = this.#inner().path(surface.curve);
    if (surface.type === "extrusion") {
      return extrusionFormula(path, checkDirection("direction", surface.direction), border);
    }
    const axes = new Axes({ origin: surface.origin, z: surface.axis, x: ZERO }, this.#zero);
    return revolutionFormula(path, axes, border, surface.angles);
  }

  #inner(zero = this.#zero): Shapes {
    return new Shapes(zero, this.#maxDegree, this.#depth + 1);
  }
}

/** The image of a stretch whose x and y are a surface's u and v. */
export function pathOn(surface: Formula, stretch: Stretch): Path {
  const flat = chainPath([stretch]);
  const { min, max, breaks } = flat.range;
  for (const t of breaks) {
    const { point } = flat.at(t);
    if (surface.ranges.some((own, d) => Math.abs(point[d] - own.min) > MOST_TURNS * (own.max - own.min)))
      throw new BurinError("invalid-argument", "A curve on it runs far out of its parameters.");
  }
  // It may cross every piece of the surface.
  const pieces = surface.ranges.reduce((sum, range) => sum + range.steps * (range.breaks.length - 1), 8);
  const range = { min, max, period: 0, breaks, steps: Math.ceil(pieces / (breaks.length - 1)) };
  return new FreePath(range, flat.joints, (t) => {
    const { point: uv, velocity } = flat.at(t);
    const { point, du, dv } = surface.at(uv[0], uv[1]);
    // Past a border the surface keeps to that border, however the curve moves across it.
    const pace = (d: 0 | 1): number => (isPast(surface.ranges[d], uv[d]) ? 0 : velocity[d]);
    return { point, velocity: addScaled(scaled(du, pace(0)), dv, pace(1)) };
  });
}
