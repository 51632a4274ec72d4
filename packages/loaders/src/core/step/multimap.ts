const NONE: readonly never[] = [];

/** Lists of values by the id of an entity. It answers "what refers to this?", which a file does not. */
export class Multimap<Value> {
  readonly #lists = new Map<number, Value[]>();

  add(id: number, value: Value): void {
    const list = this.#lists.get(id);
    if (list) list.push(value);
    else this.#lists.set(id, [value]);
  }

  get(id: number): readonly Value[] {
    return this.#lists.get(id) ?? NONE;
  }

  /** Removes the value that was added last. */
  take(id: number): Value | undefined {
    return this.#lists.get(id)?.pop();
  }
}
