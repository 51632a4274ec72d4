import type { Curve, Edge, Face, Loop, SmoothSurface, Vector } from "@burin/foundation/core";
import { across, cross, norm, ORIGIN, plus } from "../geometry/affine.js";
import type { Geometry } from "../geometry/geometry.js";
import { readPoint } from "../geometry/placements.js";
import type { Support } from "../geometry/surfaces.js";
import { Unsupported } from "../geometry/unsupported.js";
import type { Entity } from "../part21/entity.js";
import { Numbering } from "./numbering.js";

interface EdgeUse {
  edge: number;
  reversed: boolean;
}

/** A face before it has a name and a colour. */
export type FaceShape = Pick<Face, "surface" | "reversed" | "loops" | "domain">;

/** Reads the faces of one body, and numbers the edges and vertices that they share. It repairs nothing. */
export class Topology {
  readonly edges = new Numbering<Edge>();
  readonly vertices = new Numbering<Vector>();
  readonly #geometry: Geometry;

  constructor(geometry: Geometry) {
    this.#geometry = geometry;
  }

  /** A face, or a surface that has bounds of its own. If `flipped`, its other side is the front. */
  face(face: Entity, flipped: boolean): FaceShape {
    const edgeCount = this.edges.list.length;
    const vertexCount = this.vertices.list.length;
    try {
      return this.#face(face, flipped);
    } catch (error) {
      this.edges.truncate(edgeCount);
      this.vertices.truncate(vertexCount);
      throw error;
    }
  }

  #face(face: Entity, flipped: boolean): FaceShape {
    if (face.type === "ORIENTED_FACE")
      return face.file.descend(face.entity(2), (inner) => this.#face(inner, flipped === face.flag(3)));
    if (face.is("SURFACE")) return this.#boundedSurface(face);
    if (!face.is("FACE")) throw new Unsupported(face, "a face");

    const bounds = face.refs(1);
    const support = this.#supportOf(face);
    const loops = bounds.map((id) => {
      const bound = face.file.entity(id, "FACE_BOUND");
      return this.#loop(bound.entity(1), flipped === bound.flag(2));
    });
    if (!support) return { surface: this.#planeOf(face, loops), reversed: false, loops };
    const reversed = support.reversed !== flipped;
    if (loops.length > 0) return { surface: support.surface, reversed, loops };
    return { ...support, reversed };
  }

  #supportOf(face: Entity): Support | undefined {
    if (face.type === "SUBFACE")
      return face.file.descend(face.entity(2), (parent) => this.#supportOf(parent));
    if (!face.is("FACE_SURFACE")) return undefined;
    const support = this.#geometry.surface(face.entity(2));
    return face.flag(3) ? support : { ...support, reversed: !support.reversed };
  }

  #loop(loop: Entity, reversed: boolean): Loop {
    if (loop.type === "VERTEX_LOOP") return { vertex: this.#vertex(loop, 1) };
    if (loop.type !== "EDGE_LOOP" && loop.type !== "POLY_LOOP") throw new Unsupported(loop, "a loop");
    const ids = loop.refs(1);
    if (reversed) ids.reverse();
    if (loop.type === "POLY_LOOP") return { edges: this.#polygon(loop, ids) };
    return { edges: ids.map((id) => this.#use(loop.file.entity(id), reversed)) };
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

  #polygon(loop: Entity, pointIds: number[]): EdgeUse[] {
    const corners = pointIds.map((id) => this.#corner(loop.file.entity(id)));
    const uses: EdgeUse[] = [];
    corners.forEach((from, k) => {
      const to = corners[(k + 1) % corners.length];
      if (from !== to)
        uses.push({ edge: this.#side(loop, Math.min(from, to), Math.max(from, to)), reversed: from > to });
    });
    return uses;
  }

  /** Polygons have no vertices, and may each repeat the points that they share. */
  #corner(entity: Entity): number {
    const point = readPoint(entity, this.#geometry.units.length);
    const key = point.join();
    return this.vertices.find(key) ?? this.vertices.add(key, point);
  }

  #side(loop: Entity, start: number, end: number): number {
    const key = `${start} ${end}`;
    const known = this.edges.find(key);
    if (known !== undefined) return known;
    const origin = this.vertices.list[start];
    const curve: Curve = { type: "line", origin, direction: plus(this.vertices.list[end], origin, -1) };
    return this.edges.add(key, { name: `#${loop.id}`, curve, start, end, reversed: false });
  }

  /** The plane of a faceted face that names no surface. Its normal is the vector area of the loops. */
  #planeOf(face: Entity, loops: readonly Loop[]): SmoothSurface {
    let origin: Vector | undefined;
    let z = ORIGIN;
    for (const { edge, reversed } of loops.flatMap((loop) => ("edges" in loop ? loop.edges : []))) {
      const { start = 0, end = 0 } = this.edges.list[edge];
      origin ??= this.vertices.list[start];
      const area = cross(
        plus(this.vertices.list[start], origin, -1),
        plus(this.vertices.list[end], origin, -1),
      );
      z = plus(z, area, reversed ? -1 : 1);
    }
    if (!origin || norm(z) === 0) throw face.error("it has no surface, and its loops span no plane.");
    return { type: "plane", frame: { origin, x: across(z), z } };
  }

  #boundedSurface(entity: Entity): FaceShape {
    const support = this.#geometry.surface(entity);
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

/** The boundary of a surface that ends by itself. */
function outlineOf({ surface, reversed, domain = domainOf(surface) }: Support): Curve | undefined {
  if (!domain) return undefined;
  const [u0, u1, v0, v1] = domain;
  const corners = [
    [u0, v0, 0],
    [u1, v0, 0],
    [u1, v1, 0],
    [u0, v1, 0],
    [u0, v0, 0],
  ];
  const points = (reversed ? corners.toReversed() : corners).flat();
  return { type: "on-surface", surface, curve: { type: "polyline", points } };
}

function domainOf(surface: SmoothSurface): Face["domain"] {
  if (surface.type === "offset") return domainOf(surface.surface);
  if (surface.type !== "nurbs") return undefined;
  const { degreeU, degreeV, knotsU, knotsV } = surface;
  return [
    knotsU[degreeU],
    knotsU[knotsU.length - 1 - degreeU],
    knotsV[degreeV],
    knotsV[knotsV.length - 1 - degreeV],
  ];
}
