import type { Work } from "@burin/foundation/core";
import type { Carrier } from "../../geometry/carrier.js";
import { Bounds, cross, distance, dot, norm, subtract } from "../../vectors.js";
import { type Corner, isCollapsed } from "../outline/outline.js";
import type { DivideFence } from "./ask.js";
import type { Chart } from "./chart.js";
import { type Deviation, deviationOf } from "./deviation.js";
import { facingAt, flipToFace, LEANING, TOPPLED } from "./facing.js";
import { type HalfEdges, leftTurn } from "./half-edges.js";

/**
 * As shares of a cell: no smaller triangle is split for the angle or its facing, or at all. At a crease or a
 * cusp it would never end.
 */
const SMALLEST_FOR_SHAPE = 0.02;
const SMALLEST = 1e-9;

/** As a share of a cell's breadth in space. */
const NARROWEST = 0.02;

/** In cells. */
const SHORTEST_ON_FENCE = 0.15;

/**
 * Be it smooth or creased, a face takes triangles in proportion to its size over the tolerance. One that takes more
 * than so many for each, beside a multiple of those it began with, is no surface that splitting comes nearer to.
 */
const MOST_BY_TOLERANCE = 20;
const MOST_GROWTH = 4;

/** Splits a curved face's triangles until they are near enough to the surface, and face its way. */
export class Refinement {
  /** For each triangle, its distance from the surface, or the tolerance if that could not be met. */
  readonly errors: number[] = [];
  readonly #mesh: HalfEdges;
  readonly #carrier: Carrier;
  readonly #chart: Chart;
  readonly #divideFence: DivideFence;
  readonly #leastCosine: number;
  /** Flips and splits may undo each other, so those that the tolerance does not call for have a budget. */
  #budget: number;

  constructor(mesh: HalfEdges, carrier: Carrier, chart: Chart, divideFence: DivideFence) {
    this.#mesh = mesh;
    this.#carrier = carrier;
    this.#chart = chart;
    this.#divideFence = divideFence;
    // The diagonal of a cell turns by more than its sides.
    this.#leastCosine = Math.cos(Math.SQRT2 * chart.gauge.angle) - 1e-9;
    this.#budget = 200 + 2 * mesh.triangleCount;
  }

  /** Stops early at `room` triangles. Returns whether it has met the tolerance, and not given up. */
  *run(room: number): Work<boolean> {
    const mesh = this.#mesh;
    const size = Bounds.of(mesh.corners.map(({ point }) => point)).diagonal;
    const worthTrying = this.#budget * MOST_GROWTH + (MOST_BY_TOLERANCE * size) / this.#chart.gauge.finest;
    const most = Math.min(room, worthTrying);
    const queue: number[] = [];
    const isQueued: boolean[] = [];
    mesh.onChange = (triangle) => {
      if (!isQueued[triangle]) queue.push(triangle);
      isQueued[triangle] = true;
    };
    for (let triangle = 0; triangle < mesh.triangleCount; triangle++) mesh.onChange(triangle);
    for (let next = 0; next < queue.length && mesh.triangleCount <= most; next++) {
      isQueued[queue[next]] = false;
      this.#improve(queue[next]);
      if (next % 512 === 511) yield;
    }
    for (let triangle = 0; triangle < mesh.triangleCount; triangle++) this.errors[triangle] ??= 0;
    return mesh.triangleCount <= most;
  }

  /** Whether a triangle would be within the tolerance. */
  readonly fits = (a: Corner, b: Corner, c: Corner): boolean => {
    const { greatest } = deviationOf(this.#carrier, a, b, c, this.#chart.gauge.finest);
    return isCollapsed(a, b, c) || greatest <= this.#toleranceFor(a, b, c, greatest);
  };

  #toleranceFor(a: Corner, b: Corner, c: Corner, error: number): number {
    const { gauge } = this.#chart;
    return error <= gauge.finest ? gauge.finest : gauge.near([a.point, b.point, c.point], 2 * error);
  }

