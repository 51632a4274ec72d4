import type {
  ControlPoints,
  Curve,
  Frame,
  NurbsSurface,
  SmoothSurface,
  TriangleSet,
  Vector,
} from "@burin/foundation/core";
import type { Handles } from "./handles.js";
import type * as Rhino from "./rhino3dm.js";

/** As a share of the file's tolerance: a shape so near to a line, an arc or a plane is one, but for rounding. */
const EXACT = 1e-6;

/** Turns Rhino's curves, surfaces and meshes into the model's, in the model's unit. Undefined is what has no form. */
export class Geometry {
  readonly handles: Handles;
  readonly #scale: number;
  readonly #rounding: number;

  constructor(handles: Handles, scale: number, tolerance: number) {
    this.handles = handles;
    this.#scale = scale;
    this.#rounding = EXACT * tolerance;
  }

  point([x, y, z]: Vector): Vector {
    return [this.#scale * x, this.#scale * y, this.#scale * z];
  }

  transform({ xform }: Rhino.InstanceReference): number[] {
    const matrix = this.handles.hold(xform).toFloatArray(false);
    return matrix.toSpliced(12, 3, ...this.point([matrix[12], matrix[13], matrix[14]]));
  }

  curve(curve: Rhino.Curve): Curve | undefined {
    if (curve.isLinear(this.#rounding)) {
      const [origin, end] = [this.point(curve.pointAtStart), this.point(curve.pointAtEnd)];
      const direction: Vector = [end[0] - origin[0], end[1] - origin[1], end[2] - origin[2]];
      return { type: "trimmed", curve: { type: "line", origin, direction }, from: 0, to: 1 };
    }
    const arc = this.handles.hold(curve.tryGetArc(this.#rounding));
    if (arc) {
      const circle = {
        type: "circle",
        frame: this.#frame(arc.plane),
        radius: this.#scale * arc.radius,
      } as const;
      return { type: "trimmed", curve: circle, from: arc.startAngle, to: arc.endAngle };
    }
    const nurbs = this.handles.hold(curve.toNurbsCurve());
    if (!nurbs) return undefined;
    const points = this.handles.hold(nurbs.points());
    return {
      type: "nurbs",
      degree: nurbs.order - 1,
      knots: this.#knots(nurbs.knots()),
      ...this.#controlPoints(points.count, (k) => points.get(k)),
    };
  }

  /** For a face with loops, which needs no bounds of its surface. */
  carrier(surface: Rhino.Surface): SmoothSurface | undefined {
    if (surface.isPlanar(this.#rounding)) {
      const [u, v] = [surface.domain(0), surface.domain(1)].map(([from, to]) => (from + to) / 2);
      const [succeeded, plane] = surface.frameAt(u, v);
      if (succeeded) return { type: "plane", frame: this.#frame(plane) };
    }
    return this.patch(surface);
  }

  patch(surface: Rhino.Surface): NurbsSurface | undefined {
    // rhino3dm 8.35 never frees a surface that it converts, so it converts only those that are not NURBS yet.
    const copy = this.handles.hold(surface.duplicate());
    const nurbs = copy && "orderU" in copy ? copy : this.handles.hold(surface.toNurbsSurface());
    if (!nurbs) return undefined;
    const points = this.handles.hold(nurbs.points());
    const { countU, countV } = points;
    return {
      type: "nurbs",
      degreeU: nurbs.orderU - 1,
      degreeV: nurbs.orderV - 1,
      knotsU: this.#knots(nurbs.knotsU()),
      knotsV: this.#knots(nurbs.knotsV()),
      ...this.#controlPoints(countU * countV, (k) => points.get(k % countU, Math.floor(k / countU))),
    };
  }

  triangles(mesh: Rhino.Mesh): TriangleSet {
    const vertices = this.handles.hold(mesh.vertices());
    // Asking for the buffers gives a mesh normals if it has none, and they would round its corners off.
    const hasNormals = this.handles.hold(mesh.normals()).count > 0;
    const { position, normal, index } = mesh.toThreejsBuffers(false);
    const points = vertices.useDoublePrecisionVertices ? vertices.toPoint3dArray().flat() : position;
    return {
      type: "triangles",
      points: new Float64Array(points).map((value) => this.#scale * value),
      indices: index.slice(),
      ...(hasNormals && { normals: normal.slice() }),
    };
  }

  #frame({ origin, xAxis, zAxis }: Rhino.Plane): Frame {
    return { origin: this.point(origin), x: xAxis, z: zAxis };
  }

  /** Rhino leaves out the first and the last knot, on which nothing depends. */
  #knots(list: Rhino.Knots): number[] {
    const knots = this.handles.hold(list).toList();
    return [knots[0], ...knots, knots[knots.length - 1]];
  }

  #controlPoints(count: number, pointAt: (index: number) => Rhino.Homogeneous): ControlPoints {
    const points = new Float64Array(3 * count);
    const weights = new Float64Array(count);
    for (let k = 0; k < count; k++) {
      const [x, y, z, w] = pointAt(k);
      points.set(this.point([x / w, y / w, z / w]), 3 * k);
      weights[k] = w;
    }
    return weights.every((weight) => weight === 1) ? { points } : { points, weights };
  }
}
