import { type Frame, invalidArgument, type Vector } from "@burin/foundation/core";
import { cross, norm, subtract, unit } from "../vectors.js";

/** Well within what a float can hold. */
export const LARGEST = 1e30;

export function checkVector(name: string, vector: Vector): Vector {
  if (!(Math.abs(vector?.[0]) + Math.abs(vector?.[1]) + Math.abs(vector?.[2]) < LARGEST)) {
    throw invalidArgument(name, `three numbers below ${LARGEST}`, vector);
  }
  return vector;
}

export function checkDirection(name: string, vector: Vector): Vector {
  if (norm(checkVector(name, vector)) === 0) throw invalidArgument(name, "longer than zero", 0);
  return vector;
}

/** A frame, made orthonormal. */
export class Axes {
  readonly origin: Vector;
  readonly x: Vector;
  readonly y: Vector;
  readonly z: Vector;

  /** Points are measured from `zero`. */
  constructor(frame: Frame, zero: Vector) {
    this.origin = subtract(checkVector("frame.origin", frame?.origin), zero);
    this.z = unit(checkDirection("frame.z", frame.z));
    let y = cross(this.z, unit(checkVector("frame.x", frame.x)));
    if (norm(y) < 1e-9) y = cross(this.z, Math.abs(this.z[0]) < 0.9 ? [1, 0, 0] : [0, 1, 0]);
    this.y = unit(y);
    this.x = cross(this.y, this.z);
  }

  direction(a: number, b: number, c: number): Vector {
    const { x, y, z } = this;
    return [a * x[0] + b * y[0] + c * z[0], a * x[1] + b * y[1] + c * z[1], a * x[2] + b * y[2] + c * z[2]];
  }

  point(a: number, b: number, c: number): Vector {
    const { origin, x, y, z } = this;
    return [
      origin[0] + a * x[0] + b * y[0] + c * z[0],
      origin[1] + a * x[1] + b * y[1] + c * z[1],
      origin[2] + a * x[2] + b * y[2] + c * z[2],
    ];
  }

  /** The coordinates of a point along these axes. */
  local(point: Vector): Vector {
    const { origin, x, y, z } = this;
    const a = point[0] - origin[0];
    const b = point[1] - origin[1];
    const c = point[2] - origin[2];
    return [a * x[0] + b * x[1] + c * x[2], a * y[0] + b * y[1] + c * y[2], a * z[0] + b * z[1] + c * z[2]];
  }
}
