import { Vector3 } from "@babylonjs/core/Maths/math.vector.pure.js";
import type { Adjacency } from "../surface/adjacency.js";
import { Facet, type Place } from "../surface/facet.js";
import type { Surface } from "../surface/surface.js";
import { IN_FACET, POINT, type StrokeList } from "./stroke-list.js";

/** The part of a curve that lies in one triangle. */
export interface Piece {
  readonly triangle: number;
  readonly start: Place;
  readonly end: Place;
}

/** In tolerances: a projection finds a bend to within one, and may step past it by another. */
const TOUCHING = 3;
const SMOOTH_COSINE = Math.cos(Math.PI / 6);

/** Turns pieces into strokes. One that runs along a side also gets the plane of the facet beyond it. */
export class PieceWriter {
  readonly #list: StrokeList;
  readonly #surface: Surface;
  readonly #adjacency: Adjacency;
  readonly #facet: Facet;

  constructor(list: StrokeList, surface: Surface, adjacency: Adjacency) {
    this.#list = list;
    this.#surface = surface;
    this.#adjacency = adjacency;
    this.#facet = new Facet(surface);
  }

  addCurve(pieces: Iterable<Piece>, color: number): void {
    let travel = 0;
    for (const piece of pieces) {
      const facet = this.#facet.moveTo(piece.triangle);
      const length = Vector3.Distance(facet.pointAt(piece.start), facet.pointAt(piece.end));
      if (length > this.#surface.tolerance) this.#add(piece, travel, travel + length, color, 0);
      travel += length;
    }
  }

  addPoint(triangle: number, place: Place, color: number): void {
    this.#add({ triangle, start: place, end: place }, 0, 0, color, POINT);
  }

  #add({ triangle, start, end }: Piece, from: number, to: number, color: number, flags: number): void {
    const { indices, tolerance } = this.#surface;
    const facet = this.#facet.moveTo(triangle);
    const facing = [0, 1, 2].find(
      (k) => Math.max(start[k], end[k]) * facet.heightOf(k) <= TOUCHING * tolerance,
    );
    const c = facing ?? this.#cornerFacingBend({ triangle, start, end });
    const [a, b] = [(c + 1) % 3, (c + 2) % 3];
    const details = [
      start[b],
      start[c],
      end[b],
      end[c],
      from,
      to,
      color,
      facing === undefined ? flags | IN_FACET : flags,
    ];
    const beyond = this.#adjacency.vertexBeyond(triangle + a);
    this.#list.add(indices[triangle + a], indices[triangle + b], indices[triangle + c], beyond, details);
  }

  /** The corner that faces the sharpest bend which a wide stroke would spill over: a smooth one, or one it ends on. */
  #cornerFacingBend({ triangle, start, end }: Piece): number {
    const cosines = [0, 1, 2].map((corner) => {
      const side = triangle + ((corner + 1) % 3);
      if (this.#adjacency.twins[side] < 0) return Infinity;
      const cosine = this.#adjacency.turnCosine(side);
      const gap = Math.min(start[corner], end[corner]) * this.#facet.heightOf(corner);
      return cosine > SMOOTH_COSINE || gap <= TOUCHING * this.#surface.tolerance ? cosine : Infinity;
    });
    return Math.max(0, cosines.indexOf(Math.min(...cosines)));
  }
}
