import { type Body, type Face, printable, quote, type Rgba, type Work } from "@burin/foundation/core";
import type { Geometry } from "../geometry/geometry.js";
import { Unsupported } from "../geometry/unsupported.js";
import type { Entity } from "../part21/entity.js";
import type { Styles } from "../styles.js";
import { isTriangulated } from "./forms.js";
import { shellsOf } from "./shells.js";
import { type FaceShape, Topology } from "./topology.js";
import type { Triangles } from "./triangles.js";

export interface BodyOptions {
  readonly geometry: Geometry;
  readonly styles: Styles;
  readonly triangles: Triangles;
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
  const { geometry, styles, triangles } = options;
  const name = item.name ?? options.name;
  const topology = new Topology(geometry);
  const shells = shellsOf(item, styles);
  const isSolid = item.is("MANIFOLD_SOLID_BREP") || item.type === "TESSELLATED_SOLID";
  const outerColor = isSolid || shells.length === 1 ? shells[0]?.color : undefined;
  const color = styles.colorOf(item.id) ?? outerColor ?? options.color ?? styles.boundaryColorOf(item.id);
  const faces: Face[] = [];
  const faceIds: number[] = [];

  for (const shell of shells) {
    for (const id of shell.members) {
      let faceName = `#${id}`;
      try {
        const face = file.entity(id);
        if (!shell.isFace(face)) continue;
        faceName = face.name ?? faceName;
        const shape: FaceShape = isTriangulated(face)
          ? { surface: yield* triangles.face(face, geometry.units.length) }
          : yield* topology.face(face, shell.flipped);
        const faceColor = colorOfFace(face, styles) ?? shell.color ?? color;
        faces.push(
          faceColor === color ? { name: faceName, ...shape } : { name: faceName, ...shape, color: faceColor },
        );
        faceIds.push(id);
        options.onFace();
      } catch (error) {
        const kind = error instanceof Unsupported ? "unsupported-face" : "invalid-face";
        file.report(error, kind, `${printable(faceName)} of ${quote(name)}`);
      }
      yield;
    }
  }

  // A closed shell in a surface model is not said to face outward, so it must be seen from both sides.
  const kind = isSolid ? "solid" : "sheet";
  const [edges, vertices] = [topology.edges.list, topology.vertices.list];
  return { body: { name, kind, faces, edges, vertices, ...(color && { color }) }, faceIds };
}

function colorOfFace(face: Entity, styles: Styles): Rgba | undefined {
  return styles.colorOf(face.id) ?? (face.type === "ORIENTED_FACE" ? styles.colorOf(face.ref(2)) : undefined);
}
