import type { Matrix4, Vector } from "@burin/foundation/core";
import {
  IDENTITY,
  inner,
  minus,
  normalMatrix,
  perpendicular,
  plus,
  scaled,
  transformed,
  unit,
  vectorAt,
} from "../algebra.js";
import type { Primitives } from "../description.js";
import type { Projector } from "../projector.js";

export type Uv = readonly [u: number, v: number];

/** A point of a triangle, a segment or a point, as a weight for each of its vertices. */
export interface Sample {
  /** Which of its drawable's primitives it is on. */
  readonly primitive: number;
  readonly vertices: readonly number[];
  readonly weights: readonly number[];
  readonly isFront: boolean;
}

/** A drawable's shape in world space, as a camera sees it. */
export class Geometry {
  readonly drawable: Primitives;
  readonly projector: Projector;
  readonly worldFromObject: Matrix4;
  readonly #normalMatrix: Matrix4;

  constructor(drawable: Primitives, projector: Projector) {
    this.drawable = drawable;
    this.projector = projector;
    this.worldFromObject = drawable.worldFromObject ?? IDENTITY;
    this.#normalMatrix = normalMatrix(this.worldFromObject);
  }

  positionOf(vertex: number): Vector {
    return transformed(this.worldFromObject, vectorAt(this.drawable.positions, vertex), 1);
  }

  positionAt(sample: Sample): Vector {
    return transformed(
      this.worldFromObject,
      vectorAt(interpolated(this.drawable.positions, 3, sample), 0),
      1,
    );
  }

  towardEyeAt(sample: Sample): Vector {
    return this.projector.towardEye(this.positionAt(sample));
  }

  /** Without vertex normals, that of the triangle's side toward the eye. */
  normalAt(sample: Sample): Vector {
    const { normals, material } = this.drawable;
    const { vertices, weights, isFront } = sample;
    if (normals) {
      const normal = vertices.reduce<Vector>(
        (sum, vertex, k) =>
          plus(sum, scaled(unit(transformed(this.#normalMatrix, vectorAt(normals, vertex), 0)), weights[k])),
        [0, 0, 0],
      );
      return scaled(unit(normal), !isFront && material?.lighting?.isTwoSided ? -1 : 1);
    }
    const towardEye = this.towardEyeAt(sample);
    if (vertices.length < 3) return towardEye;
    const [a, b, c] = vertices.map((vertex) => this.positionOf(vertex));
    const flat = unit(perpendicular(minus(b, a), minus(c, a)));
    return scaled(flat, Math.sign(inner(flat, towardEye)));
  }
}

/** An attribute of `size` numbers a vertex. */
export function interpolated(
  values: ArrayLike<number>,
  size: number,
  { vertices, weights }: Sample,
): number[] {
  const result: number[] = [];
  for (let component = 0; component < size; component++) {
    let sum = 0;
    for (let k = 0; k < vertices.length; k++) sum += weights[k] * values[size * vertices[k] + component];
    result.push(sum);
  }
  return result;
}

export function uvAt(values: ArrayLike<number>, index: number): Uv {
  return [values[2 * index], values[2 * index + 1]];
}
