import type { Vector } from "@burin/foundation/core";
import { distance, polygonLength } from "../vectors.js";
import {
  type Carrier,
  type Direction,
  DIRECTIONS,
  type Formula,
  hasNoBorder,
  type Pole,
  otherThan,
  type Spot,
  type SurfacePoint,
  type UV,
  uvWith,
} from "./carrier.js";
import { Locator } from "./locator.js";
import { normalOf } from "./normal.js";
import { CLOSING_GAP } from "./path.js";
import { type Range, wrapped } from "./range.js";

/** Uneven, so that no symmetry of a surface makes them all agree by chance. */
const STATIONS = [0, 0.23, 0.47, 0.81, 1];

/** A side shorter than this share of the surface's width is a point. */
const COLLAPSED = 1e-4;

/** A bounded surface with no formula for its nearest point. Its seams and poles are found by measuring. */
export class FreeCarrier implements Carrier {
  readonly kind = "free";
  readonly ranges: readonly [Range, Range];
  readonly joints: Formula["joints"];
  readonly poles: Pole[] = [];
  readonly isClosed: boolean;
  readonly #formula: Formula;
  readonly #locator: Locator;

  /** The formula is only called within its ranges. */
  constructor(formula: Formula) {
    this.#formula = formula;
    this.joints = formula.joints;
    const [u, v] = DIRECTIONS.map((direction) => this.#survey(direction));
    this.ranges = [u.range, v.range];
    this.isClosed = hasNoBorder(this.ranges, this.poles);
    this.#locator = new Locator(this, Math.max(u.width, v.width));
  }

  at(u: number, v: number): SurfacePoint {
    return this.#formula.at(wrapped(this.ranges[0], u), wrapped(this.ranges[1], v));
  }

  spot(u: number, v: number): Spot {
    const here = this.at(u, v);
    return { point: here.point, normal: normalOf(this, u, v, here) };
  }

  locate(point: Vector, near?: UV): UV {
    return this.#locator.locate(point, near);
  }

  /** Compares the two sides on which one parameter is constant. */
  #survey(direction: Direction): { range: Range; width: number } {
    const range = this.#formula.ranges[direction];
    const { min, max } = this.#formula.ranges[otherThan(direction)];
    const [first, middle, last] = [range.min, 0.53 * range.min + 0.47 * range.max, range.max].map((value) =>
      STATIONS.map((share) => this.#formula.at(...uvWith(direction, value, min + share * (max - min))).point),
    );
    const width = polygonLength(middle);
    for (const side of [first, last]) {
      if (polygonLength(side) >= COLLAPSED * width) continue;
      const isAtMax = side === last;
      this.poles.push({ direction, value: isAtMax ? range.max : range.min, isAtMax, point: side[0] });
    }
    const farthest = (side: Vector[]): number =>
      Math.max(...first.map((point, k) => distance(point, side[k])));
    const isClosed =
      polygonLength(first) >= COLLAPSED * width && farthest(last) < CLOSING_GAP * farthest(middle);
    return { range: { ...range, period: isClosed ? range.max - range.min : 0 }, width };
  }
}
