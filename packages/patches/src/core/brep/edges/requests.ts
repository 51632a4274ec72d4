import type { Sample } from "./chords.js";
import type { SampledEdge } from "./sampled-edge.js";

/** At one time. */
const MOST_PARTS = 64;

/** Between two neighbouring samples of an edge, in the order that a loop passes them. */
export interface Chord {
  readonly edge: SampledEdge;
  readonly from: Sample;
  readonly to: Sample;
}

/** How far the edge strays from it. */
export function sagOf({ from, to }: Chord): number {
  return from.t < to.t ? from.sag : to.sag;
}

/** The samples that a face finds it needs on its edges. They are added when it has had its say. */
export class Requests {
  /** A face that has asked too often must make do. */
  readonly areHeard: boolean;
  /** The edges that the face has changed itself. */
  readonly changed: SampledEdge[] = [];
  #wanted: Map<SampledEdge, number[]> | undefined;
  #isAnyGranted = false;

  constructor(areHeard: boolean) {
    this.areHeard = areHeard;
  }

  /** For a sample at `share` of the way along a chord. */
  at({ edge, from: { t: from }, to: { t: to } }: Chord, share: number): void {
    if (!this.areHeard || edge.isCrowded) return;
    const wanted = (this.#wanted ??= new Map<SampledEdge, number[]>());
    if (!wanted.has(edge)) wanted.set(edge, []);
    const t = from < to ? from + share * (to - from) : to + (1 - share) * (from - to);
    wanted.get(edge)?.push(t);
  }

  divide(chord: Chord, parts = 2): void {
    const count = Math.min(parts, MOST_PARTS);
    for (let k = 1; k < count; k++) this.at(chord, k / count);
  }

  /** Says that the face has changed something itself, and must begin again. */
  note(edge?: SampledEdge): void {
    this.#isAnyGranted = true;
    if (edge) this.changed.push(edge);
  }

  /** For a face that more samples would not help. */
  withdraw(): void {
    this.#wanted = undefined;
  }

  get arePending(): boolean {
    return this.#isAnyGranted || this.#wanted !== undefined;
  }

  /** Adds the samples, and returns the edges that have changed. */
  grant(): SampledEdge[] {
    const wanted = [...(this.#wanted ?? [])].filter(([edge]) => !this.changed.includes(edge));
    for (const [edge, parameters] of wanted) edge.insert(parameters);
    return [...this.changed, ...wanted.map(([edge]) => edge)];
  }
}
