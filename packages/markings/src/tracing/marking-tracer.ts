import { BurinError, quote } from "@burin/foundation";
import { Adjacency } from "../surface/adjacency.js";
import { Facet } from "../surface/facet.js";
import type { Surface } from "../surface/surface.js";
import type { Content, Path } from "./content.js";
import { PieceWriter } from "./pieces.js";
import { Projection } from "./projection.js";
import { OWN_COLOR, StrokeList, type Tracing } from "./stroke-list.js";
import { UvChart, uvLayout } from "./uv-chart.js";

/** Lays markings on one surface. Its indices are made when first needed, and serve any later content. */
export class MarkingTracer {
  readonly #surface: Surface;
  readonly #adjacency: Adjacency;
  readonly #isOnePiece: boolean;
  readonly #facet: Facet;
  readonly #charts = new Map<number | undefined, UvChart>();
  #layout: Surface | undefined;
  #madeProjection: Projection | undefined;

  constructor(surface: Surface) {
    this.#surface = surface;
    this.#adjacency = new Adjacency(surface);
    this.#isOnePiece = this.#adjacency.isOnePiece();
    this.#facet = new Facet(surface);
  }

  trace(content: Content): Tracing {
    return {
      strokes: this.#strokesOf(content),
      fills: this.#fillsOf(content.decals),
      isOnePiece: this.#isOnePiece,
    };
  }

  #strokesOf({ lines, uvLines, points }: Content): StrokeList {
    const list = new StrokeList(true);
    const writer = new PieceWriter(list, this.#surface, this.#adjacency);
    for (const line of lines) writer.addCurve(this.#projection.trace(line.points), line.color);
    for (const line of uvLines)
      writer.addCurve(this.#chartOf(line.face)?.trace(line.points) ?? [], line.color);
    for (const point of points) {
      const foot = this.#projection.footOf(point);
      if (foot.triangle < 0) continue;
      writer.addPoint(foot.triangle, this.#facet.moveTo(foot.triangle).placeOf(foot.point), OWN_COLOR);
    }
    return list;
  }

  #fillsOf(decals: readonly Path[]): StrokeList {
    const list = new StrokeList(true);
    const { indices } = this.#surface;
    for (const { points, color } of decals) {
      if (points.length < 3) continue;
      const middle = points.reduce((sum, point) => sum.add(point)).scale(1 / points.length);
      const { triangle } = this.#projection.footOf(middle);
      if (triangle < 0) continue;
      const facet = this.#facet.moveTo(triangle);
      const places = points.map((point) => facet.placeOf(point).slice(1));
      for (let k = 2; k < places.length; k++) {
        const details = [...places[0], ...places[k - 1], ...places[k], color, 0];
        list.add(indices[triangle], indices[triangle + 1], indices[triangle + 2], indices[triangle], details);
      }
    }
    return list;
  }

  get #projection(): Projection {
    return (this.#madeProjection ??= new Projection(this.#surface));
  }

  /** Undefined for a face that is not drawn. */
  #chartOf(index: number | undefined): UvChart | undefined {
    const { name, topology } = this.#surface;
    if (index !== undefined && !topology) {
      throw new BurinError(
        "invalid-argument",
        `One of uvLines names a face, but ${quote(name)} is no CAD body.`,
      );
    }
    const face = topology?.faces.find((drawn) => drawn.face === index);
    if (index !== undefined && !face) return undefined;
    this.#layout ??= uvLayout(this.#surface);
    const chart = this.#charts.get(index) ?? new UvChart(this.#layout, face);
    this.#charts.set(index, chart);
    return chart;
  }
}
