/** Union-find over integers. Each set is known by its smallest member. */
export class DisjointSets {
  readonly #parents = new Map<number, number>();

  find(member: number): number {
    let root = member;
    for (let parent; (parent = this.#parents.get(root)) !== undefined;) root = parent;
    if (root !== member) this.#parents.set(member, root);
    return root;
  }

  join(first: number, second: number): void {
    const a = this.find(first);
    const b = this.find(second);
    if (a !== b) this.#parents.set(Math.max(a, b), Math.min(a, b));
  }

  /** Every member that is not the smallest of its set. */
  followers(): Iterable<number> {
    return this.#parents.keys();
  }
}
