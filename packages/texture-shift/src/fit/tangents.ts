// Fits ∂p/∂u and ∂p/∂v at each vertex. If the position is quadratic in u and v, every edge obeys the trapezoid rule,
// Δp = ½·(Jᵢ + Jⱼ)·Δuv. Each pass corrects every vertex's J by a least-squares fit to what its edges still miss.

import type { TexturedTriangles } from "@burin/foundation";
import { cornerAfter, type Fans, squaredDistance } from "./fans.js";

/** The first pass is right inside a regular grid. Each further one halves the error at borders. */
const PASSES = 3;
/** A quad's diagonal would skew the fit at a border, so it counts only where no other edge tells. */
const DIAGONAL_WEIGHT = 0.01;
/** Coordinates whose edges miss the rule by more than this share of their length are not smooth. */
const LARGEST_MISS = 0.3;

/** Six numbers for each leader. It strikes from `isFitted` those that no tangents suit. */
export function fitTangents(mesh: TexturedTriangles, fans: Fans, isFitted: Uint8Array): Float32Array {
  const { positions, normals, uvs, indices } = mesh;
  const { leaders, starts, corners } = fans;
  let tangents = new Float32Array(6 * leaders.length);
  let improved = new Float32Array(tangents.length);
  const facesDiagonal = cornersFacingDiagonals(mesh);
  /** The misses, summed by Δu and by Δv. */
  const sums = new Float64Array(6);

  /** Writes better tangents for a vertex, and gives its edges' miss as a share of their length. */
  function improve(vertex: number): number {
    let [uu, uv, vv, missed, length] = [0, 0, 0, 0, 0];
    sums.fill(0);
    for (let k = 2 * starts[vertex]; k < 2 * starts[vertex + 1]; k++) {
      const from = indices[corners[k >> 1]];
      const to = indices[cornerAfter(corners[k >> 1], 1 + (k & 1))];
      const other = isFitted[leaders[to]] ? leaders[to] : vertex;
      const du = uvs[2 * to] - uvs[2 * from];
      const dv = uvs[2 * to + 1] - uvs[2 * from + 1];
      const weight = facesDiagonal[cornerAfter(corners[k >> 1], 2 - (k & 1))] ? DIAGONAL_WEIGHT : 1;

      for (let c = 0; c < 3; c++) {
        const alongU = tangents[6 * vertex + c] + tangents[6 * other + c];
        const alongV = tangents[6 * vertex + 3 + c] + tangents[6 * other + 3 + c];
        const miss = positions[3 * to + c] - positions[3 * from + c] - (alongU * du + alongV * dv) / 2;
        sums[c] += weight * du * miss;
        sums[3 + c] += weight * dv * miss;
        missed += miss * miss;
      }
      uu += weight * du * du;
      uv += weight * du * dv;
      vv += weight * dv * dv;
      length += squaredDistance(positions, from, to);
    }

    flatten(sums, 0, normals, vertex);
    flatten(sums, 3, normals, vertex);
    const determinant = uu * vv - uv * uv;
    for (let c = 0; c < 3; c++) {
      const at = 6 * vertex + c;
      improved[at] = tangents[at] + (vv * sums[c] - uv * sums[3 + c]) / determinant;
      improved[at + 3] = tangents[at + 3] + (uu * sums[3 + c] - uv * sums[c]) / determinant;
    }
    return determinant > 0 ? Math.sqrt(missed / length) : NaN;
  }

  for (let pass = 1; pass <= PASSES; pass++) {
    const largestMiss = pass === PASSES ? LARGEST_MISS : Infinity;
    const isSmooth = isFitted.map((is, vertex) => Number(is && improve(vertex) < largestMiss));
    isFitted.set(isSmooth);
    [tangents, improved] = [improved, tangents];
  }
  return tangents;
}

/** 1 for the corner of each triangle that faces its longest side, going by both space and the texture. */
function cornersFacingDiagonals({ positions, uvs, indices }: TexturedTriangles): Uint8Array {
  const result = new Uint8Array(indices.length);
  const [inSpace, inTexture] = [new Float64Array(3), new Float64Array(3)];
  for (let first = 0; first < indices.length; first += 3) {
    for (let k = 0; k < 3; k++) {
      const from = indices[cornerAfter(first + k, 1)];
      const to = indices[cornerAfter(first + k, 2)];
      inSpace[k] = squaredDistance(positions, from, to);
      inTexture[k] = squaredDistance(uvs, from, to, 2);
    }
    const ratio = (inSpace[0] + inSpace[1] + inSpace[2]) / (inTexture[0] + inTexture[1] + inTexture[2]);
    let longest = 0;
    for (let k = 1; k < 3; k++) {
      if (inSpace[k] + ratio * inTexture[k] > inSpace[longest] + ratio * inTexture[longest]) longest = k;
    }
    result[first + longest] = 1;
  }
  return result;
}

/** Takes from the vector at `offset` its part along a vertex's normal. */
function flatten(vectors: Float64Array, offset: number, normals: ArrayLike<number>, vertex: number): void {
  let along = 0;
  let square = 0;
  for (let c = 0; c < 3; c++) {
    along += vectors[offset + c] * normals[3 * vertex + c];
    square += normals[3 * vertex + c] ** 2;
  }
  for (let c = 0; c < 3; c++) vectors[offset + c] -= (along / square) * normals[3 * vertex + c];
}
