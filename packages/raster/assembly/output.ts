// Writes a tile's pixels into the band's buffers, four at a time. Their rows are padded to a multiple of that.

import { Band, TILE_SHIFT, TILE_SIDE } from "./records";
import { all, allW, plus, ROUNDER, saturated, times, timesPlus, withW } from "./singles";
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
  const clear = levelsOf(job.background, false);
  if (!isEmpty && across > 1) shrink(tile, across);

  for (let row = 0; row < height; row++) {
    const start = (top + row) * band.stride + left;
    const colors = band.color.from(start);
    const depths = band.depth.from(start);
    const ids = band.ids.from(start);
    for (let column = 0; column < width; column += 4) {
      if (isEmpty) {
        colors.setLanes(column, bytesOf(clear, clear, clear, clear));
        depths.setLanes(column, all(1));
        ids.setLanes(column, i32x4.splat(-1));
        continue;
      }
      const first = (row << TILE_SHIFT) + column;
      const four = tile.color.from(first);
      colors.setLanes(
        column,
        bytesOf(
          levelsOf(four[0], isOpaque),
          levelsOf(four[1], isOpaque),
          levelsOf(four[2], isOpaque),
          levelsOf(four[3], isOpaque),
        ),
      );
      depths.setLanes(column, f32x4.abs(tile.frontDepth.lanes(first)));
      ids.setLanes(column, tile.frontIds.lanes(first));
    }
  }
}

/** Gathers the samples into one for each pixel, in the tile's top left corner. */
function shrink(tile: Tile, across: i32): void {
  const colors = tile.color;
  const side = TILE_SIDE / across;
  const share = all(<f32>1 / <f32>(across * across));
  for (let row = 0; row < side; row++) {
    for (let column = 0; column < side; column++) {
      const pixel = (row << TILE_SHIFT) + column;
      const first = pixel * across;
      let sum = all(0);
      for (let start = first; start < first + (across << TILE_SHIFT); start += TILE_SIDE)
        for (let k = start; k < start + across; k += 2) sum = plus(sum, plus(colors[k], colors[k + 1]));
      const centre = first + (across >> 1) * (TILE_SIDE + 1);
      colors[pixel] = times(sum, share);
      tile.frontDepth[pixel] = tile.frontDepth[centre];
      tile.frontIds[pixel] = tile.frontIds[centre];
    }
  }
}

/** Whole numbers up to 255, of a colour that is multiplied by its alpha. */
function levelsOf(color: v128, isOpaque: bool): v128 {
  const straight = isOpaque ? color : saturated(f32x4.div(color, withW(allW(color), 1)));
  return i32x4.sub(timesPlus(straight, all(255), all(ROUNDER)), all(ROUNDER));
}

function bytesOf(a: v128, b: v128, c: v128, d: v128): v128 {
  return i8x16.narrow_i16x8_u(i16x8.narrow_i32x4_s(a, b), i16x8.narrow_i32x4_s(c, d));
}
