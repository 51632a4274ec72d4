import type { BezierPatch, Vector } from "@burin/foundation/core";

/** A volume below this share of the sum of its parts is that of a flat shape, which has no outside. */
const FLAT = 1e-9;

/**
 * Whether the patches' normals point into the shape on the whole. Neither format says which side is the front,
 * and files differ, so this goes by the sign of the volume between the control nets and their centre.
 */
export function facesInward(patches: readonly BezierPatch[]): boolean {
  const centre = centreOf(patches);
  let volume = 0;
  let magnitude = 0;
  for (const { degreeU, degreeV, points } of patches) {
    const at = (i: number, j: number): Vector => {
      const k = 3 * (j * (degreeU + 1) + i);
      return [points[k] - centre[0], points[k + 1] - centre[1], points[k + 2] - centre[2]];
    };
    for (let j = 0; j < degreeV; j++) {
      for (let i = 0; i < degreeU; i++) {
        volume += determinant(at(i, j), at(i + 1, j), at(i + 1, j + 1));
        volume += determinant(at(i, j), at(i + 1, j + 1), at(i, j + 1));
        magnitude += Math.hypot(...at(i, j)) ** 3;
      }
    }
  }
  return volume < -FLAT * magnitude;
}

function centreOf(patches: readonly BezierPatch[]): number[] {
  const sums = [0, 0, 0];
  let count = 0;
  for (const { points } of patches) {
    for (let k = 0; k < points.length; k++) sums[k % 3] += points[k];
    count += points.length / 3;
  }
  return sums.map((sum) => sum / count);
}

function determinant(a: Vector, b: Vector, c: Vector): number {
  return (
    a[0] * (b[1] * c[2] - b[2] * c[1]) +
    a[1] * (b[2] * c[0] - b[0] * c[2]) +
    a[2] * (b[0] * c[1] - b[1] * c[0])
  );
}
