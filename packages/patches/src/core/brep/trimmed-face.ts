import type { Vector } from "@burin/foundation/core";
import type { Carrier, Direction, Pole } from "../geometry/carrier.js";
import { distance } from "../vectors.js";
import { type Coedge, seamsOf } from "./edges/loops.js";
import type { SampledEdge } from "./edges/sampled-edge.js";

/** As shares of the length of the edges there: how far from a pole a vertex or an edge still touches it. */
const VERTEX_REACH = 2e-3;
const EDGE_REACH = 1e-4;

/** The share of the tolerance that is left to the edges of a face that curves one way, and both ways. */
const RULED_SHARE = 0.95;
const CURVED_SHARE = 0.7;

/** As a share of the body's size. No looseness explains an edge that is so far from its face's surface. */
const OFF_SURFACE = 0.2;

const NONE: readonly never[] = [];
const NO_POLES: ReadonlyMap<Vector, readonly Pole[]> = new Map();

/** A face as it was read, before the gaps in the body's loops are welded. */
export interface Draft {
  readonly index: number;
  readonly carrier: Carrier;
  readonly isReversed: boolean;
  readonly loops: Coedge[][];
  readonly tips: readonly Vector[];
}

/** A face whose geometry has been checked, and whose loops are closed. */
export class TrimmedFace {
  /** Index into the body's faces. */
  readonly index: number;
  readonly carrier: Carrier;
  readonly isReversed: boolean;
  /** The farthest that its edges may be from its surface. */
  readonly reach: number;
  /** If the source is right, they have the face on their left, seen from the surface's front. */
  loops: readonly (readonly Coedge[])[];
  readonly edges: readonly SampledEdge[];
  readonly seams: ReadonlySet<SampledEdge>;
  /** The points of loops that are no more than a vertex. */
  readonly tips: readonly Vector[];
  /** The points of its edges that are on poles. One point may be two poles. */
  polesAt = NO_POLES;
  /** Where the face is cut open: the parameters at which the cut has been asked for a vertex. */
  cutStops: readonly { readonly direction: Direction; readonly value: number }[] = NONE;

  /** `bodySize` is the diagonal of the body's edges. */
  constructor({ index, carrier, isReversed, loops, tips }: Draft, bodySize: number) {
    this.index = index;
    this.reach = bodySize > 0 ? OFF_SURFACE * bodySize : Infinity;
    this.carrier = carrier;
    this.isReversed = isReversed;
    this.loops = loops;
    this.tips = tips;
    const edges: SampledEdge[] = [];
    for (const loop of loops) for (const { edge } of loop) edges.push(edge);
    this.edges = edges.slice();
    this.seams = seamsOf(edges);
    if (isReversed) this.turnLoops();

    const share = carrier.kind === "plane" ? 1 : this.isRuled ? RULED_SHARE : CURVED_SHARE;
    for (const edge of edges) edge.share = Math.min(edge.share, share);
    for (const pole of carrier.poles) this.#findVisits(pole);
  }

  /** Whether a straight line runs through every point from border to border, so that the edges span the face. */
  get isRuled(): boolean {
    return this.carrier.ranges.some(({ steps, breaks }) => steps === 1 && breaks.length === 2);
  }

  turnLoops(): void {
    for (const loop of this.loops) for (const coedge of loop) coedge.isReversed = !coedge.isReversed;
    this.loops = this.loops.map((loop) => loop.toReversed());
  }

  #findVisits(pole: Pole): void {
    const visit = (point: Vector | undefined): void => {
      if (point) this.polesAt = new Map(this.polesAt).set(point, [...(this.polesAt.get(point) ?? []), pole]);
    };
    for (const loop of this.loops) {
      loop.forEach(({ edge, end }, k) => {
        const shorter = Math.min(edge.length, loop[(k + 1) % loop.length].edge.length);
        if (distance(end, pole.point) <= VERTEX_REACH * shorter) visit(end);
        visit(edge.stopNear(pole.point, EDGE_REACH * edge.length));
      });
    }
  }
}
