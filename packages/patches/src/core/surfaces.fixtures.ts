// Surfaces whose shape is known in closed form, and evaluation by the textbook sums, to test against.

const ROOT_HALF = Math.SQRT1_2;

/** A whole circle as a quadratic NURBS curve: x, y and weight. */
export const CIRCLE = {
  knots: [0, 0, 0, 1, 1, 2, 2, 3, 3, 4, 4, 4],
  points: [
    [1, 0],
    [1, 1],
    [0, 1],
    [-1, 1],
    [-1, 0],
    [-1, -1],
    [0, -1],
    [1, -1],
    [1, 0],
  ].map(([x, y], i) => [x, y, i % 2 ? ROOT_HALF : 1]),
};

/** Turns a profile of [radius, z, weight] about the z axis. */
function revolved(profile, degreeV, knotsV) {
  const grid = profile.flatMap(([r, z, w = 1]) =>
    CIRCLE.points.map(([x, y, weight]) => [r * x, r * y, z, w * weight]),
  );
  return {
    type: "nurbs",
    degreeU: 2,
    degreeV,
    knotsU: CIRCLE.knots,
    knotsV,
    points: grid.flatMap((point) => point.slice(0, 3)),
    weights: grid.map((point) => point[3]),
  };
}

export const sphere = revolved(
  [
    [0, -1],
    [1, -1, ROOT_HALF],
    [1, 0],
    [1, 1, ROOT_HALF],
    [0, 1],
  ],
  2,
  [0, 0, 0, 1, 1, 2, 2, 2],
);

/** Of radii 2 and 0.5. */
export const torus = revolved(
  CIRCLE.points.map(([x, y, w]) => [2 + x / 2, y / 2, w]),
  2,
  CIRCLE.knots,
);

/** Of radius 1 and height 2, with its base. */
export const cone = revolved(
  [
    [0, 0],
    [1, 0],
    [0, 2],
  ],
  1,
  [0, 0, 1, 2, 2],
);

export function patch(degreeU, degreeV, pointAt) {
  const points = [];
  for (let j = 0; j <= degreeV; j++)
    for (let i = 0; i <= degreeU; i++) points.push(...pointAt(i / degreeU, j / degreeV, i, j));
  return { type: "bezier", degreeU, degreeV, points };
}

export function triangle(degree, pointAt) {
  const points = [];
  for (let j = 0; j <= degree; j++)
    for (let i = 0; i + j <= degree; i++) points.push(...pointAt(i / degree, j / degree, i, j));
  return { type: "bezier-triangle", degree, points };
}

/** Eight cubic triangles that close into a rounded octahedron, with their fronts outward. */
export function roundedOctahedron(radii = [1, 1, 1]) {
  return [0, 1, 2, 3, 4, 5, 6, 7].map((octant) => {
    const signs = [1, 2, 4].map((bit) => (octant & bit ? -1 : 1));
    return triangle(3, (_u, _v, i, j) => {
      const direction = signs[0] * signs[1] * signs[2] > 0 ? [3 - i - j, i, j] : [3 - i - j, j, i];
      return direction.map((value, axis) => (signs[axis] * radii[axis] * value) / Math.hypot(...direction));
    });
  });
}

export function moved(surface, scale, offset = [0, 0, 0]) {
  return { ...surface, points: Array.from(surface.points, (value, k) => value * scale + offset[k % 3]) };
}

const factorial = (n) => (n < 2 ? 1 : n * factorial(n - 1));
const bernstein = (n, i, t) => (factorial(n) / factorial(i) / factorial(n - i)) * t ** i * (1 - t) ** (n - i);

function coxDeBoor(knots, i, degree, t) {
  if (degree === 0) return knots[i] <= t && t < knots[i + 1] ? 1 : 0;
  const ramp = (k) => (knots[k + degree] > knots[k] ? (t - knots[k]) / (knots[k + degree] - knots[k]) : 0);
  return (
    ramp(i) * coxDeBoor(knots, i, degree - 1, t) + (1 - ramp(i + 1)) * coxDeBoor(knots, i + 1, degree - 1, t)
  );
}

function splineBasis(knots, degree, share) {
  const count = knots.length - degree - 1;
  const t = knots[degree] + Math.min(Math.max(share, 0), 1 - 1e-13) * (knots[count] - knots[degree]);
  return Array.from({ length: count }, (_, i) => coxDeBoor(knots, i, degree, t));
}

/** The point at texture coordinates (u, v). */
export function pointOn(surface, u, v) {
  let basis;
  if (surface.type === "bezier-triangle") {
    const n = surface.degree;
    const term = (_u, _v, i, j) => [
      (factorial(n) / factorial(i) / factorial(j) / factorial(n - i - j)) *
        u ** i *
        v ** j *
        (1 - u - v) ** (n - i - j),
    ];
    basis = triangle(n, term).points;
  } else if (surface.type === "bezier") {
    const { degreeU, degreeV } = surface;
    basis = patch(degreeU, degreeV, (_u, _v, i, j) => [
      bernstein(degreeU, i, u) * bernstein(degreeV, j, v),
    ]).points;
  } else {
    const alongU = splineBasis(surface.knotsU, surface.degreeU, u);
    basis = splineBasis(surface.knotsV, surface.degreeV, v).flatMap((b) => alongU.map((a) => a * b));
  }
  const shares = basis.map((value, k) => value * (surface.weights?.[k] ?? 1));
  const total = shares.reduce((sum, share) => sum + share);
  return [0, 1, 2].map(
    (axis) => shares.reduce((sum, share, k) => sum + share * surface.points[3 * k + axis], 0) / total,
  );
}
