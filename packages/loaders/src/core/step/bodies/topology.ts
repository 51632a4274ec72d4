import type { Curve, Edge, Face, Loop, Vector, Work } from "@burin/foundation/core";
import type { Geometry } from "../geometry/geometry.js";
import { outlineOf } from "../geometry/outline.js";
import { readPoint } from "../geometry/placements.js";
import { Unsupported } from "../geometry/unsupported.js";
import type { Entity } from "../part21/entity.js";
import { type EdgeUse, type Network, Numbering } from "./network.js";
import { addPolygon, planeOf } from "./polygons.js";

/** A step of the work reads this many loops of a face. */
const STEP_LOOPS = 256;

/** A face before it has a name and a colour. */
export type FaceShape = Pick<Face, "surface" | "reversed" | "loops" | "domain">;

/** Reads the faces of one body, and numbers the edges and vertices that they share. It repairs nothing. */
export class Topology implements Network {
  readonly edges = new Numbering<Edge>();
  readonly vertices = new Numbering<Vector>();
  readonly #geometry: Geometry;

  constructor(geometry: Geometry) {
    this.#geometry = geometry;
  }

  /** A face, or a surface that has bounds of its own. If `flipped`, its other side is the front. */
  *face(entity: Entity, flipped: boolean): Work<FaceShape> {
    const edgeCount = this.edges.list.length;
    const vertexCount = this.vertices.list.length;
    try {
      if (entity.is("SURFACE")) return yield* this.#boundedSurface(entity);
      const { face, isTurned } = unwrap(entity);
      return yield* this.#face(face, flipped !== isTurned);
    } catch (error) {
      this.edges.truncate(edgeCount);
      this.vertices.truncate(vertexCount);
      throw error;
    }
  }

  *#face(face: Entity, flipped: boolean): Work<FaceShape> {
    if (!face.is("FACE")) throw new Unsupported(face, "a face");
    const bounds = face.refs(1);
    let loops: Loop[] = [];
    for (let k = 0; k < bounds.length; k += STEP_LOOPS) {
      if (k > 0) yield;
      loops = loops.concat(
        bounds.slice(k, k + STEP_LOOPS).map((id) => this.#bound(face.file.entity(id, "FACE_BOUND"), flipped)),
      );
    }
    const whole = wholeOf(face);
    if (!whole.is("FACE_SURFACE")) {
      const surface = planeOf(this, loops);
      if (!surface) throw face.error("it has no surface, and its loops span no plane.");
      return { surface, reversed: false, loops };
    }
    const support = yield* this.#geometry.surfaceInSteps(whole.entity(2));
    const reversed = (support.reversed !== flipped) === whole.flag(3);
    return loops.length > 0 ? { surface: support.surface, reversed, loops } : { ...support, reversed };
  }

  #bound(bound: Entity, flipped: boolean): Loop {
    const loop = bound.entity(1);
    const reversed = flipped === bound.flag(2);
    if (loop.type === "VERTEX_LOOP") return { vertex: this.#vertex(loop, 1) };
    if (loop.type !== "EDGE_LOOP" && loop.type !== "POLY_LOOP") throw new Unsupported(loop, "a loop");
    const ids = loop.refs(1);
    if (reversed) ids.reverse();
    if (loop.type === "EDGE_LOOP")
      return { edges: ids.map((id) => this.#use(loop.file.entity(id), reversed)) };
    const points = ids.map((id) => readPoint(loop.file.entity(id), this.#geometry.units.length));
    return addPolygon(this, points, `#${loop.id}`);
  }

  #use(edge: Entity, reversed: boolean): EdgeUse {
    if (!edge.is("ORIENTED_EDGE")) return { edge: this.#edge(edge), reversed };
    const inner = edge.entity(3);
    const isBackward = reversed === edge.flag(4);
    if (inner.type === "EDGE_CURVE") return { edge: this.#edge(inner), reversed: isBackward };
    return edge.file.descend(inner, () => this.#use(inner, isBackward));
  }

  #edge(edge: Entity): number {
    const known = this.edges.find(edge.id);
    if (known !== undefined) return known;
    if (!edge.is("EDGE")) throw new Unsupported(edge, "an edge");
    const name = edge.name ?? `#${edge.id}`;
    const start = this.#vertex(edge, 1);
    const end = this.#vertex(edge, 2);
    const { curve, reversed } = this.#courseOf(edge);
    return this.edges.add(edge.id, { name, curve, start, end, reversed });
  }

  /** The curve of an edge, or of the one that it is part of. */
  #courseOf(edge: Entity): { curve: Curve; reversed: boolean } {
    if (edge.is("EDGE_CURVE"))
      return { curve: this.#geometry.curve(edge.entity(3)), reversed: !edge.flag(4) };
    if (edge.type !== "SUBEDGE" && !edge.is("ORIENTED_EDGE")) throw new Unsupported(edge, "an edge");
    const course = edge.file.descend(edge.entity(3), (parent) => this.#courseOf(parent));
    return edge.type === "SUBEDGE" || edge.flag(4) ? course : { ...course, reversed: !course.reversed };
  }

  #vertex(owner: Entity, attribute: number): number {
    const id = owner.ref(attribute);
    const number = this.vertices.find(id);
    if (number !== undefined) return number;
    const point = owner.file.entity(id, "VERTEX_POINT").entity(1);
    return this.vertices.add(id, readPoint(point, this.#geometry.units.length));
  }

  *#boundedSurface(entity: Entity): Work<FaceShape> {
    const support = yield* this.#geometry.surfaceInSteps(entity);
    if (entity.type !== "CURVE_BOUNDED_SURFACE") return support;
    const loops = entity
      .entities(2)
      .map((boundary) => this.#closedCurve(boundary, this.#geometry.curve(boundary)));
    const outline = entity.flag(3) ? outlineOf(support) : undefined;
    if (outline) loops.unshift(this.#closedCurve(entity, outline));
    return { surface: support.surface, reversed: support.reversed, loops };
  }

  #closedCurve(entity: Entity, curve: Curve): Loop {
    const edge = this.edges.add(entity.id, { name: entity.name ?? `#${entity.id}`, curve });
    return { edges: [{ edge, reversed: false }] };
  }
}

/** The face inside any number of oriented faces, and whether they turn it over. */
function unwrap(face: Entity): { face: Entity; isTurned: boolean } {
  if (face.type !== "ORIENTED_FACE") return { face, isTurned: false };
  const inner = face.file.descend(face.entity(2), unwrap);
  return { face: inner.face, isTurned: inner.isTurned === face.flag(3) };
}

/** The face that a subface is part of, which has its surface. */
function wholeOf(face: Entity): Entity {
  return face.type === "SUBFACE" ? face.file.descend(face.entity(2), wholeOf) : face;
}
