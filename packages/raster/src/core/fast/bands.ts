import type { Plan } from "../plan.js";
import type { RasterResult } from "../result.js";
import type { Crew } from "./crew.js";
import { MOST_BYTES, outOfMemory, type Store } from "./store.js";
import { writeJob, type WrittenJob } from "./write-job.js";

/** In samples, as in the module. */
const TILE_SIDE = 64;

/** A larger picture is drawn in bands of rows, so that its buffers and bins need not fit in the module's memory. */
const BAND_PIXELS = 2 ** 22;

/** A first guess at the heap: each thread's tile and lists, and two entries in the bins for each primitive. */
const THREAD_BYTES = 2 ** 23;
const PRIMITIVE_BYTES = 8;

/** No two threads' blocks share a cache line. */
const BLOCK_BYTES = 128;

type Picture = Pick<RasterResult, "width" | "height" | "color" | "ids"> & {
  depth: Float32Array;
  skippedPrimitives: number;
};

export async function drawInBands(plan: Plan, crew: Crew): Promise<Picture> {
  const { width, height } = plan.projector;
  const store = crew.newStore();
  const job = writeJob(store, plan);
  const picture = {
    width,
    height,
    color: new Uint8ClampedArray(4 * width * height),
    depth: new Float32Array(width * height),
    ids: new Int32Array(width * height),
    skippedPrimitives: 0,
  };

  const bandRows = TILE_SIDE * Math.ceil(BAND_PIXELS / width / TILE_SIDE);
  const mark = store.top;
  let heapBytes = crew.threads * THREAD_BYTES + job.primitiveCount * PRIMITIVE_BYTES;
  for (let top = 0; top < height;) {
    store.top = mark;
    const band = new Band(store, job, picture, {
      top,
      rows: Math.min(bandRows, height - top),
      samplesAcross: plan.samplesAcross,
      heapBytes,
    });
    // oxlint-disable-next-line no-await-in-loop
    if (await band.draw(crew)) top += bandRows;
    else if (store.top > MOST_BYTES - 2 * BLOCK_BYTES) throw outOfMemory();
    else heapBytes *= 4;
  }
  return picture;
}

class Band {
  readonly #store: Store;
  readonly #job: WrittenJob;
  readonly #picture: Picture;
  readonly #address: number;
  readonly #heap: number;
  readonly #tilesAcross: number;
  readonly #finishedTiles: Int32Array;
  /** The band's part of each of the picture's buffers, and the same in the module's memory. */
  readonly #buffers: { target: Int32Array; source: Int32Array }[];
  readonly #stride: number;
  readonly #rows: number;
  /** In pixels. */
  readonly #tileSide: number;
  #copiedTileRows = 0;

  constructor(
    store: Store,
    job: WrittenJob,
    picture: Picture,
    part: { top: number; rows: number; samplesAcross: number; heapBytes: number },
  ) {
    const { top, rows, samplesAcross } = part;
    const { width } = picture;
    const [tilesAcross, tilesDown] = [width, rows].map((side) =>
      Math.ceil((side * samplesAcross) / TILE_SIDE),
    );
    const tileCount = tilesAcross * tilesDown;
    const stride = 4 * Math.ceil(width / 4);
    const bytes = 4 * stride * rows;
    const [color, depth, ids] = [0, 1, 2].map(() => store.reserve(bytes, BLOCK_BYTES));
    const finishedTiles = store.zeroed(4 * tilesDown, BLOCK_BYTES);
    const bins = store.zeroed(8 * job.sliceCount * tileCount, BLOCK_BYTES);
    this.#heap = store.records("Heap", [{}], BLOCK_BYTES);
    this.#address = store.records(
      "Band",
      [
        {
          job: job.address,
          heap: this.#heap,
          top: top * samplesAcross,
          height: rows * samplesAcross,
          tilesAcross,
          tileCount,
          bins,
          stride,
          color,
          depth,
          ids,
          finishedTiles,
        },
      ],
      BLOCK_BYTES,
    );
    const start = store.reserve(Math.min(part.heapBytes, MOST_BYTES - BLOCK_BYTES - store.top), BLOCK_BYTES);
    store.update("Heap", this.#heap, { top: start, end: store.top });

    this.#store = store;
    this.#job = job;
    this.#picture = picture;
    this.#tilesAcross = tilesAcross;
    this.#finishedTiles = new Int32Array(store.buffer, finishedTiles, tilesDown);
    this.#stride = stride;
    this.#rows = rows;
    this.#tileSide = TILE_SIDE / samplesAcross;
    this.#buffers = [picture.color, picture.depth, picture.ids].map(({ buffer }, k) => ({
      target: new Int32Array(buffer, 4 * width * top, width * rows),
      source: new Int32Array(store.buffer, [color, depth, ids][k], stride * rows),
    }));
  }

  /** False if the heap was too small. */
  async draw(crew: Crew): Promise<boolean> {
    const band = this.#address;
    try {
      await crew.run({ start: "startBinning", step: "binNextSlice", band }, this.#job.finishWriting);
      await crew.run({ start: "startPainting", step: "paintNextTile", band }, () => this.#copyFinishedRows());
    } catch (error) {
      if (this.#store.read("Heap", this.#heap, "isExhausted")) return false;
      throw error;
    }
    this.#copyFinishedRows();
    // Every band counts them all.
    this.#picture.skippedPrimitives = this.#store.read("Band", band, "skippedPrimitives");
    return true;
  }

  /** Only this thread can write the picture, so it does that while the others are still painting. */
  #copyFinishedRows(): void {
    const finished = this.#finishedTiles;
    const { width } = this.#picture;
    while (
      this.#copiedTileRows < finished.length &&
      Atomics.load(finished, this.#copiedTileRows) === this.#tilesAcross
    ) {
      const top = this.#tileSide * this.#copiedTileRows++;
      const end = Math.min(this.#rows, top + this.#tileSide);
      // Rows without padding go in one piece.
      const step = width === this.#stride ? end - top : 1;
      for (let row = top; row < end; row += step) {
        const start = row * this.#stride;
        for (const { target, source } of this.#buffers)
          target.set(source.subarray(start, start + step * width), row * width);
      }
    }
  }
}
