// Evaluating a patch a little beyond its domain makes it overlap its neighbours, whoever they are.

import type { Vector, Work } from "@burin/foundation/core";
import { Evaluator } from "../bezier/evaluator.js";
import { pointAt, pointsOf, weightRange } from "../bezier/net.js";
import { asSquare, triangleIndex, type TriangleNet, widened } from "../bezier/triangle.js";
import { isTriangle, SIDES, sidePolygons } from "../patchwork/patch.js";
import type { Piece } from "../patchwork/patchwork.js";
import { norm, polygonLength, subtract } from "../vectors.js";
import { across, coverSide } from "./cover-side.js";
import type { Lattice } from "./lattice.js";
import type { Scatter } from "./write-vertices.js";

/** A polynomial runs wild far outside its domain, so a patch that is tiny on screen grows by no more than this. */
const MAX_MARGIN = 0.25;

/**
 * A side that is collapsed, or seen end-on, would ask for a margin that makes a wide flap of the rest of the patch.
 * So no length is taken to be less than this share of the patch's longest in its direction.
 */
const LEAST_LENGTH = 1 / 8;

const PLACED_PER_SLICE = 2 ** 14;

/** Where the vertex at (u, v) of a lattice is evaluated. */
export interface Domain {
  readonly evaluator: Evaluator;
  readonly place: (u: number, v: number) => [u: number, v: number];
  /** How far inside the lattice a true side now runs, at `t` along it. */
  readonly inset: (side: number, t: number) => number;
}

export interface Overlap {
  readonly pixels: number;
  /** Takes a point of the body to where lengths are in pixels. */
  readonly project: (point: Vector) => Vector;
  /** For each side, whether to reach past it. */
  readonly isOpen: readonly boolean[];
}

/** Stretches the piece's domain past its open sides, and mends the lattice where that alone would leave a crack. */
export function* enlarge(piece: Piece, lattice: Lattice, overlap: Overlap): Work<Scatter> {
  const { shape } = piece;
  const domain = isTriangle(shape) ? widenedTriangle(piece, shape, overlap) : stretchedSquare(piece, overlap);
  const retracted = new Map<number, Map<number, number>>();
  for (const side of SIDES.keys()) {
    if (overlap.isOpen[side] && overlap.pixels > 0)
      retracted.set(side, yield* coverSide(side, piece, lattice, domain, overlap));
  }

  const parameters = lattice.parameters();
  for (const [side, vertices] of retracted) {
    const { along, at } = SIDES[side];
    for (const [vertex, t] of vertices)
      parameters[2 * vertex + (along === "u" ? 1 : 0)] = Math.abs(at - domain.inset(side, t));
  }
  for (let k = 0; k < parameters.length; k += 2) {
    if (k % PLACED_PER_SLICE === 0) yield;
    [parameters[k], parameters[k + 1]] = domain.place(parameters[k], parameters[k + 1]);
  }
  return { evaluator: domain.evaluator, parameters };
}

/** Each boundary runs the overlap past both its ends, by its own length. The four ranges blend over the grid. */
function stretchedSquare(piece: Piece, overlap: Overlap): Domain {
  const { degreeU, degreeV } = piece.net;
  const points = pointsOf(piece.net.points).map(overlap.project);
  const rows = Array.from({ length: degreeV + 1 }, (_, j) =>
    points.slice(j * (degreeU + 1), (j + 1) * (degreeU + 1)),
  );
  const columns = rows[0].map((_, i) => rows.map((row) => row[i]));
  const [[u0, u1], [v0, v1]] = [rows, columns].map((polygons) => {
    const lengths = polygons.map(polygonLength);
    return [lengths[0], lengths[lengths.length - 1]].map((length) =>
      marginFor(length, Math.max(...lengths), piece, overlap),
    );
  });
  const [below, right, above, left] = overlap.isOpen.map(Number);
  return {
    evaluator: piece.evaluator,
    place: (u, v) => [
      u + (u0 + v * (u1 - u0)) * (right * u - left * (1 - u)),
      v + (v0 + u * (v1 - v0)) * (above * v - below * (1 - v)),
    ],
    inset(side, t) {
      const [margin, ends] =
        SIDES[side].along === "u" ? [v0 + t * (v1 - v0), above + below] : [u0 + t * (u1 - u0), left + right];
      return margin / (1 + ends * margin);
    },
  };
}

/** Each barycentric coordinate falls to minus the overlap over the matching height. */
function widenedTriangle(piece: Piece, shape: TriangleNet, overlap: Overlap): Domain {
  const { degree, points } = shape;
  const corners = [0, degree, triangleIndex(degree, 0, degree)].map((index) =>
    overlap.project(pointAt(points, index)),
  );
  const longest = Math.max(
    ...sidePolygons(piece.net).map((side) => polygonLength(side.map(overlap.project))),
  );
  const sidesOpposite = [1, 3, 0];
  const margins = corners.map((corner, k) => {
    const base = corners[(k + 1) % 3];
    const height = norm(across(subtract(corner, base), subtract(corners[(k + 2) % 3], base)));
    return overlap.isOpen[sidesOpposite[k]] ? marginFor(height, longest, piece, overlap) : 0;
  });
  return {
    evaluator: new Evaluator(asSquare(widened(shape, margins))),
    place: (u, v) => [u, v],
    inset(side, t) {
      const share = margins[sidesOpposite.indexOf(side)] / (1 + margins[0] + margins[1] + margins[2]);
      // Over the unit square, a row is shorter the nearer it is to the apex.
      return side === 0 ? share : Math.min(0.5, share / (1 - t));
    },
  };
}

/**
 * At m outside the domain, the Bernstein polynomials of degree n have negative parts that sum to less than
 * ((1 + 2m)ⁿ − 1) / 2. The margin is kept small enough for a rational patch's weight to stay above half its least.
 */
function marginFor(length: number, longest: number, { net }: Piece, { pixels }: Overlap): number {
  const { least, most } = weightRange(net.points);
  const growth = (1 + least / (most - least)) ** (1 / (net.degreeU + net.degreeV));
  return Math.min(
    pixels / Math.max(length, LEAST_LENGTH * longest, Number.MIN_VALUE),
    MAX_MARGIN,
    (growth - 1) / 2,
  );
}
