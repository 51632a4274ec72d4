// The base rule for patches: divide each by its boundaries' length on screen, and reach a little past them.

import { IDENTITY, transformed, vectorAt } from "../algebra.js";
import type { RasterPatch, RasterTriangles } from "../description.js";
import type { Projector } from "../projector.js";
import { controlRows, samplerOf } from "./bezier.js";

/** The most cells along one side, which a control point at or behind the eye asks for. */
const MAX_CELLS = 512;

/** The most that a domain grows on one side, which a patch that is tiny on screen asks for. */
const MAX_MARGIN = 0.25;

/** A boundary or height shorter than this share of the patch's longest line counts as that long. */
const LEAST_LENGTH = 1 / 8;

type Pixel = readonly [x: number, y: number];

/** The (u, v) of each vertex, in rows. */
type Layout = Pixel[][];

type Margin = (pixels: number, longest: number) => number;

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
    const margin: Margin = (pixels, longest) =>
      reach *
      Math.min(MAX_MARGIN, overlapPixels / Math.max(pixels, LEAST_LENGTH * longest, Number.MIN_VALUE));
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

function squareLayout(net: Pixel[][], cells: (...lengths: number[]) => number, margin: Margin): Layout {
  const [alongU, alongV] = [net, net[0].map((_, i) => net.map((row) => row[i]))].map((polygons) => {
    const lengths = polygons.map(lengthOf);
    const boundaries = [lengths[0], lengths[lengths.length - 1]];
    return {
      boundaries,
      cells: cells(...boundaries),
      margins: boundaries.map((length) => margin(length, Math.max(...lengths))),
    };
  });
  // The patch does not pass through a boundary that is a single point.
  const stretched = (t: number, across: number, margins: number[], ends: number[]): number => {
    const delta = (1 - across) * margins[0] + across * margins[1];
    return (1 - t) * (ends[0] > 0 ? -delta : 0) + t * (ends[1] > 0 ? 1 + delta : 1);
  };
  return Array.from({ length: alongV.cells + 1 }, (_, j) =>
    Array.from({ length: alongU.cells + 1 }, (__, i): Pixel => [
      stretched(i / alongU.cells, j / alongV.cells, alongU.margins, alongV.boundaries),
      stretched(j / alongV.cells, i / alongU.cells, alongV.margins, alongU.boundaries),
    ]),
  );
}

function triangleLayout(net: Pixel[][], cells: (...lengths: number[]) => number, margin: Margin): Layout {
  const sides = [net.map((row) => row[row.length - 1]), net.map((row) => row[0]), net[0]];
  const k = cells(...sides.map(lengthOf));
  const [a, b, c] = [net[0][0], sides[0][0], net[net.length - 1][0]];
  const twiceArea = Math.abs((b[0] - a[0]) * (c[1] - a[1]) - (c[0] - a[0]) * (b[1] - a[1]));
  const margins = sides.map((side) =>
    margin(twiceArea / lengthOf([side[0], side[side.length - 1]]) || 0, Math.max(...sides.map(lengthOf))),
  );
  const span = 1 + margins[0] + margins[1] + margins[2];
  return Array.from({ length: k + 1 }, (_, j) =>
    Array.from({ length: k + 1 - j }, (__, i): Pixel => [
      (span * i) / k - margins[1],
      (span * j) / k - margins[2],
    ]),
  );
}

/** Infinite if the polygon passes behind the eye. */
function lengthOf(polygon: readonly Pixel[]): number {
  const length = polygon
    .slice(1)
    .reduce((sum, [x, y], i) => sum + Math.hypot(x - polygon[i][0], y - polygon[i][1]), 0);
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
