// Tests four samples at a time, in single precision. The few that are too near an edge for that to be sure are
// settled one by one, in a way that gives each to exactly one of the triangles around it.

import { add, both, combine, laneOf, multiply, narrowed, reciprocal } from "./doubles";
import { Heap, Span } from "./memory";
import { Projected, Window } from "./projection";
import { Draw, TILE_SAMPLES, TILE_SHIFT, TILE_SIDE } from "./records";
import { all, allW, allX, allY, allZ, plus, saturated, times, timesPlus } from "./singles";
import { clamped } from "./stroke";
import { BACK, MOST_TOLERANCE, Tile } from "./tile";
import { Linear, TrianglePair } from "./triangle-pair";

/** In samples. Across a tile, rounding moves an edge by less than a quarter of this. */
const DOUBT: f32 = 1.0 / 0x4000;

/** In a narrower triangle, it costs more to find where each row starts and ends than to test it all. */
const WIDE_COLUMNS = 12;

@unmanaged
export class TriangleScanner {
  pair: TrianglePair;
  tile: Tile;
  /**
   * For each triangle, four functions side by side: its three edges, as distances in samples, and its depth. The
   * rows are their slopes along x and y, their values at the origin, and what turns each distance into a weight.
   */
  functions: Span<v128>;
  doubtful: Span<i32>;
  /** Four each of weights and depths, to be read lane by lane. */
  block: Span<f32>;

  static create(heap: Heap, tile: Tile): TriangleScanner {
    const scanner = heap.record<TriangleScanner>();
    scanner.pair = TrianglePair.create(heap);
    scanner.tile = tile;
    scanner.functions = heap.span<v128>(8);
    scanner.doubtful = heap.span<i32>(TILE_SAMPLES);
    scanner.block = heap.span<f32>(12);
    return scanner;
  }

  /** The same triangle may be given twice, and is then drawn once. */
  scanPair(draw: Draw, first: i32, second: i32, window: Window): void {
    const pair = this.pair;
    pair.project(draw, first, second);
    let lanes = pair.bound(window) & (first === second ? 0b01 : 0b11);
    lanes &= pair.orient(draw);
    pair.findEdges();
    this.findFunctions();
    for (; lanes; lanes &= lanes - 1) {
      const lane = ctz(lanes);
      const isClockwise = laneOf(pair.determinant, lane) > 0;
      this.scan(draw, lane, (lane ? second : first) | (isClockwise === draw.material.isClockwise ? 0 : BACK));
    }
  }

  @inline
  private findFunctions(): void {
    const pair = this.pair;
    const a = pair.edgeA;
    const b = pair.edgeB;
    const c = pair.edgeC;
    const steepA = steepnessOf(a);
    const steepB = steepnessOf(b);
    const steepC = steepnessOf(c);
    const overA = reciprocal(steepA);
    const overB = reciprocal(steepB);
    const overC = reciprocal(steepC);
    const overSize = reciprocal(f64x2.abs(pair.determinant));
    const zA = multiply(pair.a.z, overSize);
    const zB = multiply(pair.b.z, overSize);
    const zC = multiply(pair.c.z, overSize);
    this.setRow(
      0,
      multiply(a.x, overA),
      multiply(b.x, overB),
      multiply(c.x, overC),
      combine(zA, a.x, zB, b.x, zC, c.x),
    );
    this.setRow(
      1,
      multiply(a.y, overA),
      multiply(b.y, overB),
      multiply(c.y, overC),
      combine(zA, a.y, zB, b.y, zC, c.y),
    );
    const depth = combine(zA, a.constant, zB, b.constant, zC, c.constant);
    this.setRow(
      2,
      multiply(a.constant, overA),
      multiply(b.constant, overB),
      multiply(c.constant, overC),
      depth,
    );
    const overSum = reciprocal(add(add(steepA, steepB), steepC));
    this.setRow(3, multiply(steepA, overSum), multiply(steepB, overSum), multiply(steepC, overSum), both(0));
  }

