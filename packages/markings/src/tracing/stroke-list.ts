// What the shaders draw, as records of four-float texels that refer to the host's vertices and so deform with it.
//
// A plain record is one texel: the two ends of a side, and the third vertex of the facet to either side of it.
// A detailed record has two more: where it starts and ends, as the weights of its second and third vertex; and the
// distance along its polyline at both ends, its colour and its flags. A fill keeps a third place in those distances.

/** In place of a colour: that of the whole set, which can change without a new list. */
export const OWN_COLOR = -1;

/** The stroke lies inside a facet, and not along its first side. That side is then the nearest bend. */
export const IN_FACET = 1;
export const POINT = 2;

const WHOLE_SIDE = [0, 0, 1, 0, 0, 0, OWN_COLOR, 0];

/** All that one set of markings or edges draws on one surface. */
export interface Tracing {
  readonly strokes: StrokeList;
  readonly fills: StrokeList | undefined;
  /** If not, the parts of the surface may rest on each other. */
  readonly isOnePiece: boolean;
}

export class StrokeList {
  readonly isDetailed: boolean;
  /** Floats in each record. */
  readonly stride: number;
  count = 0;
  hasSilhouettes = false;
  records = new Float32Array(192);

  constructor(isDetailed: boolean) {
    this.isDetailed = isDetailed;
    this.stride = isDetailed ? 12 : 4;
  }

  /** For a side that shows only as a silhouette, `start` is the complement of its first vertex. */
  add(
    start: number,
    end: number,
    left: number,
    right: number,
    details: readonly number[] = WHOLE_SIDE,
  ): void {
    const at = this.stride * this.count++;
    if (at === this.records.length) {
      const full = this.records;
      this.records = new Float32Array(2 * at);
      this.records.set(full);
    }
    const { records } = this;
    if (start < 0) this.hasSilhouettes = true;
    records[at] = start;
    records[at + 1] = end;
    records[at + 2] = left;
    records[at + 3] = right;
    if (this.isDetailed) records.set(details, at + 4);
  }
}
