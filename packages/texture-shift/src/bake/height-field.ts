import { Vector3 } from "@babylonjs/core/Maths/math.vector.pure.js";
import type { TexturedTriangles } from "@burin/foundation";
import { Corners } from "../triangles.js";
import type { Probe } from "./probe.js";
import type { HeightFunction } from "./true-surface.js";

/** A height for each texel. It is NaN where none is known yet. */
export class HeightField {
  readonly width: number;
  readonly height: number;
  readonly heights: Float32Array;

  constructor(width: number, height: number) {
    this.width = width;
    this.height = height;
    this.heights = new Float32Array(width * height).fill(NaN);
  }

  sample(heightAt: HeightFunction): void {
    const { width, height, heights } = this;
    for (let k = 0; k < heights.length; k++) {
      heights[k] = heightAt(((k % width) + 0.5) / width, (Math.floor(k / width) + 0.5) / height);
    }
  }

  /** Measures from each facet to the probe's mesh, along the facet's normal and by default as far as it is wide. */
  measure(mesh: TexturedTriangles, probe: Probe, maxDistance: number | undefined): void {
    const [p, n] = [new Corners(), new Corners()];
    const [up, point] = [new Vector3(), new Vector3()];
    for (let triangle = 0; triangle < mesh.indices.length / 3; triangle++) {
      p.read(mesh.positions, mesh.indices, triangle).toSides();
      n.read(mesh.normals, mesh.indices, triangle);
      const doubleArea = Vector3.CrossToRef(p.b, p.c, up).length();
      if (!(doubleArea > 0)) continue;
      up.scaleInPlace((up.dot(n.a.addInPlace(n.b).addInPlace(n.c)) < 0 ? -1 : 1) / doubleArea);
      const reach =
        maxDistance ?? doubleArea / Math.max(p.b.length(), p.c.length(), Vector3.Distance(p.b, p.c));

      this.#forEachTexel(mesh, triangle, (texel, shareB, shareC) => {
        p.c.scaleAndAddToRef(shareC, p.b.scaleToRef(shareB, point).addInPlace(p.a));
        const lift = probe.nearestHit(point, up, reach);
        // Where facets share texels, as a cylinder's caps and side often do, the one that needs lifting wins.
        if (!Number.isNaN(lift) && !(Math.abs(this.heights[texel]) > Math.abs(lift)))
          this.heights[texel] = lift;
      });
    }
  }

  /** Gives each unknown texel the height of the nearest known one, so that reads past a facet find no cliff. */
  pad(): void {
    const { width, heights } = this;
    const known = Array.from(heights.keys()).filter((texel) => !Number.isNaN(heights[texel]));
    // The loop also visits what it appends.
    for (const texel of known) {
      const column = texel % width;
      for (const next of [
        column > 0 ? texel - 1 : -1,
        column < width - 1 ? texel + 1 : -1,
        texel - width,
        texel + width,
      ]) {
        if (!Number.isNaN(heights[next])) continue;
        heights[next] = heights[texel];
        known.push(next);
      }
    }
  }

  /** Visits the texels whose centres the triangle covers, in one repeat of the texture at most. */
  #forEachTexel(
    { uvs, indices }: TexturedTriangles,
    triangle: number,
    visit: (texel: number, shareB: number, shareC: number) => void,
  ): void {
    const { width, height } = this;
    const x = [0, 1, 2].map((k) => uvs[2 * indices[3 * triangle + k]] * width - 0.5);
    const y = [0, 1, 2].map((k) => uvs[2 * indices[3 * triangle + k] + 1] * height - 0.5);
    const area = (x[1] - x[0]) * (y[2] - y[0]) - (x[2] - x[0]) * (y[1] - y[0]);
    const [left, bottom] = [Math.ceil(Math.min(...x)), Math.ceil(Math.min(...y))];
    const [right, top] = [Math.min(Math.max(...x), left + width), Math.min(Math.max(...y), bottom + height)];
    const wrap = (index: number, count: number): number => index - count * Math.floor(index / count);
    for (let row = bottom; row <= top; row++) {
      for (let column = left; column <= right; column++) {
        const shareB = ((column - x[0]) * (y[2] - y[0]) - (x[2] - x[0]) * (row - y[0])) / area;
        const shareC = ((x[1] - x[0]) * (row - y[0]) - (column - x[0]) * (y[1] - y[0])) / area;
        if (Math.min(shareB, shareC, 1 - shareB - shareC) < -1e-9 || area === 0) continue;
        visit(wrap(row, height) * width + wrap(column, width), shareB, shareC);
      }
    }
  }
}
