import type { Body, BodyMesh, LengthUnit, Model, Problem, Vector } from "@burin/foundation/core";
import type { Tessellation } from "@burin/patches/core";
import { affineOf, vectorOf } from "../affine.js";
import { isClosed } from "./closed.js";
import { type Box, measure, type Measures } from "./triangles.js";

/** One body. Its faces, area and volume are sums over its placements. */
interface Part {
  readonly name: string;
  readonly kind: Body["kind"];
  readonly placements: number;
  readonly faces: number;
  readonly area: number;
  /** Null unless it is closed. */
  readonly volume: number | null;
  readonly closed: boolean;
}

/** What `burin info` tells. Every placement is counted. */
export interface Facts {
  readonly unit: LengthUnit | null;
  /** Solids and sheets. Wires are among the parts alone. */
  readonly bodies: number;
  readonly faces: number;
  readonly bounds: Box | null;
  readonly area: number;
  /** Of the closed bodies. Null if there are none, or if a solid is open, which would make it too small. */
  readonly volume: number | null;
  readonly closed: boolean;
  readonly parts: readonly Part[];
  readonly problems: readonly Problem[];
}

export function factsOf(model: Model, { meshes, problems }: Tessellation): Facts {
  let bounds: Box | null = null;
  const parts: Part[] = [];
  for (const [index, mesh] of meshes.entries()) {
    const placements = mesh.transforms.length;
    if (placements === 0) continue;
    const { box, area, volume } = measurePlacements(mesh);
    const { name, kind } = model.bodies[index];
    const closed = isClosed(mesh);
    const faces = placements * mesh.faces.length;
    // A sheet may face either way.
    const enclosed = kind === "sheet" ? Math.abs(volume) : volume;
    parts.push({ name, kind, placements, faces, area, volume: closed ? enclosed : null, closed });
    bounds = union(bounds, box);
  }

  const total = (key: "faces" | "area" | "volume"): number =>
    parts.reduce((sum, part) => sum + (part[key] ?? 0), 0);
  const hasVolume =
    parts.some(({ closed }) => closed) && parts.every(({ closed, kind }) => closed || kind !== "solid");
  const surfaces = parts.filter(({ kind }) => kind !== "wire");
  return {
    unit: model.unit ?? null,
    bodies: surfaces.reduce((sum, { placements }) => sum + placements, 0),
    faces: total("faces"),
    bounds,
    area: total("area"),
    volume: hasVolume ? total("volume") : null,
    closed: surfaces.length > 0 && surfaces.every(({ closed }) => closed),
    parts,
    problems,
  };
}

/** Of the box around every placement, or 0 if there is nothing. */
export function diagonalOf(meshes: readonly BodyMesh[]): number {
  const bounds = meshes.reduce<Box | null>((all, mesh) => union(all, measurePlacements(mesh).box), null);
  return bounds ? Math.hypot(...vectorOf((axis) => bounds.max[axis] - bounds.min[axis])) : 0;
}

function measurePlacements(mesh: BodyMesh): { box: Box | null; area: number; volume: number } {
  const sums = { box: null as Box | null, area: 0, volume: 0 };
  // The placements of a pattern mostly differ by translation alone.
  const known = new Map<string, Measures>();
  for (const transform of mesh.positions.length > 0 ? mesh.transforms : []) {
    const { linear, translation } = affineOf(transform);
    const key = linear.join();
    const measures = known.get(key) ?? measure(mesh, linear);
    known.set(key, measures);
    const moved = (point: Vector): Vector => vectorOf((axis) => point[axis] + translation[axis]);
    sums.box = union(sums.box, { min: moved(measures.min), max: moved(measures.max) });
    sums.area += measures.area;
    sums.volume += measures.volume;
  }
  return sums;
}

function union(a: Box | null, b: Box | null): Box | null {
  if (!a || !b) return a ?? b;
  return {
    min: vectorOf((axis) => Math.min(a.min[axis], b.min[axis])),
    max: vectorOf((axis) => Math.max(a.max[axis], b.max[axis])),
  };
}
