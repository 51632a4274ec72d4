import type { MeshEdge } from "@burin/foundation";
import { Adjacency, DEGENERATE, OPEN } from "../surface/adjacency.js";
import { nextSide, previousSide, type Surface } from "../surface/surface.js";
import { PieceWriter } from "./pieces.js";
import { OWN_COLOR, StrokeList, type Tracing } from "./stroke-list.js";
import { UvChart, uvLayout } from "./uv-chart.js";

export interface EdgeChoice {
  readonly creaseAngle: number;
  readonly silhouettes: boolean;
  readonly tangentEdges: boolean;
  readonly isolines: number;
}

/** Facets that turn by less than 10⁻⁴ rad are taken for one plane, which has no silhouette. */
const FLAT_COSINE = Math.cos(1e-4);

/** The edges to draw, and with `silhouettes` every other side that may bend, for the GPU to choose from. */
export function traceEdges(surface: Surface, choice: EdgeChoice, isFilled: boolean): Tracing {
  const { indices, topology } = surface;
  const adjacency = new Adjacency(surface);
  const { twins, isRim } = adjacency;
  const hasIsolines = topology !== undefined && choice.isolines > 0;
  const list = new StrokeList(hasIsolines);
  const isTrueEdge = topology && markTrueEdges(topology.edges, adjacency, choice.tangentEdges);
  const creaseCosine = Math.cos(choice.creaseAngle);

  for (let side = 0; side < twins.length; side++) {
    const twin = twins[side];
    if (twin === DEGENERATE || (twin !== OPEN && twin < side)) continue;
    const start = indices[side];
    const end = indices[nextSide(side)];
    const left = indices[previousSide(side)];
    const right = adjacency.vertexBeyond(side);
    const cosine = adjacency.turnCosine(side);
    const mayBend = cosine < FLAT_COSINE || surface.isPosed;
    const isEdge = isTrueEdge ? isTrueEdge[side] === 1 : isRim[side] === 1 || cosine < creaseCosine;
    if (isEdge || choice.creaseAngle === 0) list.add(start, end, left, right);
    else if (choice.silhouettes && twin !== OPEN && mayBend) list.add(~start, end, left, right);
  }
  if (hasIsolines) addIsolines(new PieceWriter(list, surface, adjacency), uvLayout(surface), choice.isolines);
  return {
    strokes: list,
    fills: isFilled ? traceFacets(surface) : undefined,
    isOnePiece: adjacency.isOnePiece(),
  };
}

function traceFacets({ indices }: Surface): StrokeList {
  const list = new StrokeList(false);
  for (let k = 0; k + 2 < indices.length; k += 3)
    list.add(indices[k], indices[k + 1], indices[k + 2], indices[k]);
  return list;
}

function markTrueEdges(edges: readonly MeshEdge[], adjacency: Adjacency, withTangent: boolean): Uint8Array {
  const marks = new Uint8Array(adjacency.twins.length);
  for (const { kind, vertices } of edges) {
    if (kind === "seam" || (kind === "tangent" && !withTangent)) continue;
    for (let k = 1; k < vertices.length; k++) {
      const side = adjacency.sideBetween(vertices[k - 1], vertices[k]);
      if (side >= 0) marks[side] = 1;
    }
  }
  return marks;
}

function addIsolines(writer: PieceWriter, layout: Surface, count: number): void {
  for (const face of layout.topology?.faces ?? []) {
    const chart = new UvChart(layout, face);
    for (let k = 1; k <= count; k++) {
      const level = k / (count + 1);
      writer.addCurve(chart.trace([0, 1].map((y) => ({ x: level, y }))), OWN_COLOR);
      writer.addCurve(chart.trace([0, 1].map((x) => ({ x, y: level }))), OWN_COLOR);
    }
  }
}
