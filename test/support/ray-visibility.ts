// Which points of a model's edges can be seen, by casting a ray at each in double precision.

import { Vector3 } from "@babylonjs/core/Maths/math.vector.js";
import { edgesOf } from "@burin/playground/shapes";

const SAMPLE_PIXELS = 0.5;
const CELL_PIXELS = 4;

/** A model's triangles and edges in world space. Edges are a CAD body's own, or else creases over 30° and rims. */
export function worldGeometry(root) {
  const [triangles, edges] = [[], []];
  const known = new Map();
  for (const placed of root.getChildMeshes().filter((mesh) => mesh.getTotalIndices() > 0)) {
    const mesh = placed.sourceMesh ?? placed;
    const world = placed.computeWorldMatrix(true);
    const positions = mesh.getVerticesData("position");
    const add = (list, point) => list.push(...Vector3.TransformCoordinates(point, world).asArray());
    for (const vertex of mesh.getIndices()) add(triangles, Vector3.FromArray(positions, 3 * vertex));
    if (!known.has(mesh)) known.set(mesh, mesh.edges ? trueEdges(mesh.edges, positions) : creases(mesh));
    for (const end of known.get(mesh)) add(edges, end);
  }
  return { triangles: Float64Array.from(triangles), edges: Float64Array.from(edges) };
}

function trueEdges(edges, positions) {
  return edges
    .filter(({ kind }) => kind === "sharp" || kind === "boundary")
    .flatMap(({ vertices }) => [...vertices].flatMap((vertex, k) => (k ? [vertices[k - 1], vertex] : [])))
    .map((vertex) => Vector3.FromArray(positions, 3 * vertex));
}

function creases(mesh) {
  return edgesOf(mesh).flatMap(({ ends, normals }) => {
    const [first, ...others] = normals.filter((normal) => normal.length() > 0.5);
    const isEdge = others.length === 0 || others.some((other) => other.dot(first) < Math.cos(Math.PI / 6));
    return first && isEdge ? ends : [];
  });
}

/** Pixel x and y, and 1 / w. In this space a ray from the eye has constant x and y, and triangles stay flat. */
function projected(points, m, size) {
  const result = new Float64Array(points.length);
  for (let k = 0; k < points.length; k += 3) {
    const row = (r) => m[r] * points[k] + m[4 + r] * points[k + 1] + m[8 + r] * points[k + 2] + m[12 + r];
    result[k + 2] = 1 / row(3);
    result[k] = ((1 + row(0) * result[k + 2]) * size) / 2;
    result[k + 1] = ((1 - row(1) * result[k + 2]) * size) / 2;
  }
  return result;
}

/** Tells whether a ray meets a triangle before a point, by more than 10⁻⁵ of its distance. */
function rayCaster(p, size) {
  const across = size / CELL_PIXELS;
  const cells = Array.from({ length: across * across }, () => []);
  const cellOf = (value) => Math.max(0, Math.min(across - 1, Math.floor(value / CELL_PIXELS)));
  for (let k = 0; k < p.length; k += 9) {
    const [left, right] = [
      cellOf(Math.min(p[k], p[k + 3], p[k + 6])),
      cellOf(Math.max(p[k], p[k + 3], p[k + 6])),
    ];
    const bottom = cellOf(Math.max(p[k + 1], p[k + 4], p[k + 7]));
    for (let y = cellOf(Math.min(p[k + 1], p[k + 4], p[k + 7])); y <= bottom; y++) {
      for (let x = left; x <= right; x++) cells[y * across + x].push(k);
    }
  }
  const blocks = (k, x, y, nearness) => {
    const a = (p[k + 3] - x) * (p[k + 7] - y) - (p[k + 6] - x) * (p[k + 4] - y);
    const b = (p[k + 6] - x) * (p[k + 1] - y) - (p[k] - x) * (p[k + 7] - y);
    if (a * b < 0) return false;
    const c = (p[k] - x) * (p[k + 4] - y) - (p[k + 3] - x) * (p[k + 1] - y);
    if (a * c < 0 || b * c < 0 || Math.abs(a + b + c) < 1e-9) return false;
    return (a * p[k + 2] + b * p[k + 5] + c * p[k + 8]) / (a + b + c) > nearness * (1 + 1e-5);
  };
  // What blocked one ray along an edge most often blocks the next.
  let last = 0;
  return (x, y, nearness) => {
    if (blocks(last, x, y, nearness)) return true;
    for (const k of cells[cellOf(y) * across + cellOf(x)]) {
      if (!blocks(k, x, y, nearness)) continue;
      last = k;
      return true;
    }
    return false;
  };
}

/**
 * The pixels through which a visible edge passes, and those through which only hidden ones do, beyond the `reach`
 * in pixels of any visible one. The model must be in front of a perspective camera.
 */
export function edgePixels({ triangles, edges }, clipFromWorld, size, reach) {
  const isBlocked = rayCaster(projected(triangles, clipFromWorld, size), size);
  const ends = projected(edges, clipFromWorld, size);
  const [hasVisible, hasHidden, isReached] = [0, 1, 2].map(() => new Uint8Array(size * size));
  const along = (k, share) => ends[k] + share * (ends[k + 3] - ends[k]);
  for (let k = 0; k < ends.length; k += 6) {
    const count = Math.ceil(Math.hypot(ends[k + 3] - ends[k], ends[k + 4] - ends[k + 1]) / SAMPLE_PIXELS);
    for (let sample = 0.5; sample < count; sample++) {
      const x = along(k, sample / count);
      const y = along(k + 1, sample / count);
      if (Math.min(x, y) < 3 || Math.max(x, y) >= size - 3) continue;
      const isHidden = isBlocked(x, y, along(k + 2, sample / count));
      (isHidden ? hasHidden : hasVisible)[Math.floor(y) * size + Math.floor(x)] = 1;
      if (isHidden) continue;
      for (let near = 0; near < 25; near++) {
        const i = Math.floor(x) + (near % 5) - 2;
        const j = Math.floor(y) + Math.floor(near / 5) - 2;
        if ((i + 0.5 - x) ** 2 + (j + 0.5 - y) ** 2 <= (reach + SAMPLE_PIXELS / 2) ** 2)
          isReached[j * size + i] = 1;
      }
    }
  }
  const [visible, hidden] = [[], []];
  for (let pixel = 0; pixel < size * size; pixel++) {
    if (hasVisible[pixel]) visible.push(pixel);
    if (hasHidden[pixel] && !isReached[pixel]) hidden.push(pixel);
  }
  return { visible, hidden };
}
