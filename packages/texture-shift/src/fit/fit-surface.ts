// A shader sees one triangle at a time. What it cannot know, how the surface and its texture go on past that
// triangle, is fitted here for each vertex. Triangles that share an edge then shift alike along it.

import type { TexturedTriangles } from "@burin/foundation";
import { fitBend } from "./bends.js";
import { candidatesOf } from "./candidates.js";
import { fansOf } from "./fans.js";
import { fitTangents } from "./tangents.js";

export const FIT_STRIDE = 10;

/** The mesh's `VertexFits`, or nothing if no vertex needs one. */
export function fitSurface(mesh: TexturedTriangles): Float32Array | undefined {
  const fans = fansOf(mesh);
  const isFitted = candidatesOf(mesh, fans);
  const tangents = fitTangents(mesh, fans, isFitted);
  if (!isFitted.includes(1)) return undefined;

  const fit = new Float32Array(FIT_STRIDE * fans.leaders.length);
  fans.leaders.forEach((leader, vertex) => {
    if (!isFitted[leader]) return;
    const at = FIT_STRIDE * vertex;
    if (leader !== vertex) {
      fit.copyWithin(at, FIT_STRIDE * leader, FIT_STRIDE * (leader + 1));
      return;
    }
    for (let k = 0; k < 6; k++) fit[at + k] = tangents[6 * vertex + k];
    fitBend(mesh, fans, vertex, fit, at + 6);
  });
  return fit;
}
