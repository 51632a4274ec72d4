import { quote } from "@burin/foundation";

/** The parts of a scene that the picture leaves out or only approximates. */
export class Omissions {
  readonly #notes = new Set<string>();

  /** Notes each feature of `owner` that is in use. */
  note(owner: { name: string } | undefined, features: Record<string, unknown>): void {
    for (const [feature, isInUse] of Object.entries(features)) {
      if (isInUse) this.#notes.add(`${owner ? quote(owner.name) : "The scene"}: ${feature}`);
    }
  }

  list(): string[] {
    return [...this.#notes];
  }
}
