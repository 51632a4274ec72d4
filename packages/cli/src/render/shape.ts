import type { Rgba, Vector } from "@burin/foundation/core";
import type { RasterTexture } from "@burin/raster/core";
import type { Affine } from "../affine.js";

/** What a picture shows, whichever kind of file it came from. */
export interface Subject {
  /** In a space with z up. */
  readonly parts: readonly Part[];
  readonly warnings: readonly string[];
}

/** One placement of a shape. */
export interface Part {
  readonly shape: Shape;
  readonly modelFromShape: Affine;
  /** In place of the shape's own colours. */
  readonly color?: Rgba;
}

export interface Shape {
  readonly surfaces: readonly Surface[];
  /** Curves that bound no surface. They are drawn even where edges are not. */
  readonly wires: readonly Wire[];
  edges(): Edges;
  silhouettes(eye: Eye): Segments;
}

/** Triangles of one material. Colours are in sRGB. */
export interface Surface {
  readonly positions: Float32Array;
  readonly indices: Uint32Array;
  readonly normals?: Float32Array;
  readonly color: Rgba;
  readonly colors?: Float32Array;
  readonly uvs?: Float32Array;
  readonly texture?: RasterTexture;
  /** Whether the alphas of its texture and its vertices make it translucent. */
  readonly isBlended?: boolean;
  /** It has holes where its texture's alpha is below this. */
  readonly alphaCutoff?: number;
  /** Whether its back is meant to be seen. */
  readonly isSheet: boolean;
}

export interface Wire {
  readonly segments: Segments;
  readonly color?: Rgba;
}

export interface Edges {
  /** Corners and open boundaries. */
  readonly sharp: Segments;
  /** Where two faces meet smoothly. */
  readonly tangent: Segments;
}

/** x, y and z of a segment's start, then of its end, and so on. */
export type Segments = ArrayLike<number>;

/** A point if `w` is 1, and the direction toward a parallel camera if it is 0. */
export interface Eye {
  readonly at: Vector;
  readonly w: 0 | 1;
}

/** The positions of these vertices, one after another. */
export function gathered(positions: ArrayLike<number>, vertices: ArrayLike<number>): Float64Array {
  const points = new Float64Array(3 * vertices.length);
  for (let k = 0; k < points.length; k++) points[k] = positions[3 * vertices[Math.floor(k / 3)] + (k % 3)];
  return points;
}
