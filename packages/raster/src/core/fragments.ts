import type { Rgba, Vector } from "@burin/foundation/core";
import { IDENTITY, transformed, vectorAt } from "./algebra.js";
import type { Projector, ScreenPoint } from "./projector.js";
import { shiftedTowardEye } from "./rules/marking-shift.js";
import { scanLine } from "./scan/line.js";
import { scanPoint } from "./scan/point.js";
import { type Emit, scanTriangle, windingOf } from "./scan/triangle.js";
import { type Primitives, Shader } from "./shading/shader.js";

export const VERTICES_PER_PRIMITIVE = { triangles: 3, lines: 2, points: 1 } as const;

/** Where a drawable's fragments go. Pixels are counted along the rows from the top left. */
export interface FragmentSink {
  isVisible(pixel: number, depth: number): boolean;
  take(pixel: number, depth: number, color: Rgba): void;
}

/** Shades every fragment of the drawable that the sink finds visible, primitive by primitive. */
export function drawFragments(
  drawable: Primitives,
  projector: Projector,
  vertexLight: Vector | undefined,
  sink: FragmentSink,
): void {
  const { indices, material: { cull = "none", frontFace = "ccw" } = {} } = drawable;
  const pointSize = drawable.type === "points" ? (drawable.size ?? 1) : 1;
  const points = projectVertices(drawable, pointSize, projector);
  const shader = new Shader(drawable, projector, vertexLight);
  const stride = VERTICES_PER_PRIMITIVE[drawable.type];

  for (let first = 0; first < (indices ?? points).length; first += stride) {
    const vertices: number[] = [];
    for (let k = first; k < first + stride; k++) vertices.push(indices ? indices[k] : k);
    const corners = vertices.map((vertex) => points[vertex]);
    if (!corners.every(({ x, y, z, w }) => Number.isFinite(x + y + z + w))) continue;

    const [a, b, c] = corners;
    const isFront = stride < 3 || windingOf(a, b, c) > 0 === (frontFace === "ccw");
    const emit: Emit = (x, y, depth, weights) => {
      const pixel = y * projector.width + x;
      const color = sink.isVisible(pixel, depth) && shader.shade({ vertices, weights, isFront });
      if (color) sink.take(pixel, depth, color);
    };
    if (stride === 1) scanPoint(a, pointSize, projector, emit);
    else if (stride === 2) scanLine(a, b, projector, emit);
    else if (cull !== (isFront ? "front" : "back")) scanTriangle(a, b, c, projector, emit);
  }
}

function projectVertices(drawable: Primitives, widthPixels: number, projector: Projector): ScreenPoint[] {
  const { positions, markingShift, worldFromObject = IDENTITY } = drawable;
  return Array.from({ length: positions.length / 3 }, (_, vertex) => {
    const eye = projector.toEyeSpace(transformed(worldFromObject, vectorAt(positions, vertex), 1));
    return projector.toScreen(
      markingShift ? shiftedTowardEye(eye, markingShift, widthPixels, projector) : eye,
    );
  });
}
