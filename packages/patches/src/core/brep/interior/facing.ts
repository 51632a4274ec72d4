import type { Vector } from "@burin/foundation/core";
import { addScaled, cross, dot, norm, subtract, unit } from "../../vectors.js";
import { type Corner, isCollapsed } from "../outline/outline.js";
import type { HalfEdges } from "./half-edges.js";

/** The cosine of a triangle's tilt from its corners' normals. Below the first it is ugly, below the second wrong. */
export const LEANING = 0.5;
export const TOPPLED = 0.05;

/** Which of a corner's two positions to judge by. */
export type Position = (corner: Corner) => Vector;

export const onSurface: Position = ({ spot }) => spot.point;

/** As it will be drawn. */
export const asDrawn: Position = ({ point }) => [
  Math.fround(point[0]),
  Math.fround(point[1]),
  Math.fround(point[2]),
];

/** How well a triangle faces the way of its corners' normals: 1 at best, and 0 or less if it is flipped or flat. */
export function facingOf(a: Corner, b: Corner, c: Corner, position: Position): number {
  if (isCollapsed(a, b, c)) return 1;
  const first = position(a);
  const along = subtract(position(b), first);
  const across = subtract(position(c), first);
  const product = cross(along, across);
  const area = norm(product);
  // So thin that its own normal is a matter of rounding.
  if (area <= 1e-7 * (dot(along, along) + dot(across, across))) return 0;
  const isSmooth = dot(a.normal, b.normal) > 0.5 && dot(a.normal, c.normal) > 0.5;
  if (isSmooth)
    return Math.min(dot(product, a.normal), dot(product, b.normal), dot(product, c.normal)) / area;
  return dot(product, unit(addScaled(addScaled(a.normal, b.normal, 1), c.normal, 1))) / area;
}

export function facingAt(mesh: HalfEdges, half: number, position: Position): number {
  return facingOf(mesh.from(half), mesh.to(half), mesh.apex(half), position);
}

/** Whether a triangle would be near enough to the surface. */
export type Fits = (a: Corner, b: Corner, c: Corner) => boolean;

/** Flips the edge of a triangle that most improves the worse of the two beside it. Returns whether there is one. */
export function flipToFace(mesh: HalfEdges, triangle: number, position: Position, fits: Fits): boolean {
  const isFinal = position === asDrawn;
  let best = { half: -1, facing: isFinal ? -Infinity : TOPPLED };
  for (let half = 3 * triangle; half < 3 * triangle + 3; half++) {
    const twin = mesh.twins[half];
    if (twin < 0 || !(isFinal || mesh.canFlip(half))) continue;
    const [from, to, near, far] = [mesh.from(half), mesh.to(half), mesh.apex(half), mesh.apex(twin)];
    const facing = Math.min(facingOf(near, from, far, position), facingOf(far, to, near, position));
    const before = Math.min(facingAt(mesh, half, position), facingAt(mesh, twin, position));
    const isBetter = facing > Math.max(before + 1e-3, best.facing);
    if (isBetter && fits(near, from, far) && fits(far, to, near)) best = { half, facing };
  }
  if (best.half >= 0) mesh.flip(best.half);
  return best.half >= 0;
}

/** Removes an inner corner of a triangle, if that leaves fewer toppled. Toward a cusp there is no room for one. */
function collapseToFace(mesh: HalfEdges, triangle: number, fits: Fits): boolean {
  for (let half = 3 * triangle; half < 3 * triangle + 3; half++) {
    const fan = mesh.fanOf(half) ?? [];
    const toppledFrom = (hub: Corner): number =>
      fan.filter((spoke) => facingOf(hub, mesh.to(spoke), mesh.apex(spoke), asDrawn) < TOPPLED).length;
    const before = toppledFrom(mesh.from(half));
    const way = fan
      .map((spoke) => ({ spoke, hub: mesh.to(spoke), toppled: toppledFrom(mesh.to(spoke)) }))
      .toSorted((a, b) => a.toppled - b.toppled)
      .find(
        ({ hub, toppled }) =>
          toppled <= before && fan.every((spoke) => fits(hub, mesh.to(spoke), mesh.apex(spoke))),
      );
    if (!way) continue;
    mesh.collapse(fan, way.spoke);
    return true;
  }
  return false;
}

/** Rights what it can of the triangles that cusps, loose edges or rounding have toppled. Returns the others. */
export function rightToppled(mesh: HalfEdges, fits: Fits): number[] {
  const stubborn: number[] = [];
  const doubtful: number[] = [];
  mesh.onChange = (triangle) => doubtful.push(triangle);
  for (let first = 0; first < mesh.triangleCount; first++) {
    let tries = 0;
    for (let triangle: number | undefined = first; triangle !== undefined; triangle = doubtful.pop()) {
      if (facingAt(mesh, 3 * triangle, asDrawn) >= TOPPLED || tries++ > 100) continue;
      if (flipToFace(mesh, triangle, asDrawn, fits) || collapseToFace(mesh, triangle, fits)) continue;
      stubborn.push(triangle);
    }
  }
  return stubborn.filter((triangle) => facingAt(mesh, 3 * triangle, asDrawn) < TOPPLED);
}
