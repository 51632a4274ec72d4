import { laneOf } from "./doubles";
import { Heap } from "./memory";
import { finiteLanes, Projected } from "./projection";
import { Draw } from "./records";

/** A segment's part between the near and the far plane, on the screen. A point is one without length. */
@unmanaged
export class Stroke {
  startX: f64;
  startY: f64;
  spanX: f64;
  spanY: f64;
  startDepth: f64;
  endDepth: f64;
  startW: f64;
  endW: f64;
  /** The weight of the second vertex, at each end of the part. */
  startWeight: f64;
  endWeight: f64;
  /** How far from it a sample can be covered. */
  reach: f64;
  ends: Projected;
  isFinite: bool;

  static create(heap: Heap): Stroke {
    const stroke = heap.record<Stroke>();
    stroke.ends = heap.record<Projected>();
    return stroke;
  }

  /** False if there is no such part. */
  project(draw: Draw, primitive: i32): bool {
    const ends = this.ends;
    ends.project(draw, draw.vertex(primitive, 0), draw.vertex(primitive, draw.vertexCount - 1));
    this.isFinite = finiteLanes(ends.sum) === 0b11;
    this.startWeight = 0;
    this.endWeight = 1;
    if (!this.isFinite || !this.keepPositive(ends.z) || !this.keepPositive(f64x2.sub(ends.w, ends.z)))
      return false;

    const start = this.startWeight;
    const end = this.endWeight;
    this.startW = between(ends.w, start);
    this.endW = between(ends.w, end);
    this.startX = between(ends.x, start) / this.startW;
    this.startY = between(ends.y, start) / this.startW;
    this.spanX = between(ends.x, end) / this.endW - this.startX;
    this.spanY = between(ends.y, end) / this.endW - this.startY;
    this.startDepth = between(ends.z, start) / this.startW;
    this.endDepth = between(ends.z, end) / this.endW;
    this.reach = draw.radius + (draw.isThinLine ? 0.5 : 1.0 / 1024);
    return isFinite(this.spanX + this.spanY);
  }

  firstRow(limit: f64): i32 {
    return <i32>max(limit, ceil(this.startY + min(0, this.spanY) - this.reach - 0.5));
  }

  lastRow(limit: f64): i32 {
    return <i32>min(limit, floor(this.startY + max(0, this.spanY) + this.reach - 0.5));
  }

  /** That it can cover in these rows. */
  firstColumn(top: i32, bottom: i32, limit: f64): i32 {
    const x = this.columnAt(
      this.spanX * this.spanY > 0 ? top - this.reach : bottom + this.reach,
      min(0, this.spanX),
    );
    return <i32>max(limit, ceil(x - this.reach));
  }

  lastColumn(top: i32, bottom: i32, limit: f64): i32 {
    const x = this.columnAt(
      this.spanX * this.spanY > 0 ? bottom + this.reach : top - this.reach,
      max(0, this.spanX),
    );
    return <i32>min(limit, floor(x + this.reach));
  }

  /** Where it crosses a row, or else its nearer end. One that runs along the rows gives the offset `ifLevel`. */
  private columnAt(row: f64, ifLevel: f64): f64 {
    const offset = this.spanY === 0 ? ifLevel : this.spanX * clamped((row + 0.5 - this.startY) / this.spanY);
    return this.startX + offset - 0.5;
  }

  /** Cuts the part down to where a function that has these values at the vertices is not negative. */
  private keepPositive(values: v128): bool {
    const first = laneOf(values, 0);
    const second = laneOf(values, 1);
    if (first < 0) this.startWeight = max(this.startWeight, second < 0 ? Infinity : first / (first - second));
    else if (second < 0) this.endWeight = min(this.endWeight, first / (first - second));
    return this.startWeight <= this.endWeight;
  }
}

/** Between 0 and 1, and 0 for what is not a number. */
export function clamped(value: f64): f64 {
  return value > 0 ? (value < 1 ? value : 1) : 0;
}

function between(values: v128, weight: f64): f64 {
  return (1 - weight) * laneOf(values, 0) + weight * laneOf(values, 1);
}
