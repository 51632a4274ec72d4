// A bin lists the primitives of one slice that may touch one tile, in order. It is a chain of blocks, each of
// which ends in the address of the next, and it is known by where it starts and where its next entry would go.

import { BLOCK_BYTES, Heap } from "./memory";
import { Band } from "./records";

const LINK_OFFSET = BLOCK_BYTES - sizeof<usize>();

@unmanaged
export class Bin {
  start: usize;
  end: usize;

  @inline
  static of(band: Band, slice: i32, tile: i32): Bin {
    return changetype<Bin>(band.bins.from(2 * (slice * band.tileCount + tile)));
  }

  /** The place of the entry after this one. */
  @inline
  static after(entry: usize): usize {
    const next = entry + sizeof<i32>();
    return next % BLOCK_BYTES === LINK_OFFSET ? load<usize>(next) : next;
  }

  @inline
  add(primitive: i32, heap: Heap): void {
    if (!this.end) this.start = this.end = heap.take(BLOCK_BYTES);
    store<i32>(this.end, primitive);
    const next = this.end + sizeof<i32>();
    if (next % BLOCK_BYTES === LINK_OFFSET) store<usize>(next, heap.take(BLOCK_BYTES));
    this.end = Bin.after(this.end);
  }
}
