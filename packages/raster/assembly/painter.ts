// The second step: one thread draws all that is binned for a tile, in order. So the picture is the same however
// many threads there are, and whichever takes the tile.

import { Bin } from "./bins";
import { Compositor } from "./compositor";
import { writePixels } from "./output";
import { Window } from "./projection";
import { Band, Draw, drawOf, TILE_SHIFT, TILE_SIDE } from "./records";
import { scanStroke } from "./scan-strokes";
import { TriangleScanner } from "./scan-triangles";
import { Stroke } from "./stroke";
import { QUEUE_LENGTH, Tile } from "./tile";

@unmanaged
export class Painter {
  band: Band;
  tile: Tile;
  window: Window;
  triangles: TriangleScanner;
  stroke: Stroke;
  compositor: Compositor;
  /** A triangle that waits for another to be set up with, or −1. */
  waiting: i32;

  static create(band: Band): Painter {
    const heap = band.heap;
    const painter = heap.record<Painter>();
    painter.band = band;
    painter.tile = Tile.create(heap);
    painter.window = heap.record<Window>();
    painter.triangles = TriangleScanner.create(heap, painter.tile);
    painter.stroke = Stroke.create(heap);
    painter.compositor = Compositor.create(heap, band.job, painter.tile);
    painter.waiting = -1;
    return painter;
  }

  paintTile(index: i32): void {
    const band = this.band;
    const tile = this.tile;
    tile.left = (index % band.tilesAcross) << TILE_SHIFT;
    tile.top = band.top + ((index / band.tilesAcross) << TILE_SHIFT);
    this.window.set(tile.left, tile.top, TILE_SIDE, TILE_SIDE);

    let draw: Draw | null = null;
    for (let slice = 0; slice < band.job.sliceCount; slice++) {
      const bin = Bin.of(band, slice, index);
      for (let entry = bin.start; entry !== bin.end; entry = Bin.after(entry)) {
        const primitive = load<i32>(entry);
        if (!draw || primitive >= draw.endPrimitive)
          draw = this.changeDraw(draw, drawOf(band.job, primitive));
        this.scan(draw, primitive);
      }
    }
    if (draw) {
      this.finishDraw(draw);
      this.compositor.finishGroup();
    }
    writePixels(band, tile, !draw);
  }

  @inline
  private scan(draw: Draw, primitive: i32): void {
    if (draw.vertexCount < 3) {
      scanStroke(this.stroke, draw, primitive, this.window, this.tile);
    } else if (this.waiting < 0) {
      this.waiting = primitive;
    } else {
      this.triangles.scanPair(draw, this.waiting, primitive, this.window);
      this.waiting = -1;
    }
    if (this.tile.queueLength >= QUEUE_LENGTH) this.compositor.drainQueue(draw);
  }

  private changeDraw(last: Draw | null, next: Draw): Draw {
    const tile = this.tile;
    if (last) this.finishDraw(last);
    else tile.clear(this.band.job.background);

    if (last && last.group !== next.group) {
      this.compositor.finishGroup();
      tile.startGroup();
    }
    // These need the colours under them, or change the depths without taking the samples over.
    if (next.isTranslucent || !next.writesColor) this.compositor.shadeFaces();
    if (next.isSolid) tile.hasFaces = true;
    return next;
  }

  private finishDraw(draw: Draw): void {
    if (this.waiting >= 0) this.triangles.scanPair(draw, this.waiting, this.waiting, this.window);
    this.waiting = -1;
    this.compositor.drainQueue(draw);
  }
}
