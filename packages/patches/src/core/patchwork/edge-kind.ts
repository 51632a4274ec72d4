import type { Body, EdgeKind } from "@burin/foundation/core";
import { atPace } from "./boundary.js";
import { SIDES } from "./patch.js";
import type { Piece } from "./patchwork.js";
import type { Joint, Stretch } from "./sew.js";

/** Normals within about a degree of each other continue one smooth surface. */
export const SMOOTH_TURN = 0.02;
const SMOOTH_COSINE = Math.cos(SMOOTH_TURN);

/** Where a joint is tested for smoothness. Its ends are left out, as normals often degenerate there. */
const PROBES = [0.2, 0.5, 0.8];

const probed = { normals: new Float32Array(6 * PROBES.length), positions: undefined, tangents: undefined };

/** What kind of edge a joint is. Undefined for a smooth knot line, which is no edge. */
export function edgeKindOf(joint: Joint, pieces: readonly Piece[], body: Body): EdgeKind | undefined {
  if (joint.length === 1) return "boundary";
  if (joint.length > 2) return "sharp";

  const [first, second] = joint;
  const sign = probe(first, 0, pieces, body) * probe(second, PROBES.length, pieces, body);
  const { normals } = probed;
  for (let k = 0, other = 3 * PROBES.length; k < other; k += 3) {
    let cosine = 0;
    for (let c = k; c < k + 3; c++) cosine += sign * normals[c] * normals[other + c];
    if (cosine < SMOOTH_COSINE) return "sharp";
  }

  const { face, range } = pieces[first.boundary.patch];
  if (face !== pieces[second.boundary.patch].face) return "tangent";
  const { along, at } = SIDES[first.boundary.side];
  return range[(along === "u" ? 2 : 0) + at] === at ? "seam" : undefined;
}

/** Writes the surface's normals at the probes of a stretch. Returns −1 if the face's are the opposite, or else 1. */
function probe({ boundary, from, to }: Stretch, first: number, pieces: readonly Piece[], body: Body): number {
  const { evaluator, face } = pieces[boundary.patch];
  const { along, at } = SIDES[boundary.side];
  const isAsProbes = from === 0 && to === 1 && boundary.pace === 1;
  const places = isAsProbes
    ? PROBES
    : PROBES.map((share) => atPace(from + share * (to - from), 1 / boundary.pace));
  evaluator.writeLine({ along, at, places }, probed, first);
  return body.faces[face].reversed ? -1 : 1;
}
