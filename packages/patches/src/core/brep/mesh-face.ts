import { BurinError, type Work } from "@burin/foundation/core";
import { distance } from "../vectors.js";
import type { Requests } from "./edges/requests.js";
import { type FaceMesh, packed, type Rim } from "./face-mesh.js";
import type { Gauge } from "./gauge.js";
import { askAboutStrays, fenceDivider } from "./interior/ask.js";
import { Chart } from "./interior/chart.js";
import { rightToppled } from "./interior/facing.js";
import { fenceOf } from "./interior/fence.js";
import { gridNodes } from "./interior/grid.js";
import type { HalfEdges } from "./interior/half-edges.js";
import { missingTriangles } from "./interior/patch-up.js";
import { Refinement } from "./interior/refine.js";
import { zipped } from "./interior/strip.js";
import { untangled } from "./interior/tangles.js";
import { triangulate } from "./interior/triangulate.js";
import { inspect } from "./outline/inspect.js";
import { outlineOf } from "./outline/layout.js";
import type { Corner, Outline, Run } from "./outline/outline.js";
import type { TrimmedFace } from "./trimmed-face.js";

/** A surface that reaches so many diagonals of its body's bounds has a spike. */
export const SPIKE = 100;

/** With fewer cells, a spike costs too little to be looked for. */
const MANY_CELLS = 1e4;

/** A plane with more flat triangles than this has no area there, and each new sample would only add one. */
const MOST_AT_CUSPS = 256;

export interface MeshedFace extends FaceMesh {
  /** What it was made for. */
  readonly gauge: Gauge;
  /** Whether its loops cross, so that some triangles only serve to close the body. */
  readonly isPatchedUp: boolean;
  /** Whether it meets its gauge. */
  readonly isNearEnough: boolean;
  readonly isMostOfSurface: boolean;
}

/**
 * One try at meshing a face on the samples that its edges have. Undefined if it has asked for more. If the face
 * would take more than `room` triangles, the result is a guess at their number. `size` is the body's diagonal.
 */
export function* meshFace(
  face: TrimmedFace,
  gauge: Gauge,
  requests: Requests,
  room: number,
  size: number,
): Work<MeshedFace | number | undefined> {
  const { carrier } = face;
  const outline = outlineOf(face, requests);
  if (requests.arePending) return undefined;
  placeOnSurface(face, outline);
  inspect(face, outline, gauge.angle, requests);
  if (requests.arePending) return undefined;

  const chart = new Chart(carrier, outline.box, gauge);
  const cells = chart.scales[0].extent * chart.scales[1].extent;
  // The body's bounds have missed it, so its tolerance would spend millions of triangles there.
  if (cells > MANY_CELLS && chart.region && chart.region().diagonal > SPIKE * size)
    throw new BurinError(
      "invalid-argument",
      "Its surface has a spike that is many times the size of its body.",
    );
  if (cells > room) return 2 * cells;
  const fence = fenceOf(face, outline, chart);
  const nodes = gridNodes(chart, fence);
  const isStrip = nodes.length === 0 && outline.rings.length === 1 && fence.walls.length === 0;
  const regular =
    (isStrip ? zipped(fence, chart.isWide(outline.box)) : undefined) ?? triangulate(fence, nodes);
  const mesh = regular ?? (yield* untangled(fence, chart, carrier.kind === "plane", requests));
  if (requests.arePending) return undefined;

  // Which way each loop runs, by the side of it that most of the triangles are on.
  const ways = outline.rings.map(({ sides }) => Math.sign(sides.reduce((sum, { hand }) => sum + hand, 0)));
  askAboutStrays(outline, ways, requests);
  if (requests.arePending) return undefined;

  const divideFence = fenceDivider(face, outline, fence, requests);
  const refinement = carrier.kind === "plane" ? undefined : new Refinement(mesh, carrier, chart, divideFence);
  const isNearEnough = refinement ? yield* refinement.run(room) : true;
  if (!isNearEnough) requests.withdraw();
  if (requests.arePending) return undefined;
  if (mesh.triangleCount > room) return 2 * mesh.triangleCount;
  const toppled = rightToppled(mesh, refinement?.fits ?? (() => true));
  // Two edges that leave a cusp may have their first chords in one line, with no room between them.
  for (const triangle of refinement || toppled.length > MOST_AT_CUSPS ? [] : toppled) {
    const half = mesh.longestOf(triangle, 1);
    if (mesh.twins[half] < 0) divideFence(mesh.from(half), mesh.to(half), 2);
  }
  if (requests.arePending) return undefined;

  const errors = refinement?.errors ?? [];
  const isRegular =
    regular !== undefined &&
    outline.rings.every(({ sides }, k) => sides.every(({ hand }) => hand === ways[k]));
  const { triangles, rims } = closedUp(mesh, outline, ways, isRegular);
  const { vertices, indices, domain } = packed(mesh.corners, triangles, errors);
  return {
    vertices,
    indices,
    domain,
    face: face.index,
    side: face.isReversed ? -1 : 1,
    rims,
    gauge: chart.gauge,
    errors,
    isPatchedUp: triangles.length > mesh.origins.length,
    isNearEnough,
    isMostOfSurface: outline.isMostOfSurface,
  };
}

/** The triangles, with any that it takes for them to reach every chord, and the vertices along each edge. */
function closedUp(
  { corners, origins }: HalfEdges,
  outline: Outline,
  ways: readonly number[],
  isRegular: boolean,
): { triangles: readonly number[]; rims: Rim[] } {
  // A corner that was left out for being in a tangle comes back here.
  const indexOf = (corner: Corner): number => {
    if (corners[corner.index] !== corner) corner.index = corners.push(corner) - 1;
    return corner.index;
  };
  const rims: Rim[] = [];
  outline.rings.forEach(({ runs }, k) => runs.forEach((run) => rims.push(rimOf(run, ways[k], indexOf))));
  if (isRegular) return { triangles: origins, rims };
  const missing = missingTriangles(
    origins.map((k) => corners[k]),
    borderOf(outline, ways),
  );
  return { triangles: origins.concat(missing.map(indexOf)), rims };
}

function placeOnSurface({ carrier, reach }: TrimmedFace, { rings }: Outline): void {
  // Nothing is measured on a plane, so its normal is all that counts.
  const flat = carrier.kind === "plane" ? carrier.spot(0, 0) : undefined;
  for (const { corners } of rings) {
    for (const corner of corners) {
      corner.spot = flat ?? carrier.spot(corner.uv[0], corner.uv[1]);
      if (flat || distance(corner.point, corner.spot.point) <= reach) continue;
      throw new BurinError("invalid-argument", "Its edges are nowhere near its surface.");
    }
  }
}

/** The directed edges that the face's triangles must end at, for its neighbours to meet them. */
function borderOf({ rings }: Outline, ways: readonly number[]): [Corner, Corner][] {
  return rings.flatMap(({ sides }, k) =>
    sides.map(({ from, to }): [Corner, Corner] => (ways[k] < 0 ? [to, from] : [from, to])),
  );
}

function rimOf(
  { coedge: { edge, isReversed }, sides }: Run,
  way: number,
  indexOf: (corner: Corner) => number,
): Rim {
  const vertices = [indexOf(sides[0].from)];
  for (const { to } of sides) vertices.push(indexOf(to));
  if (isReversed) vertices.reverse();
  return { edge, vertices, way: isReversed ? 0 - way : way };
}
