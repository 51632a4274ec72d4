import type { BodyMesh, MeshEdge, MeshFace, Surface } from "@burin/foundation/core";
import { pointsOf } from "../bezier/net.js";
import { knotDomain } from "../bezier/nurbs-spans.js";
import type { BodyTriangles, Demand } from "../bodies/demand.js";
import { DisjointSets } from "../disjoint-sets.js";
import type { Grid } from "../division/grid.js";
import { isTriangle, SIDES } from "../patchwork/patch.js";
import { faceName } from "../model/faces.js";
import type { Patchwork, Piece } from "../patchwork/patchwork.js";
import type { Joint } from "../patchwork/sew.js";
import { DEFAULT_PIXEL_ERROR } from "../settings.js";
import { addScaled, ZERO } from "../vectors.js";
import { type Domain, enlarge, type Overlap } from "./enlarge.js";
import { Lattice } from "./lattice.js";
import { stitch } from "./stitch.js";

type VertexArrays = Pick<BodyMesh, "positions" | "normals" | "uvs">;

/** Turns a body's grids, one for each piece, into triangles. */
export function meshBody(patchwork: Patchwork, grids: readonly Grid[], demand: Demand): BodyTriangles {
  const { settings } = demand;
  const { body, pieces, joints } = patchwork;
  const lattices = pieces.map((piece, index) => new Lattice(grids[index], piece.collapsedSides));

  // The spans of one face are stitched whatever `seams` says: it is about where faces meet.
  const stitched = joints
    .flatMap(({ stretches }) => (settings.seams === "stitch" ? [stretches] : byFace(stretches, pieces)))
    .filter((joint) => joint.length > 1);
  const chains = new Map(
    stitched.flatMap((joint) => stitch(joint, lattices).map((chain, k) => [joint[k], chain] as const)),
  );
  const isOpen = pieces.map(({ collapsedSides }) => SIDES.map((_, side) => !collapsedSides.includes(side)));
  for (const { boundary } of chains.keys()) isOpen[boundary.patch][boundary.side] = false;

  const domains = pieces.map((piece, index) => {
    if (settings.seams !== "enlarge") return undefined;
    const overlap = {
      pixels: settings.overlapPixels,
      project: projectionOf(piece, demand),
      isOpen: isOpen[index],
    };
    return enlarge(piece, lattices[index], overlap);
  });

  const vertexStarts = runningTotals(lattices.map((lattice) => lattice.vertexCount));
  const [positions, normals, uvs] = [3, 3, 2].map(
    (size) => new Float32Array(size * vertexStarts[pieces.length]),
  );
  pieces.forEach((piece, index) => {
    const source = {
      piece,
      lattice: lattices[index],
      domain: domains[index],
      reversed: body.faces[piece.face].reversed,
    };
    writeVertices(source, { positions, normals, uvs }, vertexStarts[index]);
  });

  const verticesOf = (stretch: Joint[number]): number[] => {
    const { patch, side } = stretch.boundary;
    return (chains.get(stretch) ?? lattices[patch].sides[side]).map((vertex) => vertexStarts[patch] + vertex);
  };
  const poles = pieces.flatMap(({ collapsedSides }, index) =>
    collapsedSides.flatMap((side) =>
      lattices[index].sides[side].map((vertex, _, [first]) => [
        vertexStarts[index] + first,
        vertexStarts[index] + vertex,
      ]),
    ),
  );
  const samples = stitched.flatMap((joint) => transposed(joint.map(verticesOf)));
  weld(positions, [...poles, ...samples]);

  const triangles = lattices.map((lattice) => lattice.triangles());
  const indexStarts = runningTotals(triangles.map(({ length }) => length));
  const indices = new Uint32Array(indexStarts[pieces.length]);
  triangles.forEach((local, index) => {
    if (body.faces[pieces[index].face].reversed) local.reverse();
    for (let k = 0; k < local.length; k++) indices[indexStarts[index] + k] = vertexStarts[index] + local[k];
  });

  const edges = joints.flatMap(({ stretches, kind }): MeshEdge[] => {
    const faces = [...new Set(stretches.map(({ boundary }) => pieces[boundary.patch].face))];
    return kind ? [{ kind, faces, vertices: Uint32Array.from(verticesOf(stretches[0])) }] : [];
  });
  return {
    name: body.name,
    positions,
    normals,
    uvs,
    indices,
    faces: facesOf(patchwork, vertexStarts, indexStarts),
    edges,
  };
}

