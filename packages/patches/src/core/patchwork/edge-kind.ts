import type { Body, EdgeKind, Vector } from "@burin/foundation/core";
import { addScaled, distance, ZERO } from "../vectors.js";
import { atPace } from "./boundary.js";
import { onSide, SIDES } from "./patch.js";
import type { Piece } from "./patchwork.js";
import type { Joint, Stretch } from "./sew.js";

/** Normals within about a degree of each other continue one smooth surface. */
const SMOOTH_TURN = 0.02;

/** Where a joint is tested for smoothness. Its ends are left out, as normals often degenerate there. */
const PROBES = [0.2, 0.5, 0.8];

/** What kind of edge a joint is. Undefined for a smooth knot line, which is no edge. */
export function edgeKindOf(joint: Joint, pieces: readonly Piece[], body: Body): EdgeKind | undefined {
  if (joint.length === 1) return "boundary";
  if (joint.length > 2) return "sharp";

  const normalAt = ({ boundary, from, to }: Stretch, share: number): Vector => {
    const { evaluator, face } = pieces[boundary.patch];
    evaluator.evaluate(...onSide(boundary.side, atPace(from + share * (to - from), 1 / boundary.pace)));
    const [x, y, z] = evaluator.normal;
    return addScaled(ZERO, [x, y, z], body.faces[face].reversed ? -1 : 1);
  };
  const [first, second] = joint;
  if (PROBES.some((share) => distance(normalAt(first, share), normalAt(second, share)) > SMOOTH_TURN)) {
    return "sharp";
  }

  const { face, range } = pieces[first.boundary.patch];
  if (face !== pieces[second.boundary.patch].face) return "tangent";
  const { along, at } = SIDES[first.boundary.side];
  return range[(along === "u" ? 2 : 0) + at] === at ? "seam" : undefined;
}
