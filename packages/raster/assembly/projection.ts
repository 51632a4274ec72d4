import { add, combine } from "./doubles";
import { Span } from "./memory";
import { Draw } from "./records";

/** A rectangle of samples, with its last row and column. */
@unmanaged
export class Window {
  left: f64;
  right: f64;
  top: f64;
  bottom: f64;

  set(left: i32, top: i32, width: i32, height: i32): void {
    this.left = left;
    this.right = left + width - 1;
    this.top = top;
    this.bottom = top + height - 1;
  }
}

/**
 * Two vertices on the screen, one in each lane, before the division by w. They are projected whenever they are
 * needed and never stored, so that neither a large mesh nor its instances cost memory.
 */
@unmanaged
export class Projected {
  x: v128;
  y: v128;
  z: v128;
  w: v128;

  @inline
  project(draw: Draw, first: i32, second: i32): void {
    let x: v128;
    let y: v128;
    let z: v128;
    if (draw.hasDoublePositions) {
      const a = changetype<Span<f64>>(draw.positions).from(3 * first);
      const b = changetype<Span<f64>>(draw.positions).from(3 * second);
      x = f64x2.shuffle(a.lanes(0), b.lanes(0), 0, 2);
      y = f64x2.shuffle(a.lanes(0), b.lanes(0), 1, 3);
      z = f64x2.shuffle(a.lanes(1), b.lanes(1), 1, 3);
    } else {
      const a = changetype<Span<f32>>(draw.positions).lanes(3 * first);
      const b = changetype<Span<f32>>(draw.positions).lanes(3 * second);
      const xy = f32x4.shuffle(a, b, 0, 4, 1, 5);
      x = f64x2.promote_low_f32x4(xy);
      y = f64x2.promote_low_f32x4(f64x2.shuffle(xy, xy, 1, 1));
      z = f64x2.promote_low_f32x4(f32x4.shuffle(a, b, 2, 6, 3, 7));
    }
    const m = draw.screenFromObject;
    this.x = rowTimes(m, x, y, z);
    this.y = rowTimes(m.from(1), x, y, z);
    this.z = rowTimes(m.from(2), x, y, z);
    this.w = rowTimes(m.from(3), x, y, z);
  }

  /** It is finite only if they all are. */
  @inline
  get sum(): v128 {
    return add(add(this.x, this.y), add(this.z, this.w));
  }
}

function rowTimes(row: Span<f64>, x: v128, y: v128, z: v128): v128 {
  return add(combine(row.splat(0), x, row.splat(4), y, row.splat(8), z), row.splat(12));
}

/** A bit for each lane that is finite. */
export function finiteLanes(value: v128): i32 {
  return i64x2.bitmask(f64x2.lt(f64x2.abs(value), f64x2.splat(Infinity)));
}
