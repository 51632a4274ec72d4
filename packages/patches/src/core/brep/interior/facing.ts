import { dot } from "../../vectors.js";
import { type Corner, isCollapsed } from "../outline/outline.js";
import type { HalfEdges } from "./half-edges.js";

/** The cosine of a triangle's tilt from its corners' normals. Below the first it is ugly, below the second wrong. */
export const LEANING = 0.5;
export const TOPPLED = 0.05;

/** Removing a corner takes time as the square of its triangles, and gives them all to the next. */
const WIDEST_FAN = 64;

/** Which of a corner's two positions to judge by: on the surface, or on its edge and rounded to a float. */
export type Position = "on the surface" | "as drawn";

/** How well a triangle faces the way of its corners' normals: 1 at best, and 0 or less if it is flipped or flat. */
function facingOf(a: Corner, b: Corner, c: Corner, position: Position): number {
  if (isCollapsed(a, b, c)) return 1;
  const isDrawn = position === "as drawn";
  const p = isDrawn ? a.point : a.spot.point;
  const q = isDrawn ? b.point : b.spot.point;
  const r = isDrawn ? c.point : c.spot.point;
  const ux = isDrawn ? Math.fround(q[0]) - Math.fround(p[0]) : q[0] - p[0];
  const uy = isDrawn ? Math.fround(q[1]) - Math.fround(p[1]) : q[1] - p[1];
  const uz = isDrawn ? Math.fround(q[2]) - Math.fround(p[2]) : q[2] - p[2];
  const vx = isDrawn ? Math.fround(r[0]) - Math.fround(p[0]) : r[0] - p[0];
  const vy = isDrawn ? Math.fround(r[1]) - Math.fround(p[1]) : r[1] - p[1];
  const vz = isDrawn ? Math.fround(r[2]) - Math.fround(p[2]) : r[2] - p[2];
  const x = uy * vz - uz * vy;
  const y = uz * vx - ux * vz;
  const z = ux * vy - uy * vx;
  const area = Math.sqrt(x * x + y * y + z * z);
  // So thin that its own normal is a matter of rounding.
  if (area <= 1e-7 * (ux * ux + uy * uy + uz * uz + vx * vx + vy * vy + vz * vz)) return 0;

  const l = a.spot.normal;
  const m = b.spot.normal;
  const n = c.spot.normal;
  const first = x * l[0] + y * l[1] + z * l[2];
  const second = x * m[0] + y * m[1] + z * m[2];
  const third = x * n[0] + y * n[1] + z * n[2];
  const least = Math.min(first, second, third) / area;
  // A corner on a crease has the normal of one side only.
  const isSmooth = least >= LEANING || (dot(l, m) > 0.5 && dot(l, n) > 0.5);
  return isSmooth ? least : (first + second + third) / area / 3;
}

export function facingAt(mesh: HalfEdges, half: number, position: Position): number {
  return facingOf(mesh.from(half), mesh.to(half), mesh.apex(half), position);
}

/** Whether a triangle would be near enough to the surface. */
export type Fits = (a: Corner, b: Corner, c: Corner) => boolean;

/** Flips the edge of a triangle that most improves the worse of the two beside it. Returns whether there is one. */
export function flipToFace(mesh: HalfEdges, triangle: number, position: Position, fits: Fits): boolean {
  const isFinal = position === "as drawn";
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
    if (fan.length > WIDEST_FAN) continue;
    const toppledFrom = (hub: Corner): number =>
      fan.filter((spoke) => facingOf(hub, mesh.to(spoke), mesh.apex(spoke), "as drawn") < TOPPLED).length;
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
    if (facingAt(mesh, 3 * first, "as drawn") >= TOPPLED) continue;
    let tries = 0;
    for (let triangle: number | undefined = first; triangle !== undefined; triangle = doubtful.pop()) {
      if (facingAt(mesh, 3 * triangle, "as drawn") >= TOPPLED || tries++ > 100) continue;
      if (flipToFace(mesh, triangle, "as drawn", fits) || collapseToFace(mesh, triangle, fits)) continue;
      stubborn.push(triangle);
    }
  }
  return stubborn.filter((triangle) => facingAt(mesh, 3 * triangle, "as drawn") < TOPPLED);
}
