import type { TextureShiftSettings } from "@burin/foundation/core";
import { affineInverse, minus, scaled, transformed } from "../algebra.js";
import type { RasterTexture } from "../description.js";
import type { PixelFragment } from "../result.js";
import { type Geometry, interpolated, type Sample, type Uv, uvAt } from "../shading/geometry.js";
import { sampleTexture } from "../shading/texture.js";
import { SightLine } from "./texture-shift-exact.js";
import { Facet, type Weights } from "./texture-shift-facet.js";

/** How far the texture's coordinates move at a point of a triangle, and the height there that moves them. */
export type UvShift = (sample: Sample) => Pick<PixelFragment, "shift" | "lift">;

export const NO_SHIFT: ReturnType<UvShift> = { shift: [0, 0], lift: 0 };

/** A lift texture around one point, reached by moves from there. */
interface HeightMap {
  heightAt(this: void, move: Weights): number;
  texelsIn(this: void, move: Weights): number;
  readonly range: readonly [number, number];
}

/** The shift of a drawable's texture, if it has one. It is made once for each drawable. */
export function textureShiftOf(geometry: Geometry): UvShift | undefined {
  const { drawable, projector } = geometry;
  const { type, uvs, liftUvs = uvs, fitUvs = uvs, liftScales, material = {} } = drawable;
  const { texture, textureShift } = material;
  if (type !== "triangles" || !uvs || !liftUvs || !fitUvs || !texture || !textureShift) return undefined;
  const { liftTexture, liftChannel } = textureShift;
  const objectFromWorld = affineInverse(geometry.worldFromObject);
  const eye = transformed(objectFromWorld, projector.eye, 1);
  const facets = new Map<number, Facet>();

  return (sample) => {
    const toEye = transformed(objectFromWorld, geometry.towardEyeAt(sample), 0);
    const facet = facets.get(sample.primitive) ?? new Facet(drawable, fitUvs, sample.vertices, toEye);
    facets.set(sample.primitive, facet);
    const scale = textureShift.scale * (liftScales ? interpolated(liftScales, 1, sample)[0] : 1);
    if (facet.isDegenerate || scale === 0) return NO_SHIFT;

    const settings = { ...textureShift, scale };
    const sights = facet.points.map((point) => (projector.isParallel ? toEye : minus(eye, point)));
    const map =
      liftTexture && heightMapOf(liftTexture, liftChannel === "alpha" ? 3 : 0, liftUvs, sample, settings);
    const line = new SightLine(facet, sample.weights, sights);
    const lift = map ? map.heightAt([0, 0, 0]) : scale * line.bulge;
    return { shift: changeOf(uvs, sample, solve(line, lift, map, settings)), lift };
  };
}

function solve(
  line: SightLine,
  lift: number,
  map: HeightMap | undefined,
  { solver, scale, maxAngle }: TextureShiftSettings,
): Weights {
  if (solver === "single") return baseRule(line, lift, maxAngle);
  if (map) return line.moveTo(line.distanceToMap(map.heightAt, map.range, map.texelsIn));
  return line.moveTo(line.distanceToNormals()).map((move) => move * scale * line.curved);
}

/** u′ = u + d·(∇u · e) / (n · e), where the tangent of the viewing angle stops growing at `maxAngle`. */
function baseRule({ facet, direction, climb }: SightLine, lift: number, maxAngle: number): Weights {
  const limit = Math.min(1, Math.tan(maxAngle) / Math.tan(Math.acos(Math.min(1, climb))));
  return facet.moveBy(scaled(direction, (limit * lift) / climb || 0));
}

function changeOf(uvs: ArrayLike<number>, sample: Sample, move: Weights): Uv {
  return uvAt(interpolated(uvs, 2, { ...sample, weights: move }), 0);
}

function heightMapOf(
  texture: RasterTexture,
  channel: number,
  uvs: ArrayLike<number>,
  sample: Sample,
  { zeroLevel, scale }: TextureShiftSettings,
): HeightMap {
  const [u, v] = changeOf(uvs, sample, sample.weights);
  const { width, height, transform: m = [1, 0, 0, 1] } = texture;
  return {
    heightAt(move) {
      const [du, dv] = changeOf(uvs, sample, move);
      return (sampleTexture(texture, [u + du, v + dv])[channel] - zeroLevel) * scale;
    },
    texelsIn(move) {
      const [du, dv] = changeOf(uvs, sample, move);
      return Math.hypot((m[0] * du + m[2] * dv) * width, (m[1] * du + m[3] * dv) * height);
    },
    range: [-zeroLevel * scale, (1 - zeroLevel) * scale],
  };
}
