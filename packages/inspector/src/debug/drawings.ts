// The debug views that are lines in a mesh's own space.

import { Color3 } from "@babylonjs/core/Maths/math.color.js";
import { Vector3 } from "@babylonjs/core/Maths/math.vector.js";
import type { Mesh } from "@babylonjs/core/Meshes/mesh.js";
import { type EdgeKind, hasTriangles, type MeshFace, type Surface, triangleListOf } from "@burin/foundation";
import { PatchMesh } from "@burin/patches";
import { originOf } from "@burin/patches/internal";
import { nextCorner, openSides } from "../measures/open-sides.js";

/** Separate segments or triangles, by their points one after another. */
export interface Drawing {
  readonly kind: "lines" | "triangles";
  readonly color: Color3;
  readonly points: readonly Vector3[];
}

export interface LineView {
  readonly label: string;
  readonly description: string;
  /** Whether it shows through whatever is in front of it. */
  readonly isOnTop: boolean;
  draw(mesh: Mesh): Drawing[];
}

const EDGE_COLORS: Readonly<Record<EdgeKind, Color3>> = {
  sharp: new Color3(0, 0.9, 1),
  tangent: new Color3(0.1, 1, 0.2),
  seam: new Color3(1, 0.9, 0),
  boundary: new Color3(1, 0.4, 0),
  wire: Color3.White(),
};
const NET_COLOR = new Color3(0.6, 0.35, 1);

export const LINE_VIEWS: readonly LineView[] = [
  {
    label: "Patch boundaries",
    description: "Sharp ones are cyan, tangent ones green, seams yellow, and those with one face orange.",
    isOnTop: false,
    draw: (mesh) => (mesh instanceof PatchMesh ? boundariesOf(mesh) : []),
  },
  {
    label: "Control nets",
    description: "Of Bézier and NURBS faces, in violet.",
    isOnTop: true,
    draw: (mesh) =>
      mesh instanceof PatchMesh ? [{ kind: "lines", color: NET_COLOR, points: netsOf(mesh) }] : [],
  },
  {
    label: "Overlap",
    description: "How far enlarged faces reach past their true boundaries, in magenta.",
    isOnTop: true,
    draw: (mesh) => (mesh instanceof PatchMesh ? mesh.faces.flatMap(overlapsOf(mesh)) : []),
  },
  {
    label: "Open edges",
    description: "The sides that only one triangle has, on any mesh, in red.",
    isOnTop: true,
    draw(mesh) {
      if (!hasTriangles(mesh)) return [];
      const [indices, pointAt] = [triangleListOf(mesh), pointsOf(mesh)];
      const sides = openSides(mesh.getVerticesData("position") ?? [], indices);
      const points = sides.flatMap((side) => [pointAt(indices[side]), pointAt(indices[nextCorner(side)])]);
      return [{ kind: "lines", color: Color3.Red(), points }];
    },
  },
];

function pointsOf(mesh: Mesh): (vertex: number) => Vector3 {
  const positions = mesh.getPositionData(true, true) ?? [];
  return (vertex) => Vector3.FromArray(positions, 3 * vertex);
}

function segmentsOf<Point>(polyline: readonly Point[]): Point[] {
  return polyline.slice(1).flatMap((point, k) => [polyline[k], point]);
}

function boundariesOf(mesh: PatchMesh): Drawing[] {
  const pointAt = pointsOf(mesh);
  return mesh.edges.map(({ kind, vertices }) => ({
    kind: "lines",
    color: EDGE_COLORS[kind],
    points: segmentsOf(Array.from(vertices, pointAt)),
  }));
}

function netsOf({ body, faces }: PatchMesh): Vector3[] {
  const origin = originOf(body);
  return faces.flatMap(({ face }) => {
    const { points, rows } = netOf(body.faces[face].surface);
    const columns = rows.at(0)?.map((_, k) => rows.flatMap((row) => row.slice(k, k + 1))) ?? [];
    // A triangle's net has a third direction.
    const diagonals = rows
      .slice(1)
      .flatMap((row, j) => (row.length < rows[j].length ? row.map((k, i) => [k, rows[j][i + 1]]) : []));
    return [...rows, ...columns, ...diagonals]
      .flatMap(segmentsOf)
      .map((k) => Vector3.FromArray(points, 3 * k).subtractFromFloats(...origin));
  });
}

