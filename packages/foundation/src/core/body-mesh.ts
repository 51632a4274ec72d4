import type { Domain } from "./surfaces.js";

/** The triangles of one face. They use no vertex of another face. */
export interface MeshFace {
  /** Index into the body's faces. */
  readonly face: number;
  readonly name: string;
  readonly indexStart: number;
  readonly indexCount: number;
  readonly vertexStart: number;
  readonly vertexCount: number;
  /** The surface's parameters at the texture coordinates 0 and 1. */
  readonly domain: Domain;
}

/**
 * - `boundary`: only one face ends here.
 * - `sharp`: the surface turns a corner here.
 * - `tangent`: two faces meet smoothly.
 * - `seam`: a closed face meets itself smoothly.
 * - `wire`: a loose curve, with no face.
 */
export type EdgeKind = "boundary" | "sharp" | "tangent" | "seam" | "wire";

/** A true edge of the body, as a polyline through the mesh's own vertices. */
export interface MeshEdge {
  /** Index into the body's edges. Absent for the boundary of an untrimmed face. */
  readonly edge?: number;
  readonly kind: EdgeKind;
  /** Indices into the body's faces. */
  readonly faces: readonly number[];
  readonly vertices: Uint32Array;
}

/** What a mesh knows of the exact shape that it stands for. */
export interface MeshTopology {
  readonly faces: readonly MeshFace[];
  readonly edges: readonly MeshEdge[];
}

/** One body as triangles, counter-clockwise seen from the front. A wire has only `positions` and `edges`. */
export interface BodyMesh extends MeshTopology {
  readonly name: string;
  /** In the body's own space, near its origin. */
  readonly positions: Float32Array;
  readonly normals: Float32Array;
  /** Each face's parameters, scaled to run from 0 to 1. */
  readonly uvs: Float32Array;
  readonly indices: Uint32Array;
  /** From `positions` into model space: one column-major 4 × 4 matrix per placement of the body. */
  readonly transforms: readonly Float64Array[];
}
