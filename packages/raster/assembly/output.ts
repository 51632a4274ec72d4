// Writes a tile's pixels into the band's buffers.

import { Band, TILE_SHIFT, TILE_SIDE } from "./records";
import { all, allW, plus, ROUNDER, saturated, timesPlus, times, withW } from "./singles";
import { Tile } from "./tile";

/** An empty tile has only the background, whatever its samples hold. */
export function writePixels(band: Band, tile: Tile, isEmpty: bool): void {
  const job = band.job;
  const across = job.samplesAcross;
  const left = tile.left / across;
  const top = (tile.top - band.top) / across;
  const width = min(TILE_SIDE / across, job.width - left);
  const height = min(TILE_SIDE / across, band.height / across - top);
  const isOpaque = f32x4.extract_lane(job.background, 3) === 1;
  const background = bytesOf(job.background, false);

  for (let row = 0; row < height; row++) {
    const start = (top + row) * job.width + left;
    const colors = band.color.from(start);
    const depths = band.depth.from(start);
    const ids = band.ids.from(start);
    for (let column = 0; column < width; column++) {
      if (isEmpty) {
        colors[column] = background;
        depths[column] = 1;
        ids[column] = -1;
        continue;
      }
      const first = ((row << TILE_SHIFT) + column) * across;
      const centre = first + (across >> 1) * (TILE_SIDE + 1);
      const front = tile.frontDraws[centre];
      colors[column] = bytesOf(across === 1 ? tile.color[first] : meanOf(tile, first, across), isOpaque);
      depths[column] = tile.frontDepth[centre];
      ids[column] = front ? front.id : -1;
    }
  }
}

function meanOf(tile: Tile, first: i32, across: i32): v128 {
  let sum = all(0);
  for (let row = 0; row < across; row++) {
    const colors = tile.color.from(first + (row << TILE_SHIFT));
    for (let column = 0; column < across; column += 2)
      sum = plus(sum, plus(colors[column], colors[column + 1]));
  }
  return times(sum, all(<f32>1 / <f32>(across * across)));
}

/** Of a colour that is multiplied by its alpha. */
function bytesOf(color: v128, isOpaque: bool): u32 {
  const straight = isOpaque ? color : saturated(f32x4.div(color, withW(allW(color), 1)));
  const rounded = timesPlus(straight, all(255), all(ROUNDER));
  return i32x4.extract_lane(
    i8x16.shuffle(rounded, rounded, 0, 4, 8, 12, 0, 4, 8, 12, 0, 4, 8, 12, 0, 4, 8, 12),
    0,
  );
}
