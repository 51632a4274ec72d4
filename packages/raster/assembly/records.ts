// What the host writes for the threads to read. The build tells it where each field lies.
//
// Colours and directions are four lanes. Positions for lighting are relative to the eye, which keeps them small
// enough for single precision. Matrices are column-major.

import { Heap, Span, Table } from "./memory";

/** The side of a tile, in samples. */
export const TILE_SHIFT = 6;
export const TILE_SIDE = 1 << TILE_SHIFT;
export const TILE_SAMPLES = TILE_SIDE * TILE_SIDE;

@unmanaged
export class Job {
  /** Multiplied by alpha. */
  background: v128;
  /** Under a parallel camera, the direction toward the eye. */
  backward: v128;
  isParallel: bool;
  sortsLayers: bool;
  compensatesDensity: bool;
  /** In pixels. */
  width: i32;
  samplesAcross: i32;
  draws: Table<Draw>;
  drawCount: i32;
  /** Primitives are numbered through all draws, in drawing order. */
  primitiveCount: i32;
  /** Each slice of those numbers is binned by one thread, into bins of its own. */
  sliceCount: i32;
  sliceLength: i32;
}

/** The rows of the picture that are drawn together. */
@unmanaged
export class Band {
  job: Job;
  heap: Heap;
  /** In samples. */
  top: i32;
  height: i32;
  tilesAcross: i32;
  tileCount: i32;
  /** Two words for each slice and tile, zero at first. */
  bins: Span<usize>;
  /** In pixels, from one row of these buffers to the next. */
  stride: i32;
  color: Span<u32>;
  depth: Span<f32>;
  ids: Span<i32>;
  /** For each row of tiles, how many are done. */
  finishedTiles: Span<i32>;
  nextSlice: i32;
  nextTile: i32;
  skippedPrimitives: i32;
}

@unmanaged
export class Draw {
  /** The tint, with the material's alpha. */
  tint: v128;
  /** Of a line or a point, in samples. */
  radius: f64;
  group: f64;
  id: i32;
  firstPrimitive: i32;
  endPrimitive: i32;
  /** Of each primitive. */
  vertexCount: i32;
  /** Null for the vertices in order. */
  indices: Span<i32> | null;
  positions: usize;
  normals: Span<f32> | null;
  colors: Span<f32> | null;
  uvs: Span<f32> | null;
  material: Material;
  /** To x, y and depth, each times w, and w. x and y are in samples from the top left corner. */
  screenFromObject: Span<f64>;
  /** To world space, less the eye's position. */
  litFromObject: Span<f64>;
  normalMatrix: Span<f32>;
  /** In the object's space. */
  clipPlanes: Span<f64>;
  clipPlaneCount: i32;
  /** Where the light of vertex shading is. Null for shading by the material. */
  vertexLight: Span<f32> | null;
  hasDoublePositions: bool;
  isThinLine: bool;
  isTranslucent: bool;
  /** Whether it replaces whatever is behind it, and has no holes, so that shading it can wait. */
  isSolid: bool;
  writesColor: bool;
  writesDepth: bool;
  drawsVisible: bool;
  drawsHidden: bool;
  /** Whether it is the second pass of an earlier draw. */
  isRepeat: bool;

  @inline
  vertex(primitive: i32, corner: i32): i32 {
    const place = (primitive - this.firstPrimitive) * this.vertexCount + corner;
    const indices = this.indices;
    return indices ? indices[place] : place;
  }

  @inline
  coordinate(vertex: i32, axis: i32): f64 {
    const place = 3 * vertex + axis;
    return this.hasDoublePositions
      ? changetype<Span<f64>>(this.positions)[place]
      : <f64>changetype<Span<f32>>(this.positions)[place];
  }
}

@unmanaged
export class Material {
  /** With an alpha of 1. */
  color: v128;
  /** What it has whichever way it faces: its emissive colour, and the mean of each sky and ground. */
  ambient: v128;
  /** In samples. */
  depthOffset: f64;
  lights: Table<Light>;
  lightCount: i32;
  specularPower: f32;
  texture: Texture | null;
  alphaCutoff: f32;
  isLit: bool;
  hasHighlights: bool;
  /** Whether its lighting depends on where a point is. */
  needsPosition: bool;
  isTwoSided: bool;
  hasTextureAlpha: bool;
  isClockwise: bool;
  drawsClockwise: bool;
  drawsCounterClockwise: bool;
}

/** Its colours are multiplied by those of its material. */
@unmanaged
export class Light {
  /** Its position, or the unit vector toward it. */
  vector: v128;
  /** It gives this times a cosine that is no less than `leastCosine`. */
  diffuse: v128;
  specular: v128;
  leastCosine: f32;
  inverseRange: f32;
  isPoint: bool;
}

@unmanaged
export class Texture {
  texels: Span<u32>;
  /** From u and v to texels. */
  transform: Span<f64>;
  width: i32;
  height: i32;
  /** In texels: the size to repeat, twice that to mirror, and 0 to clamp. */
  periodU: i32;
  periodV: i32;
  isNearest: bool;
}

/** The draw that has the primitive of this number. */
export function drawOf(job: Job, primitive: i32): Draw {
  let low = 0;
  for (let high = job.drawCount - 1; low < high;) {
    const middle = (low + high) >> 1;
    if (primitive < job.draws[middle].endPrimitive) high = middle;
    else low = middle + 1;
  }
  return job.draws[low];
}