  @inline
  private setRow(row: i32, a: v128, b: v128, c: v128, depth: v128): void {
    const ab = narrowed(a, b);
    const cd = narrowed(c, depth);
    this.functions[row] = f32x4.shuffle(ab, cd, 0, 2, 4, 6);
    this.functions[4 + row] = f32x4.shuffle(ab, cd, 1, 3, 5, 7);
  }

  private scan(draw: Draw, lane: i32, face: i32): void {
    const pair = this.pair;
    const tile = this.tile;
    const functions = this.functions.from(4 * lane);
    const byX = functions[0];
    const byY = functions[1];
    const left = pair.firstColumn(lane);
    const top = pair.firstRow(lane);
    const width = pair.lastColumn(lane) - left;
    const height = pair.lastRow(lane) - top;
    const origin = Tile.sampleAt(left, top);
    const offset = depthOffsetOf(draw, byX, byY);
    const depths = tile.depth;
    const tolerance = all(draw.isSolid ? 0 : draw.drawsHidden ? 1 : MOST_TOLERANCE);
    let doubts = 0;

    for (let row = 0; row <= height; row++) {
      const atRow = timesPlus(byY, all(<f32>row), functions[2]);
      let from = 0;
      let to = width;
      if (width >= WIDE_COLUMNS) {
        const crossings = f32x4.div(plus(atRow, all(2 * DOUBT)), f32x4.neg(byX));
        from = <i32>mostOfEdges(v128.and(crossings, f32x4.gt(byX, all(0))), 0);
        to = -(<i32>mostOfEdges(v128.or(f32x4.neg(crossings), f32x4.ge(byX, all(0))), <f32>-width));
      }
      // Blocks start at multiples of four, and so stay in the tile.
      for (let column = ((left + from) & ~3) - left; column <= to; column += 4) {
        const x = plus(all(<f32>column), f32x4(0, 1, 2, 3));
        const a = timesPlus(allX(byX), x, allX(atRow));
        const b = timesPlus(allY(byX), x, allY(atRow));
        const c = timesPlus(allZ(byX), x, allZ(atRow));
        const inside = f32x4.pmin(a, f32x4.pmin(b, c));
        if (!v128.any_true(f32x4.ge(inside, all(-DOUBT)))) continue;

        const sample = origin + (row << TILE_SHIFT) + column;
        for (let near = i32x4.bitmask(f32x4.le(f32x4.abs(inside), all(DOUBT))); near; near &= near - 1)
          this.doubtful[doubts++] = sample + ctz(near);

        const own = timesPlus(allW(byX), x, allW(atRow));
        const depth = saturated(plus(own, all(offset)));
        const isCovered = v128.and(f32x4.gt(inside, all(DOUBT)), f32x4.eq(own, saturated(own)));
        const isDrawn = v128.and(isCovered, f32x4.le(depth, plus(depths.lanes(sample), tolerance)));
        if (!v128.any_true(isDrawn)) continue;

        const scales = functions[3];
        const shareB = times(b, allY(scales));
        const shareC = times(c, allZ(scales));
        const overSum = f32x4.div(all(1), timesPlus(a, allX(scales), plus(shareB, shareC)));
        this.addBlock(draw, sample, isDrawn, face, times(shareB, overSum), times(shareC, overSum), depth);
      }
    }
    while (doubts > 0) this.settle(draw, lane, face, this.doubtful[--doubts], offset);
  }

