import type { Vector } from "@burin/foundation/core";

/** Things that are gathered into sets, two sets at a time: a union–find. */
export class Member {
  #toward: this | undefined;

  /** The same for all of a set. */
  get leader(): this {
    let leader = this.#toward ?? this;
    while (leader.#toward) leader = leader.#toward;
    if (this.#toward) this.#toward = leader;
    return leader;
  }

  /** This one's leader stays. */
  join(other: this): void {
    const [ours, theirs] = [this.leader, other.leader];
    if (ours !== theirs) theirs.#toward = ours;
  }
}

/** The end of a piece of boundary. Those that are joined become one vertex, at their leader's point. */
export class Junction extends Member {
  readonly point: Vector;

  constructor(point: Vector) {
    super();
    this.point = point;
  }
}