/** A surface's control points, and their numbers row by row. */
function netOf(surface: Surface): { points: ArrayLike<number>; rows: number[][] } {
  if (surface.type === "offset") return netOf(surface.surface);
  if (!("points" in surface) || surface.type === "triangles") return { points: [], rows: [] };
  const lengthOf = (row: number): number => {
    if (surface.type === "bezier-triangle") return surface.degree + 1 - row;
    return surface.type === "bezier" ? surface.degreeU + 1 : surface.knotsU.length - surface.degreeU - 1;
  };
  const rows: number[][] = [];
  for (let next = 0; 3 * next < surface.points.length;)
    rows.push(Array.from({ length: lengthOf(rows.length) }, () => next++));
  return { points: surface.points, rows };
}

/** A trimmed face has hems, whose rims lie on no true edge. A whole patch is evaluated past its parameters' range. */
function overlapsOf(mesh: PatchMesh): (face: MeshFace) => Drawing[] {
  const [positions, uvs] = ["position", "uv"].map((kind) => mesh.getVerticesData(kind) ?? []);
  const [indices, pointAt] = [mesh.getIndices() ?? [], pointsOf(mesh)];
  const placeOf = (vertex: number): string => pointAt(vertex).toString();
  const onEdges = new Set(mesh.edges.flatMap(({ vertices }) => Array.from(vertices, placeOf)));

  const hemOf = ({ indexStart, indexCount }: MeshFace, rim: readonly number[]): Vector3[] => {
    const outer = new Set(
      rim
        .flatMap((side) => [indices[side], indices[nextCorner(side)]])
        .filter((vertex) => !onEdges.has(placeOf(vertex))),
    );
    const triangles = Array.from({ length: indexCount / 3 }, (_, k) =>
      [0, 1, 2].map((corner) => indices[indexStart + 3 * k + corner]),
    );
    return triangles
      .filter((corners) => corners.some((vertex) => outer.has(vertex)))
      .flat()
      .map(pointAt);
  };

  /** The strip between a side of the rim and the true boundary, as its triangle's plane has that. */
  const stripOf = (side: number, isTriangular: boolean): Vector3[] => {
    const corners = [side, nextCorner(side), nextCorner(nextCorner(side))].map((k) => indices[k]);
    const [a, b, c] = corners.map(pointAt);
    const [[ua, va], [ub, vb], [uc, vc]] = corners.map((vertex) => [uvs[2 * vertex], uvs[2 * vertex + 1]]);
    const area = (ub - ua) * (vc - va) - (uc - ua) * (vb - va);
    const pulledIn = (u: number, v: number): Vector3 => {
      const [s, t] = [u, v].map((value) => Math.min(1, Math.max(0, value)));
      const shrink = isTriangular ? Math.max(1, s + t) : 1;
      const [du, dv] = [s / shrink - ua, t / shrink - va];
      const [toB, toC] = [(du * (vc - va) - dv * (uc - ua)) / area, (dv * (ub - ua) - du * (vb - va)) / area];
      return a.add(b.subtract(a).scale(toB)).add(c.subtract(a).scale(toC));
    };
    const isPast = (u: number, v: number): boolean =>
      Math.min(u, v, 1 - (isTriangular ? u + v : Math.max(u, v))) < -1e-6;
    if (area === 0 || !(isPast(ua, va) || isPast(ub, vb))) return [];
    return [a, b, pulledIn(ub, vb), a, pulledIn(ub, vb), pulledIn(ua, va)];
  };

  return (face) => {
    const { surface, loops } = mesh.body.faces[face.face];
    if (surface.type === "triangles") return [];
    const rim = openSides(positions, indices, face.indexStart, face.indexStart + face.indexCount);
    const strips = loops ? [] : rim.flatMap((side) => stripOf(side, surface.type === "bezier-triangle"));
    const points = strips.length > 0 ? strips : hemOf(face, rim);
    // Half a pixel of triangles would hardly show, so they are outlined too.
    const outlines = points.flatMap((point, k) => [point, points[nextCorner(k)]]);
    return [
      { kind: "triangles", color: Color3.Magenta(), points },
      { kind: "lines", color: Color3.Magenta(), points: outlines },
    ];
  };
}
