import type { Rgba, Vector } from "@burin/foundation/core";
import { inner, minus, plus, saturated, scaled, times, unit, vectorAt } from "../algebra.js";
import type { RasterMaterial, Rgb } from "../description.js";
import type { Draw } from "../plan.js";
import type { Projector } from "../projector.js";
import { NO_SHIFT, textureShiftOf, type UvShift } from "../rules/texture-shift.js";
import { Geometry, interpolated, type Sample, type Uv, uvAt } from "./geometry.js";
import { lit } from "./lighting.js";
import { sampleTexture } from "./texture.js";

const WHITE: Rgba = [1, 1, 1, 1];

/** The share of full brightness that `"vertex"` shading gives to what faces away from the light. */
const AMBIENT = 0.22;

/** Colours the points of one drawable. */
export class Shader {
  readonly draw: Draw;
  readonly geometry: Geometry;
  readonly shiftAt: UvShift;
  readonly #material: RasterMaterial;

  constructor(draw: Draw, projector: Projector) {
    this.draw = draw;
    this.geometry = new Geometry(draw.drawable, projector);
    this.#material = draw.drawable.material ?? {};
    this.shiftAt = textureShiftOf(this.geometry) ?? (() => NO_SHIFT);
  }

  discards(sample: Sample): boolean {
    const { drawable, vertexLight } = this.draw;
    const { alphaCutoff } = this.#material;
    const position = this.geometry.positionAt(sample);
    if (drawable.clipPlanes?.some((plane) => inner(vectorAt(plane, 0), position) + plane[3] > 0)) return true;
    if (alphaCutoff && this.#texelAt(sample)[3] < alphaCutoff) return true;
    return vertexLight !== undefined && this.#vertexShading(sample, vertexLight).facing < 0;
  }

  colorAt(sample: Sample): Rgba {
    const { color = WHITE, lighting, hasTextureAlpha } = this.#material;
    const {
      drawable: { colors, tint = WHITE },
      vertexLight,
    } = this.draw;
    const { geometry } = this;

    let base: Rgb = vectorAt(color, 0);
    let highlights: Rgb = [0, 0, 0];
    if (vertexLight) {
      base = scaled(base, this.#vertexShading(sample, vertexLight).intensity);
    } else if (lighting) {
      const at = {
        position: geometry.positionAt(sample),
        normal: geometry.normalAt(sample),
        eye: geometry.projector.eye,
      };
      ({ base, highlights } = lit(base, lighting, at));
    }

    const texel = this.#texelAt(sample);
    const paint = colors ? interpolated(colors, 4, sample) : WHITE;
    const filter = times(times(vectorAt(texel, 0), vectorAt(paint, 0)), vectorAt(tint, 0));
    const rgb = plus(times(base, filter), highlights);
    const alpha = color[3] * paint[3] * tint[3] * (hasTextureAlpha ? texel[3] : 1);
    return [saturated(rgb[0]), saturated(rgb[1]), saturated(rgb[2]), saturated(alpha)];
  }

  /** Where the texture is read. */
  uvAt(sample: Sample): Uv {
    const { uvs } = this.draw.drawable;
    if (!uvs) return [0, 0];
    const [u, v] = uvAt(interpolated(uvs, 2, sample), 0);
    const { shift } = this.shiftAt(sample);
    return [u + shift[0], v + shift[1]];
  }

  #texelAt(sample: Sample): Rgba {
    const { texture } = this.#material;
    return texture ? sampleTexture(texture, this.uvAt(sample)) : WHITE;
  }

  /** Each vertex has an intensity, and a sign that tells whether its normal faces the eye. Both are interpolated. */
  #vertexShading(sample: Sample, light: Vector): { intensity: number; facing: number } {
    const { primitive, vertices, weights } = sample;
    let intensity = 0;
    let facing = 0;
    weights.forEach((weight, k) => {
      const corner = {
        primitive,
        vertices,
        weights: weights.map((_, other) => Number(other === k)),
        isFront: true,
      };
      const normal = this.geometry.normalAt(corner);
      const cosine = inner(normal, unit(minus(light, this.geometry.positionAt(corner))));
      intensity += weight * ((1 - AMBIENT) * Math.max(0, cosine) + AMBIENT);
      facing += inner(normal, this.geometry.towardEyeAt(corner)) > 0 ? weight : -weight;
    });
    return { intensity, facing };
  }
}
