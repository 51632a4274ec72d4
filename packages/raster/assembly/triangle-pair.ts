// Sets up two triangles at a time, one in each lane, without clipping. With the vertices' (x, y, w) as the rows of
// P, the columns of P's adjugate are the edge lines, and a sample is inside where all three have the sign of det P.
// This is done in double precision, and about an origin beside the triangle, where nothing cancels.

import { add, both, combine, least, minor, most, multiply, reciprocal, subtract } from "./doubles";
import { Heap, Span } from "./memory";
import { finiteLanes, Projected, Window } from "./projection";
import { Draw } from "./records";

/** In samples. It keeps the rounding of x / w from losing a sample that is right at a vertex. */
const BOUNDS_MARGIN: f64 = 1.0 / 0x100000;

/** The function x · column + y · row + constant, where the origin is at the centre of the first sample. */
@unmanaged
export class Linear {
  x: v128;
  y: v128;
  constant: v128;

  @inline
  completeEdge(from: Projected, to: Projected, sign: v128): void {
    this.x = v128.xor(sign, minor(from.y, from.w, to.y, to.w));
    this.y = v128.xor(sign, minor(from.w, from.x, to.w, to.x));
  }
}

@unmanaged
export class TrianglePair {
  /** The first sample that each may cover, which is the origin of its functions. */
  left: v128;
  top: v128;
  /** Negative for a triangle that is counter-clockwise, since rows run downward. */
  determinant: v128;
  /** The first and last column and row of each, in turns. */
  bounds: Span<i32>;
  a: Projected;
  b: Projected;
  c: Projected;
  /** Opposite each vertex, and positive inside. */
  edgeA: Linear;
  edgeB: Linear;
  edgeC: Linear;

  static create(heap: Heap): TrianglePair {
    const pair = heap.record<TrianglePair>();
    pair.bounds = heap.span<i32>(8);
    pair.a = heap.record<Projected>();
    pair.b = heap.record<Projected>();
    pair.c = heap.record<Projected>();
    pair.edgeA = heap.record<Linear>();
    pair.edgeB = heap.record<Linear>();
    pair.edgeC = heap.record<Linear>();
    return pair;
  }

  /** Gives a bit for each triangle whose vertices are finite. */
  @inline
  project(draw: Draw, first: i32, second: i32): i32 {
    this.a.project(draw, draw.vertex(first, 0), draw.vertex(second, 0));
    this.b.project(draw, draw.vertex(first, 1), draw.vertex(second, 1));
    this.c.project(draw, draw.vertex(first, 2), draw.vertex(second, 2));
    return finiteLanes(add(add(this.a.sum, this.b.sum), this.c.sum));
  }

  /** Gives a bit for each triangle whose bounds hold a sample of the window. */
  @inline
  bound(window: Window): i32 {
    const a = this.a;
    const b = this.b;
    const c = this.c;
    const overA = reciprocal(a.w);
    const overB = reciprocal(b.w);
    const overC = reciprocal(c.w);
    // What crosses the eye's plane has no bounded image.
    const isBounded = f64x2.gt(least(a.w, b.w, c.w), both(0));
    const xA = multiply(a.x, overA);
    const xB = multiply(b.x, overB);
    const xC = multiply(c.x, overC);
    const left = firstSample(least(xA, xB, xC), isBounded, window.left);
    const right = lastSample(most(xA, xB, xC), isBounded, window.right);
    const yA = multiply(a.y, overA);
    const yB = multiply(b.y, overB);
    const yC = multiply(c.y, overC);
    const top = firstSample(least(yA, yB, yC), isBounded, window.top);
    const bottom = lastSample(most(yA, yB, yC), isBounded, window.bottom);

    this.left = left;
    this.top = top;
    this.bounds.setLanes(0, integers(left, right));
    this.bounds.setLanes(4, integers(top, bottom));
    return i64x2.bitmask(v128.and(f64x2.le(left, right), f64x2.le(top, bottom)));
  }

  /** Gives a bit for each triangle that is not wholly before the near plane or behind the far one. */
  @inline
  reachesDepthRange(): i32 {
    const a = this.a;
    const b = this.b;
    const c = this.c;
    const beforeFar = most(subtract(a.w, a.z), subtract(b.w, b.z), subtract(c.w, c.z));
    return i64x2.bitmask(f64x2.ge(f64x2.pmin(most(a.z, b.z, c.z), beforeFar), both(0)));
  }

  /** Gives a bit for each triangle that is neither culled nor edge-on. */
  @inline
  orient(draw: Draw): i32 {
    const x = add(this.left, both(0.5));
    const y = add(this.top, both(0.5));
    const a = this.a;
    const b = this.b;
    const c = this.c;
    const ax = subtract(a.x, multiply(x, a.w));
    const ay = subtract(a.y, multiply(y, a.w));
    const bx = subtract(b.x, multiply(x, b.w));
    const by = subtract(b.y, multiply(y, b.w));
    const cx = subtract(c.x, multiply(x, c.w));
    const cy = subtract(c.y, multiply(y, c.w));
    const atA = minor(bx, by, cx, cy);
    const atB = minor(cx, cy, ax, ay);
    const atC = minor(ax, ay, bx, by);
    const determinant = combine(a.w, atA, b.w, atB, c.w, atC);
    this.determinant = determinant;
    this.edgeA.constant = v128.xor(atA, signOf(determinant));
    this.edgeB.constant = v128.xor(atB, signOf(determinant));
    this.edgeC.constant = v128.xor(atC, signOf(determinant));

    const material = draw.material;
    return (
      (material.drawsClockwise ? i64x2.bitmask(f64x2.gt(determinant, both(0))) : 0) |
      (material.drawsCounterClockwise ? i64x2.bitmask(f64x2.lt(determinant, both(0))) : 0)
    );
  }

  /** Completes the edges, whose values at the origin `orient` has found. */
  @inline
  findEdges(): void {
    const sign = signOf(this.determinant);
    this.edgeA.completeEdge(this.b, this.c, sign);
    this.edgeB.completeEdge(this.c, this.a, sign);
    this.edgeC.completeEdge(this.a, this.b, sign);
  }

  @inline
  firstColumn(lane: i32): i32 {
    return this.bounds[lane];
  }

  @inline
  lastColumn(lane: i32): i32 {
    return this.bounds[2 + lane];
  }

  @inline
  firstRow(lane: i32): i32 {
    return this.bounds[4 + lane];
  }

  @inline
  lastRow(lane: i32): i32 {
    return this.bounds[6 + lane];
  }
}

function signOf(value: v128): v128 {
  return v128.and(value, both(-0.0));
}

function firstSample(coordinate: v128, isBounded: v128, limit: f64): v128 {
  // The window is never left of 0, so that is as good as no bound.
  return f64x2.pmax(
    both(limit),
    v128.and(isBounded, f64x2.ceil(subtract(coordinate, both(0.5 + BOUNDS_MARGIN)))),
  );
}

function lastSample(coordinate: v128, isBounded: v128, limit: f64): v128 {
  // A lane of all ones is not a number, which pmin passes over.
  return f64x2.pmin(
    both(limit),
    v128.or(v128.not(isBounded), f64x2.floor(subtract(coordinate, both(0.5 - BOUNDS_MARGIN)))),
  );
}

/** The low bits of a whole number that has had 2⁵² + 2⁵¹ added are that number. */
function integers(low: v128, high: v128): v128 {
  const shift = both(<f64>((<u64>3) << 51));
  return i32x4.shuffle(add(low, shift), add(high, shift), 0, 2, 4, 6);
}
