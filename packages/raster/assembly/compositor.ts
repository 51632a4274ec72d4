// Turns what the scanners have left in a tile into its colours.

import { isAtOrBefore, LayerLists } from "./layers";
import { Heap } from "./memory";
import { Draw, drawOf, Job, TILE_SAMPLES } from "./records";
import { Shader } from "./shader";
import { all, allW, minus, mix, withW } from "./singles";
import { BACK, Fragment, NO_FACE, QUEUE_LENGTH, Tile } from "./tile";

@unmanaged
export class Compositor {
  job: Job;
  tile: Tile;
  shader: Shader;
  lists: LayerLists;

  static create(heap: Heap, job: Job, tile: Tile): Compositor {
    const compositor = heap.record<Compositor>();
    compositor.job = job;
    compositor.tile = tile;
    compositor.shader = Shader.create(heap, job);
    compositor.lists = LayerLists.create(heap);
    return compositor;
  }

  /** Shades the queued fragments of a draw that is not solid, and tests and blends them in order. */
  drainQueue(draw: Draw): void {
    const tile = this.tile;
    this.shader.shade(draw, tile.queue, tile.queueLength);
    for (let k = 0; k < tile.queueLength; k++) if (tile.queue[k].sample >= 0) this.apply(draw, tile.queue[k]);
    tile.queueLength = 0;
  }

  /** Shades the solid faces that are showing. The queue must be empty. */
  shadeFaces(): void {
    const tile = this.tile;
    if (!tile.hasFaces) return;
    tile.hasFaces = false;
    let draw = this.job.draws[0];
    for (let block = 0; block < TILE_SAMPLES; block += 4) {
      let lanes = i32x4.bitmask(i32x4.ne(tile.faces.lanes(block), i32x4.splat(NO_FACE)));
      for (; lanes; lanes &= lanes - 1) {
        const sample = block + ctz(lanes);
        const face = tile.faces[sample];
        const primitive = face & ~BACK;
        if (primitive < draw.firstPrimitive || primitive >= draw.endPrimitive) {
          this.paintQueue(draw);
          draw = drawOf(this.job, primitive);
        }
        tile.enqueue(sample, face, tile.weightsB[sample], tile.weightsC[sample], tile.depth[sample]);
      }
      if (tile.queueLength >= QUEUE_LENGTH) this.paintQueue(draw);
    }
    this.paintQueue(draw);
  }

  finishGroup(): void {
    this.shadeFaces();
    this.lists.blendOver(this.tile.color);
  }

  private paintQueue(draw: Draw): void {
    const tile = this.tile;
    this.shader.shade(draw, tile.queue, tile.queueLength);
    for (let k = 0; k < tile.queueLength; k++) this.paint(draw, tile.queue[k]);
    tile.queueLength = 0;
  }

  @inline
  private paint(draw: Draw, fragment: Fragment): void {
    const tile = this.tile;
    const sample = fragment.sample;
    tile.color[sample] = withW(fragment.color, 1);
    tile.faces[sample] = NO_FACE;
    tile.frontIds[sample] = draw.id;
    tile.frontDepth[sample] = fragment.depth;
  }

  @inline
  private apply(draw: Draw, fragment: Fragment): void {
    const tile = this.tile;
    const sample = fragment.sample;
    const depth = fragment.depth;
    const isListed = draw.isTranslucent && this.job.sortsLayers;
    const isVisible = isListed ? isAtOrBefore(depth, tile.depth[sample]) : depth <= tile.depth[sample];
    if (!(isVisible ? draw.drawsVisible : draw.drawsHidden)) return;
    if (draw.writesDepth && !isListed) tile.depth[sample] = depth;
    if (!draw.writesColor) return;
    if (draw.isTranslucent) this.blend(draw, fragment);
    else this.paint(draw, fragment);
  }

  @inline
  private blend(draw: Draw, fragment: Fragment): void {
    const tile = this.tile;
    const sample = fragment.sample;
    const depth = fragment.depth;
    // As unsigned numbers, the bits of depths keep their order, and an earlier group's come after all.
    if (reinterpret<u32>(depth) <= reinterpret<u32>(tile.frontDepth[sample])) {
      tile.frontIds[sample] = draw.id;
      tile.frontDepth[sample] = depth;
    }
    if (this.job.sortsLayers) {
      this.lists.add(fragment);
      return;
    }
    let alpha = allW(fragment.color);
    if (this.job.compensatesDensity) alpha = minus(all(1), f32x4.sqrt(minus(all(1), alpha)));
    tile.color[sample] = mix(tile.color[sample], withW(fragment.color, 1), alpha);
  }
}
