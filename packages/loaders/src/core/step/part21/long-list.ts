const BLOCK_BITS = 16;
const BLOCK = 2 ** BLOCK_BITS;

/** A list of numbers in blocks. An array of millions would hold up the thread whenever it is copied to grow. */
export class LongList {
  length = 0;
  readonly #blocks: number[][] = [];

  push(value: number): void {
    (this.#blocks[this.length++ >>> BLOCK_BITS] ??= []).push(value);
  }

  get(index: number): number {
    return this.#blocks[index >>> BLOCK_BITS][index & (BLOCK - 1)];
  }
}
