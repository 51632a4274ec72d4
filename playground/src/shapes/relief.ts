import type { RawTexture } from "@babylonjs/core/Materials/Textures/rawTexture.js";
import { Vector3 } from "@babylonjs/core/Maths/math.vector.js";
import type { Scene } from "@babylonjs/core/scene.js";
import { paintTexture } from "./paint.js";
import type { Shape } from "./surfaces.js";

/** Hills and hollows on a square of side 2, which level out toward its rim. */
export function reliefHeight(u: number, v: number): number {
  const rim = Math.sin(Math.PI * u) * Math.sin(Math.PI * v);
  return 0.16 * rim * Math.sin(4 * Math.PI * u) * Math.sin(3 * Math.PI * v);
}

/** That square in the plane y = 0: as one flat quad, and as a displaced mesh. */
export const RELIEF = {
  flat: { cells: [1, 1], pointAt: (u, v) => new Vector3(2 * u - 1, 0, 2 * v - 1) },
  displaced: { cells: [96, 96], pointAt: (u, v) => new Vector3(2 * u - 1, reliefHeight(u, v), 2 * v - 1) },
} satisfies Record<string, Shape>;

/** The relief's normals, as a bump map for the flat quad. */
export function reliefBumps(scene: Scene): RawTexture {
  const step = 1e-4;
  return paintTexture(scene, 256, 256, (u, v) => {
    const slope = (du: number, dv: number): number =>
      (reliefHeight(u + du, v + dv) - reliefHeight(u - du, v - dv)) / (4 * step);
    const normal = new Vector3(-slope(step, 0), -slope(0, step), 1).normalize();
    return [...normal.asArray().map((value) => (1 + value) / 2), 1];
  });
}
