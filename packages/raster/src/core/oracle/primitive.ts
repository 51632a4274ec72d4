import { VERTICES_PER_PRIMITIVE } from "../description.js";
import type { Plan } from "../plan.js";
import type { ScreenPoint, Size } from "../projector.js";
import { shiftedTowardEye } from "../rules/marking-shift.js";
import type { Shader } from "../shading/shader.js";
import { partInDepth, ThinLine, WideLine } from "./line.js";
import { squareAround } from "./point.js";
import { type Bounds, boundsOf, isOutOfView, pointAt, type Shape } from "./shape.js";
import { Triangle } from "./triangle.js";

/** One face of a triangle, or a segment or a point, ready to be sampled. */
export interface Primitive {
  readonly shader: Shader;
  readonly index: number;
  readonly vertices: readonly number[];
  readonly shape: Shape;
  readonly bounds: Bounds;
  readonly isFront: boolean;
  /** The other face of a thin triangle, which shows only on a device that turns it over. */
  readonly isTurnedOver: boolean;
  readonly mayFlip: boolean;
  /** Added to its depths. */
  readonly depthOffset: number;
}

export function gridOf({ projector, samplesAcross }: Plan): Size {
  return { width: samplesAcross * projector.width, height: samplesAcross * projector.height };
}

/** What a device may draw for a drawable's primitive of that index. Undefined if a vertex is not finite. */
export function primitivesAt(shader: Shader, index: number, plan: Plan): Primitive[] | undefined {
  const { drawable, width, isThinLine } = shader.draw;
  const stride = VERTICES_PER_PRIMITIVE[drawable.type];
  const vertices: number[] = [];
  for (let k = stride * index; k < stride * (index + 1); k++) vertices.push(drawable.indices?.[k] ?? k);
  const points = vertices.map((vertex) => projected(shader, vertex, plan));
  if (!points.every(({ x, y, z, w }) => Number.isFinite(x + y + z + w))) return undefined;

  const { snap, samplesAcross } = plan;
  const grid = gridOf(plan);
  const radius = (samplesAcross * width) / 2;
  // The corner of a thin line's rectangle is a little beyond its radius.
  const reach = drawable.type === "triangles" ? 2 * snap : radius + 1;
  if (isOutOfView(points, reach, grid)) return [];
  const placed = (shape: Shape, bounds: Bounds): Primitive => ({
    shader,
    index,
    vertices,
    shape,
    bounds,
    isFront: true,
    isTurnedOver: false,
    mayFlip: false,
    depthOffset: 0,
  });

  if (drawable.type === "lines") {
    const ends = partInDepth(points);
    if (!ends) return [];
    const line = isThinLine ? new ThinLine(points, ends, snap) : new WideLine(points, ends, snap, radius);
    return [
      placed(
        line,
        boundsOf(
          ends.map((end) => pointAt(points, end)),
          reach,
          grid,
        ),
      ),
    ];
  }
  const bounds = boundsOf(points, reach, grid);
  if (drawable.type === "points") return [placed(squareAround(points[0], radius, snap, grid), bounds)];

  const hasTwins = points.some((point, k) => isSamePoint(point, points[(k + 1) % 3]));
  if (hasTwins || bounds.left > bounds.right || bounds.top > bounds.bottom) return [];
  const { cull = "none", frontFace = "ccw", depthOffset = 0 } = drawable.material ?? {};
  const triangle = new Triangle(points, snap);
  const isFront = triangle.isCounterClockwise === (frontFace === "ccw");
  const face = {
    ...placed(triangle, bounds),
    isFront,
    mayFlip: triangle.mayFlip,
    depthOffset: depthOffset && depthOffset * samplesAcross * triangle.slope,
  };
  const faces = face.mayFlip ? [face, { ...face, isFront: !isFront, isTurnedOver: true }] : [face];
  return faces.filter((each) => cull !== (each.isFront ? "front" : "back"));
}

export function isSamePoint(a: ScreenPoint, b: ScreenPoint): boolean {
  return a.x === b.x && a.y === b.y && a.z === b.z && a.w === b.w;
}

function projected(
  { draw, geometry }: Shader,
  vertex: number,
  { projector, samplesAcross }: Plan,
): ScreenPoint {
  const { markingShift } = draw.drawable;
  const eye = projector.toEyeSpace(geometry.positionOf(vertex));
  const { x, y, z, w } = projector.toScreen(
    markingShift ? shiftedTowardEye(eye, markingShift, draw.width, projector) : eye,
  );
  return { x: samplesAcross * x, y: samplesAcross * y, z, w };
}
