import { Matrix, Vector3 } from "@babylonjs/core/Maths/math.vector.js";
import { rasterize } from "@burin/raster/core";

/** A camera on a golden spiral around a mesh, `index` of `count`, and the same as a view for `tessellate`. */
export function orbitCamera({ positions }, index, count, size, isParallel) {
  const ranges = [0, 1, 2].map((axis) => positions.filter((_, k) => k % 3 === axis).toSorted());
  const [low, high] = [0, -1].map((end) => Vector3.FromArray(ranges.map((values) => values.at(end))));
  const radius = Vector3.Distance(low, high) / 2;
  const z = 1 - (2 * index + 1) / count;
  const direction = new Vector3(Math.cos(2.4 * index), Math.sin(2.4 * index), 0)
    .scale(Math.sqrt(1 - z * z))
    .addInPlaceFromFloats(0, 0, z);
  const centre = Vector3.Center(low, high);

  const [near, far, half] = [radius, 4 * radius, 0.95 * radius];
  const view = Matrix.LookAtRH(centre.add(direction.scale(2.5 * radius)), centre, new Vector3(0.3, 0.2, 1));
  const projection = isParallel
    ? Matrix.OrthoOffCenterRH(-half, half, -half, half, near, far)
    : Matrix.PerspectiveFovRH(0.75, 1, near, far);
  return {
    camera: { eyeFromWorld: view.m, clipFromEye: projection.m },
    view: { clipFromModel: view.multiply(projection).m, width: size, height: size },
    /** From a depth of 0 to 1, in pixels at the centre of the mesh. */
    distanceOf: (depth) => {
      const distance = isParallel ? near + depth * (far - near) : (near * far) / (far - depth * (far - near));
      return depth === 1 ? Infinity : (distance * size) / (2 * half);
    },
  };
}

/** Draws a tessellated body with the rasterizer, with each face's index as its id. */
export function rasterizeFaces({ positions, indices, faces }, { camera, view, distanceOf }) {
  const drawables = faces.map(({ face, vertexStart, vertexCount, indexStart, indexCount }) => ({
    type: "triangles",
    id: face,
    positions: positions.subarray(3 * vertexStart, 3 * (vertexStart + vertexCount)),
    indices: indices.subarray(indexStart, indexStart + indexCount).map((vertex) => vertex - vertexStart),
  }));
  const image = rasterize({ camera, drawables }, { width: view.width, height: view.height });
  return { ...image, distances: image.depth.map(distanceOf) };
}

/**
 * The `ids` and `distances` of {@link rasterizeFaces} in a small share of its time, since it neither shades nor
 * clips. The mesh must lie between the near and the far plane.
 */
export function drawFaces({ positions, indices, faces }, { camera, view, distanceOf }) {
  const { width, height } = view;
  const points = projected(projected(positions, camera.eyeFromWorld), camera.clipFromEye);
  for (let k = 0; k < points.length; k += 3) {
    points[k] = ((1 + points[k]) * width) / 2 - 0.5;
    points[k + 1] = ((1 - points[k + 1]) * height) / 2 - 0.5;
    points[k + 2] = (1 + points[k + 2]) / 2;
  }

  const distances = new Float64Array(width * height).fill(Infinity);
  const picture = { width, height, distances, ids: new Int32Array(width * height).fill(-1) };
  for (const { face, indexStart, indexCount } of faces) {
    for (let k = indexStart; k < indexStart + indexCount; k += 3)
      fillTriangle(picture, face, points, 3 * indices[k], 3 * indices[k + 1], 3 * indices[k + 2]);
  }
  for (let pixel = 0; pixel < distances.length; pixel++) {
    if (distances[pixel] < Infinity) distances[pixel] = distanceOf(distances[pixel]);
  }
  return picture;
}

function projected(points, m) {
  const result = new Float64Array(points.length);
  const row = (r, k) => m[r] * points[k] + m[4 + r] * points[k + 1] + m[8 + r] * points[k + 2] + m[12 + r];
  for (let k = 0; k < points.length; k += 3) {
    for (let r = 0; r < 3; r++) result[k + r] = row(r, k) / row(3, k);
  }
  return result;
}

/** An edge's two triangles compute the same products for it, so no pixel can slip between them by rounding. */
function fillTriangle({ width, height, distances, ids }, id, points, a, b, c) {
  const left = Math.max(0, Math.ceil(Math.min(points[a], points[b], points[c])));
  const right = Math.min(width - 1, Math.floor(Math.max(points[a], points[b], points[c])));
  const top = Math.max(0, Math.ceil(Math.min(points[a + 1], points[b + 1], points[c + 1])));
  const bottom = Math.min(height - 1, Math.floor(Math.max(points[a + 1], points[b + 1], points[c + 1])));
  for (let y = top; y <= bottom; y++) {
    const ay = points[a + 1] - y;
    const by = points[b + 1] - y;
    const cy = points[c + 1] - y;
    for (let x = left; x <= right; x++) {
      const atA = (points[b] - x) * cy - (points[c] - x) * by;
      const atB = (points[c] - x) * ay - (points[a] - x) * cy;
      const atC = (points[a] - x) * by - (points[b] - x) * ay;
      if (atA * atB < 0 || atB * atC < 0 || atC * atA < 0) continue;
      const depth = (atA * points[a + 2] + atB * points[b + 2] + atC * points[c + 2]) / (atA + atB + atC);
      if (!(depth <= distances[y * width + x])) continue;
      distances[y * width + x] = depth;
      ids[y * width + x] = id;
    }
  }
}
