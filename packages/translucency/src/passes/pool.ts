/** Things kept from frame to frame by a key, and disposed of once they lie idle. */
export class Pool<Item extends { dispose?(): void }> {
  readonly #entries = new Map<string, { item: Item; idleFrames: number }>();

  has(key: string): boolean {
    return this.#entries.has(key);
  }

  take(key: string, create: () => Item): Item {
    const item = this.#entries.get(key)?.item ?? create();
    this.#entries.set(key, { item, idleFrames: 0 });
    return item;
  }

  /** Call once a frame. */
  age(): void {
    for (const entry of this.#entries.values()) entry.idleFrames++;
  }

  /** Disposes of what has not been taken for at least so many frames: by default, of everything. */
  release(idleFrames = 0): void {
    for (const [key, entry] of this.#entries) {
      if (entry.idleFrames < idleFrames) continue;
      entry.item.dispose?.();
      this.#entries.delete(key);
    }
  }
}
