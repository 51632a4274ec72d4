import type { Work } from "@burin/foundation/core";
import type { Carrier } from "../../geometry/carrier.js";
import { addScaled, between, dot, scaled, subtract } from "../../vectors.js";
import { Corner } from "../outline/outline.js";
import { peakOf, peakWithin, type Sag, sagBetween } from "../sag.js";
import type { Chart } from "./chart.js";
import { facingAt, flipToFace, LEANING, onSurface, TOPPLED } from "./facing.js";
import type { HalfEdges } from "./half-edges.js";

/** What the estimate of a triangle's distance from the surface may be short by. */
const MARGINS = { plane: 1, elementary: 1.01, free: 1.06 };

/** In cells: no shorter edge is split for the angle, for facing, or at all. At a crease it would never end. */
const SHORTEST_FOR_ANGLE = 0.3;
const SHORTEST_FOR_FACING = 0.02;
const SHORTEST = 1e-4;

/** Asks for the part of the fence between two corners to be divided. Returns whether it will be. */
export type DivideFence = (from: Corner, to: Corner, parts: number) => boolean;

/** Splits a curved face's triangles until they are near enough to the surface, and face its way. */
export class Refinement {
  /** For each triangle, its distance from the surface, or the tolerance if that could not be met. */
  readonly errors: number[] = [];
  readonly #mesh: HalfEdges;
  readonly #carrier: Carrier;
  readonly #chart: Chart;
  readonly #divideFence: DivideFence;
  readonly #leastCosine: number;
  /** Mending the facing of triangles may not end where the surface folds, so it has a budget. */
  #mendsLeft: number;

  constructor(mesh: HalfEdges, carrier: Carrier, chart: Chart, divideFence: DivideFence) {
    this.#mesh = mesh;
    this.#carrier = carrier;
    this.#chart = chart;
    this.#divideFence = divideFence;
    // The diagonal of a cell turns by more than its sides.
    this.#leastCosine = Math.cos(Math.SQRT2 * chart.gauge.angle) - 1e-9;
    this.#mendsLeft = 50 + mesh.triangleCount;
  }

  /** Stops early at `most` triangles. */
  *run(most: number): Work<void> {
    const mesh = this.#mesh;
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
  }

  #improve(triangle: number): void {
    const mesh = this.#mesh;
    const first = 3 * triangle;
    const a = mesh.from(first);
    const b = mesh.from(first + 1);
    const c = mesh.from(first + 2);
    this.errors[triangle] = 0;
    if (a.point === b.point || b.point === c.point || c.point === a.point) return;

    const facing = facingAt(mesh, first, onSurface);
    if (facing < LEANING && this.#mendsLeft-- > 0 && flipToFace(mesh, triangle, onSurface)) return;

    const sags = [this.#sag(a, b), this.#sag(b, c), this.#sag(c, a)];
    const margin = MARGINS[this.#carrier.kind];
    const peaks = [margin * peakOf(sags[0]), margin * peakOf(sags[1]), margin * peakOf(sags[2])];
    const inner = Math.max(peakWithin(sags[0], sags[1], sags[2]), this.#heightOverCentre(a, b, c));
    const error = Math.max(peaks[0], peaks[1], peaks[2], margin * inner);
    const { gauge } = this.#chart;
    const tolerance =
      error <= gauge.finest ? gauge.finest : gauge.near([a.point, b.point, c.point], 2 * error);
    this.errors[triangle] = Math.min(error, tolerance);

    if (error > tolerance) this.#bringNearer(first, peaks, tolerance);
    else if (facing < TOPPLED && this.#mendsLeft-- > 0) this.#bisect(first, SHORTEST_FOR_FACING);
    else for (let half = first; half < first + 3 && !this.#splitForAngle(half); half++);
  }

  #bringNearer(first: number, peaks: readonly number[], tolerance: number): void {
    const mesh = this.#mesh;
    const worst = peaks.indexOf(Math.max(...peaks));
    const half = first + worst;
    if (peaks[worst] <= tolerance) this.#bisect(first, SHORTEST);
    else if (mesh.twins[half] >= 0) this.#split(half, SHORTEST);
    else
      this.#divideFence(mesh.from(half), mesh.to(half), Math.ceil(Math.sqrt((2 * peaks[worst]) / tolerance)));
  }

  /** Splits a triangle's longest edge. On the fence that takes a request, so a rival is preferred. */
  #bisect(first: number, shortest: number): void {
    const mesh = this.#mesh;
    const weight = (half: number): number => this.#lengthOf(half) * (mesh.twins[half] < 0 ? 0.7 : 1);
    const halves = [first, first + 1, first + 2].toSorted((a, b) => weight(b) - weight(a));
    const inner = halves.find((half) => mesh.twins[half] >= 0);
    if (inner !== halves[0]) {
      const length = this.#lengthOf(halves[0]);
      if (length > shortest && this.#divideFence(mesh.from(halves[0]), mesh.to(halves[0]), 2)) return;
    } else {
      this.#split(inner, shortest);
    }
  }

  #splitForAngle(half: number): boolean {
    const mesh = this.#mesh;
    const turnsTooFar =
      mesh.twins[half] >= 0 && dot(mesh.from(half).normal, mesh.to(half).normal) < this.#leastCosine;
    return turnsTooFar && this.#split(half, SHORTEST_FOR_ANGLE);
  }

  #split(half: number, shortest: number): boolean {
    if (this.#lengthOf(half) <= shortest) return false;
    const [from, to] = [this.#mesh.from(half), this.#mesh.to(half)];
    const [x, y] = [(from.x + to.x) / 2, (from.y + to.y) / 2];
    const corner = Corner.on(this.#carrier, this.#chart.uvAt(x, y));
    corner.x = x;
    corner.y = y;
    this.#mesh.split(half, corner);
    return true;
  }

  #lengthOf(half: number): number {
    const [from, to] = [this.#mesh.from(half), this.#mesh.to(half)];
    return Math.hypot(to.x - from.x, to.y - from.y);
  }

  /** A free-form surface may do more between two points than their normals tell, so it is asked. */
  #sag(from: Corner, to: Corner): Sag {
    const estimate = sagBetween(from.spot, to.spot);
    if (this.#carrier.kind !== "free") return estimate;
    const { point, normal } = this.#carrier.spot((from.uv[0] + to.uv[0]) / 2, (from.uv[1] + to.uv[1]) / 2);
    const middle = dot(subtract(point, between(from.spot.point, to.spot.point, 0.5)), normal);
    return Math.abs(middle) > Math.abs(estimate.middle) ? { middle, skew: estimate.skew } : estimate;
  }

  #heightOverCentre(a: Corner, b: Corner, c: Corner): number {
    if (this.#carrier.kind !== "free") return 0;
    const { point, normal } = this.#carrier.spot(
      (a.uv[0] + b.uv[0] + c.uv[0]) / 3,
      (a.uv[1] + b.uv[1] + c.uv[1]) / 3,
    );
    const centre = scaled(addScaled(addScaled(a.spot.point, b.spot.point, 1), c.spot.point, 1), 1 / 3);
    return Math.abs(dot(subtract(point, centre), normal));
  }
}
