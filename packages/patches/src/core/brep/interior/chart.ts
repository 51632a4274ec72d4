import { BurinError } from "@burin/foundation/core";
import type { Carrier, Direction } from "../../geometry/carrier.js";
import { interpolate } from "../../geometry/range.js";
import { runningSums } from "../../running-sums.js";
import type { Gauge } from "../gauge.js";
import { type Box, Corner } from "../outline/outline.js";
import type { Bounds } from "../../vectors.js";
import { survey } from "./survey.js";

/** One parameter of the surface, measured in cells. */
class Scale {
  /** How many cells there are. Less than one where the surface is straight this way. */
  readonly extent: number;
  readonly #parameters: readonly number[];
  readonly #places: readonly number[];

  constructor(parameters: readonly number[], cells: readonly number[]) {
    const sums = runningSums(cells);
    const total = sums[cells.length];
    if (!Number.isFinite(total + parameters[0] + parameters[cells.length])) {
      throw new BurinError("invalid-argument", "Its numbers are too large or too small to work with.");
    }
    this.extent = total > 1 ? Math.ceil(total - 1e-6) : total;
    this.#parameters = parameters;
    this.#places = sums.map((before) => (before / total) * this.extent);
  }

  place(parameter: number): number {
    return interpolate(this.#parameters, this.#places, parameter);
  }

  parameter(place: number): number {
    return interpolate(this.#places, this.#parameters, place);
  }
}

/**
 * The plane that a face is triangulated in: its parameters, stretched so that a unit square is the largest cell
 * that the gauge allows there. Delaunay triangles in it are long where the surface is straight.
 */
export class Chart {
  readonly scales: readonly [Scale, Scale];
  /** For the part of the body that the face is in. */
  readonly gauge: Gauge;
  /** The narrower way across an average cell, in space. */
  readonly breadth: number = 0;
  /** Of a curved surface over the whole box, in space. */
  readonly region: (() => Bounds) | undefined;
  readonly #carrier: Carrier;

  constructor(carrier: Carrier, box: Box, whole: Gauge) {
    const { min, max } = box;
    this.#carrier = carrier;
    if (carrier.kind === "plane") {
      const size = Math.max(max[0] - min[0], max[1] - min[1]) || 1;
      this.gauge = whole;
      this.scales = [new Scale([min[0], min[0] + size], [1]), new Scale([min[1], min[1] + size], [1])];
      return;
    }
    const { gauge, divisions, region } = survey(carrier, box, whole);
    const [across, along] = divisions;
    this.gauge = gauge;
    this.region = region;
    this.scales = [new Scale(across.parameters, across.cells), new Scale(along.parameters, along.cells)];
    this.breadth = Math.min(...divisions.map(({ length }, d) => length / Math.max(1, this.scales[d].extent)));
  }

  /** Sets a corner's place from its parameters. */
  place(corner: Corner): void {
    corner.x = this.scales[0].place(corner.uv[0]);
    corner.y = this.scales[1].place(corner.uv[1]);
  }

  cornerAt(x: number, y: number): Corner {
    const corner = Corner.on(this.#carrier, [this.scales[0].parameter(x), this.scales[1].parameter(y)]);
    corner.x = x;
    corner.y = y;
    return corner;
  }

  /** Whether a box is at least as long in x as in y. */
  isWide({ max }: Box): boolean {
    return this.scales[0].place(max[0]) >= this.scales[1].place(max[1]);
  }

  /** Less than 1 if the whole face is narrower than a cell. */
  get cellArea(): number {
    return Math.min(1, this.scales[0].extent) * Math.min(1, this.scales[1].extent);
  }

  /** Parameters between two, so that no step is longer than a cell. */
  stepsBetween(direction: Direction, from: number, to: number): number[] {
    const scale = this.scales[direction];
    const [start, end] = [scale.place(from), scale.place(to)];
    const count = Math.ceil(Math.abs(end - start) - 1e-3);
    const steps: number[] = [];
    for (let k = 1; k < count; k++) steps.push(scale.parameter(start + ((end - start) * k) / count));
    return steps;
  }
}
