import type { Matrix4, Rgba, Vector } from "@burin/foundation/core";
import {
  affineInverse,
  IDENTITY,
  inner,
  minus,
  normalMatrix,
  perpendicular,
  plus,
  scaled,
  times,
  transformed,
  unit,
  vectorAt,
} from "../algebra.js";
import type { Drawable, RasterMaterial, RasterPatch, Rgb } from "../description.js";
import type { Projector } from "../projector.js";
import { shiftedUv, type Uv } from "../rules/texture-shift.js";
import { lit } from "./lighting.js";
import { sampleTexture } from "./texture.js";

export type Primitives = Exclude<Drawable, RasterPatch>;

/** A point of a primitive, as a weight for each of its vertices. */
export interface Sample {
  readonly vertices: readonly number[];
  readonly weights: readonly number[];
  readonly isFront: boolean;
}

const WHITE: Rgba = [1, 1, 1, 1];

/** The share of full brightness that `"vertex"` shading gives to what faces away from the light. */
const AMBIENT = 0.22;

/** Colours the points of one drawable. */
export class Shader {
  readonly #drawable: Primitives;
  readonly #material: RasterMaterial;
  readonly #projector: Projector;
  readonly #worldFromObject: Matrix4;
  readonly #objectFromWorld: Matrix4;
  readonly #normalMatrix: Matrix4;
  readonly #vertexLight: Vector | undefined;

  /** With a `vertexLight`, triangles get `"vertex"` shading from there, in place of their material's lighting. */
  constructor(drawable: Primitives, projector: Projector, vertexLight: Vector | undefined) {
    this.#drawable = drawable;
    this.#material = drawable.material ?? {};
    this.#projector = projector;
    this.#worldFromObject = drawable.worldFromObject ?? IDENTITY;
    this.#objectFromWorld = affineInverse(this.#worldFromObject);
    this.#normalMatrix = normalMatrix(this.#worldFromObject);
    this.#vertexLight = drawable.type === "triangles" ? vertexLight : undefined;
  }

  /** Undefined where nothing is drawn. */
  shade(sample: Sample): Rgba | undefined {
    const { color = WHITE, lighting, texture, hasTextureAlpha, alphaCutoff = 0 } = this.#material;
    const { colors } = this.#drawable;
    const texel = texture ? sampleTexture(texture, this.#textureUv(sample)) : WHITE;
    if (texel[3] < alphaCutoff) return undefined;

    let base: Rgb = [color[0], color[1], color[2]];
    let highlights: Rgb = [0, 0, 0];
    if (this.#vertexLight) {
      const { intensity, facing } = this.#vertexShading(sample, this.#vertexLight);
      if (facing < 0) return undefined;
      base = scaled(base, intensity);
    } else if (lighting) {
      const at = {
        position: this.#positionAt(sample),
        normal: this.#normalAt(sample),
        eye: this.#projector.eye,
      };
      ({ base, highlights } = lit(base, lighting, at));
    }

    const tint = colors ? interpolated(colors, 4, sample) : WHITE;
    const rgb = plus(times(times(base, vectorAt(texel, 0)), vectorAt(tint, 0)), highlights);
    return [...rgb, color[3] * tint[3] * (hasTextureAlpha ? texel[3] : 1)];
  }

  /** Each vertex has an intensity, and a sign that tells whether its normal faces the eye. Both are interpolated. */
  #vertexShading({ vertices, weights }: Sample, light: Vector): { intensity: number; facing: number } {
    let intensity = 0;
    let facing = 0;
    weights.forEach((weight, k) => {
      const corner = { vertices, weights: weights.map((_, other) => Number(other === k)), isFront: true };
      const position = this.#positionAt(corner);
      const normal = this.#normalAt(corner);
      intensity +=
        weight * ((1 - AMBIENT) * Math.max(0, inner(normal, unit(minus(light, position)))) + AMBIENT);
      facing += inner(normal, this.#projector.towardEye(position)) > 0 ? weight : -weight;
    });
    return { intensity, facing };
  }

  #positionAt(sample: Sample): Vector {
    return transformed(
      this.#worldFromObject,
      vectorAt(interpolated(this.#drawable.positions, 3, sample), 0),
      1,
    );
  }

  #normalAt(sample: Sample): Vector {
    const { normals, positions } = this.#drawable;
    if (normals) {
      const normal = sample.vertices.reduce<Vector>(
        (sum, vertex, k) =>
          plus(
            sum,
            scaled(unit(transformed(this.#normalMatrix, vectorAt(normals, vertex), 0)), sample.weights[k]),
          ),
        [0, 0, 0],
      );
      return scaled(unit(normal), !sample.isFront && this.#material.lighting?.isTwoSided ? -1 : 1);
    }
    const towardEye = this.#projector.towardEye(this.#positionAt(sample));
    if (sample.vertices.length < 3) return towardEye;
    const [a, b, c] = sample.vertices.map((vertex) =>
      transformed(this.#worldFromObject, vectorAt(positions, vertex), 1),
    );
    const flat = unit(perpendicular(minus(b, a), minus(c, a)));
    return scaled(flat, Math.sign(inner(flat, towardEye)));
  }

  #textureUv(sample: Sample): Uv {
    const { uvs, liftUvs = uvs, liftScales, positions, normals } = this.#drawable;
    const { texture, textureShift } = this.#material;
    if (!uvs || !liftUvs) return [0, 0];
    const uv = uvAt(interpolated(uvs, 2, sample), 0);
    if (!texture || !textureShift || sample.vertices.length < 3) return uv;

    const { liftTexture, zeroLevel, scale, maxAngle } = textureShift;
    const level = liftTexture
      ? sampleTexture(liftTexture, uvAt(interpolated(liftUvs, 2, sample), 0))[0]
      : sampleTexture(texture, uv)[3];
    const lift = (level - zeroLevel) * scale * (liftScales ? interpolated(liftScales, 1, sample)[0] : 1);
    const towardEye = transformed(
      this.#objectFromWorld,
      this.#projector.towardEye(this.#positionAt(sample)),
      0,
    );
    const facet = {
      corners: sample.vertices.map((vertex) => vectorAt(positions, vertex)),
      uvs: sample.vertices.map((vertex) => uvAt(uvs, vertex)),
      outward: normals && vectorAt(interpolated(normals, 3, sample), 0),
    };
    return shiftedUv(uv, lift, towardEye, facet, maxAngle);
  }
}

function interpolated(values: ArrayLike<number>, size: number, { vertices, weights }: Sample): number[] {
  const result: number[] = [];
  for (let component = 0; component < size; component++) {
    result.push(vertices.reduce((sum, vertex, k) => sum + weights[k] * values[size * vertex + component], 0));
  }
  return result;
}

function uvAt(values: ArrayLike<number>, index: number): Uv {
  return [values[2 * index], values[2 * index + 1]];
}
