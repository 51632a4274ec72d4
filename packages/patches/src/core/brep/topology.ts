import {
  type Body,
  type Face,
  invalidArgument,
  type Problem,
  type Vector,
  type Work,
} from "@burin/foundation/core";
import { originOf } from "../bodies/origin.js";
import { courseOf } from "../geometry/course.js";
import { Shapes } from "../geometry/shapes.js";
import { straightStretch } from "../geometry/stretch.js";
import { faceFailure, faceProblem, isWholePatch } from "../model/faces.js";
import { Bounds, distance } from "../vectors.js";
import { domainEdges } from "./domain-edges.js";
import { chained, Coedge } from "./edges/loops.js";
import { SampledEdge } from "./edges/sampled-edge.js";
import type { FaceMesh } from "./face-mesh.js";
import { meshOfTriangles } from "./triangle-set.js";
import { type Draft, TrimmedFace } from "./trimmed-face.js";

/** As shares of a loop's length: a closed edge that is a mere point, a gap of no note, and the widest to weld. */
const POINT_EDGE = 1e-7;
const ROUNDING_GAP = 1e-6;
const WELDED_GAP = 1e-3;

/** The share of the tolerance for an edge that could not be sewn. Its neighbour's chords then stay well within its hem. */
const UNSEWN_SHARE = 0.25;

/** The faces of a body that are not whole patches, ready to be meshed. */
export interface Topology {
  readonly faces: readonly TrimmedFace[];
  readonly facesAt: ReadonlyMap<SampledEdge, readonly TrimmedFace[]>;
  /** Those that came as triangles. */
  readonly readyMade: readonly FaceMesh[];
  /** Of some points on the edges. */
  readonly bounds: Bounds;
  readonly problems: readonly Problem[];
}

export function* topologyOf(body: Body, maxDegree: number): Work<Topology> {
  const reader = new TopologyReader(body, new Shapes(originOf(body), maxDegree));
  const drafts: Draft[] = [];
  const readyMade: FaceMesh[] = [];
  for (const [index, face] of body.faces.entries()) {
    if (isWholePatch(face)) continue;
    try {
      if (face?.surface?.type === "triangles") {
        const mesh = yield* meshOfTriangles(face.surface, originOf(body));
        readyMade.push({
          ...mesh,
          face: index,
          side: face.reversed ? -1 : 1,
          domain: [0, 0, 0, 0],
          rims: [],
          errors: [],
        });
      } else {
        drafts.push(reader.draft(face, index));
      }
    } catch (error) {
      reader.problems.push(faceFailure(body, index, error));
    }
    yield;
  }
  reader.weld();

  const faces: TrimmedFace[] = [];
  const facesAt = new Map<SampledEdge, TrimmedFace[]>();
  const { diagonal } = reader.bounds;
  for (const draft of drafts) {
    const face = new TrimmedFace(draft, diagonal);
    faces.push(face);
    for (const edge of face.edges) {
      const known = facesAt.get(edge);
      if (known) known.push(face);
      else facesAt.set(edge, [face]);
    }
    yield;
  }
  for (const [edge, { length }] of body.sewn ? facesAt : []) if (length === 1) edge.share = UNSEWN_SHARE;
  return { faces, facesAt, readyMade, bounds: reader.bounds, problems: reader.problems };
}

/** Resolves a body's indices, making each vertex and edge once. */
class TopologyReader {
  readonly problems: Problem[] = [];
  readonly bounds = new Bounds();
  readonly #body: Body;
  readonly #shapes: Shapes;
  readonly #vertices: (Vector | undefined)[];
  /** Each edge as a coedge that runs from its start to its end. */
  readonly #edges: (Coedge | undefined)[];
  /** Vertices that are to give way to another. */
  readonly #welds = new Map<Vector, Vector>();

  constructor(body: Body, shapes: Shapes) {
    this.#body = body;
    this.#shapes = shapes;
    this.#vertices = (body.vertices ?? []).map(() => undefined);
    this.#edges = (body.edges ?? []).map(() => undefined);
  }

