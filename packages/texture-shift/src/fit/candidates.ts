// Chooses the vertices that get a fit. At the others, each facet's own gradients are better or are all there is.

import { Vector3 } from "@babylonjs/core/Maths/math.vector.pure.js";
import type { TexturedTriangles } from "@burin/foundation";
import { Corners } from "../triangles.js";
import { cornerAfter, type Fans, uvWinding } from "./fans.js";

/** Directions this near, in radians, are the same. Normals stored in 16 bits stay well within it. */
const SAME_DIRECTION = 1e-3;
/** Sides at a smaller angle than this span no area. */
const SLIVER = 1e-5;

const Seen = { Unmirrored: 1, Mirrored: 2, Unfit: 4, NoExtrusion: 8 } as const;

/**
 * 1 for each leader that is to be fitted. Left out are those where the texture folds back, those of flat or
 * degenerate facets, and those of an extrusion, whose facets have no taper and meet in straight edges.
 */
export function candidatesOf(mesh: TexturedTriangles, { leaders }: Fans): Uint8Array {
  const { positions, normals, indices } = mesh;
  const seen = new Uint8Array(leaders.length);
  const axes = new Float32Array(3 * leaders.length);
  const [p, n] = [new Corners(), new Corners()];
  const [across, axis, known] = [new Vector3(), new Vector3(), new Vector3()];

  for (let triangle = 0; triangle < indices.length / 3; triangle++) {
    p.read(positions, indices, triangle).toSides();
    n.read(normals, indices, triangle).toSides();
    Vector3.CrossToRef(p.b, p.c, across);
    if (across.length() <= SLIVER * Math.max(p.b.lengthSquared(), p.c.lengthSquared())) continue;

    const straightSides = straightSidesOf(p, n, axis);
    const winding = uvWinding(mesh, triangle) * across.dot(n.a);
    let flags: number = winding > 0 ? Seen.Unmirrored : winding < 0 ? Seen.Mirrored : Seen.Unfit;
    if (straightSides === 0) flags |= Seen.NoExtrusion;
    if (straightSides > 1) flags |= Seen.Unfit;

    for (let corner = 3 * triangle; corner < 3 * triangle + 3; corner++) {
      const vertex = leaders[indices[corner]];
      seen[vertex] |= flags;
      if (straightSides !== 1) continue;
      Vector3.FromArrayToRef(axes, 3 * vertex, known);
      if (Vector3.CrossToRef(known, axis, across).length() > SAME_DIRECTION) seen[vertex] |= Seen.NoExtrusion;
      axis.toArray(axes, 3 * vertex);
    }
  }
  // A vertex with one triangle, such as an apex, cannot tell that by itself.
  const told = seen.slice();
  for (let corner = 0; corner < indices.length; corner++) {
    for (let turns = 1; turns < 3; turns++) {
      seen[leaders[indices[corner]]] |= told[leaders[indices[cornerAfter(corner, turns)]]] & Seen.NoExtrusion;
    }
  }
  return seen.map((flags) =>
    Number(flags === (Seen.NoExtrusion | Seen.Unmirrored) || flags === (Seen.NoExtrusion | Seen.Mirrored)),
  );
}

/** Counts the sides along which the normal stays the same, and gives the direction of one. */
function straightSidesOf(p: Corners, n: Corners, direction: Vector3): number {
  const first = n.b.length() < SAME_DIRECTION;
  const second = n.c.length() < SAME_DIRECTION;
  const third = Vector3.Distance(n.b, n.c) < SAME_DIRECTION;
  if (third) p.c.subtractToRef(p.b, direction);
  else direction.copyFrom(first ? p.b : p.c);
  direction.normalize();
  return Number(first) + Number(second) + Number(third);
}
