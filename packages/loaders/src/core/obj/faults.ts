import { BurinError } from "@burin/foundation/core";

/** What is wrong with one element, and costs only that. Whoever catches it knows the place. */
export function fault(message: string): BurinError {
  return new BurinError("malformed-file", message);
}

/** The four numbers of each of the vertices, one after another. */
export function gather(list: readonly number[], indices: readonly number[]): Float64Array {
  const gathered = new Float64Array(4 * indices.length);
  indices.forEach((index, k) => {
    if (!Number.isInteger(index) || index < 0 || 4 * index >= list.length)
      throw fault(`Its vertex in place ${k + 1} is not one of the file's ${list.length / 4}.`);
    for (let c = 0; c < 4; c++) gathered[4 * k + c] = list[4 * index + c];
    if (!gathered.subarray(4 * k, 4 * k + 4).every(Number.isFinite))
      throw fault(`Vertex ${index + 1} is not made of finite numbers.`);
  });
  return gathered;
}

export function withoutWeights(vertices: Float64Array): Float64Array {
  return vertices.filter((_, k) => k % 4 < 3);
}
