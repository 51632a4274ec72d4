// The first step: each primitive that may cover a sample is listed for the tiles that it may touch.

import { Bin } from "./bins";
import { laneOf } from "./doubles";
import { Window } from "./projection";
import { Band, Draw, drawOf, TILE_SHIFT, TILE_SIDE } from "./records";
import { Stroke } from "./stroke";
import { Linear, TrianglePair } from "./triangle-pair";

@unmanaged
export class Binner {
  band: Band;
  window: Window;
  pair: TrianglePair;
  stroke: Stroke;
  slice: i32;
  /** The columns of one row of tiles that a large triangle may cover, from its origin. */
  from: f64;
  to: f64;

  static create(band: Band): Binner {
    const binner = band.heap.record<Binner>();
    binner.band = band;
    binner.pair = TrianglePair.create(band.heap);
    binner.stroke = Stroke.create(band.heap);
    binner.window = band.heap.record<Window>();
    binner.window.set(0, band.top, band.job.width * band.job.samplesAcross, band.height);
    return binner;
  }

  /** Gives how many primitives were skipped. */
  binSlice(slice: i32): i32 {
    const job = this.band.job;
    this.slice = slice;
    let skipped = 0;
    let first = slice * job.sliceLength;
    const end = first + min(job.sliceLength, job.primitiveCount - first);
    while (first < end) {
      const draw = drawOf(job, first);
      const stop = min(end, draw.endPrimitive);
      const count =
        draw.vertexCount === 3 ? this.binTriangles(draw, first, stop) : this.binStrokes(draw, first, stop);
      if (!draw.isRepeat) skipped += count;
      first = stop;
    }
    return skipped;
  }

  private binTriangles(draw: Draw, first: i32, end: i32): i32 {
    const pair = this.pair;
    let skipped = 0;
    for (let primitive = first; primitive < end; primitive += 2) {
      const present = primitive + 1 < end ? 0b11 : 0b01;
      let lanes = present & pair.project(draw, primitive, primitive + (present >> 1));
      skipped += popcnt(present ^ lanes);
      lanes &= pair.bound(this.window);
      if (!lanes) continue;
      lanes &= pair.reachesDepthRange() & pair.orient(draw);
      for (; lanes; lanes &= lanes - 1) this.binTriangle(primitive + ctz(lanes), ctz(lanes));
    }
    return skipped;
  }

  @inline
  private binTriangle(primitive: i32, lane: i32): void {
    const pair = this.pair;
    const left = pair.firstColumn(lane);
    const right = pair.lastColumn(lane);
    const top = pair.firstRow(lane);
    const bottom = pair.lastRow(lane);
    if (((left ^ right) | (top ^ bottom)) < TILE_SIDE) this.binAt(left, top).add(primitive, this.band.heap);
    else this.binAcrossTiles(primitive, lane);
  }

  private binAcrossTiles(primitive: i32, lane: i32): void {
    const pair = this.pair;
    const left = pair.firstColumn(lane);
    const top = pair.firstRow(lane);
    const bottom = pair.lastRow(lane);
    pair.findEdges();
    for (let row = top; row <= bottom; row = lastOfTile(row) + 1) {
      const last = min(bottom, lastOfTile(row));
      this.from = 0;
      this.to = pair.lastColumn(lane) - left;
      this.narrowTo(pair.edgeA, lane, row - top, last - top);
      this.narrowTo(pair.edgeB, lane, row - top, last - top);
      this.narrowTo(pair.edgeC, lane, row - top, last - top);
      if (this.from <= this.to) this.binRow(primitive, row, left + <i32>this.from, left + <i32>this.to);
    }
  }

  /** Leaves out the columns that are outside an edge in all of these rows. A row to spare covers any rounding. */
  private narrowTo(edge: Linear, lane: i32, top: i32, bottom: i32): void {
    const x = laneOf(edge.x, lane);
    const y = laneOf(edge.y, lane);
    const best = laneOf(edge.constant, lane) + y * (y > 0 ? bottom + 1 : top - 1);
    if (x > 0) this.from = max(this.from, floor(-best / x));
    else if (x < 0) this.to = min(this.to, ceil(-best / x));
    else if (best < 0) this.to = -1;
  }

  private binStrokes(draw: Draw, first: i32, end: i32): i32 {
    const stroke = this.stroke;
    const window = this.window;
    let skipped = 0;
    for (let primitive = first; primitive < end; primitive++) {
      if (!stroke.project(draw, primitive)) {
        if (!stroke.isFinite) skipped++;
        continue;
      }
      const bottom = stroke.lastRow(window.bottom);
      for (let row = stroke.firstRow(window.top); row <= bottom; row = lastOfTile(row) + 1) {
        const last = min(bottom, lastOfTile(row));
        this.binRow(
          primitive,
          row,
          stroke.firstColumn(row, last, window.left),
          stroke.lastColumn(row, last, window.right),
        );
      }
    }
    return skipped;
  }

  private binRow(primitive: i32, row: i32, left: i32, right: i32): void {
    for (let column = left; column <= right; column = lastOfTile(column) + 1)
      this.binAt(column, row).add(primitive, this.band.heap);
  }

  @inline
  private binAt(column: i32, row: i32): Bin {
    const band = this.band;
    return Bin.of(
      band,
      this.slice,
      ((row - band.top) >> TILE_SHIFT) * band.tilesAcross + (column >> TILE_SHIFT),
    );
  }
}

function lastOfTile(sample: i32): i32 {
  return sample | (TILE_SIDE - 1);
}
