import { Heap, Span, Table } from "./memory";
import { Draw, TILE_SAMPLES, TILE_SHIFT, TILE_SIDE } from "./records";
import { all } from "./singles";

/** In place of a face. */
export const NO_FACE = -1;

/** A face is the number of a primitive, with this bit for the back of a triangle. */
export const BACK = 1 << 31;

/** Surfaces that coincide are never farther apart than this. */
export const MOST_TOLERANCE: f32 = 1.0 / 0x100000;

/** A tile's fragments are shaded once this many have gathered. One more primitive may add a whole tile's worth. */
export const QUEUE_LENGTH = 128;

@unmanaged
export class Fragment {
  /** Once it is shaded. Not multiplied by alpha. */
  color: v128;
  /** Its place in the tile, or −1 once it is discarded. */
  sample: i32;
  face: i32;
  /** Of the second and the third vertex. */
  weightB: f32;
  weightC: f32;
  depth: f32;
}

/**
 * The samples of the square that one thread is drawing. A solid primitive leaves only its face and its weights,
 * and what is left of those in the end is shaded. The fragments of any other are queued, and shaded in turn.
 */
@unmanaged
export class Tile {
  /** Its first column and row. */
  left: i32;
  top: i32;
  /** What the depth test reads. */
  depth: Span<f32>;
  faces: Span<i32>;
  weightsB: Span<f32>;
  weightsC: Span<f32>;
  hasFaces: bool;
  /** Multiplied by alpha. */
  color: Span<v128>;
  /** What the picture's ids and depths are to hold. A depth from an earlier group has its sign bit set. */
  frontIds: Span<i32>;
  frontDepth: Span<f32>;
  queue: Table<Fragment>;
  queueLength: i32;

  static create(heap: Heap): Tile {
    const tile = heap.record<Tile>();
    tile.depth = heap.span<f32>(TILE_SAMPLES);
    tile.faces = heap.span<i32>(TILE_SAMPLES);
    tile.weightsB = heap.span<f32>(TILE_SAMPLES);
    tile.weightsC = heap.span<f32>(TILE_SAMPLES);
    tile.color = heap.span<v128>(TILE_SAMPLES);
    tile.frontIds = heap.span<i32>(TILE_SAMPLES);
    tile.frontDepth = heap.span<f32>(TILE_SAMPLES);
    tile.queue = heap.table<Fragment>(QUEUE_LENGTH + 2 * TILE_SAMPLES);
    tile.faces.fill(TILE_SAMPLES, i32x4.splat(NO_FACE));
    tile.hasFaces = false;
    tile.queueLength = 0;
    return tile;
  }

  clear(background: v128): void {
    this.color.fill(TILE_SAMPLES, background);
    this.frontIds.fill(TILE_SAMPLES, i32x4.splat(-1));
    this.frontDepth.fill(TILE_SAMPLES, all(1));
    this.depth.fill(TILE_SAMPLES, all(1));
  }

  /** All that is drawn from now on is in front of what was drawn before. */
  startGroup(): void {
    this.depth.fill(TILE_SAMPLES, all(1));
    for (let block = 0; block < TILE_SAMPLES; block += 4)
      this.frontDepth.setLanes(block, v128.or(this.frontDepth.lanes(block), all(-0.0)));
  }

  @inline
  static sampleAt(column: i32, row: i32): i32 {
    return ((row & (TILE_SIDE - 1)) << TILE_SHIFT) | (column & (TILE_SIDE - 1));
  }

  /** Takes one fragment of any draw. */
  @inline
  add(draw: Draw, sample: i32, face: i32, weightB: f32, weightC: f32, depth: f32): void {
    if (!draw.isSolid) {
      if (draw.drawsHidden || depth <= this.depth[sample] + MOST_TOLERANCE)
        this.enqueue(sample, face, weightB, weightC, depth);
    } else if (depth <= this.depth[sample]) {
      this.depth[sample] = depth;
      this.faces[sample] = face;
      this.weightsB[sample] = weightB;
      this.weightsC[sample] = weightC;
    }
  }

  @inline
  enqueue(sample: i32, face: i32, weightB: f32, weightC: f32, depth: f32): void {
    const fragment = this.queue[this.queueLength++];
    fragment.sample = sample;
    fragment.face = face;
    fragment.weightB = weightB;
    fragment.weightC = weightC;
    fragment.depth = depth;
  }
}
