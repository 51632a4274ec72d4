// Measurements of a tessellated body, made without any of the tessellator's code.

import { pointOn } from "./surfaces.fixtures.js";

export const minus = (a, b) => a.map((value, k) => value - b[k]);
export const dot = (a, b) => a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
export const cross = (a, b) =>
  [0, 1, 2].map((k) => a[(k + 1) % 3] * b[(k + 2) % 3] - a[(k + 2) % 3] * b[(k + 1) % 3]);
export const unit = (a) => a.map((value) => value / Math.hypot(...a));
export const at = (values, index, size = 3) => Array.from(values.subarray(size * index, size * index + size));
export const largest = (values) => values.reduce((most, value) => Math.max(most, value), -Infinity);

export function trianglesOf({ indices }, { indexStart = 0, indexCount = indices.length } = {}) {
  return Array.from({ length: indexCount / 3 }, (_, k) => at(indices, indexStart / 3 + k));
}

export function verticesOf(mesh) {
  return [...new Set(mesh.indices)];
}

/** Directed edges without an opposite, after welding vertices with identical coordinates. */
export function openEdgeCount(mesh) {
  const keys = Array.from({ length: mesh.positions.length / 3 }, (_, k) => at(mesh.positions, k).join());
  const balance = new Map();
  for (const corners of trianglesOf(mesh)) {
    corners.forEach((corner, k) => {
      const [from, to] = [keys[corner], keys[corners[(k + 1) % 3]]];
      const key = from < to ? `${from} ${to}` : `${to} ${from}`;
      if (from !== to) balance.set(key, (balance.get(key) ?? 0) + (from < to ? 1 : -1));
    });
  }
  return [...balance.values()].reduce((sum, excess) => sum + Math.abs(excess), 0);
}

export function areaVector(mesh, corners) {
  const [a, b, c] = corners.map((vertex) => at(mesh.positions, vertex));
  return cross(minus(b, a), minus(c, a)).map((value) => value / 2);
}

export function volumeOf(mesh) {
  return trianglesOf(mesh).reduce(
    (sum, corners) => sum + dot(at(mesh.positions, corners[0]), areaVector(mesh, corners)) / 3,
    0,
  );
}

/** Triangles without area, or facing against their vertices' normals. */
export function badTriangleCount(mesh) {
  return trianglesOf(mesh).filter((corners) => {
    const area = areaVector(mesh, corners);
    return !(corners.reduce((sum, vertex) => sum + dot(area, at(mesh.normals, vertex)), 0) > 0);
  }).length;
}

const PROBES = [
  [1 / 3, 1 / 3, 1 / 3],
  [0.5, 0.5, 0],
  [0, 0.5, 0.5],
  [0.5, 0, 0.5],
];

/** The centre and edge midpoints of about `most` triangles, in model space, with their texture coordinates. */
export function probesOf(mesh, face, most = Infinity) {
  const all = trianglesOf(mesh, face);
  const m = mesh.transforms[0];
  return all
    .filter((_, k) => k % Math.ceil(all.length / Math.min(most, all.length)) === 0)
    .flatMap((corners) =>
      PROBES.map((weights) => {
        const blend = (values, size) =>
          at(values, 0, size).map((_, c) =>
            corners.reduce((sum, vertex, k) => sum + weights[k] * values[size * vertex + c], 0),
          );
        const [x, y, z] = blend(mesh.positions, 3);
        return {
          point: [0, 1, 2].map((r) => m[r] * x + m[4 + r] * y + m[8 + r] * z + m[12 + r]),
          uv: blend(mesh.uvs, 2),
        };
      }),
    );
}

export function tangentsOf(surface, u, v) {
  const step = 1e-6;
  const slope = (du, dv) =>
    minus(pointOn(surface, u + du, v + dv), pointOn(surface, u - du, v - dv)).map(
      (value) => value / (2 * step),
    );
  return [slope(step, 0), slope(0, step)];
}

/** The point of the surface nearest to a probe, by Gauss–Newton steps from the probe's own coordinates. */
export function nearestPoint(surface, { point, uv }) {
  let [u, v] = uv;
  let best = pointOn(surface, u, v);
  for (let step = 0; step < 4; step++) {
    const [a, b] = tangentsOf(surface, u, v);
    const gap = minus(point, pointOn(surface, u, v));
    const determinant = dot(a, a) * dot(b, b) - dot(a, b) ** 2;
    if (!(determinant > 0)) break;
    v = Math.min(1, Math.max(0, v + (dot(gap, b) * dot(a, a) - dot(gap, a) * dot(a, b)) / determinant));
    u = Math.max(0, u + (dot(gap, a) * dot(b, b) - dot(gap, b) * dot(a, b)) / determinant);
    u = Math.min(u, surface.type === "bezier-triangle" ? 1 - v : 1);
    const candidate = pointOn(surface, u, v);
    if (Math.hypot(...minus(candidate, point)) < Math.hypot(...minus(best, point))) best = candidate;
  }
  return best;
}

/** A right-handed camera. Give `halfHeight` for a parallel one. */
export function viewFrom(
  eye,
  target,
  { width = 512, height = 512, fov = 0.8, halfHeight = 0, near = 1e-4 } = {},
) {
  const back = unit(minus(eye, target));
  const right = unit(cross(Math.abs(back[2]) > 0.999 ? [0, 1, 0] : [0, 0, 1], back));
  const focal = 1 / (halfHeight || Math.tan(fov / 2));
  const row = (axis, scale) => [...axis, -dot(axis, eye)].map((value) => value * scale);
  const rows = [
    row(right, (focal * height) / width),
    row(cross(back, right), focal),
    [0, 0, 0, 0],
    halfHeight ? [0, 0, 0, 1] : row(back, -1),
  ];
  return {
    clipFromModel: [0, 1, 2, 3].flatMap((column) => rows.map((values) => values[column])),
    width,
    height,
    near,
  };
}

/** Pixels from the centre, or undefined out of view. */
export function pixelOf({ clipFromModel: m, width, height, near }, [x, y, z], clip = true) {
  const [cx, cy, w] = [0, 1, 3].map((r) => m[r] * x + m[4 + r] * y + m[8 + r] * z + m[12 + r]);
  if (clip && (w < near || Math.abs(cx) > w || Math.abs(cy) > w)) return undefined;
  return [(cx / w) * (width / 2), (cy / w) * (height / 2)];
}
