// The exact solver: how far along the line of sight the lifted surface is, and which point of the facet is its own.

import type { Vector } from "@burin/foundation/core";
import { clamp, inner, minus, perpendicular, plus, scaled, unit } from "../algebra.js";
import { blend, type Facet, type Weights } from "./texture-shift-facet.js";

/** A flatter line of sight meets a height map as if it were this steep. */
const LEAST_CLIMB = 1 / 16;
/** Normals that spread less than this are those of a flat facet. The shift sets in fully at twice as much. */
const FLAT_SPREAD = 1e-5;
const BISECTIONS = 14;

/** The line of sight through one point of a facet. Distances along it count toward the facet's up side. */
export class SightLine {
  readonly facet: Facet;
  readonly weights: Weights;
  readonly direction: Vector;
  /** 1 if the eye is above the facet, and −1 if it is below. */
  readonly side: number;
  /** The height that a unit of distance gains. */
  readonly climb: number;
  /** 0 on a flat facet, and 1 on others. */
  readonly curved: number;
  readonly bulge: number;
  readonly #normal: Vector;
  readonly #spread: number;
  /** The weight of the corners that have a fit. */
  readonly #fitted: number;
  /** The line stands `#slope`·t + `#bend`·t²/2 − `bulge` above the normals' surface. */
  readonly #slope: number;
  readonly #bend: number;

  /** `toEye` leads from each corner to the eye, or is the same for all under a parallel camera. */
  constructor(facet: Facet, weights: Weights, toEye: readonly Vector[]) {
    const sight = blend(toEye, weights);
    this.facet = facet;
    this.weights = weights;
    this.side = inner(sight, facet.up) < 0 ? -1 : 1;
    this.direction = scaled(unit(sight), this.side);
    this.climb = inner(this.direction, facet.up);
    this.#normal = blend(facet.normals, weights);
    this.#spread = facet.spreadAt(weights);
    this.curved = clamp(Math.abs(this.#spread) / FLAT_SPREAD - 1, 0, 1);
    this.bulge = this.curved * facet.bulgeAt(weights);

    const facetBend = inner(this.direction, blend(facet.normals, facet.moveBy(this.direction)));
    const bends = facet.fits.map((fit, k) =>
      fit
        ? (fit.curvature * (inner(toEye[k], toEye[k]) - inner(fit.straight, toEye[k]) ** 2)) /
          inner(sight, sight)
        : facetBend,
    );
    this.#bend = bends.reduce((sum, bend, k) => sum + weights[k] * bend, 0);
    this.#fitted = weights.reduce((sum, weight, k) => sum + (facet.fits[k] ? weight : 0), 0);
    this.#slope = inner(this.#normal, this.direction) + ((1 - this.#fitted) * this.climb * this.#spread) / 4;
  }

  /** To the normals' surface, or to where the line passes nearest. Past the radius of curvature r, it is r²/t. */
  distanceToNormals(): number {
    if (this.bulge === 0) return 0;
    const [slope, bend] = [this.#slope, this.#bend];
    const root = Math.sqrt(slope ** 2 + 2 * bend * this.bulge);
    const distance = Number.isNaN(root) ? -slope / bend : (2 * this.bulge) / (slope + root);
    const radius = Math.abs((2 * this.bulge) / this.#spread);
    return Math.abs(distance) > radius ? radius ** 2 / distance : distance;
  }

  /** To the first point of a height map that the line meets on its way from the eye, between two heights. */
  distanceToMap(
    heightAt: (move: Weights) => number,
    heights: readonly number[],
    texelsIn: (move: Weights) => number,
  ): number {
    const { bulge, side } = this;
    const climb = Math.max(this.climb, LEAST_CLIMB);
    const moveAt = (distance: number): Weights => this.facet.moveBy(scaled(this.direction, distance));
    const isClear = (distance: number): boolean => {
      // Where the facet's bulge has changed sign, the line is over the next facet, which mirrors this one.
      const bulgeBelow =
        distance * this.climb - (this.#slope * distance + (this.#bend * distance ** 2) / 2 - bulge);
      const isPastEdge = bulgeBelow * bulge < 0 && this.#bend * bulge > 0;
      return side * (distance * climb - (isPastEdge ? 2 * bulgeBelow : 0) - heightAt(moveAt(distance))) > 0;
    };

    const [first, last] = heights.map((height) => height / climb).toSorted((a, b) => side * (b - a));
    const strides = clamp(Math.ceil(texelsIn(moveAt(last - first))), 1, 256);
    let stride = 0;
    const distanceAt = (count: number): number => first + ((last - first) * count) / strides;
    while (stride <= strides && isClear(distanceAt(stride))) stride++;
    if (stride === 0 || stride > strides) return stride === 0 ? first : last;

    let [clear, blocked] = [distanceAt(stride - 1), distanceAt(stride)];
    for (let k = 0; k < BISECTIONS; k++) {
      if (isClear((clear + blocked) / 2)) clear = (clear + blocked) / 2;
      else blocked = (clear + blocked) / 2;
    }
    return (clear + blocked) / 2;
  }

  /** The move to the point of the facet that has the coordinates of the surface at this distance. */
  moveTo(distance: number): Weights {
    const { facet } = this;
    const offset = scaled(this.direction, distance);
    const normalThere = plus(this.#normal, blend(facet.normals, facet.moveBy(offset)));
    // An arc's point lies a third of its height times its normal beside the chord's point of the same parameter.
    const alongArc = facet.moveBy(
      minus(offset, scaled(normalThere, (this.curved * distance * this.climb) / 3)),
    );
    if (!facet.fits.some(Boolean) || this.#fitted === 0) return alongArc;
    const fitted = this.#fittedMove(offset);
    return alongArc.map((move, k) => move + this.#fitted * (fitted[k] - move));
  }

  /** The same on the quadratic patch that is the mean of the facet and its corners' tangent planes. */
  #fittedMove(offset: Vector): Weights {
    const { facet, weights } = this;
    const point = blend(facet.points, weights);
    const [u, v] = [0, 1].map((axis) => facet.uvs.reduce((sum, uv, k) => sum + weights[k] * uv[axis], 0));
    const onPlanes = facet.fits.map((fit, k) =>
      fit
        ? plus(facet.points[k], blend([fit.alongU, fit.alongV], [u - facet.uvs[k][0], v - facet.uvs[k][1]]))
        : point,
    );
    const miss = minus(offset, scaled(minus(blend(onPlanes, weights), point), 1 / 2));

    const shares = weights.map((weight) => weight / this.#fitted);
    const [alongU, alongV] = (["alongU", "alongV"] as const).map((name) =>
      blend(
        facet.fits.map((fit) => fit?.[name] ?? [0, 0, 0]),
        shares,
      ),
    );
    const volume = (a: Vector, b: Vector): number => inner(this.#normal, perpendicular(a, b));
    // Where the tangents span less than a tenth of what the facet does, as at a pole, the inverse is damped.
    const facetVolume = (inner(this.#normal, facet.up) * facet.area) / facet.uvArea;
    const span = volume(alongU, alongV);
    const inverse = span / Math.max(span ** 2, (facetVolume / 10) ** 2);
    return facet.moveByUv([volume(miss, alongV) * inverse, volume(alongU, miss) * inverse]);
  }
}
