// The fast path. Each thread starts a step and then repeats it, taking the next piece of work, until it gives false.

import { Binner } from "./binning";
import { Painter } from "./painter";
import { Band } from "./records";

let binner = changetype<Binner>(0);
let painter = changetype<Painter>(0);

export function startBinning(band: Band): void {
  binner = Binner.create(band);
}

export function binNextSlice(band: Band): bool {
  const slice = atomic.add<i32>(changetype<usize>(band), 1, offsetof<Band>("nextSlice"));
  if (slice >= band.job.sliceCount) return false;
  atomic.add<i32>(changetype<usize>(band), binner.binSlice(slice), offsetof<Band>("skippedPrimitives"));
  return true;
}

export function startPainting(band: Band): void {
  painter = Painter.create(band);
}

export function paintNextTile(band: Band): bool {
  const tile = atomic.add<i32>(changetype<usize>(band), 1, offsetof<Band>("nextTile"));
  if (tile >= band.tileCount) return false;
  painter.paintTile(tile);
  atomic.add<i32>(changetype<usize>(band.finishedTiles.from(tile / band.tilesAcross)), 1);
  return true;
}
