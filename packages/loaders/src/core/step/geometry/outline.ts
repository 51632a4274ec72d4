import type { Curve, Domain, SmoothSurface } from "@burin/foundation/core";
import type { Support } from "../../geometry/replicas.js";

/** The boundary of a surface that ends by itself. */
export function outlineOf({ surface, reversed, domain = domainOf(surface) }: Support): Curve | undefined {
  if (!domain) return undefined;
  const [u0, u1, v0, v1] = domain;
  const corners = [
    [u0, v0, 0],
    [u1, v0, 0],
    [u1, v1, 0],
    [u0, v1, 0],
    [u0, v0, 0],
  ];
  const points = (reversed ? corners.toReversed() : corners).flat();
  return { type: "on-surface", surface, curve: { type: "polyline", points } };
}

function domainOf(surface: SmoothSurface): Domain | undefined {
  if (surface.type === "offset") return domainOf(surface.surface);
  if (surface.type !== "nurbs") return undefined;
  const { degreeU, degreeV, knotsU, knotsV } = surface;
  return [
    knotsU[degreeU],
    knotsU[knotsU.length - 1 - degreeU],
    knotsV[degreeV],
    knotsV[knotsV.length - 1 - degreeV],
  ];
}
