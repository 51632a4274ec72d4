// Enlarging for trimmed faces. Where an edge has only one face, a hem carries that face on for a fraction of a pixel,
// so that it overlaps whatever neighbour it could not be sewn to.

import type { Body, Vector, Work } from "@burin/foundation/core";
import type { Demand } from "../bodies/demand.js";
import type { Screen } from "../division/screen.js";
import { clamp } from "../geometry/range.js";
import { DEFAULT_PIXEL_ERROR } from "../settings.js";
import { addScaled, type Bounds, cross, subtract, unit, ZERO } from "../vectors.js";
import { type FaceMesh, NORMAL_OFFSET, type Rim, vectorOf, VERTEX_SIZE } from "./face-mesh.js";
import type { Passages } from "./orient.js";

/** Hems that follow a camera are made this many times as wide as they must be, and kept up to the second. */
const HEADROOM = 1.5;
const TOO_WIDE = 2.5;

/** As a share of the body's diagonal. */
const WIDEST = 0.1;

/** How wide hems must be. */
export interface Overlap {
  /** Negative behind the eye, so that it is right all along a straight edge that passes the camera. */
  readonly widthAt: (point: Vector) => number;
  readonly screen?: Screen;
}

/** Undefined where nothing is to be enlarged. A sewn body is in any view, and any body under `"enlarge"`. */
export function overlapOf(
  body: Body,
  { settings, screens, amount, stretch }: Demand,
  bounds: Bounds,
): Overlap | undefined {
  const { seams, overlapPixels, rule } = settings;
  if (overlapPixels === 0 || !(seams === "enlarge" || (seams === "stitch" && body.sewn))) return undefined;
  const widest = WIDEST * bounds.diagonal;
  const screen = closestOf(screens, bounds);
  if (screen)
    return { screen, widthAt: (point) => clamp(overlapPixels * screen.pixelAt(point), -widest, widest) };
  const width = Math.min((overlapPixels * amount) / (DEFAULT_PIXEL_ERROR * stretch), widest);
  return seams === "enlarge" && rule === "tolerance" ? { widthAt: () => width } : undefined;
}

/** The one that shows the body largest, or would if any showed it. */
function closestOf(screens: readonly Screen[], bounds: Bounds): Screen | undefined {
  const corners = bounds.corners();
  let [closest, finest] = [screens.at(0), Infinity];
  for (const screen of screens) {
    const { isHidden, nearest } = screen.footprint(corners);
    if (!isHidden && nearest / screen.magnification < finest)
      [closest, finest] = [screen, nearest / screen.magnification];
  }
  return closest;
}

/** The hems of one body, for one view. */
export class Hems {
  /** Each face that has any, with them. */
  readonly meshes = new Map<FaceMesh, FaceMesh>();
  triangleCount = 0;
  readonly #hems: { readonly points: readonly Vector[]; readonly widths: readonly number[] }[] = [];

  static *along(passages: Passages, overlap: Overlap, isFollowing: boolean): Work<Hems> {
    const hems = new Hems();
    const isFree = ({ edge, way }: Rim): boolean => way !== 0 && passages.get(edge)?.length === 1;
    const widthAt = (point: Vector): number => (isFollowing ? HEADROOM : 1) * overlap.widthAt(point);
    for (const [{ mesh, rim }] of passages.values()) {
      if (!isFree(rim) || hems.meshes.has(mesh)) continue;
      hems.#add(mesh, mesh.rims.filter(isFree), widthAt);
      yield;
    }
    return hems;
  }

  /** Whether all that is in view is as wide as it must be, and not far wider. */
  suit(overlap: Overlap): boolean {
    return this.#hems.every(({ points, widths }) => {
      if (overlap.screen?.footprint(points).isHidden) return true;
      return points.every((point, k) => {
        const surplus = widths[k] / overlap.widthAt(point);
        return surplus >= 1 && surplus <= TOO_WIDE;
      });
    });
  }

  #add(mesh: FaceMesh, rims: readonly Rim[], widthAt: Overlap["widthAt"]): void {
    const count = rims.reduce((sum, { vertices }) => sum + vertices.length, 0);
    const vertices = new Float32Array(mesh.vertices.length + VERTEX_SIZE * count);
    const indices = new Uint32Array(mesh.indices.length + 6 * (count - rims.length));
    vertices.set(mesh.vertices);
    indices.set(mesh.indices);
    let [outer, index] = [mesh.vertices.length / VERTEX_SIZE, mesh.indices.length];
    for (const rim of rims) {
      // In this order the face is on the left.
      const inner = rim.way > 0 ? rim.vertices : rim.vertices.toReversed();
      const points = inner.map((vertex) => vectorOf(mesh, vertex));
      const widths = points.map(widthAt);
      for (const [k, vertex] of inner.entries()) {
        const normal = vectorOf(mesh, vertex, NORMAL_OFFSET);
        vertices.copyWithin(VERTEX_SIZE * outer, VERTEX_SIZE * vertex, VERTEX_SIZE * (vertex + 1));
        vertices.set(beyond(points, k, normal, widths[k]), VERTEX_SIZE * outer);
        if (k > 0) {
          indices.set([vertex, inner[k - 1], outer - 1, vertex, outer - 1, outer], index);
          index += 6;
        }
        outer++;
      }
      this.#hems.push({ points, widths });
    }
    this.meshes.set(mesh, { ...mesh, vertices, indices });
    this.triangleCount += 2 * (count - rims.length);
  }
}

/** Across the rim in the tangent plane. At an end it leans out too, so that two hems cover the corner between them. */
function beyond(points: readonly Vector[], k: number, normal: Vector, width: number): Vector {
  const arriving = k > 0 ? unit(subtract(points[k], points[k - 1])) : ZERO;
  const leaving = k + 1 < points.length ? unit(subtract(points[k + 1], points[k])) : ZERO;
  const along = unit(addScaled(arriving, leaving, 1));
  const lean = Number(leaving === ZERO) - Number(arriving === ZERO);
  return addScaled(addScaled(points[k], unit(cross(along, normal)), width), along, lean * Math.abs(width));
}
