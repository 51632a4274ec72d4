import type { Work } from "@burin/foundation/core";
import type { Attributes, FileObject, Geometry, Handle, List, Rhino3dm } from "./rhino3dm.js";

/** The WebAssembly objects that one reading holds. They are freed in the reverse of the order they came in. */
export class Handles {
  readonly #held: Handle[] = [];
  readonly #rhino: Rhino3dm;

  constructor(rhino: Rhino3dm) {
    this.#rhino = rhino;
  }

  hold<Held extends Handle | null>(handle: Held): Held {
    if (handle) this.#held.push(handle);
    return handle;
  }

  /** An object of the file comes with two more handles, whether they are asked for or not. */
  open(object: FileObject): { attributes: Attributes; geometry: Geometry } {
    return { attributes: this.hold(object.attributes()), geometry: this.hold(object.geometry()) };
  }

  /** Frees what `read` has come to hold, when it is done. */
  within<Result>(read: () => Result): Result {
    const before = this.#held.length;
    const result = read();
    this.free(before);
    return result;
  }

  *during<Result>(work: Work<Result>): Work<Result> {
    const before = this.#held.length;
    const result = yield* work;
    this.free(before);
    return result;
  }

  map<Item extends Handle | null, Result>(list: List<Item>, read: (item: Item) => Result): Result[] {
    const { count } = this.hold(list);
    return Array.from({ length: count }, (_, k) => this.within(() => read(this.hold(list.get(k)))));
  }

  /** As `map`, for a list that may be long. */
  *mapInSteps<Item extends Handle | null, Result>(
    list: List<Item>,
    read: (item: Item, index: number) => Result,
  ): Work<Result[]> {
    const results: Result[] = [];
    for (let k = 0, { count } = this.hold(list); k < count; k++) {
      results.push(this.within(() => read(this.hold(list.get(k)), k)));
      yield;
    }
    return results;
  }

  /** For a module that has trapped, in which freeing would trap again. */
  abandon(): void {
    this.#held.length = 0;
  }

  /** Frees all but the first `kept`. */
  free(kept = 0): void {
    // A table's own `delete` removes a row, and hides the one that all handles inherit.
    const { prototype } = this.#rhino.File3dm;
    for (const handle of this.#held.splice(kept).toReversed()) prototype.delete.call(handle);
  }
}
