// How much of some lines a pane draws. Rays on the CPU tell which of their points the eye can see, and a frame with the
// lines and one without tell which are drawn.

import { Camera } from "@babylonjs/core/Cameras/camera.js";
import { Ray } from "@babylonjs/core/Culling/ray.js";
import { Vector3 } from "@babylonjs/core/Maths/math.vector.js";
import type { AbstractMesh } from "@babylonjs/core/Meshes/abstractMesh.js";
import type { Pane } from "../../stage/pane.js";

const MOST_SAMPLES = 1500;
/** Out of 255. */
const LEAST_INK = 24;
/** A line that passes this near to the next pixel may be drawn in either, as GPUs round its ends. */
const SLACK = 0.1;

/** A point of a line, where it crosses the middle of a column of pixels, or of a row if it is steep. */
export interface Sample {
  readonly pixels: readonly number[];
  readonly isVisible: boolean;
}

export function sampleLines(
  { scene, camera, canvas }: Pane,
  segments: readonly Vector3[][],
  hosts: readonly AbstractMesh[],
): Sample[] {
  const { width, height } = canvas;
  const isParallel = camera.mode === Camera.ORTHOGRAPHIC_CAMERA;
  const forward = camera.getForwardRay().direction;
  const depthOf = (point: Vector3): number => (isParallel ? 1 : forward.dot(point.subtract(camera.position)));
  const crossings = segments.flatMap(([from, to]) => {
    const depths = [from, to].map(depthOf);
    if (Math.min(...depths) < camera.minZ && !isParallel) return [];
    const [a, b] = [from, to].map((point) => {
      const { x, y } = Vector3.TransformCoordinates(point, scene.getTransformMatrix());
      return [((1 + x) * width) / 2, ((1 - y) * height) / 2];
    });
    const along = Math.abs(b[0] - a[0]) > Math.abs(b[1] - a[1]) ? 0 : 1;
    const [length, breadth] = along === 0 ? [width, height] : [height, width];
    const found: { point: Vector3; pixels: number[] }[] = [];
    const last = Math.min(length, Math.max(a[along], b[along]));
    for (let middle = Math.max(0, Math.round(Math.min(a[along], b[along]))) + 0.5; middle < last; middle++) {
      const share = (middle - a[along]) / (b[along] - a[along]);
      const across = a[1 - along] + share * (b[1 - along] - a[1 - along]);
      if (across < 1 || across > breadth - 1) continue;
      const pixels = [-SLACK, SLACK].map((shift) => {
        const [i, j] = [Math.floor(middle), Math.floor(across + shift)];
        return along === 0 ? j * width + i : i * width + j;
      });
      const inSpace = (share * depths[0]) / (share * depths[0] + (1 - share) * depths[1]);
      found.push({ point: Vector3.Lerp(from, to, inSpace), pixels });
    }
    return found;
  });

  const stride = Math.ceil(crossings.length / MOST_SAMPLES);
  return crossings
    .filter((_, k) => k % stride === 0)
    .map(({ point, pixels }) => {
      const toEye = isParallel ? forward.scale(-camera.maxZ) : camera.position.subtract(point);
      // It starts just off the surface that the line lies on.
      const ray = new Ray(point.add(toEye.scale(1e-4)), toEye.normalizeToNew(), toEye.length());
      return { pixels, isVisible: !scene.pickWithRay(ray, (mesh) => hosts.includes(mesh), true)?.hit };
    });
}

/** Tells whether a sample is drawn, by two frames between which `show` switches the lines. */
export function inkOf(pane: Pane, show: (isShown: boolean) => void): (sample: Sample) => boolean {
  const [bare, inked] = [false, true].map((isShown) => {
    show(isShown);
    return pane.snapshot().color;
  });
  const differs = (pixel: number): boolean =>
    [0, 1, 2].some((c) => Math.abs(bare[4 * pixel + c] - inked[4 * pixel + c]) > LEAST_INK);
  return ({ pixels }) => pixels.some(differs);
}

export function percentOf(samples: readonly Sample[], isInked: (sample: Sample) => boolean): string {
  return samples.length > 0
    ? `${((100 * samples.filter(isInked).length) / samples.length).toFixed(1)}%`
    : "None";
}
