import type { Vector } from "@burin/foundation/core";
import type { Carrier, Direction, Spot, UV } from "../../geometry/carrier.js";
import { interpolate, probesOf } from "../../geometry/range.js";
import { addScaled, Bounds, distance, dot, polygonLength, subtract, turnBetween } from "../../vectors.js";
import { runningSums } from "../edges/chords.js";
import type { Gauge } from "../gauge.js";
import { type Box, Corner } from "../outline/outline.js";
import { peakOf, sagBetween } from "../sag.js";

/** The most probes along one direction times those along the other. Past it, every other one is skipped. */
const MAX_PROBES = 40_000;

/** Where a surface is straight, this many cells span the whole face, which keeps the chart from collapsing. */
const FLAT_CELLS = 0.3;

/** A grid line may bend within the surface this much more than the normal may turn. */
const BEND = 2;

/** A line this much shorter than the longest is all but a pole, and what it does is noise. */
const NEGLIGIBLE_LINE = 0.02;

/** One parameter of the surface, measured in cells. */
class Scale {
  /** How many cells there are. Less than one where the surface is straight this way. */
  readonly extent: number;
  readonly #parameters: readonly number[];
  readonly #places: readonly number[];

  constructor(parameters: readonly number[], cells: readonly number[]) {
    const sums = runningSums(cells);
    const total = sums[cells.length];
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
  readonly #carrier: Carrier;

  constructor(carrier: Carrier, { min, max }: Box, whole: Gauge) {
    this.#carrier = carrier;
    if (carrier.kind === "plane") {
      const size = Math.max(max[0] - min[0], max[1] - min[1]) || 1;
      this.gauge = whole;
      this.scales = [new Scale([min[0], min[0] + size], [1]), new Scale([min[1], min[1] + size], [1])];
      return;
    }
    const [us, vs] = probeLattice(carrier, min, max);
    const rows = vs.map((v) => us.map((u) => carrier.spot(u, v)));
    const columns = us.map((_, i) => rows.map((row) => row[i]));
    this.gauge = whole.within(() => {
      const bounds = Bounds.of(rows.flat().map(({ point }) => point));
      return bounds.grow(bounds.diagonal / 20);
    });
    const [across, along] = [cellsAlong(rows, this.gauge), cellsAlong(columns, this.gauge)];
    const size = Math.max(sum(across.lengths), sum(along.lengths)) || 1;
    const twisted = cellsForTwist(rows, this.gauge.coarsest, sum(across.cells), sum(along.cells));
    const scaleOf = (parameters: number[], { cells, lengths }: Cells, least: number): Scale => {
      const [total, length] = [sum(cells), sum(lengths) || 1];
      const floor = Math.max(least - total, (FLAT_CELLS * length) / size - total, total / 1e3, 1e-9);
      const even = 1 / cells.length;
      const raised = cells.map((count, k) => count + floor * (0.99 * (lengths[k] / length) + 0.01 * even));
      const kept = Math.max(total, least, (FLAT_CELLS * length) / size, 1e-9) / sum(raised);
      return new Scale(
        parameters,
        raised.map((count) => count * kept),
      );
    };
    this.scales = [scaleOf(us, across, twisted[0]), scaleOf(vs, along, twisted[1])];
    this.breadth = Math.min(
      ...[across, along].map(({ lengths }, d) => sum(lengths) / Math.max(1, this.scales[d].extent)),
    );
  }

  /** Sets a corner's place from its parameters. */
  place(corner: Corner): Corner {
    corner.x = this.scales[0].place(corner.uv[0]);
    corner.y = this.scales[1].place(corner.uv[1]);
    return corner;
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

interface Cells {
  /** For each interval between probes: the most cells that any of the lines needs, and the longest of them. */
  readonly cells: number[];
  readonly lengths: number[];
}

function sum(values: readonly number[]): number {
  return values.reduce((total, value) => total + value, 0);
}

function probeLattice({ ranges }: Carrier, min: UV, max: UV): [number[], number[]] {
  let [us, vs] = [probesOf(ranges[0], min[0], max[0]), probesOf(ranges[1], min[1], max[1])];
  const thinned = (probes: number[]): number[] =>
    probes.filter((_, k) => k % 2 === 0 || k === probes.length - 1);
  while (us.length * vs.length > MAX_PROBES) {
    if (us.length > vs.length) us = thinned(us);
    else vs = thinned(vs);
  }
  return [us, vs];
}

function cellsAlong(lines: readonly (readonly Spot[])[], { angle, coarsest, longest }: Gauge): Cells {
  const cells = lines[0].slice(1).map(() => 0);
  const lengths = cells.slice();
  const spans = lines.map((line) => polygonLength(line.map(({ point }) => point)));
  const widest = spans.reduce((most, span) => Math.max(most, span));
  for (const line of lines.filter((_, k) => spans[k] >= NEGLIGIBLE_LINE * widest)) {
    let previous: Vector | undefined;
    for (let k = 0; k < cells.length; k++) {
      const [from, to] = [line[k], line[k + 1]];
      const length = distance(from.point, to.point);
      const chord = subtract(to.point, from.point);
      // The two directions share the tolerance.
      const bySag = Math.sqrt((2.1 * peakOf(sagBetween(from, to))) / coarsest);
      const byBend =
        previous && length > 0.1 * lengths[k] ? turnBetween(previous, chord) / (BEND * angle) : 0;
      cells[k] = Math.max(
        cells[k],
        bySag,
        turnBetween(from.normal, to.normal) / angle,
        length / longest,
        byBend,
      );
      if (k === 1) cells[0] = Math.max(cells[0], byBend);
      lengths[k] = Math.max(lengths[k], length);
      previous = chord;
    }
  }
  return { cells, lengths };
}

/** The least cells each way, for a surface that twists even if its grid lines are straight. */
function cellsForTwist(
  rows: readonly (readonly Spot[])[],
  tolerance: number,
  across: number,
  along: number,
): [number, number] {
  let twist = 0;
  for (let j = 1; j < rows.length; j++) {
    for (let i = 1; i < rows[j].length; i++) {
      const [a, b, c, d] = [rows[j - 1][i - 1], rows[j - 1][i], rows[j][i], rows[j][i - 1]];
      const warp = addScaled(subtract(a.point, b.point), subtract(c.point, d.point), 1);
      const normal = addScaled(addScaled(a.normal, b.normal, 1), addScaled(c.normal, d.normal, 1), 1);
      twist += Math.abs(dot(warp, normal)) / 16;
    }
  }
  const needed = twist / tolerance;
  if (Math.max(across, 1) * Math.max(along, 1) >= needed) return [0, 0];
  const even = Math.sqrt(needed);
  return across > even ? [0, needed / across] : along > even ? [needed / along, 0] : [even, even];
}
