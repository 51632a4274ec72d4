// Brings each way of giving the true surface to one of two: a height for each u and v, or triangles.

import { Vector3 } from "@babylonjs/core/Maths/math.vector.pure.js";
import { AbstractMesh } from "@babylonjs/core/Meshes/abstractMesh.pure.js";
import { checkNumber, checkNumbers, invalidArgument } from "@burin/foundation";
import { sourceOf, type Triangles, trianglesOf } from "../triangles.js";

/** Heights in the mesh's own units, in rows from v = 0 to v = 1 that each run from u = 0 to u = 1. */
export type HeightTable =
  | readonly ArrayLike<number>[]
  | { readonly width: number; readonly height: number; readonly data: ArrayLike<number> };

/** The surface at the coarse mesh's u and v: its point in that mesh's own space, or its height above that mesh. */
export type SurfaceFunction = (
  u: number,
  v: number,
) => { readonly x: number; readonly y: number; readonly z: number } | readonly number[] | number;

export type TrueSurface = AbstractMesh | SurfaceFunction | HeightTable;

export type HeightFunction = (u: number, v: number) => number;

/** The least u and v of the coarse mesh, and then the greatest. */
export type UvBounds = readonly [number, number, number, number];

/** A whole turn in this many chords misses its circle by 10⁻⁴ of the radius. */
const CELLS = 224;

export function resolveSurface(
  surface: TrueSurface,
  coarse: AbstractMesh,
  bounds: UvBounds,
): HeightFunction | Triangles {
  if (surface instanceof AbstractMesh) return inSpaceOf(coarse, surface);
  if (typeof surface !== "function") return tableFunction(surface);
  if (typeof surface(bounds[0], bounds[1]) !== "number") return tessellate(surface, bounds);
  return (u, v) => {
    const height = surface(u, v);
    return Number.isFinite(height) ? Number(height) : checkNumber(`The height at u = ${u}, v = ${v}`, height);
  };
}

function inSpaceOf(coarse: AbstractMesh, fine: AbstractMesh): Triangles {
  const { positions, indices } = trianglesOf(sourceOf(fine, "trueSurface"));
  const coarseFromFine = fine
    .computeWorldMatrix(true)
    .multiply(coarse.computeWorldMatrix(true).clone().invert());
  const moved = new Float32Array(positions.length);
  const point = new Vector3();
  for (let k = 0; k < positions.length; k += 3) {
    Vector3.TransformCoordinatesToRef(
      Vector3.FromArrayToRef(positions, k, point),
      coarseFromFine,
      point,
    ).toArray(moved, k);
  }
  return { positions: moved, indices };
}

function tessellate(surface: SurfaceFunction, [u0, v0, u1, v1]: UvBounds): Triangles {
  const positions: number[] = [];
  const indices: number[] = [];
  for (let row = 0; row <= CELLS; row++) {
    for (let column = 0; column <= CELLS; column++) {
      const [u, v] = [u0 + ((u1 - u0) * column) / CELLS, v0 + ((v1 - v0) * row) / CELLS];
      const point = Object(surface(u, v));
      const coordinates = "x" in point ? [point.x, point.y, point.z] : point;
      checkNumbers(`The point at u = ${u}, v = ${v}`, coordinates, 3);
      const here = positions.push(...coordinates) / 3 - 1;
      const below = here - CELLS - 1;
      if (row > 0 && column > 0) indices.push(below - 1, below, here, below - 1, here, here - 1);
    }
  }
  return { positions, indices };
}

function tableFunction(table: HeightTable): HeightFunction {
  const rows = rowsOf(table);
  const width = rows[0].length;
  rows.forEach((row, k) => checkNumbers(`Row ${k} of the height table`, row, width));
  const between = (count: number, share: number, at: (index: number) => number): number => {
    const place = Math.min(Math.max(share, 0), 1) * (count - 1);
    const low = Math.floor(place);
    return at(low) + (place - low) * (at(Math.ceil(place)) - at(low));
  };
  return (u, v) => between(rows.length, v, (row) => between(width, u, (column) => rows[row][column]));
}

function rowsOf(table: HeightTable): readonly ArrayLike<number>[] {
  if (typeof table === "object" && table !== null) {
    if ("length" in table && table[0]?.length > 0) return table;
    if ("data" in table) {
      const width = checkNumber("width", table.width, { min: 1, integer: true });
      const height = checkNumber("height", table.height, { min: 1, integer: true });
      checkNumbers("data", table.data, width * height);
      const data = Float64Array.from(table.data);
      return Array.from({ length: height }, (_, row) => data.subarray(row * width, (row + 1) * width));
    }
  }
  throw invalidArgument(
    "trueSurface",
    "a mesh, a function of u and v, rows of heights, or { width, height, data }",
    table,
  );
}
