import {
  BurinError,
  checkNumbers,
  type CurveOnSurface,
  type Domain,
  type SmoothSurface,
  type Vector,
} from "@burin/foundation/core";
import { subtract } from "../vectors.js";
import type { Formula } from "./carrier.js";
import type { Shapes } from "./shapes.js";

/** The given domain, or else all of the surface's. It throws if that is empty or has no end. */
export function checkedDomain({ ranges: [u, v] }: Formula, given: Domain | undefined): Domain {
  if (given) checkNumbers("domain", given, 4);
  const domain = given ?? [u.min, u.max, v.min, v.max];
  if (!domain.every(Number.isFinite)) {
    throw new BurinError("invalid-argument", "The surface has no end, so the face needs loops or a domain.");
  }
  if (domain[0] < domain[1] && domain[2] < domain[3]) return domain;
  throw new BurinError("invalid-argument", "domain must be uMin, uMax, vMin and vMax, each pair rising.");
}

/** The four sides of a surface's domain, counter-clockwise in u and v. */
export function bordersOf(
  surface: SmoothSurface,
  domain: Domain | undefined,
  shapes: Shapes,
): CurveOnSurface[] {
  const [u0, u1, v0, v1] = checkedDomain(shapes.formula(surface), domain);
  const corners: Vector[] = [
    [u0, v0, 0],
    [u1, v0, 0],
    [u1, v1, 0],
    [u0, v1, 0],
  ];
  return corners.map((origin, k) => {
    const line = { type: "line", origin, direction: subtract(corners[(k + 1) % 4], origin) } as const;
    return { type: "on-surface", surface, curve: { type: "trimmed", curve: line, from: 0, to: 1 } };
  });
}
