// The base rule for patches: divide each by its boundaries' length on screen, and reach a little past them.

import { IDENTITY, transformed, vectorAt } from "../algebra.js";
import type { RasterPatch, RasterTriangles } from "../description.js";
import type { Projector } from "../projector.js";
import { controlRows, samplerOf } from "./bezier.js";

/** The most cells along one side, which a control point at or behind the eye asks for. */
const MAX_CELLS = 512;

/** The most that a domain grows on one side, which a patch that is tiny on screen asks for. */
const MAX_MARGIN = 0.25;

type Pixel = readonly [x: number, y: number];

/** The (u, v) of each vertex, in rows. */
type Layout = Pixel[][];

export function dividePatch(patch: RasterPatch, projector: Projector): RasterTriangles {
  const { surface, segmentPixels = 5, overlapPixels = 0.5, worldFromObject = IDENTITY } = patch;
  const net = controlRows(surface).map((row) =>
    row.map((index): Pixel => {
      const world = transformed(worldFromObject, vectorAt(surface.points, index), 1);
      const { x, y, w } = projector.toScreen(projector.toEyeSpace(world));
      return w > 0 ? [x / w, y / w] : [Number.NaN, Number.NaN];
    }),
  );
  const cells = (...lengths: number[]): number =>
    Math.min(MAX_CELLS, Math.max(1, Math.ceil(Math.max(...lengths) / segmentPixels)));
  const sample = samplerOf(surface);

  // A rational patch's weight may reach zero outside its domain. Then it is enlarged less.
  for (let reach = 1; ; reach /= 2) {
    const margin = (pixels: number): number => (pixels > 0 ? reach * Math.min(MAX_MARGIN, overlapPixels / pixels) : 0);
    const rows = (surface.type === "bezier" ? squareLayout : triangleLayout)(net, cells, margin);
    const samples = rows.flat().map(([u, v]) => sample(u, v));
    if (samples.some(({ weight }) => weight <= 0)) continue;
    return {
      ...patch,
      type: "triangles",
      positions: samples.flatMap(({ point }) => point),
      normals: samples.flatMap(({ normal }) => normal),
      uvs: rows.flat(2),
      indices: indicesBetween(rows),
    };
  }
}

function squareLayout(net: Pixel[][], cells: (...lengths: number[]) => number, margin: (pixels: number) => number): Layout {
  const [ru0, ru1] = [net[0], net[net.length - 1]].map(lengthOf);
  const [rv0, rv1] = [0, net[0].length - 1].map((i) => lengthOf(net.map((row) => row[i])));
  const ku = cells(ru0, ru1);
  const kv = cells(rv0, rv1);
  // A boundary that is a single point takes the range of the one opposite, and the patch does not pass through it.
  const stretched = (t: number, across: number, lengths: number[], ends: number[]): number => {
    const delta = (1 - across) * margin(lengths[0] || lengths[1]) + across * margin(lengths[1] || lengths[0]);
    return (1 - t) * (ends[0] > 0 ? -delta : 0) + t * (ends[1] > 0 ? 1 + delta : 1);
  };
  return Array.from({ length: kv + 1 }, (_, j) =>
    Array.from({ length: ku + 1 }, (__, i): Pixel => [
      stretched(i / ku, j / kv, [ru0, ru1], [rv0, rv1]),
      stretched(j / kv, i / ku, [rv0, rv1], [ru0, ru1]),
    ]),
  );
}

function triangleLayout(net: Pixel[][], cells: (...lengths: number[]) => number, margin: (pixels: number) => number): Layout {
  const sides = [net.map((row) => row[row.length - 1]), net.map((row) => row[0]), net[0]];
  const k = cells(...sides.map(lengthOf));
  const [a, b, c] = [net[0][0], sides[0][0], net[net.length - 1][0]];
  const twiceArea = Math.abs((b[0] - a[0]) * (c[1] - a[1]) - (c[0] - a[0]) * (b[1] - a[1]));
  const margins = sides.map((side) => margin(twiceArea / lengthOf([side[0], side[side.length - 1]])));
  const span = 1 + margins[0] + margins[1] + margins[2];
  return Array.from({ length: k + 1 }, (_, j) =>
    Array.from({ length: k + 1 - j }, (__, i): Pixel => [(span * i) / k - margins[1], (span * j) / k - margins[2]]),
  );
}

/** Infinite if the polygon passes behind the eye. */
function lengthOf(polygon: readonly Pixel[]): number {
  const length = polygon.slice(1).reduce((sum, [x, y], i) => sum + Math.hypot(x - polygon[i][0], y - polygon[i][1]), 0);
  return Number.isNaN(length) ? Infinity : length;
}

function indicesBetween(rows: Layout): number[] {
  const indices: number[] = [];
  let low = 0;
  rows.slice(1).forEach((upper, j) => {
    const high = low + rows[j].length;
    for (let i = 0; i + 1 < rows[j].length; i++) {
      if (upper.length === rows[j].length) {
        indices.push(low + i, low + i + 1, high + i + 1, low + i, high + i + 1, high + i);
      } else {
        indices.push(low + i, low + i + 1, high + i);
        if (i + 1 < upper.length) indices.push(low + i + 1, high + i + 1, high + i);
      }
    }
    low = high;
  });
  return indices;
}
