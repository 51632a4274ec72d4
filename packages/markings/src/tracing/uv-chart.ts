import { Vector3 } from "@babylonjs/core/Maths/math.vector.pure.js";
import { BurinError, type MeshFace, quote } from "@burin/foundation";
import { Facet, type Place } from "../surface/facet.js";
import type { Surface } from "../surface/surface.js";
import { TriangleTree } from "../surface/triangle-tree.js";
import type { Piece } from "./pieces.js";

export interface Uv {
  readonly x: number;
  readonly y: number;
}

/** Keeps a curve that runs along a side, or along the rim of the chart, from falling outside by rounding. */
const UV_SLACK = 2 ** -23;

/** The triangles of a surface, or of one of its faces, laid out by their texture coordinates. */
export class UvChart {
  readonly #tree: TriangleTree;
  readonly #facet: Facet;
  readonly #firstSide: number;

  /** `layout` is from {@link uvLayout}. */
  constructor(layout: Surface, face?: MeshFace) {
    const { indexStart, indexCount } = face ?? { indexStart: 0, indexCount: layout.indices.length };
    const indices = Uint32Array.from({ length: indexCount }, (_, k) => layout.indices[indexStart + k]);
    this.#tree = new TriangleTree(layout.positions, indices);
    this.#facet = new Facet(layout);
    this.#firstSide = indexStart;
  }

  /** The pieces of a polyline in their order along it, wherever a texture would show it. */
  *trace(polyline: readonly Uv[]): Generator<Piece> {
    const points = polyline.map(({ x, y }) => new Vector3(x, y, 0));
    for (let k = 1; k < points.length; k++) {
      const [from, to] = [points[k - 1], points[k]];
      const found: { entry: number; piece: Piece }[] = [];
      const [low, high] = [Vector3.Minimize(from, to).asArray(), Vector3.Maximize(from, to).asArray()];
      this.#tree.search(low, high, UV_SLACK ** 2, (triangle) => {
        const crossing = this.#clip(this.#firstSide + triangle, from, to);
        if (crossing) found.push(crossing);
        return UV_SLACK ** 2;
      });
      for (const { piece } of found.toSorted((a, b) => a.entry - b.entry)) yield piece;
    }
  }

  #clip(triangle: number, from: Vector3, to: Vector3): { entry: number; piece: Piece } | undefined {
    const facet = this.#facet.moveTo(triangle);
    const [a, b] = [facet.placeOf(from), facet.placeOf(to)];
    let [entry, exit] = [0, 1];
    for (let k = 0; k < 3; k++) {
      if (Math.min(a[k], b[k]) * facet.heightOf(k) >= -UV_SLACK) continue;
      if (a[k] <= 0 && b[k] <= 0) return undefined;
      if (a[k] < 0) entry = Math.max(entry, a[k] / (a[k] - b[k]));
      else exit = Math.min(exit, a[k] / (a[k] - b[k]));
    }
    const at = (t: number): Place => [
      a[0] + t * (b[0] - a[0]),
      a[1] + t * (b[1] - a[1]),
      a[2] + t * (b[2] - a[2]),
    ];
    return entry < exit ? { entry, piece: { triangle, start: at(entry), end: at(exit) } } : undefined;
  }
}

/** The same triangles, with (u, v, 0) for their positions. */
export function uvLayout(surface: Surface): Surface {
  const uvs = surface.readUvs();
  if (!uvs)
    throw new BurinError("invalid-argument", `The host ${quote(surface.name)} has no texture coordinates.`);
  const positions = new Float32Array(surface.positions.length);
  for (let k = 0; k < uvs.length; k++) positions[k + (k >> 1)] = uvs[k];
  return { ...surface, positions };
}
