import type { Vector } from "@burin/foundation/core";
import type { UV } from "../../geometry/carrier.js";
import { distance } from "../../vectors.js";
import type { Sample } from "./chords.js";
import type { SampledEdge } from "./sampled-edge.js";

/** One passage of a face's loop along an edge. */
export class Coedge {
  readonly edge: SampledEdge;
  isReversed: boolean;
  /** Where the samples were last found on a surface that is slow to search. */
  places: Map<Sample, UV> | undefined;

  constructor(edge: SampledEdge, isReversed: boolean) {
    this.edge = edge;
    this.isReversed = isReversed;
  }

  get start(): Vector {
    return this.isReversed ? this.edge.end : this.edge.start;
  }

  get end(): Vector {
    return this.isReversed ? this.edge.start : this.edge.end;
  }
}

/**
 * Puts coedges head to tail, in one loop or more. Their order is kept as far as it is right, and one that runs the
 * wrong way is turned. Where no vertex is shared, the nearest follows, and a gap is left.
 */
export function chained(coedges: Coedge[]): Coedge[][] {
  const isInOrder = coedges.every(({ start }, k) => start === coedges[(k || coedges.length) - 1].end);
  if (isInOrder) return coedges.length > 0 ? [coedges] : [];

  const left = coedges.toReversed();
  const loops: Coedge[][] = [];
  for (let first = left.pop(); first; first = left.pop()) {
    const loop = [first];
    for (let next = successor(left, loop); next >= 0; next = successor(left, loop)) {
      loop.push(...left.splice(next, 1));
    }
    loops.push(loop);
  }
  return loops;
}

function successor(left: readonly Coedge[], loop: readonly Coedge[]): number {
  const { end } = loop[loop.length - 1];
  const found = left.findLastIndex(({ start }) => start === end);
  if (found >= 0 || end === loop[0].start) return found;

  let best = { index: -1, gap: distance(end, loop[0].start), isBackward: false };
  left.forEach((coedge, index) => {
    const [forward, backward] = [distance(end, coedge.start), distance(end, coedge.end)];
    const isBackward = backward < forward / 2;
    const gap = isBackward ? backward : forward;
    if (gap <= best.gap) best = { index, gap, isBackward };
  });
  if (best.isBackward) left[best.index].isReversed = !left[best.index].isReversed;
  return best.index;
}

/** The edges that a face's loops pass twice, which have the face on both sides. */
export function seamsOf(edges: readonly SampledEdge[]): ReadonlySet<SampledEdge> {
  const isRepeated = (edge: SampledEdge, k: number): boolean => edges.indexOf(edge) < k;
  if (edges.length < 32 ? !edges.some(isRepeated) : new Set(edges).size === edges.length) return NO_SEAMS;
  const seen = new Set<SampledEdge>();
  return new Set(edges.filter((edge) => seen.size === seen.add(edge).size));
}

const NO_SEAMS: ReadonlySet<SampledEdge> = new Set();

export function withoutEdges(
  loops: readonly (readonly Coedge[])[],
  edges: ReadonlySet<SampledEdge>,
): Coedge[][] {
  return loops.flatMap((loop) => chained(loop.filter(({ edge }) => !edges.has(edge))));
}
