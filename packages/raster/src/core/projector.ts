import type { Matrix4, Vector } from "@burin/foundation/core";
import { affineInverse, IDENTITY, minus, scaled, transformed, unit } from "./algebra.js";
import type { RasterCamera } from "./description.js";

/** A clip position scaled so that x / w and y / w are pixels from the top left corner, and z / w is 0 to 1. */
export interface ScreenPoint {
  readonly x: number;
  readonly y: number;
  readonly z: number;
  readonly w: number;
}

export interface Size {
  readonly width: number;
  readonly height: number;
}

/** A camera, with the image that it projects onto. */
export class Projector implements Size {
  readonly width: number;
  readonly height: number;
  readonly eyeFromWorld: Matrix4;
  readonly clipFromEye: Matrix4;
  readonly isParallel: boolean;
  /** In world space. */
  readonly eye: Vector;
  /** The eye-space z of a unit step toward the eye along the view. */
  readonly towardEyeZ: number;
  readonly #backward: Vector;

  constructor({ eyeFromWorld = IDENTITY, clipFromEye }: RasterCamera, { width, height }: Size) {
    this.width = width;
    this.height = height;
    this.eyeFromWorld = eyeFromWorld;
    this.clipFromEye = clipFromEye;
    this.isParallel = clipFromEye[11] === 0;
    this.towardEyeZ = -Math.sign(clipFromEye[this.isParallel ? 10 : 11]);
    const worldFromEye = affineInverse(eyeFromWorld);
    this.eye = transformed(worldFromEye, [0, 0, 0], 1);
    this.#backward = unit(scaled(transformed(worldFromEye, [0, 0, 1], 0), this.towardEyeZ));
  }

  toEyeSpace(world: Vector): Vector {
    return transformed(this.eyeFromWorld, world, 1);
  }

  toScreen(eye: Vector): ScreenPoint {
    const m = this.clipFromEye;
    const [x, y, z] = transformed(m, eye, 1);
    const w = m[3] * eye[0] + m[7] * eye[1] + m[11] * eye[2] + m[15];
    return { x: ((x + w) * this.width) / 2, y: ((w - y) * this.height) / 2, z: (z + w) / 2, w };
  }

  /** The unit vector from a world point back along its line of sight. */
  towardEye(world: Vector): Vector {
    return this.isParallel ? this.#backward : unit(minus(this.eye, world));
  }
}
