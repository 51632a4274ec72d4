import { elevated, type Homogeneous, type Net } from "./net.js";

/** A triangular Bézier patch. Its corners 0, 1 and 2 are at (u, v) = (0, 0), (1, 0) and (0, 1). */
export interface TriangleNet {
  readonly degree: number;
  readonly points: Homogeneous;
}

/** Where the `i`-th point of row `j` is. */
export function triangleIndex(degree: number, i: number, j: number): number {
  return j * (degree + 1) - (j * (j - 1)) / 2 + i;
}

/**
 * The same surface over the unit square, by u = s·(1 − t) and v = t. Row j is then a curve in s of degree
 * n − j, and the side t = 1 collapses onto corner 2.
 */
export function asSquare({ degree, points }: TriangleNet): Net {
  const square = new Float64Array(4 * (degree + 1) ** 2);
  for (let j = 0; j <= degree; j++) {
    const row = points.subarray(4 * triangleIndex(degree, 0, j), 4 * triangleIndex(degree, 0, j + 1));
    square.set(elevated(row, degree), 4 * j * (degree + 1));
  }
  return { degreeU: degree, degreeV: degree, points: square };
}

/** The surface over the larger triangle in which barycentric coordinate k falls to −`margins[k]`. */
export function widened(triangle: TriangleNet, margins: readonly number[]): TriangleNet {
  let size = 1;
  return margins.reduce((net, margin, corner) => {
    const growth = margin / size;
    size += margin;
    return movedAway(movedAway(net, (corner + 1) % 3, corner, growth), (corner + 2) % 3, corner, growth);
  }, triangle);
}

/** Slides corner `moving` away from corner `fixed` by `growth` of their distance, in the domain. */
function movedAway(triangle: TriangleNet, moving: number, fixed: number, growth: number): TriangleNet {
  const { degree } = triangle;
  const points = triangle.points.slice();
  const exponents = [0, 0, 0];
  const offset = (line: number, step: number): number => {
    exponents.fill(line);
    exponents[moving] = step;
    exponents[fixed] = degree - line - step;
    return 4 * triangleIndex(degree, exponents[1], exponents[2]);
  };
  // Each line of points parallel to the side between the two corners is extrapolated as a curve.
  for (let line = 0; line < degree; line++) {
    for (let level = 1; level <= degree - line; level++) {
      for (let step = degree - line; step >= level; step--) {
        const here = offset(line, step);
        const before = offset(line, step - 1);
        for (let c = 0; c < 4; c++) points[here + c] += growth * (points[here + c] - points[before + c]);
      }
    }
  }
  return { degree, points };
}
