import type { Vector } from "@burin/foundation/core";
import {
  affineInverse,
  inner,
  minus,
  perpendicular,
  plus,
  scaled,
  transformed,
  unit,
  vectorAt,
} from "../algebra.js";
import { type Geometry, interpolated, type Sample, type Uv, uvAt } from "../shading/geometry.js";
import { sampleTexture } from "../shading/texture.js";

/** Where the texture is read, for a point of a triangle whose own coordinates are `uv`. */
export type UvShift = (sample: Sample, uv: Uv) => Uv;

/** The shift of a drawable's texture, if it has one. It is made once for each drawable. */
export function textureShiftOf(geometry: Geometry): UvShift | undefined {
  const { type, uvs, liftUvs = uvs, liftScales, positions, normals, material = {} } = geometry.drawable;
  const { texture, textureShift } = material;
  if (type !== "triangles" || !uvs || !liftUvs || !texture || !textureShift) return undefined;
  const { liftTexture, zeroLevel, scale, maxAngle } = textureShift;
  const objectFromWorld = affineInverse(geometry.worldFromObject);

  return (sample, uv) => {
    const level = liftTexture
      ? sampleTexture(liftTexture, uvAt(interpolated(liftUvs, 2, sample), 0))[0]
      : sampleTexture(texture, uv)[3];
    const lift = (level - zeroLevel) * scale * (liftScales ? interpolated(liftScales, 1, sample)[0] : 1);
    const towardEye = transformed(objectFromWorld, geometry.towardEyeAt(sample), 0);
    const facet = {
      corners: sample.vertices.map((vertex) => vectorAt(positions, vertex)),
      uvs: sample.vertices.map((vertex) => uvAt(uvs, vertex)),
      outward: normals && vectorAt(interpolated(normals, 3, sample), 0),
    };
    return shiftedUv(uv, lift, towardEye, facet, maxAngle);
  };
}

/**
 * The base rule, u′ = u + d·(∇u · e) / (n · e), from a facet's own corners. All is in the object's space, and
 * `outward` tells which side of the facet the lift is on.
 */
function shiftedUv(
  uv: Uv,
  lift: number,
  towardEye: Vector,
  facet: { corners: readonly Vector[]; uvs: readonly Uv[]; outward: Vector | undefined },
  maxAngle: number,
): Uv {
  const { corners, uvs, outward } = facet;
  const first = minus(corners[1], corners[0]);
  const second = minus(corners[2], corners[0]);
  const area = perpendicular(first, second);
  const normal = unit(scaled(area, inner(area, outward ?? towardEye) < 0 ? -1 : 1));

  const tangent = Math.tan(Math.acos(Math.min(1, Math.abs(inner(normal, unit(towardEye))))));
  const limit = Math.min(1, Math.tan(maxAngle) / tangent);
  const [u, v] = [0, 1].map((axis) => {
    const byFirst = scaled(perpendicular(second, area), uvs[1][axis] - uvs[0][axis]);
    const bySecond = scaled(perpendicular(area, first), uvs[2][axis] - uvs[0][axis]);
    const gradient = scaled(plus(byFirst, bySecond), 1 / inner(area, area));
    return uv[axis] + (limit * lift * inner(gradient, towardEye)) / inner(normal, towardEye);
  });
  return [u, v];
}
