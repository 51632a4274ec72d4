import { Color3 } from "@babylonjs/core/Maths/math.color.js";
import type { RawTexture } from "@babylonjs/core/Materials/Textures/rawTexture.js";
import type { Material } from "@babylonjs/core/Materials/material.js";
import type { Mesh } from "@babylonjs/core/Meshes/mesh.js";
import type { RasterImage } from "@burin/raster";
import { type DrawnUvs, drawnUvs, meanAndP99, phaseTexture, unlitMaterial } from "../../shapes/index.js";
import type { Pane } from "../../stage/pane.js";
import { until } from "../../stage/waiting.js";

/** The error that a heat map draws white, in pixels. */
export const HOTTEST = 12;

/** Finds which texel each pixel of a mesh shows, by drawing it for a moment in a material of its own. */
export class TexelProbe {
  readonly #pane: Pane;
  readonly #texture: RawTexture;
  readonly #material: Material;

  constructor(pane: Pane) {
    this.#pane = pane;
    // With a transform from the start, measuring needs no other shader.
    this.#texture = Object.assign(phaseTexture(pane.scene), { uOffset: 1 });
    this.#material = Object.assign(unlitMaterial(pane.scene, Color3.White()), {
      diffuseTexture: this.#texture,
    });
  }

  async read(mesh: Mesh, signal: AbortSignal): Promise<DrawnUvs> {
    const inProbe = <Result>(act: () => Result): Result => {
      const { material } = mesh;
      mesh.material = this.#material;
      try {
        return act();
      } finally {
        mesh.material = material;
      }
    };
    await until(() => signal.aborted || inProbe(() => mesh.isReady(true)));
    signal.throwIfAborted();
    const uvs = inProbe(() => drawnUvs(this.#texture, () => this.#pane.snapshot()));
    this.#pane.render();
    return uvs;
  }
}

export function describeErrors(errors: Float64Array): string {
  const { mean, p99, count } = meanAndP99(errors);
  return count > 0
    ? `Texels off by ${mean.toFixed(2)} px\n99% within ${p99.toFixed(1)} px`
    : "Nothing in view";
}

/** From blue through red and yellow to white. */
export function heatMap(errors: Float64Array, { width, height }: DrawnUvs): RasterImage {
  const color = new Uint8ClampedArray(4 * errors.length);
  errors.forEach((error, pixel) => {
    if (Number.isNaN(error)) return;
    const heat = (3 * 255 * error) / HOTTEST;
    color.set([20 + heat, Math.max(45, heat - 255), Math.max(130 - heat / 2, heat - 510), 255], 4 * pixel);
  });
  return { width, height, color };
}
