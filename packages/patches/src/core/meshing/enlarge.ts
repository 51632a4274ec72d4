// Evaluating a patch a little beyond its domain makes it overlap its neighbours, whoever they are.

import type { Vector } from "@burin/foundation/core";
import { Evaluator } from "../bezier/evaluator.js";
import { pointAt, weightRange } from "../bezier/net.js";
import { asSquare, type TriangleNet, triangleIndex, widened } from "../bezier/triangle.js";
import { isTriangle, sidePolygons } from "../patchwork/patch.js";
import type { Piece } from "../patchwork/patchwork.js";

/** A polynomial runs wild far outside its domain, so a patch that is tiny on screen grows by no more than this. */
const MAX_MARGIN = 0.25;

/** Where a lattice's vertices are evaluated. */
export interface Domain {
  readonly evaluator: Evaluator;
  /** For `evaluator`, u and v of each vertex. */
  readonly parameters: readonly number[];
}

/** The length of a polygon of the body, in pixels. */
export type Ruler = (polygon: readonly Vector[]) => number;

/** Stretches the piece's domain by `pixels` past each of its open sides. */
export function enlarged(
  piece: Piece,
  parameters: readonly number[],
  isOpen: readonly boolean[],
  ruler: Ruler,
  pixels: number,
): Domain {
  const most = largestMargin(piece);
  const margin = (lengthPixels: number): number => Math.min(most, pixels / (lengthPixels || Number.MIN_VALUE));

  const { shape } = piece;
  if (isTriangle(shape)) {
    const sidesOpposite = [1, 3, 0];
    const margins = heightsPixels(shape, ruler).map((height, corner) => (isOpen[sidesOpposite[corner]] ? margin(height) : 0));
    return { evaluator: new Evaluator(asSquare(widened(shape, margins))), parameters };
  }

  // A collapsed side has no length to go by, and takes the range of the side opposite.
  const [u0, v1, u1, v0] = sidePolygons(piece.net).map((_, side, polygons) =>
    margin(ruler(polygons[piece.collapsedSides.includes(side) ? (side + 2) % 4 : side])),
  );
  const [below, right, above, left] = isOpen.map(Number);
  const stretched = parameters.slice();
  for (let k = 0; k < parameters.length; k += 2) {
    const u = parameters[k];
    const v = parameters[k + 1];
    stretched[k] += (u0 + v * (u1 - u0)) * (right * u - left * (1 - u));
    stretched[k + 1] += (v0 + u * (v1 - v0)) * (above * v - below * (1 - v));
  }
  return { evaluator: piece.evaluator, parameters: stretched };
}

/**
 * At m outside the domain, the Bernstein polynomials of degree n have negative parts that sum to less than
 * ((1 + 2m)ⁿ − 1) / 2. This margin keeps a rational patch's weight above half of its least.
 */
function largestMargin({ net }: Piece): number {
  const { least, most } = weightRange(net.points);
  const growth = (1 + least / (most - least)) ** (1 / (net.degreeU + net.degreeV));
  return Math.min(MAX_MARGIN, (growth - 1) / 2);
}

/** The height of each corner over the line through the other two, by Heron's formula. */
function heightsPixels({ degree, points }: TriangleNet, ruler: Ruler): number[] {
  const corners = [0, degree, triangleIndex(degree, 0, degree)].map((index) => pointAt(points, index));
  const bases = corners.map((_, k) => ruler([corners[(k + 1) % 3], corners[(k + 2) % 3]]));
  const half = (bases[0] + bases[1] + bases[2]) / 2;
  const area = Math.sqrt(Math.max(0, bases.reduce((product, base) => product * (half - base), half)));
  return bases.map((base) => (base === 0 ? half : (2 * area) / base));
}
