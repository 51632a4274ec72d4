import type { Vector } from "@burin/foundation/core";
import type { Carrier, Spot, UV } from "../../geometry/carrier.js";
import { probesOf } from "../../geometry/range.js";
import {
  addScaled,
  Bounds,
  distance,
  dot,
  norm,
  polygonLength,
  subtract,
  turnBetween,
} from "../../vectors.js";
import type { Gauge } from "../gauge.js";
import type { Box } from "../outline/outline.js";
import { peakOf, sagBetween } from "../sag.js";

/** The most probes along one direction times those along the other. Past it, every other one is skipped. */
const MAX_PROBES = 40_000;

/** Where a surface is straight, this many cells span the whole face, which keeps the chart from collapsing. */
const FLAT_CELLS = 0.3;

/** A grid line may bend within the surface this much more than the normal may turn. */
const BEND = 2;

/** A line this much shorter than the longest is all but a pole, and what it does is noise. */
const NEGLIGIBLE_LINE = 0.02;

/** How many cells one direction of a face needs, between each two of some parameters. */
export interface Division {
  readonly parameters: readonly number[];
  readonly cells: readonly number[];
  /** Of the face that way, in space. */
  readonly length: number;
}

/** Probes a box of a curved surface on a lattice. The gauge that comes back is for the part of space it is in. */
export function survey(
  carrier: Carrier,
  { min, max }: Box,
  whole: Gauge,
): { gauge: Gauge; divisions: Division[]; region: () => Bounds } {
  const parameters = probeLattice(carrier, min, max);
  const [us, vs] = parameters;
  const rows = vs.map((v) => us.map((u) => carrier.spot(u, v)));
  const columns = us.map((_, i) => rows.map((row) => row[i]));
  const region = (): Bounds => {
    const bounds = Bounds.of(rows.flat().map(({ point }) => point));
    return bounds.grow(bounds.diagonal / 20);
  };
  const gauge = whole.within(region);

  const measured = [cellsAlong(rows, gauge), cellsAlong(columns, gauge)];
  const size = Math.max(sum(measured[0].lengths), sum(measured[1].lengths)) || 1;
  const twisted = cellsForTwist(rows, gauge.coarsest, sum(measured[0].cells), sum(measured[1].cells));
  const divisions = measured.map((own, d) => {
    const length = sum(own.lengths);
    const least = Math.max(twisted[d], (FLAT_CELLS * length) / size, 1e-9);
    return { parameters: parameters[d], cells: raisedTo(least, own), length };
  });
  return { gauge, divisions, region };
}

/** Adds cells in proportion to length until there are `least`. Every interval gets a little, to have a width. */
function raisedTo(least: number, { cells, lengths }: Cells): number[] {
  const total = sum(cells);
  const length = sum(lengths) || 1;
  const added = Math.max(least - total, total / 1e3);
  const raised = cells.map((count, k) => count + added * (lengths[k] / length + 0.01 / cells.length));
  const scale = Math.max(total, least) / sum(raised);
  return raised.map((count) => count * scale);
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
      // Two chords share the bend between them by their lengths, or a sliver of an interval would get whole cells.
      const before = previous ? norm(previous) : 0;
      const bendByLength =
        previous && length > 0.1 * lengths[k]
          ? (2 * turnBetween(previous, chord)) / (BEND * angle * (before + length))
          : 0;
      cells[k] = Math.max(
        cells[k],
        bySag,
        turnBetween(from.normal, to.normal) / angle,
        length / longest,
        bendByLength * length,
      );
      if (k === 1) cells[0] = Math.max(cells[0], bendByLength * before);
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
