import {
  type CentralConic,
  checkNumber,
  type Line,
  type Parabola,
  type Vector,
} from "@burin/foundation/core";
import { addScaled, dot, subtract } from "../vectors.js";
import { Axes, checkDirection, checkVector } from "./axes.js";
import { nearestOn, type Path, type PathPoint } from "./path.js";
import { AROUND, ENDLESS, FULL_TURN, type Range, rangeOf } from "./range.js";

const NO_JOINTS: readonly number[] = [];
const OPEN_CONIC = rangeOf(-Infinity, Infinity, 16);
const OVAL = rangeOf(0, FULL_TURN, 32, true);

export class LinePath implements Path {
  readonly range = ENDLESS;
  readonly joints = NO_JOINTS;
  readonly radius = Infinity;
  readonly #origin: Vector;
  readonly #direction: Vector;

  constructor({ origin, direction }: Line, zero: Vector) {
    this.#origin = subtract(checkVector("origin", origin), zero);
    this.#direction = checkDirection("direction", direction);
  }

  at(t: number): PathPoint {
    return { point: addScaled(this.#origin, this.#direction, t), velocity: this.#direction };
  }

  locate(point: Vector): number {
    return dot(subtract(point, this.#origin), this.#direction) / dot(this.#direction, this.#direction);
  }
}

/** A circle too. */
export class EllipsePath implements Path {
  readonly range: Range;
  readonly joints = NO_JOINTS;
  readonly radius: number | undefined;
  readonly #axes: Axes;
  readonly #a: number;
  readonly #b: number;

  constructor(axes: Axes, a: number, b: number) {
    this.#axes = axes;
    this.#a = checkNumber("radius", a, { min: 0 });
    this.#b = checkNumber("radius", b, { min: 0 });
    this.radius = a === b ? a : undefined;
    this.range = a === b ? AROUND : OVAL;
  }

  at(t: number): PathPoint {
    const cos = Math.cos(t);
    const sin = Math.sin(t);
    return {
      point: this.#axes.point(this.#a * cos, this.#b * sin, 0),
      velocity: this.#axes.direction(-this.#a * sin, this.#b * cos, 0),
    };
  }

  locate(point: Vector): number {
    const local = this.#axes.local(point);
    const t = Math.atan2(local[1] * this.#a, local[0] * this.#b);
    return this.radius === undefined ? nearestOn(this, point, [t - 0.2, t + 0.2]) : t;
  }
}

export function hyperbolaPath({ frame, radiusX, radiusY }: CentralConic, zero: Vector): Path {
  const [a, b] = [radiusX, radiusY].map((radius) => checkNumber("radius", radius, { above: 0 }));
  return openConic(
    new Axes(frame, zero),
    (t) => [a * Math.cosh(t), b * Math.sinh(t), a * Math.sinh(t), b * Math.cosh(t)],
    (y) => Math.asinh(y / b),
  );
}

export function parabolaPath({ frame, focalDistance }: Parabola, zero: Vector): Path {
  const focal = checkNumber("focalDistance", focalDistance);
  checkNumber("focalDistance", Math.abs(focal), { above: 0 });
  return openConic(
    new Axes(frame, zero),
    (t) => [focal * t * t, 2 * focal * t, 2 * focal * t, 2 * focal],
    (y) => y / (2 * focal),
  );
}

function openConic(
  axes: Axes,
  inPlane: (t: number) => [x: number, y: number, dx: number, dy: number],
  parameterAt: (y: number) => number,
): Path {
  return {
    range: OPEN_CONIC,
    joints: NO_JOINTS,
    radius: undefined,
    at(t) {
      const [x, y, dx, dy] = inPlane(t);
      return { point: axes.point(x, y, 0), velocity: axes.direction(dx, dy, 0) };
    },
    locate(point) {
      const t = parameterAt(axes.local(point)[1]);
      return nearestOn(this, point, [t - 0.2, t + 0.2]);
    },
  };
}
