import type { BodyMesh, Vector } from "@burin/foundation/core";
import { cofactors, type Columns, determinant, vectorOf } from "../affine.js";

export interface Box {
  readonly min: Vector;
  readonly max: Vector;
}

export interface Measures extends Box {
  readonly area: number;
  /** Meaningful if the mesh is closed. A mirror does not change its sign. */
  readonly volume: number;
}

/** Of a mesh that has vertices, under a linear map. */
export function measure({ positions: p, indices }: BodyMesh, linear: Columns): Measures {
  const [byX, byY, byZ] = cofactors(linear);
  let area = 0;
  let volume = 0;
  for (let k = 0; k < indices.length; k += 3) {
    const a = 3 * indices[k];
    const b = 3 * indices[k + 1];
    const c = 3 * indices[k + 2];
    const x = (p[b + 1] - p[a + 1]) * (p[c + 2] - p[a + 2]) - (p[b + 2] - p[a + 2]) * (p[c + 1] - p[a + 1]);
    const y = (p[b + 2] - p[a + 2]) * (p[c] - p[a]) - (p[b] - p[a]) * (p[c + 2] - p[a + 2]);
    const z = (p[b] - p[a]) * (p[c + 1] - p[a + 1]) - (p[b + 1] - p[a + 1]) * (p[c] - p[a]);
    let squared = 0;
    for (let axis = 0; axis < 3; axis++) squared += (byX[axis] * x + byY[axis] * y + byZ[axis] * z) ** 2;
    area += Math.sqrt(squared) / 2;
    volume += (p[a] * x + p[a + 1] * y + p[a + 2] * z) / 6;
  }

  const ranges = [0, 1, 2].map((axis) => {
    const [x, y, z] = linear.map((column) => column[axis]);
    let least = Infinity;
    let most = -Infinity;
    for (let k = 0; k < p.length; k += 3) {
      const value = x * p[k] + y * p[k + 1] + z * p[k + 2];
      if (value < least) least = value;
      if (value > most) most = value;
    }
    return { least, most };
  });
  return {
    min: vectorOf((axis) => ranges[axis].least),
    max: vectorOf((axis) => ranges[axis].most),
    area,
    volume: volume * Math.abs(determinant(linear)),
  };
}
