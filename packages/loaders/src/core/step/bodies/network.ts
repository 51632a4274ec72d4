import type { Edge, Vector } from "@burin/foundation/core";

/** The edges and vertices that the faces of a body share. Their keys are the ids of entities, where they have any. */
export interface Network {
  readonly edges: Numbering<Edge>;
  readonly vertices: Numbering<Vector>;
}

export interface EdgeUse {
  readonly edge: number;
  readonly reversed: boolean;
}

/** A list whose members can be found again by a key. */
export class Numbering<Member> {
  readonly list: Member[] = [];
  readonly #keys: number[] = [];
  readonly #numbers = new Map<number, number>();

  find(key: number): number | undefined {
    return this.#numbers.get(key);
  }

  add(key: number, member: Member): number {
    this.#numbers.set(key, this.list.length);
    this.#keys.push(key);
    return this.list.push(member) - 1;
  }

  /** Forgets all that was added since the list had this length. */
  truncate(length: number): void {
    for (const key of this.#keys.splice(length)) this.#numbers.delete(key);
    this.list.length = length;
  }
}
