import { clamp } from "../algebra.js";
import type { ScreenPoint } from "../projector.js";
import { type Cover, depthAt, pointAt, type Shape, type Weights } from "./shape.js";

/** The ends of a segment's part between the near and the far plane, if it has one. */
export function partInDepth([a, b]: readonly ScreenPoint[]): Weights[] | undefined {
  let [first, last] = [0, 1];
  for (const [atA, atB] of [
    [a.z, b.z],
    [a.w - a.z, b.w - b.z],
  ]) {
    if (atA < 0) first = Math.max(first, atB < 0 ? Infinity : atA / (atA - atB));
    else if (atB < 0) last = Math.min(last, atA / (atA - atB));
  }
  return first <= last ? [first, last].map((t) => [1 - t, t]) : undefined;
}

/** A segment. Its depth at a sample is its own, and not that of any surface there. Places on it run from 0 to 1. */
abstract class Segment implements Shape {
  protected readonly snap: number;
  protected readonly startX: number;
  protected readonly startY: number;
  protected readonly spanX: number;
  protected readonly spanY: number;
  protected readonly length: number;
  readonly #points: readonly ScreenPoint[];
  readonly #ends: readonly Weights[];
  readonly #endWs: readonly number[];

  constructor(points: readonly ScreenPoint[], ends: readonly Weights[], snap: number) {
    const [a, b] = ends.map((end) => pointAt(points, end));
    this.#points = points;
    this.#ends = ends;
    this.#endWs = [a.w, b.w];
    this.snap = snap;
    this.startX = a.x / a.w;
    this.startY = a.y / a.w;
    this.spanX = b.x / b.w - this.startX;
    this.spanY = b.y / b.w - this.startY;
    this.length = Math.hypot(this.spanX, this.spanY);
  }

  abstract coverAt(x: number, y: number): Cover | undefined;

  /** The place that gives a sample its depth and colour. */
  protected abstract placeOf(x: number, y: number): number;

  /** A device takes that place or the nearest one, on a segment whose ends it has moved. */
  footprintAt(x: number, y: number): Weights[] {
    const places = [this.placeOf(x, y), this.nearestPlace(x, y)];
    const play = (2 * this.snap) / this.length;
    return [Math.min(...places) - play, Math.max(...places) + play].map((place) => this.#weightsAt(place));
  }

  protected nearestPlace(x: number, y: number): number {
    return clamp(
      ((x - this.startX) * this.spanX + (y - this.startY) * this.spanY) / this.length ** 2 || 0,
      0,
      1,
    );
  }

  protected cover(x: number, y: number, isCovered: boolean, isDoubtful: boolean): Cover {
    const weights = this.#weightsAt(this.placeOf(x, y));
    const depths = [weights, ...this.footprintAt(x, y)].map((at) => clamp(depthAt(this.#points, at), 0, 1));
    return {
      isCovered,
      isDoubtful,
      nearSides: [],
      weights,
      depth: depths[0],
      nearest: Math.min(...depths),
      farthest: Math.max(...depths),
    };
  }

  #weightsAt(place: number): Weights {
    const onScreen = clamp(place, 0, 1);
    const [first, last] = [(1 - onScreen) / this.#endWs[0], onScreen / this.#endWs[1]];
    return [0, 1].map((k) => (first * this.#ends[0][k] + last * this.#ends[1][k]) / (first + last));
  }
}

/**
 * One sample in each column that the segment crosses, or each row if it is steep. A device may draw a rectangle
 * one sample wide instead, and may end either half a sample sooner or later.
 */
export class ThinLine extends Segment {
  coverAt(x: number, y: number): Cover | undefined {
    const [span, rise, along, across] = this.#fromStart(x, y);
    const slope = rise / span;
    const offset = along * slope - across;
    const play = this.snap * (1 + Math.abs(slope));
    if (!(Math.abs(offset) <= this.length / Math.abs(2 * span) + play)) return undefined;

    const [afterFirst, beforeLast] = [along - Math.min(0, span), Math.max(0, span) - along];
    const fromEnd = Math.min(afterFirst, beforeLast);
    if (fromEnd < -0.5 - this.snap) return undefined;
    const isCovered = afterFirst >= 0 && beforeLast > 0 && offset >= -0.5 && offset < 0.5;
    return this.cover(x, y, isCovered, fromEnd <= 0.5 + this.snap || Math.abs(offset) >= 0.5 - play);
  }

  protected placeOf(x: number, y: number): number {
    const [span, , along] = this.#fromStart(x, y);
    return along / span;
  }

  /** The segment's end and the sample, each along the axis that the segment follows and then across it. */
  #fromStart(x: number, y: number): number[] {
    const { spanX, spanY, startX, startY } = this;
    return Math.abs(spanY) > Math.abs(spanX)
      ? [spanY, spanX, y - startY, x - startX]
      : [spanX, spanY, x - startX, y - startY];
  }
}

/** The samples within `radius` of the segment. */
export class WideLine extends Segment {
  readonly #radius: number;

  constructor(points: readonly ScreenPoint[], ends: readonly Weights[], snap: number, radius: number) {
    super(points, ends, snap);
    this.#radius = radius;
  }

  coverAt(x: number, y: number): Cover | undefined {
    const place = this.placeOf(x, y);
    const [toX, toY] = [this.startX + place * this.spanX - x, this.startY + place * this.spanY - y];
    const outside = Math.sqrt(toX ** 2 + toY ** 2) - this.#radius;
    const play = Math.SQRT2 * this.snap;
    return outside <= play ? this.cover(x, y, outside <= 0, outside >= -play) : undefined;
  }

  protected placeOf(x: number, y: number): number {
    return this.nearestPlace(x, y);
  }
}
