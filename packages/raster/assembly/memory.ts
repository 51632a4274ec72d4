// Nothing here is collected or static. All threads share one memory, and each has globals of its own that point into it.

/** Numbers or references, one after another. */
@unmanaged
export class Span<T> {
  [key: number]: T;

  @inline
  @operator("[]")
  get(index: i32): T {
    return load<T>(changetype<usize>(this) + ((<usize>index) << alignof<T>()));
  }

  @inline
  @operator("[]=")
  set(index: i32, value: T): void {
    store<T>(changetype<usize>(this) + ((<usize>index) << alignof<T>()), value);
  }

  /** The sixteen bytes from `index` on. */
  @inline
  lanes(index: i32): v128 {
    return v128.load(changetype<usize>(this) + ((<usize>index) << alignof<T>()));
  }

  @inline
  setLanes(index: i32, lanes: v128): void {
    v128.store(changetype<usize>(this) + ((<usize>index) << alignof<T>()), lanes);
  }

  /** One number in every lane. */
  @inline
  splat(index: i32): v128 {
    return v128.load_splat<T>(changetype<usize>(this) + ((<usize>index) << alignof<T>()));
  }

  @inline
  from(index: i32): Span<T> {
    return changetype<Span<T>>(changetype<usize>(this) + ((<usize>index) << alignof<T>()));
  }

  /** The length is a multiple of 64 bytes. */
  fill(length: i32, lanes: v128): void {
    const end = changetype<usize>(this.from(length));
    for (let at = changetype<usize>(this); at < end; at += 64) {
      v128.store(at, lanes);
      v128.store(at, lanes, 16);
      v128.store(at, lanes, 32);
      v128.store(at, lanes, 48);
    }
  }
}

/** Records, one after another, each on a boundary of 16 bytes. */
@unmanaged
export class Table<T> {
  [key: number]: T;

  @inline
  @operator("[]")
  get(index: i32): T {
    return changetype<T>(changetype<usize>(this) + <usize>index * ((offsetof<T>() + 15) & ~15));
  }
}

/** Blocks start on this boundary, so that no two threads write to one cache line. */
export const BLOCK_BYTES: usize = 128;

/** The memory that threads help themselves to. It is given back all at once. */
@unmanaged
export class Heap {
  top: usize;
  end: usize;
  /** Tells the host why a thread has stopped, so that it can start again with more. */
  isExhausted: bool;

  take(bytes: usize): usize {
    const size = (bytes + BLOCK_BYTES - 1) & ~(BLOCK_BYTES - 1);
    const start = atomic.add<usize>(changetype<usize>(this), size, offsetof<Heap>("top"));
    if (this.isExhausted || <u64>start + size > <u64>this.end) {
      this.isExhausted = true;
      unreachable();
    }
    return start;
  }

  record<T>(): T {
    return changetype<T>(this.take(offsetof<T>()));
  }

  span<T>(length: i32): Span<T> {
    return changetype<Span<T>>(this.take(<usize>length * sizeof<T>()));
  }

  table<T>(length: i32): Table<T> {
    return changetype<Table<T>>(this.take(<usize>length * (offsetof<T>() + 15)));
  }
}
