import { type Body, type Face, printable, quote, type Rgba, type Work } from "@burin/foundation/core";
import type { Geometry } from "../geometry/geometry.js";
import { Unsupported } from "../geometry/unsupported.js";
import type { Entity } from "../part21/entity.js";
import type { Styles } from "../styles.js";
import { type FaceShape, Topology } from "./topology.js";
import { Triangles } from "./triangles.js";

/** A step of the work reads this many faces. */
const STEP_FACES = 4;

/** How an item of a representation gives its surfaces, if it has any. */
export function formOf(item: Entity): "exact" | "tessellated" | "procedural" | undefined {
  if (item.type === "UNKNOWN") return PROCEDURAL.test(item.keyword) ? "procedural" : undefined;
  if (item.type === "TESSELLATED_SOLID" || item.type === "TESSELLATED_SHELL" || isTriangulated(item))
    return "tessellated";
  const isExact =
    item.is("MANIFOLD_SOLID_BREP") ||
    item.type.endsWith("SURFACE_MODEL") ||
    item.is("CONNECTED_FACE_SET") ||
    item.is("FACE") ||
    (item.type === "GEOMETRIC_SET" ? item.entities(1).some(isBoundedSurface) : isBoundedSurface(item));
  return isExact ? "exact" : undefined;
}

/** Solids that are given as operations, which it would take a modelling kernel to carry out. */
const PROCEDURAL =
  /_SOLID$|^SOLID_WITH|^(?:BOOLEAN_RESULT|BLOCK|SPHERE|TORUS|RIGHT_(?:CIRCULAR|ANGULAR)_\w+)$/;

function isTriangulated(item: Entity): boolean {
  return item.is("TESSELLATED_FACE") || item.is("TESSELLATED_SURFACE_SET");
}

/** An endless surface on its own, such as a datum plane, is construction geometry. */
function isBoundedSurface(item: Entity): boolean {
  return (
    item.is("B_SPLINE_SURFACE") ||
    item.is("TOROIDAL_SURFACE") ||
    /^(?:SPHERICAL|CURVE_BOUNDED|RECTANGULAR_\w+)_SURFACE$/.test(item.type)
  );
}

export interface BodyOptions {
  readonly geometry: Geometry;
  readonly styles: Styles;
  /** For a body that has none of its own. */
  readonly name: string;
  readonly color: Rgba | undefined;
  readonly onFace: () => void;
}

/** A body, and the entities that it was made of. */
export interface SourcedBody {
  readonly body: Body;
  /** The id of each of its faces. */
  readonly faceIds: readonly number[];
}

/** Reads an item that has surfaces. A face that cannot be read is a problem, and the others are kept. */
export function* readBody(item: Entity, options: BodyOptions): Work<SourcedBody> {
  const { file } = item;
  const { geometry, styles } = options;
  const name = item.name ?? options.name;
  const topology = new Topology(geometry);
  const triangles = new Triangles(geometry.units.length);
  const shells = shellsOf(item, styles);
  const isSolid = item.is("MANIFOLD_SOLID_BREP") || item.type === "TESSELLATED_SOLID";
  const outerColor = isSolid || shells.length === 1 ? shells[0]?.color : undefined;
  const color = styles.colorOf(item.id) ?? outerColor ?? options.color;
  const faces: Face[] = [];
  const faceIds: number[] = [];

  for (const shell of shells) {
    for (const id of shell.members) {
      let faceName = `#${id}`;
      try {
        const face = file.entity(id);
        if (!shell.isFace(face)) continue;
        options.onFace();
        faceName = face.name ?? faceName;
        const shape: FaceShape = isTriangulated(face)
          ? { surface: yield* triangles.face(face) }
          : topology.face(face, shell.flipped);
        const faceColor = colorOfFace(face, styles) ?? shell.color ?? color;
        faces.push(
          faceColor === color ? { name: faceName, ...shape } : { name: faceName, ...shape, color: faceColor },
        );
        faceIds.push(id);
      } catch (error) {
        const kind = error instanceof Unsupported ? "unsupported-face" : "invalid-face";
        file.report(error, kind, `${printable(faceName)} of ${quote(name)}`);
        yield;
      }
      if (faces.length % STEP_FACES === 0) yield;
    }
  }

  // A closed shell in a surface model is not said to face outward, so it must be seen from both sides.
  const kind = isSolid ? "solid" : "sheet";
  const [edges, vertices] = [topology.edges.list, topology.vertices.list];
  return { body: { name, kind, faces, edges, vertices, ...(color && { color }) }, faceIds };
}

/** The ids of an item's faces, which are not read for it. */
export function faceIdsOf(item: Entity, styles: Styles): number[] {
  return shellsOf(item, styles).flatMap(({ members }) => members);
}

function colorOfFace(face: Entity, styles: Styles): Rgba | undefined {
  return styles.colorOf(face.id) ?? (face.type === "ORIENTED_FACE" ? styles.colorOf(face.ref(2)) : undefined);
}

interface Shell {
  readonly members: readonly number[];
  /** Sets also hold points and curves. */
  readonly isFace: (member: Entity) => boolean;
  readonly flipped: boolean;
  readonly color?: Rgba;
}

function shellsOf(item: Entity, styles: Styles): Shell[] {
  const { file } = item;
  if (item.is("MANIFOLD_SOLID_BREP") || item.type.endsWith("SURFACE_MODEL")) {
    const ids = [...item.refs(1), ...(item.is("BREP_WITH_VOIDS") ? item.refs(2) : [])];
    return ids.flatMap((id) => file.attempt(() => readShell(file.entity(id), styles)) ?? []);
  }
  if (item.is("CONNECTED_FACE_SET")) return [readShell(item, styles)];
  if (item.type === "GEOMETRIC_SET")
    return [{ members: item.refs(1), isFace: isBoundedSurface, flipped: false }];
  if (item.type === "TESSELLATED_SOLID" || item.type === "TESSELLATED_SHELL") {
    const isFace = (member: Entity): boolean =>
      !member.is("TESSELLATED_EDGE") && !member.is("TESSELLATED_VERTEX");
    return [{ members: item.refs(1), isFace, flipped: false }];
  }
  return [{ members: [item.id], isFace: () => true, flipped: false }];
}

function readShell(shell: Entity, styles: Styles): Shell {
  if (!shell.is("CONNECTED_FACE_SET")) throw new Unsupported(shell, "a shell");
  const color = styles.colorOf(shell.id);
  if (!shell.type.startsWith("ORIENTED"))
    return { members: shell.refs(1), isFace: () => true, flipped: false, color };
  const inner = shell.file.descend(shell.entity(2), (entity) => readShell(entity, styles));
  return { ...inner, flipped: inner.flipped === shell.flag(3), color: color ?? inner.color };
}
