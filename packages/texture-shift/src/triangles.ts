import { Vector3 } from "@babylonjs/core/Maths/math.vector.pure.js";
import type { AbstractMesh } from "@babylonjs/core/Meshes/abstractMesh.js";
import { InstancedMesh } from "@babylonjs/core/Meshes/instancedMesh.pure.js";
import { Mesh } from "@babylonjs/core/Meshes/mesh.pure.js";
import { BurinError, invalidArgument, quote, type TexturedTriangles } from "@burin/foundation";

export type Triangles = Pick<TexturedTriangles, "positions" | "indices">;

export function uvKind(coordinatesIndex: number): string {
  return coordinatesIndex === 0 ? "uv" : `uv${coordinatesIndex + 1}`;
}

/** The mesh that draws `mesh`: itself, or an instance's source. Throws for anything else. */
export function sourceOf(mesh: unknown, name = "mesh"): Mesh {
  const source = mesh instanceof InstancedMesh ? mesh.sourceMesh : mesh;
  if (source instanceof Mesh && !source.isDisposed()) return source;
  throw invalidArgument(name, "a Mesh that is not disposed", mesh);
}

/** The error for a mesh that lacks normals or coordinates, if it does. */
export function missingVertexData(mesh: AbstractMesh, coordinatesIndex = 0): BurinError | undefined {
  const kind = uvKind(coordinatesIndex);
  const missing = [
    !mesh.isVerticesDataPresent("normal") && "normals",
    !mesh.isVerticesDataPresent(kind) && `UVs (texture coordinates of kind "${kind}")`,
  ].filter(Boolean);
  if (missing.length === 0) return undefined;
  const message = `Mesh ${quote(mesh.name)} has no ${missing.join(" and no ")}, which the texture shift needs.`;
  return new BurinError("invalid-argument", message);
}

export function trianglesOf(mesh: Mesh): Triangles {
  const positions = mesh.getVerticesData("position") ?? [];
  const indices = mesh.isUnIndexed ? null : mesh.getIndices();
  return { positions, indices: indices ?? Uint32Array.from({ length: positions.length / 3 }, (_, k) => k) };
}

export function texturedTrianglesOf(mesh: Mesh, coordinatesIndex = 0): TexturedTriangles {
  return {
    ...trianglesOf(mesh),
    normals: mesh.getVerticesData("normal") ?? [],
    uvs: mesh.getVerticesData(uvKind(coordinatesIndex)) ?? [],
  };
}

/** Three vectors that are filled again for each triangle. */
export class Corners {
  readonly a = new Vector3();
  readonly b = new Vector3();
  readonly c = new Vector3();

  read(values: ArrayLike<number>, indices: ArrayLike<number>, triangle: number): this {
    Vector3.FromArrayToRef(values, 3 * indices[3 * triangle], this.a);
    Vector3.FromArrayToRef(values, 3 * indices[3 * triangle + 1], this.b);
    Vector3.FromArrayToRef(values, 3 * indices[3 * triangle + 2], this.c);
    return this;
  }

  /** Turns `b` and `c` into the sides that leave `a`. */
  toSides(): this {
    this.b.subtractInPlace(this.a);
    this.c.subtractInPlace(this.a);
    return this;
  }
}
