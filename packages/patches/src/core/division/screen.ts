import type { Matrix4, Vector } from "@burin/foundation/core";
import { applyRow, multiply } from "../matrices.js";
import { addScaled, dot, norm, polygonLength, ZERO } from "../vectors.js";

/** A camera and its viewport, perspective or parallel. */
export interface View {
  /** Projection × view × world, column-major. Its depth row is not read, so any depth convention will do. */
  readonly clipFromModel: Matrix4;
  /** Of the viewport, in pixels. */
  readonly width: number;
  readonly height: number;
  /** The distance of a perspective camera's near plane. By default 10⁻³ of the body's diagonal. */
  readonly near?: number;
}

const DEFAULT_NEAR = 1e-3;

/** The view is taken to be this much wider than it is, for wide lines and enlargement at its border. */
const GUARD_BAND = 1.02;

/** Where the hull of some points lies in the view. Depths are clip w. */
export interface Footprint {
  readonly isHidden: boolean;
  readonly isWhole: boolean;
  readonly nearest: number;
  readonly farthest: number;
}

/** One placement of a body in one view: measures the body's lengths in pixels. */
export class Screen {
  readonly width: number;
  readonly height: number;
  /** The most pixels that a unit of length can span at a depth of 1, anywhere in the view. */
  readonly magnification: number;
  /** The same in the middle of the view, where it is least. */
  readonly #centralMagnification: number;
  readonly #clipFromBody: Matrix4;
  readonly #near: number;
  /** The most that clip w, and clip x or y, change over a unit of length. */
  readonly #depthRate: number;
  readonly #sideRate: number;

  constructor(view: View, modelFromBody: Matrix4, bodySize: number) {
    const matrix = multiply(view.clipFromModel, modelFromBody);
    const [x, y, w] = [0, 1, 3].map((row): Vector => [matrix[row], matrix[4 + row], matrix[8 + row]]);
    this.width = view.width;
    this.height = view.height;
    this.#clipFromBody = matrix;
    this.#depthRate = norm(w);
    this.#sideRate = Math.max(norm(x), norm(y));
    this.#near = norm(w) === 0 ? 0 : (view.near ?? DEFAULT_NEAR * bodySize * norm(w));

    // The gradient of a pixel's x is (x − ndc·w)·width / 2, over the depth. It is largest in a corner.
    const gradient = (row: Vector, ndc: number, pixels: number): Vector =>
      addScaled(ZERO, addScaled(row, w, -ndc), pixels / 2);
    const inCorner = (ndcX: number, ndcY: number): number =>
      largestSingularValue(gradient(x, ndcX, view.width), gradient(y, ndcY, view.height));
    this.#centralMagnification = inCorner(0, 0);
    this.magnification = Math.max(inCorner(-1, -1), inCorner(-1, 1), inCorner(1, -1), inCorner(1, 1));
  }

  /** Of all that is within `margin` of the points, in a view that is `widening` times as wide and as high. */
  footprint(points: readonly Vector[], widening = 1, margin = 0): Footprint {
    const extent = GUARD_BAND * widening;
    const deeper = margin * this.#depthRate;
    const aside = margin * this.#sideRate + deeper;
    let outsideAll = 0b11111;
    let outsideAny = 0;
    let nearest = Infinity;
    let farthest = this.#near;
    for (const point of points) {
      const x = applyRow(this.#clipFromBody, 0, point) / extent;
      const y = applyRow(this.#clipFromBody, 1, point) / extent;
      const w = applyRow(this.#clipFromBody, 3, point);
      outsideAll &= sidesPassed(x, y, w + aside) | (+(w + deeper < this.#near) << 4);
      outsideAny |= sidesPassed(x, y, w - aside) | (+(w - deeper < this.#near) << 4);
      nearest = Math.min(nearest, Math.max(w - deeper, this.#near));
      farthest = Math.max(farthest, Math.abs(w) + deeper);
    }
    return { isHidden: outsideAll !== 0, isWhole: outsideAny === 0, nearest, farthest };
  }

  /** In pixels from the centre, with a z of 0. A point behind the near plane is given that plane's depth. */
  readonly project = (point: Vector): Vector => {
    const depth = Math.max(applyRow(this.#clipFromBody, 3, point), this.#near);
    return [
      (applyRow(this.#clipFromBody, 0, point) * this.width) / (2 * depth),
      (applyRow(this.#clipFromBody, 1, point) * this.height) / (2 * depth),
      0,
    ];
  };

  /** The length that spans a pixel at a point's depth, in the middle of the view. It is negative behind the eye. */
  pixelAt(point: Vector): number {
    return applyRow(this.#clipFromBody, 3, point) / this.#centralMagnification;
  }

  polygonPixels(points: readonly Vector[]): number {
    return polygonLength(points.map(this.project));
  }
}

/** A bit for each side of the view that a point is beyond. */
function sidesPassed(x: number, y: number, w: number): number {
  return +(x < -w) | (+(x > w) << 1) | (+(y < -w) << 2) | (+(y > w) << 3);
}

/** Of the matrix with these two rows. */
function largestSingularValue(a: Vector, b: Vector): number {
  const mean = (dot(a, a) + dot(b, b)) / 2;
  return Math.sqrt(mean + Math.hypot(dot(a, a) - mean, dot(a, b)));
}
