import type { Matrix4, Vector } from "@burin/foundation/core";
import {
  type Affine,
  type Columns,
  columnsOf,
  compose,
  cross,
  matrixOf,
  transformed,
  unapply,
  vectorOf,
} from "../affine.js";
import type { Eye, Part } from "./shape.js";
import type { Style } from "./style.js";

/** The share of the picture's width or height that the model fills. */
const FILL = 0.9;

/** Across the picture's shorter side. */
const FIELD_OF_VIEW = Math.PI / 6;

/**
 * A camera that frames some parts. Its eye space looks along −z, and is scaled so that a unit is a pixel at the depth
 * of the parts' middle. That leaves nothing downstream to depend on a model's size, or on how far out it lies.
 */
export class Camera {
  readonly eyeFromModel: Affine;
  readonly clipFromEye: Matrix4;
  /** Takes x and y in pixels from the top left corner to a plane through the parts' middle. */
  readonly eyeFromScreen: Matrix4;
  /** To the parts' middle. */
  readonly distance: number;
  readonly #style: Style;

  constructor(parts: readonly Part[], style: Style) {
    const { width, height, isPerspective } = style;
    const axes = viewFromModel(style);
    const focalLength = Math.min(width, height) / 2 / Math.tan(FIELD_OF_VIEW / 2);
    const room = [width, height].map((side) => (FILL * side) / 2);
    const slopes = room.map((half) => (isPerspective ? half / focalLength : 0));
    const { middle, half } = extentOf(parts, axes, slopes);

    // The frustum's sides touch the parts in one direction, and clear them in the other. A needle that points at the
    // camera has no width to go by, so the frame is never less than a share of the depth.
    const toFit = room.map((pixels, axis) => (half[axis] - slopes[axis] * middle[2]) / pixels);
    const leastUnit = (isPerspective ? 1.25 : 1e-3) * (half[2] / focalLength);
    const scale = 1 / (Math.max(...toFit, leastUnit) || 1);
    const depth = 1.01 * scale * half[2] + 1;
    const distance = isPerspective ? focalLength : focalLength + 4 * depth;
    const [near, far] = [Math.max(distance - depth, distance / 8), distance + depth];

    this.#style = style;
    this.distance = distance;
    this.eyeFromModel = {
      linear: columnsOf((column) => vectorOf((axis) => scale * axes[column][axis])),
      translation: vectorOf((axis) => -scale * middle[axis] - (axis === 2 ? distance : 0)),
    };
    const [x, y, z] = [2 / width, 2 / height, 1 / (near - far)];
    // prettier-ignore
    this.clipFromEye = isPerspective
      ? [x * distance, 0, 0, 0,  0, y * distance, 0, 0,  0, 0, z * (near + far), -1,  0, 0, 2 * z * near * far, 0]
      : [x, 0, 0, 0,  0, y, 0, 0,  0, 0, 2 * z, 0,  0, 0, z * (near + far), 1];
    this.eyeFromScreen = [1, 0, 0, 0, 0, -1, 0, 0, 0, 0, 1, 0, -width / 2, height / 2, -distance, 1];
  }

  get clipFromModel(): Matrix4 {
    const [outer, inner] = [this.clipFromEye, matrixOf(this.eyeFromModel)];
    return Array.from(inner, (_, k) =>
      [0, 1, 2, 3].reduce((sum, term) => sum + outer[4 * term + (k % 4)] * inner[k - (k % 4) + term], 0),
    );
  }

  eyeFromShape({ modelFromShape }: Part): Affine {
    return compose(this.eyeFromModel, modelFromShape);
  }

  /** In the space of the part's shape. */
  eyeFor(part: Part): Eye {
    const { linear, translation } = this.eyeFromShape(part);
    const behind = vectorOf((axis) => -translation[axis]);
    return this.#style.isPerspective
      ? { at: unapply(linear, behind), w: 1 }
      : { at: unapply(linear, [0, 0, 1]), w: 0 };
  }

  /** Points of a part in pixels from the top left corner, each with a depth in pixels that keeps planes flat. */
  project(part: Part, points: ArrayLike<number>): Float64Array {
    const { width, height, isPerspective } = this.#style;
    const projected = transformed(this.eyeFromShape(part), points);
    for (let k = 0; k < projected.length; k += 3) {
      const depth = -projected[k + 2];
      const zoom = isPerspective ? this.distance / depth : 1;
      projected[k] = width / 2 + zoom * projected[k];
      projected[k + 1] = height / 2 - zoom * projected[k + 1];
      projected[k + 2] = zoom * (depth - this.distance);
    }
    return projected;
  }
}

/** The turn into axes that point right, up and toward the camera. */
function viewFromModel({ azimuth, elevation }: Style): Columns {
  const right: Vector = [Math.cos(azimuth), Math.sin(azimuth), 0];
  const back: Vector = [right[1] * Math.cos(elevation), -right[0] * Math.cos(elevation), Math.sin(elevation)];
  const up = cross(back, right);
  return columnsOf((axis) => [right[axis], up[axis], back[axis]]);
}

/** The box around the parts in the view's axes. Its sides lean in toward the camera by the slopes, and are measured at z = 0. */
function extentOf(
  parts: readonly Part[],
  axes: Columns,
  slopes: readonly number[],
): { middle: Vector; half: Vector } {
  const low = [Infinity, Infinity, Infinity];
  const high = [-Infinity, -Infinity, -Infinity];
  const leans = [...slopes, 0];
  for (const { shape, modelFromShape } of parts) {
    const viewFromShape = compose({ linear: axes, translation: [0, 0, 0] }, modelFromShape);
    const arrays = [
      ...shape.surfaces.map(({ positions }) => positions),
      ...shape.wires.map(({ segments }) => segments),
    ];
    for (const array of new Set(arrays)) {
      const points = transformed(viewFromShape, array);
      for (let k = 0; k < points.length; k += 3) {
        if (!Number.isFinite(points[k] + points[k + 1] + points[k + 2])) continue;
        for (let axis = 0; axis < 3; axis++) {
          low[axis] = Math.min(low[axis], points[k + axis] - leans[axis] * points[k + 2]);
          high[axis] = Math.max(high[axis], points[k + axis] + leans[axis] * points[k + 2]);
        }
      }
    }
  }
  if (low[2] > high[2]) return { middle: [0, 0, 0], half: [0, 0, 0] };
  return {
    middle: vectorOf((axis) => (high[axis] + low[axis]) / 2),
    half: vectorOf((axis) => (high[axis] - low[axis]) / 2),
  };
}