  draft(face: Face, index: number): Draft {
    if (!face?.surface) throw invalidArgument("A face", "an object with a surface", face);
    const isReversed = face.reversed ?? false;
    const loops: Coedge[][] = [];
    const tips: Vector[] = [];
    for (const loop of face.loops ?? []) {
      if (loop && "vertex" in loop) tips.push(this.#vertex(loop.vertex));
      else if (!Array.isArray(loop?.edges)) throw invalidArgument("A loop", "edges or a vertex", loop);
      else for (const chain of this.#chains(loop.edges, tips)) loops.push(this.#closed(chain, index));
    }
    if (loops.length > 0) {
      const border = (): Vector[] => loops.flat().flatMap(({ edge }) => edge.probes());
      return { index, isReversed, carrier: this.#shapes.carrier(face.surface, border), loops, tips };
    }

    const { coedges, points } = domainEdges(face.surface, face.domain, this.#shapes, this.bounds);
    if (isReversed) for (const coedge of coedges) coedge.isReversed = true;
    return {
      index,
      isReversed,
      carrier: this.#shapes.carrier(face.surface, () => points),
      loops: chained(coedges),
      tips,
    };
  }

  /** Moves the ends of edges to close the small gaps that the drafts have. */
  weld(): void {
    for (const { edge } of this.#welds.size > 0 ? this.#edges.filter((known) => known !== undefined) : []) {
      edge.start = this.#welded(edge.start);
      edge.end = this.#welded(edge.end);
    }
  }

  #welded(vertex: Vector): Vector {
    for (let next; (next = this.#welds.get(vertex));) vertex = next;
    return vertex;
  }

  #chains(uses: readonly { edge: number; reversed: boolean }[], tips: Vector[]): Coedge[][] {
    const coedges = uses.map((use) => {
      const { edge, isReversed } = this.#edge(use?.edge);
      return new Coedge(edge, isReversed !== (use.reversed ?? false));
    });
    const shortest = POINT_EDGE * lengthOf(coedges);
    const proper = coedges.filter(({ edge }) => edge.start !== edge.end || edge.length > shortest);
    if (proper.length === 0 && coedges.length > 0) tips.push(coedges[0].start);
    return chained(proper);
  }

  /** A narrow gap is welded, and a wide one bridged by a straight edge. */
  #closed(chain: Coedge[], face: number): Coedge[] {
    const length = lengthOf(chain);
    const loop: Coedge[] = [];
    chain.forEach((coedge, k) => {
      loop.push(coedge);
      const [end, start] = [coedge.end, chain[(k + 1) % chain.length].start];
      if (this.#welded(end) === this.#welded(start)) return;
      const gap = distance(end, start);
      if (gap <= WELDED_GAP * length) this.#welds.set(this.#welded(end), this.#welded(start));
      else
        loop.push(new Coedge(new SampledEdge(straightStretch(end, start), end, start, this.bounds), false));
      if (gap <= ROUNDING_GAP * length) return;
      const message = `A gap of ${gap.toPrecision(3)} between two of its edges was closed.`;
      this.problems.push(faceProblem(this.#body, face, "gap-closed", message));
    });
    return loop;
  }

  #vertex(index: number): Vector {
    return (this.#vertices[index] ??= this.#shapes.vertex(this.#body, index));
  }

  #edge(index: number): Coedge {
    return (this.#edges[index] ??= this.#newEdge(index));
  }

  #newEdge(index: number): Coedge {
    const edge = this.#body.edges?.[index];
    if (!edge) throw invalidArgument("An edge", "an index into the body's edges", index);
    const { stretch, start, end } = courseOf(edge, this.#shapes, (k) => this.#vertex(k));
    return new Coedge(new SampledEdge(stretch, start, end, this.bounds, index), stretch.from > stretch.to);
  }
}

function lengthOf(coedges: readonly Coedge[]): number {
  return coedges.reduce((sum, { edge }) => sum + edge.length, 0);
}
