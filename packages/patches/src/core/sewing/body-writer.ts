import type { Body, Edge, Face, Loop, Vector } from "@burin/foundation/core";
import type { Junction } from "./junction.js";
import type { Outline } from "./outlines.js";
import type { Piece } from "./piece.js";

/** Numbers the edges and vertices of one sewn body. */
export class BodyWriter {
  readonly faces: Face[] = [];
  readonly edges: Edge[] = [];
  readonly vertices: Vector[] = [];
  readonly #source: Body;
  readonly #numbers = new Map<Piece | Junction, number>();

  constructor(source: Body) {
    this.#source = source;
  }

  add(face: Face, outline: Outline | undefined): void {
    // A whole patch with no side to share is quicker to mesh as it is.
    const isAlone = this.#source.faces.length === 1 || outline?.loops.flat().every(({ isSeam }) => isSeam);
    const isWhole = isAlone && !face?.loops?.length;
    if (!outline || isWhole) {
      this.faces.push(face?.loops ? { ...face, loops: face.loops.map((loop) => this.#copy(loop)) } : face);
      return;
    }
    const { domain: _, ...rest } = face;
    const loops = outline.loops.map((pieces) => ({ edges: pieces.map((piece) => this.#use(piece)) }));
    const tips = outline.tips.map((point) => ({ vertex: this.vertices.push(point) - 1 }));
    this.faces.push({ ...rest, loops: [...loops, ...tips] });
  }

  #use(piece: Piece): { edge: number; reversed: boolean } {
    const { leader } = piece;
    const edge = this.#numberOf(leader, this.edges, () => ({
      curve: leader.curve,
      range: [leader.stretch.from, leader.stretch.to] as const,
      start: this.#vertex(leader.start),
      end: this.#vertex(leader.end),
    }));
    return { edge, reversed: piece.isAgainstLeader };
  }

  #vertex({ leader }: Junction): number {
    return this.#numberOf(leader, this.vertices, () => leader.point);
  }

  #numberOf<Item>(key: Piece | Junction, list: Item[], make: () => Item): number {
    const number = this.#numbers.get(key) ?? list.push(make()) - 1;
    this.#numbers.set(key, number);
    return number;
  }

  /** A loop that could not be sewn goes on as it is, faults and all. */
  #copy(loop: Loop): Loop {
    const { edges = [], vertices = [] } = this.#source;
    const vertex = (index: number): number => this.vertices.push(vertices[index]) - 1;
    if ("vertex" in loop) return { vertex: vertex(loop.vertex) };
    return {
      edges: loop.edges.map(({ edge: index, reversed }) => {
        const edge = edges[index];
        const hasEnds = edge?.start !== undefined && edge.end !== undefined;
        const copy = hasEnds ? { ...edge, start: vertex(edge.start), end: vertex(edge.end) } : edge;
        return { edge: this.edges.push(copy) - 1, reversed };
      }),
    };
  }
}
