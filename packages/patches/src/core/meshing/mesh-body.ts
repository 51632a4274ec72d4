import type { MeshEdge, MeshFace, Surface, Work } from "@burin/foundation/core";
import { pointsOf } from "../bezier/net.js";
import { knotDomain } from "../bezier/nurbs-spans.js";
import type { BodyTriangles, Demand } from "../bodies/demand.js";
import { joined } from "../bodies/join.js";
import type { Division } from "../division/divide.js";
import { rowsPerBand } from "../division/grid.js";
import { faceName } from "../model/faces.js";
import { SIDES } from "../patchwork/patch.js";
import type { Patchwork, Piece } from "../patchwork/patchwork.js";
import type { Joint } from "../patchwork/sew.js";
import { eachInSlices, mapInSlices } from "../patchwork/slices.js";
import { runningSums } from "../running-sums.js";
import { DEFAULT_PIXEL_ERROR } from "../settings.js";
import { addScaled, ZERO } from "../vectors.js";
import { enlarge, type Overlap } from "./enlarge.js";
import { Lattice } from "./lattice.js";
import { stitch } from "./stitch.js";
import { TriangleWriter } from "./triangle-writer.js";
import { weld } from "./weld.js";
import { type Scatter, type VertexArrays, writeLattice, writeScatter } from "./write-vertices.js";

/** Turns a body's grids, one for each piece, into triangles. */
export function* meshBody(patchwork: Patchwork, division: Division): Work<BodyTriangles> {
  const { body, pieces, joints } = patchwork;
  if (pieces.length === 0) return yield* joined(body.name, []);
  const { seams } = division.demand.settings;
  const lattices = yield* mapInSlices(
    pieces,
    (piece, index) => new Lattice(division.pieces[index].grid, piece.collapsedSides),
  );

  const stitched: Joint[] = [];
  yield* eachInSlices(joints, ({ stretches }) => {
    // The spans of one face are stitched whatever `seams` says: it is about where faces meet.
    for (const joint of seams === "stitch" ? [stretches] : byFace(stretches, pieces)) {
      if (joint.length < 2) continue;
      stitch(joint, lattices);
      stitched.push(joint);
    }
  });
  const enlarged = seams === "enlarge" ? yield* enlargeAll(pieces, lattices, stitched, division.demand) : [];

  const vertexStarts = runningSums(lattices.map(({ vertexCount }) => vertexCount));
  const indexStarts = runningSums(lattices.map(({ triangleCount }) => 3 * triangleCount));
  const [positions, normals, uvs] = [3, 3, 2].map(
    (size) => new Float32Array(size * vertexStarts[pieces.length]),
  );
  const arrays: VertexArrays = { normals, positions, tangents: undefined, uvs };
  const triangles = new TriangleWriter(indexStarts[pieces.length] / 3);
  for (let index = 0; index < pieces.length; index++) {
    const piece = pieces[index];
    const lattice = lattices[index];
    const first = vertexStarts[index];
    const scatter = enlarged.at(index) ?? (lattice.grid.isTapered && scatterOf(piece, lattice));
    yield* scatter
      ? writeScatter(piece, scatter, arrays, first)
      : writeLattice(piece, lattice, arrays, first);

    const rows = lattice.grid.v.length - 1;
    for (let row = 0, band = rowsPerBand(lattice.grid, piece.net); row < rows; row += band) {
      triangles.writeRows(lattice, first, row, Math.min(rows, row + band));
      yield;
    }
    if (!body.faces[piece.face].reversed) continue;
    for (let k = 3 * first; k < 3 * vertexStarts[index + 1]; k++) normals[k] = -normals[k];
    triangles.indices.subarray(indexStarts[index], indexStarts[index + 1]).reverse();
  }
  yield* weld(positions, stitched, lattices, vertexStarts);

  return {
    name: body.name,
    positions,
    normals,
    uvs,
    indices: triangles.indices,
    faces: yield* facesOf(patchwork, vertexStarts, indexStarts),
    edges: yield* edgesOf(patchwork, lattices, vertexStarts),
  };
}

function scatterOf({ evaluator }: Piece, lattice: Lattice): Scatter {
  return { evaluator, parameters: lattice.parameters() };
}

/** Takes each piece past the sides that are neither stitched nor collapsed. */
function* enlargeAll(
  pieces: readonly Piece[],
  lattices: readonly Lattice[],
  stitched: readonly Joint[],
  demand: Demand,
): Work<(Scatter | undefined)[]> {
  const isOpen = pieces.map(({ collapsedSides }) => SIDES.map((_, side) => !collapsedSides.includes(side)));
  for (const joint of stitched)
    for (const { boundary } of joint) isOpen[boundary.patch][boundary.side] = false;

  const scatters: (Scatter | undefined)[] = [];
  for (const [index, piece] of pieces.entries()) {
    if (!isOpen[index].includes(true)) continue;
    const project = projectionOf(piece, demand);
    const overlap = { pixels: demand.settings.overlapPixels, project, isOpen: isOpen[index] };
    scatters[index] = yield* enlarge(piece, lattices[index], overlap);
  }
  return scatters;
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

function* edgesOf(
  { pieces, joints }: Patchwork,
  lattices: readonly Lattice[],
  vertexStarts: readonly number[],
): Work<MeshEdge[]> {
  const edges: MeshEdge[] = [];
  yield* eachInSlices(joints, ({ stretches, kind }) => {
    if (!kind) return;
    const faces: number[] = [];
    for (const stretch of stretches) {
      const { face } = pieces[stretch.boundary.patch];
      if (!faces.includes(face)) faces.push(face);
    }
    const { boundary, to } = stretches[0];
    const lattice = lattices[boundary.patch];
    const all = new Uint32Array(lattice.countOn(boundary.side));
    lattice.listSide(boundary.side, vertexStarts[boundary.patch], all);
    // A slit comes back the way it went.
    const vertices = to === 1 ? all : all.slice(0, (all.length + 1) / 2);
    edges.push({ kind, faces, vertices });
  });
  return edges;
}

function* facesOf(
  { body, pieces }: Patchwork,
  vertexStarts: readonly number[],
  indexStarts: readonly number[],
): Work<MeshFace[]> {
  const firsts = [...pieces.keys()].filter((k) => k === 0 || pieces[k].face !== pieces[k - 1].face);
  return yield* mapInSlices(firsts, (first, k) => {
    const end = firsts.at(k + 1) ?? pieces.length;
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