  #improve(triangle: number): void {
    const mesh = this.#mesh;
    const first = 3 * triangle;
    const a = mesh.from(first);
    const b = mesh.from(first + 1);
    const c = mesh.from(first + 2);
    this.errors[triangle] = 0;
    if (isCollapsed(a, b, c)) return;

    const facing = facingAt(mesh, first, "on the surface");
    if (facing < LEANING && this.#budget > 0 && flipToFace(mesh, triangle, "on the surface", this.fits)) {
      this.#budget--;
      return;
    }

    const deviation = deviationOf(this.#carrier, a, b, c, this.#chart.gauge.finest);
    const tolerance = this.#toleranceFor(a, b, c, deviation.greatest);
    this.errors[triangle] = Math.min(deviation.greatest, tolerance);
    if (deviation.greatest <= tolerance && facing >= TOPPLED && this.#turnsLittle(a, b, c)) return;

    const area = leftTurn(a, b, c) / 2 / this.#chart.cellArea;
    if (deviation.greatest > tolerance) {
      if (area > SMALLEST) this.#bringNearer(first, deviation, tolerance);
      return;
    }
    if (this.#budget <= 0) return;
    // Toward a cusp, triangles only get thinner by being split.
    const isWorthSplitting = area > SMALLEST_FOR_SHAPE && widthOf(a, b, c) > NARROWEST * this.#chart.breadth;
    if (facing < TOPPLED) {
      this.#budget--;
      this.#bisect(first, isWorthSplitting);
    } else if (isWorthSplitting) {
      this.#splitForAngle(first);
    }
  }

  #turnsLittle(a: Corner, b: Corner, c: Corner): boolean {
    return (
      Math.min(dot(a.normal, b.normal), dot(b.normal, c.normal), dot(c.normal, a.normal)) >= this.#leastCosine
    );
  }

  #bringNearer(first: number, { sides }: Deviation, tolerance: number): void {
    const mesh = this.#mesh;
    const worst = Math.max(...sides);
    const half = first + sides.indexOf(worst);
    if (worst <= tolerance) this.#bisect(first, true);
    else if (mesh.twins[half] >= 0) this.#split(half);
    else this.#divideFence(mesh.from(half), mesh.to(half), Math.ceil(Math.sqrt((2 * worst) / tolerance)));
  }

  /** Splits a triangle's longest edge. On the fence that takes a request, so an inner edge is preferred. */
  #bisect(first: number, maySplit: boolean): void {
    const mesh = this.#mesh;
    const half = mesh.longestOf(first / 3, 0.7);
    if (mesh.twins[half] < 0) {
      if (maySplit || mesh.lengthOf(half) > SHORTEST_ON_FENCE)
        this.#divideFence(mesh.from(half), mesh.to(half), 2);
    } else if (maySplit) {
      this.#split(half);
    }
  }

  #splitForAngle(first: number): void {
    const mesh = this.#mesh;
    for (let half = first; half < first + 3; half++) {
      if (mesh.twins[half] < 0 || dot(mesh.from(half).normal, mesh.to(half).normal) >= this.#leastCosine)
        continue;
      this.#budget--;
      this.#split(half);
      return;
    }
  }

  #split(half: number): void {
    const [from, to] = [this.#mesh.from(half), this.#mesh.to(half)];
    this.#mesh.split(half, this.#chart.cornerAt((from.x + to.x) / 2, (from.y + to.y) / 2));
  }
}

/** A triangle's least height, in space. */
function widthOf({ spot: a }: Corner, { spot: b }: Corner, { spot: c }: Corner): number {
  const longest = Math.max(
    distance(a.point, b.point),
    distance(b.point, c.point),
    distance(c.point, a.point),
  );
  return norm(cross(subtract(b.point, a.point), subtract(c.point, a.point))) / longest;
}
