// Exact translucency: each sample keeps a list of its fragments, which are sorted once its group is drawn.

import { Heap, Span, Table } from "./memory";
import { TILE_SAMPLES } from "./records";
import { all, allW, log2, minus, plus, times, timesPlus, withW } from "./singles";
import { Fragment } from "./tile";

@unmanaged
class Layer {
  color: v128;
  depth: f32;
  /** The address of the one before it at this sample, or 0. */
  next: usize;
}

/** Surfaces coincide within one step of a 24-bit depth buffer at the near plane, rising to 16 at the far one. */
export function isAtOrBefore(depth: f32, layerDepth: f32): bool {
  return (depth - layerDepth) * 0x1000000 <= 1 + 15 * layerDepth * layerDepth;
}

@unmanaged
export class LayerLists {
  heap: Heap;
  heads: Span<usize>;
  /** When this is full, one twice as large takes over. */
  pool: Table<Layer>;
  poolSize: i32;
  used: i32;
  /** Of one sample's layers: the bits of the depth, then the address. */
  keys: Span<u64>;

  static create(heap: Heap): LayerLists {
    const lists = heap.record<LayerLists>();
    lists.heap = heap;
    lists.heads = heap.span<usize>(TILE_SAMPLES);
    lists.heads.fill(TILE_SAMPLES, i32x4.splat(0));
    lists.poolSize = lists.used = 0;
    return lists;
  }

  @inline
  add(fragment: Fragment): void {
    if (this.used === this.poolSize) this.grow();
    const layer = this.pool[this.used++];
    layer.color = fragment.color;
    layer.depth = fragment.depth;
    layer.next = this.heads[fragment.sample];
    this.heads[fragment.sample] = changetype<usize>(layer);
  }

  /** Blends each sample's layers over its colour, and empties the lists. */
  blendOver(colors: Span<v128>): void {
    if (this.used === 0) return;
    this.used = 0;
    for (let sample = 0; sample < TILE_SAMPLES; sample++) {
      let count = 0;
      for (let at = this.heads[sample]; at; at = changetype<Layer>(at).next)
        this.keys[count++] = ((<u64>reinterpret<u32>(changetype<Layer>(at).depth)) << 32) | at;
      if (count === 0) continue;
      this.heads[sample] = 0;
      sort(this.keys, count);
      colors[sample] = this.blended(count, colors[sample]);
    }
  }

  @inline
  private blended(count: i32, behind: v128): v128 {
    let sum = all(0);
    let passed = all(1);
    for (let first = 0; first < count;) {
      const layer = this.layerAt(first);
      let end = first + 1;
      while (end < count && isAtOrBefore(this.layerAt(end).depth, layer.depth)) end++;
      const color = end === first + 1 ? layer.color : this.mixed(first, end);
      const share = times(passed, allW(color));
      sum = timesPlus(withW(color, 1), share, sum);
      passed = minus(passed, share);
      first = end;
    }
    return timesPlus(behind, passed, sum);
  }

  /** Like dyes in one film: it lets through what all of them would, and each tints it by its optical density. */
  private mixed(first: i32, end: i32): v128 {
    let sum = all(0);
    let density = all(0);
    let allPassed: f32 = 1;
    for (let k = first; k < end; k++) {
      const color = this.layerAt(k).color;
      const passed = max<f32>(1 - f32x4.extract_lane(color, 3), 1.0 / 0x1000);
      const own = log2(all(passed));
      sum = timesPlus(color, own, sum);
      density = plus(density, own);
      allPassed *= passed;
    }
    return allPassed === 1 ? all(0) : withW(f32x4.div(sum, density), 1 - allPassed);
  }

  @inline
  private layerAt(index: i32): Layer {
    return changetype<Layer>(<usize>this.keys[index]);
  }

  private grow(): void {
    this.poolSize = max(4 * TILE_SAMPLES, 2 * this.poolSize);
    this.pool = this.heap.table<Layer>(this.poolSize);
    // The earlier pools together are smaller than this one.
    this.keys = this.heap.span<u64>(2 * this.poolSize);
    this.used = 0;
  }
}

/** Shell's sort, which for the usual few layers is an insertion sort. */
function sort(keys: Span<u64>, count: i32): void {
  let gap = 1;
  while (gap < count >> 3) gap = 3 * gap + 1;
  for (; gap > 0; gap /= 3) {
    for (let k = gap; k < count; k++) {
      const key = keys[k];
      let place = k;
      for (; place >= gap && keys[place - gap] > key; place -= gap) keys[place] = keys[place - gap];
      keys[place] = key;
    }
  }
}
