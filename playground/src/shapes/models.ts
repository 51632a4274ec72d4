import { type BezierPatch, createModel, type Model, type PatchSurface } from "@burin/patches/core";

/**
 * Radius and height along a cubic Bézier spline, from the middle of the foot, up the wall and down inside the lip.
 * The last span closes the neck.
 */
const VASE_PROFILE = [
  [0, 0],
  [0.2, 0],
  [0.35, 0],
  [0.5, 0],
  [0.68, 0],
  [0.5, 0.16],
  [0.62, 0.3],
  [1.15, 0.9],
  [1.15, 1.3],
  [0.7, 1.62],
  [0.42, 1.82],
  [0.3, 1.9],
  [0.3, 2.1],
  [0.3, 2.35],
  [0.55, 2.42],
  [0.55, 2.5],
  [0.55, 2.6],
  [0.24, 2.5],
  [0.2, 2.15],
  [0.18, 2],
  [0.1, 2],
  [0, 2],
];

/** A quarter circle as a rational quadratic: x, y and weight. */
const QUARTER = [
  [1, 0, 1],
  [1, 1, Math.SQRT1_2],
  [0, 1, 1],
];

/** Rational Bézier patches of very different sizes, which know nothing of each other. */
export function vase({ isClosed = false } = {}): Model {
  const patches = [0, 3, 6, 9, 12, 15, ...(isClosed ? [18] : [])].flatMap((start) =>
    [0, 1, 2, 3].map((quarter): BezierPatch => {
      const [cos, sin] = [Math.cos((quarter * Math.PI) / 2), Math.sin((quarter * Math.PI) / 2)];
      const rows = VASE_PROFILE.slice(start, start + 4);
      return {
        type: "bezier",
        degreeU: 2,
        degreeV: 3,
        points: rows.flatMap(([r, z]) =>
          QUARTER.flatMap(([x, y]) => [r * (x * cos - y * sin), r * (x * sin + y * cos), z]),
        ),
        weights: rows.flatMap(() => QUARTER.map(([, , weight]) => weight)),
      };
    }),
  );
  return createModel(patches, { name: "vase" });
}

/** A tube around a trefoil knot: one bicubic NURBS surface, periodic both ways. */
export function knot(): Model {
  const [around, along] = [6, 27];
  const points = Array.from({ length: along + 3 }, (_, j) => (2 * Math.PI * (j % along)) / along).flatMap(
    (t) =>
      Array.from({ length: around + 3 }, (_, i) => (2 * Math.PI * (i % around)) / around).flatMap((angle) => {
        const radius = 2 + Math.cos(3 * t) + 0.6 * Math.cos(angle);
        return [radius * Math.cos(2 * t), radius * Math.sin(2 * t), Math.sin(3 * t) - 0.6 * Math.sin(angle)];
      }),
  );
  const [knotsU, knotsV] = [around, along].map((spans) => Array.from({ length: spans + 7 }, (_, k) => k));
  return createModel([{ type: "nurbs", degreeU: 3, degreeV: 3, knotsU, knotsV, points }], { name: "knot" });
}

/** Eight quartic triangles, one for each octant. */
export function pebble(): Model {
  const degree = 4;
  const octants = [0, 1, 2, 3, 4, 5, 6, 7].map((octant): PatchSurface => {
    const radii = [1.5, 1, 0.7].map((radius, axis) => (octant & (1 << axis) ? -radius : radius));
    const isMirrored = radii[0] * radii[1] * radii[2] < 0;
    const points: number[] = [];
    for (let j = 0; j <= degree; j++) {
      for (let i = 0; i + j <= degree; i++) {
        const shares = isMirrored ? [degree - i - j, j, i] : [degree - i - j, i, j];
        points.push(...shares.map((share, axis) => radii[axis] * Math.min(1, (1.4 * share) / degree)));
      }
    }
    return { type: "bezier-triangle", degree, points };
  });
  return createModel(octants, { name: "pebble", kind: "solid" });
}
