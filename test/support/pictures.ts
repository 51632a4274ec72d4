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

/** Draws a tessellated body on the CPU, with each face's index as its id. */
export function drawFaces({ positions, indices, faces }, { camera, view, distanceOf }) {
  const drawables = faces.map(({ face, vertexStart, vertexCount, indexStart, indexCount }) => ({
    type: "triangles",
    id: face,
    positions: positions.subarray(3 * vertexStart, 3 * (vertexStart + vertexCount)),
    indices: indices.subarray(indexStart, indexStart + indexCount).map((vertex) => vertex - vertexStart),
  }));
  const image = rasterize({ camera, drawables }, { width: view.width, height: view.height });
  return { ...image, distances: image.depth.map(distanceOf) };
}
