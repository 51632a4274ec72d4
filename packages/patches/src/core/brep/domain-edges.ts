import type { Domain, Surface, Vector } from "@burin/foundation/core";
import { checkedDomain } from "../geometry/borders.js";
import type { UV } from "../geometry/carrier.js";
import { pathOn, type Shapes } from "../geometry/shapes.js";
import { straightStretch, stretchOf } from "../geometry/stretch.js";
import { Bounds, distance } from "../vectors.js";
import { Coedge } from "./edges/loops.js";
import { SampledEdge } from "./edges/sampled-edge.js";

/** As a share of the face's size. */
const SAME_POINT = 1e-5;

const SHARES = [0, 0.3, 0.55, 1];

/**
 * Edges for a face that has none: the sides of its domain, but for those that are a point or meet each other.
 * They run counter-clockwise in u and v. `points` are spread over the face.
 */
export function domainEdges(
  surface: Surface,
  domain: Domain | undefined,
  shapes: Shapes,
  bounds: Bounds,
): { coedges: Coedge[]; points: Vector[] } {
  const formula = shapes.formula(surface);
  const [u0, u1, v0, v1] = checkedDomain(formula, domain);
  const at = (s: number, t: number): UV => [u0 + s * (u1 - u0), v0 + t * (v1 - v0)];
  const pointAt = (s: number, t: number): Vector => formula.at(...at(s, t)).point;
  const points = SHARES.flatMap((s) => SHARES.map((t) => pointAt(s, t)));
  const reach = SAME_POINT * Bounds.of(points).diagonal;
  const isSame = (a: Vector, b: Vector): boolean => distance(a, b) <= reach;

  const corners = [at(0, 0), at(1, 0), at(1, 1), at(0, 1)];
  const vertices = corners
    .map((uv) => formula.at(...uv).point)
    .map((point, _, all) => all.find((other) => isSame(point, other)) ?? point);
  const meetsOpposite = [
    SHARES.every((s) => isSame(pointAt(s, 0), pointAt(s, 1))),
    SHARES.every((t) => isSame(pointAt(0, t), pointAt(1, t))),
  ];
  const coedges = corners.flatMap((from, k) => {
    const next = (k + 1) % 4;
    const path = pathOn(formula, straightStretch([...from, 0], [...corners[next], 0]));
    const edge = new SampledEdge(
      stretchOf(path, undefined, undefined, false),
      vertices[k],
      vertices[next],
      bounds,
    );
    return meetsOpposite[k % 2] || edge.length <= reach ? [] : [new Coedge(edge, false)];
  });
  return { coedges, points };
}