/** That of the screen that shows the piece largest. Without one, the tolerance stands for the default pixel error. */
function projectionOf({ net }: Piece, { screens, stretch, amount: tolerance }: Demand): Overlap["project"] {
  if (screens.length === 0)
    return (point) => addScaled(ZERO, point, (stretch * DEFAULT_PIXEL_ERROR) / tolerance);
  const points = pointsOf(net.points);
  const sizes = screens.map((screen) =>
    screen.footprint(points).isHidden ? 0 : screen.polygonPixels(points),
  );
  return screens[sizes.reduce((best, size, k) => (size > sizes[best] ? k : best), 0)].project;
}

function byFace(joint: Joint, pieces: readonly Piece[]): Joint[] {
  const faces = joint.map(({ boundary }) => pieces[boundary.patch].face);
  return [...new Set(faces)].map((face) => joint.filter((_, k) => faces[k] === face));
}

/** Where each of some consecutive runs starts, and last where they end. */
function runningTotals(lengths: readonly number[]): number[] {
  const totals = [0];
  for (const length of lengths) totals.push(totals[totals.length - 1] + length);
  return totals;
}

function transposed(rows: readonly number[][]): number[][] {
  return rows[0].map((_, column) => rows.map((row) => row[column]));
}

function writeVertices(
  source: { piece: Piece; lattice: Lattice; domain: Domain | undefined; reversed: boolean | undefined },
  arrays: VertexArrays,
  start: number,
): void {
  const {
    piece,
    lattice: { parameters },
    domain,
    reversed,
  } = source;
  const { evaluator } = domain ?? piece;
  const [uMin, uMax, vMin, vMax] = piece.range;
  const taper = isTriangle(piece.shape) ? 1 : 0;
  for (let k = 0, vertex = start; k < parameters.length; k += 2, vertex++) {
    let u = parameters[k];
    let v = parameters[k + 1];
    if (domain) [u, v] = domain.place(u, v);
    evaluator.evaluate(u, v);
    for (let axis = 0; axis < 3; axis++) {
      arrays.positions[3 * vertex + axis] = evaluator.position[axis];
      arrays.normals[3 * vertex + axis] = reversed ? -evaluator.normal[axis] : evaluator.normal[axis];
    }
    arrays.uvs[2 * vertex] = uMin + (uMax - uMin) * u * (1 - taper * v);
    arrays.uvs[2 * vertex + 1] = vMin + (vMax - vMin) * v;
  }
}

/** Gives the vertices of each group, and so of groups that overlap, the very same position. */
function weld(positions: Float32Array, groups: readonly (readonly number[])[]): void {
  const sets = new DisjointSets();
  for (const group of groups) for (const vertex of group) sets.join(group[0], vertex);
  for (const vertex of sets.followers()) {
    const leader = sets.find(vertex);
    positions.copyWithin(3 * vertex, 3 * leader, 3 * leader + 3);
  }
}

function facesOf(
  { body, pieces }: Patchwork,
  vertexStarts: readonly number[],
  indexStarts: readonly number[],
): MeshFace[] {
  const firsts = [...pieces.keys()].filter((index) => pieces[index].face !== pieces[index - 1]?.face);
  return firsts.map((first, k) => {
    const end = firsts[k + 1] ?? pieces.length;
    const { face } = pieces[first];
    return {
      face,
      name: faceName(body, face),
      indexStart: indexStarts[first],
      indexCount: indexStarts[end] - indexStarts[first],
      vertexStart: vertexStarts[first],
      vertexCount: vertexStarts[end] - vertexStarts[first],
      domain: domainOf(body.faces[face].surface),
    };
  });
}

function domainOf(surface: Surface): MeshFace["domain"] {
  if (surface.type !== "nurbs") return [0, 1, 0, 1];
  return [...knotDomain(surface.knotsU, surface.degreeU), ...knotDomain(surface.knotsV, surface.degreeV)];
}
