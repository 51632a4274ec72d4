// Measures where texels are drawn. A texture that holds u or v as the phase of a colour tells which one each pixel shows.

import type { RawTexture } from "@babylonjs/core/Materials/Textures/rawTexture.js";
import { Vector3 } from "@babylonjs/core/Maths/math.vector.js";
import type { AbstractMesh } from "@babylonjs/core/Meshes/abstractMesh.js";
import type { Scene } from "@babylonjs/core/scene.js";
import type { RasterImage } from "@burin/raster";
import { paintTexture } from "./paint.js";
import type { Shape } from "./surfaces.js";

const TURN = 2 * Math.PI;
const SIDE = 256;
/** So many cycles tell a coordinate finely, and a single one tells which of them it is in. */
const CYCLES = 8;

/** u and v for each pixel, and NaN for the background. */
export interface DrawnUvs {
  readonly width: number;
  readonly height: number;
  readonly u: Float64Array;
  readonly v: Float64Array;
}

/** The texture for {@link drawnUvs}. It starts with u in one cycle. */
export function phaseTexture(scene: Scene): RawTexture {
  const texture = paintTexture(scene, SIDE, 1, (u) => [
    (1 + Math.cos(TURN * u)) / 2,
    (1 + Math.sin(TURN * u)) / 2,
    1,
    1,
  ]);
  // One read a pixel, since a mean of phases is no phase.
  texture.anisotropicFilteringLevel = 1;
  return texture;
}

/** `draw` shows a phase texture unlit, on a background without full blue. Its transform is changed between frames. */
export function drawnUvs(texture: RawTexture, draw: () => RasterImage): DrawnUvs {
  const [fineU, fineV, roughV, roughU] = [
    { uScale: CYCLES, vScale: 1, wAng: 0 },
    { uScale: 1, vScale: CYCLES, wAng: -Math.PI / 2 },
    { uScale: 1, vScale: 1, wAng: -Math.PI / 2 },
    { uScale: 1, vScale: 1, wAng: 0 },
  ].map((transform) => {
    Object.assign(texture, transform, { uRotationCenter: 0, vRotationCenter: 0, uOffset: 1 });
    return draw();
  });
  const { width, height } = fineU;
  const phaseAt = ({ color }: RasterImage, pixel: number): number =>
    color[4 * pixel + 2] < 250
      ? NaN
      : Math.atan2(color[4 * pixel + 1] - 127.5, color[4 * pixel] - 127.5) / TURN;
  const decode = (fine: RasterImage, rough: RasterImage): Float64Array =>
    new Float64Array(width * height).map((_, pixel) => {
      const phase = phaseAt(fine, pixel);
      return ((phase + Math.round(CYCLES * phaseAt(rough, pixel) - phase)) / CYCLES + 1) % 1;
    });
  return { width, height, u: decode(fineU, roughU), v: decode(fineV, roughV) };
}

/** For each pixel, how many pixels away the true surface would draw its texel. */
export function texelErrors(
  { width, height, u, v }: DrawnUvs,
  mesh: AbstractMesh,
  { pointAt }: Pick<Shape, "pointAt">,
): Float64Array {
  const clipFromMesh = mesh.computeWorldMatrix(true).multiply(mesh.getScene().getTransformMatrix());
  return u.map((_, pixel) => {
    if (Number.isNaN(u[pixel])) return NaN;
    const distanceAt = (along: number): number => {
      const { x, y } = Vector3.TransformCoordinates(pointAt(u[pixel], along), clipFromMesh);
      const [column, row] = [((1 + x) * width - 1) / 2, ((1 - y) * height - 1) / 2];
      return Math.hypot(column - (pixel % width), row - Math.floor(pixel / width));
    };
    // A phase cannot tell what lies just past one rim from what lies inside the other.
    const beyond = v[pixel] < 0.5 ? v[pixel] + 1 : v[pixel] - 1;
    return Math.min(distanceAt(v[pixel]), Math.abs(beyond - 0.5) < 0.7 ? distanceAt(beyond) : Infinity);
  });
}

export function meanAndP99(errors: ArrayLike<number>): { mean: number; p99: number; count: number } {
  const sorted = Float64Array.from(errors)
    .filter((error) => !Number.isNaN(error))
    .toSorted();
  const count = sorted.length;
  return {
    mean: sorted.reduce((sum, error) => sum + error, 0) / count,
    p99: sorted[Math.floor(0.99 * count)],
    count,
  };
}
