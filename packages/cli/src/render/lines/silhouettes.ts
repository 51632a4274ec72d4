import type { BodyMesh } from "@burin/foundation/core";
import type { Eye, Segments } from "../shape.js";

/** A surface whose normal is this near to square with the line of sight is seen edge-on. It allows for rounding. */
const EDGE_ON = 1e-5;

/**
 * The curves along which a smooth surface turns away from the eye. They run through the triangles, to where the
 * cosine between the true normal and the line of sight passes zero, so they do not zigzag along the mesh's edges.
 */
export function smoothSilhouettes({ positions, normals, indices }: BodyMesh, { at, w }: Eye): Segments {
  const cosines = new Float64Array(normals.length / 3);
  for (let k = 0; k < normals.length; k += 3) {
    const [x, y, z] = [at[0] - w * positions[k], at[1] - w * positions[k + 1], at[2] - w * positions[k + 2]];
    const cosine =
      (x * normals[k] + y * normals[k + 1] + z * normals[k + 2]) / Math.sqrt(x * x + y * y + z * z);
    cosines[k / 3] = Math.abs(cosine) > EDGE_ON ? cosine : 0;
  }

  const segments: number[] = [];
  const addZero = (front: number, back: number): void => {
    const share = front === back ? 0 : cosines[front] / (cosines[front] - cosines[back]);
    for (let axis = 0; axis < 3; axis++)
      segments.push((1 - share) * positions[3 * front + axis] + share * positions[3 * back + axis]);
  };
  for (let first = 0; first < indices.length; first += 3) {
    const start = segments.length;
    for (let corner = 0; corner < 3; corner++) {
      const [from, to] = [indices[first + corner], indices[first + ((corner + 1) % 3)]];
      if (cosines[from] === 0) addZero(from, from);
      else if (cosines[from] > 0 && cosines[to] < 0) addZero(from, to);
      else if (cosines[from] < 0 && cosines[to] > 0) addZero(to, from);
    }
    // With one zero the curve only touches the triangle, and with three all of the triangle is edge-on.
    if (segments.length > start && segments.length !== start + 6) segments.length = start;
  }
  return segments;
}