  @inline
  private addBlock(
    draw: Draw,
    sample: i32,
    isDrawn: v128,
    face: i32,
    weightB: v128,
    weightC: v128,
    depth: v128,
  ): void {
    const tile = this.tile;
    if (draw.isSolid) {
      tile.depth.setLanes(sample, v128.bitselect(depth, tile.depth.lanes(sample), isDrawn));
      tile.faces.setLanes(sample, v128.bitselect(i32x4.splat(face), tile.faces.lanes(sample), isDrawn));
      tile.weightsB.setLanes(sample, v128.bitselect(weightB, tile.weightsB.lanes(sample), isDrawn));
      tile.weightsC.setLanes(sample, v128.bitselect(weightC, tile.weightsC.lanes(sample), isDrawn));
      return;
    }
    const block = this.block;
    block.setLanes(0, weightB);
    block.setLanes(4, weightC);
    block.setLanes(8, depth);
    for (let lanes = i32x4.bitmask(isDrawn); lanes; lanes &= lanes - 1) {
      const lane = ctz(lanes);
      tile.enqueue(sample + lane, face, block[lane], block[4 + lane], block[8 + lane]);
    }
  }

  private settle(draw: Draw, lane: i32, face: i32, sample: i32, offset: f32): void {
    const pair = this.pair;
    const x = <f64>(this.tile.left + (sample & (TILE_SIDE - 1))) + 0.5;
    const y = <f64>(this.tile.top + (sample >> TILE_SHIFT)) + 0.5;
    const sign = copysign<f64>(1, laneOf(pair.determinant, lane));
    const a = sign * edgeValueAt(x, y, pair.b, pair.c, lane);
    const b = sign * edgeValueAt(x, y, pair.c, pair.a, lane);
    const c = sign * edgeValueAt(x, y, pair.a, pair.b, lane);
    if (!(holds(pair.edgeA, lane, a) && holds(pair.edgeB, lane, b) && holds(pair.edgeC, lane, c))) return;

    const z = a * laneOf(pair.a.z, lane) + b * laneOf(pair.b.z, lane) + c * laneOf(pair.c.z, lane);
    const w = a * laneOf(pair.a.w, lane) + b * laneOf(pair.b.w, lane) + c * laneOf(pair.c.w, lane);
    if (!(w > 0 && z >= 0 && z <= w)) return;
    const sum = a + b + c;
    this.tile.add(draw, sample, face, <f32>(b / sum), <f32>(c / sum), <f32>clamped(z / w + offset));
  }
}

/** What divides an edge into a distance. One that is very far away counts as nearer, so that it stays finite. */
function steepnessOf(edge: Linear): v128 {
  return f64x2.pmax(
    add(f64x2.abs(edge.x), f64x2.abs(edge.y)),
    multiply(f64x2.abs(edge.constant), both(1e-30)),
  );
}

function depthOffsetOf(draw: Draw, byX: v128, byY: v128): f32 {
  const samples = <f32>draw.material.depthOffset;
  return samples ? samples * f32x4.extract_lane(f32x4.pmax(f32x4.abs(byX), f32x4.abs(byY)), 3) : 0;
}

/** The greatest of `least` and the first three lanes, rounded down. It passes over what is not a number. */
function mostOfEdges(values: v128, least: f32): f32 {
  const most = f32x4.pmax(f32x4.pmax(f32x4.pmax(all(least), values), allY(values)), allZ(values));
  return f32x4.extract_lane(f32x4.floor(f32x4.pmin(most, all(<f32>TILE_SIDE))), 0);
}

/**
 * With the origin at the sample, each vertex is rounded in the same way for all its triangles, and rounding cannot
 * give the difference of two products the wrong sign. So the edges around a vertex agree on where the sample is.
 */
function edgeValueAt(x: f64, y: f64, from: Projected, to: Projected, lane: i32): f64 {
  const fromW = laneOf(from.w, lane);
  const toW = laneOf(to.w, lane);
  return (
    (laneOf(from.x, lane) - x * fromW) * (laneOf(to.y, lane) - y * toW) -
    (laneOf(from.y, lane) - y * fromW) * (laneOf(to.x, lane) - x * toW)
  );
}

/** A sample right on an edge counts as a hair to the right, and a far smaller one down: the top-left rule. */
function holds(edge: Linear, lane: i32, value: f64): bool {
  if (value !== 0) return value > 0;
  const byX = laneOf(edge.x, lane);
  return byX !== 0 ? byX > 0 : laneOf(edge.y, lane) > 0;
}
