import { checkNumbers, type Curve, type Edge, type Vector } from "@burin/foundation/core";
import type { Shapes } from "./shapes.js";
import { type Stretch, stretchOf } from "./stretch.js";

/** Where an edge runs: along a stretch of a curve, between two points that may lie a little off it. */
export interface Course {
  /** What the stretch's parameters are those of. */
  readonly curve: Curve;
  readonly stretch: Stretch;
  readonly start: Vector;
  readonly end: Vector;
}

export function courseOf(edge: Edge, shapes: Shapes, vertexAt: (index: number) => Vector): Course {
  const { range, reversed = false } = edge;
  const curve = !range && edge.curve?.type === "trimmed" ? edge.curve.curve : edge.curve;
  const [start, end] =
    edge.start === undefined || edge.end === undefined ? [] : [vertexAt(edge.start), vertexAt(edge.end)];

  let stretch: Stretch;
  if (range) {
    checkNumbers("An edge's range", range, 2);
    stretch = { path: shapes.path(curve), from: range[0], to: range[1] };
  } else if (start) {
    // The vertices say where the edge ends, and a trim that disagrees with them would only be in the way.
    const isTrimReversed = edge.curve?.type === "trimmed" && !!edge.curve.reversed;
    stretch = stretchOf(shapes.path(curve), start, end, reversed !== isTrimReversed);
  } else {
    const { path, from, to } = shapes.stretch(edge.curve);
    stretch = reversed ? { path, from: to, to: from } : { path, from, to };
  }
  const { path, from, to } = stretch;
  return { curve, stretch, start: start ?? path.at(from).point, end: end ?? path.at(to).point };
}
