import { BurinError } from "@burin/foundation/core";
import type { Compiled, RecordName } from "./compiled.js";

const PAGE_BYTES = 2 ** 16;

/** All that 32-bit WebAssembly can address, less a page, so that the end is an address too. */
export const MOST_BYTES = 2 ** 32 - PAGE_BYTES;

/** Addresses start above 0, which is null. */
const FIRST_ADDRESS = 1024;

/** Four lanes are read at once, so up to this much past the end of an array. */
const SLACK_BYTES = 16;

export type ArrayType =
  Float64ArrayConstructor | Float32ArrayConstructor | Int32ArrayConstructor | Uint8ArrayConstructor;

/** A number or an address, a flag, or up to four lanes. What is left out is zero. */
export type Fields = Record<string, number | boolean | readonly number[] | undefined>;

/** Writes one picture's records and arrays into the module's memory. Only it grows the memory, and only between steps. */
export class Store {
  /** Where the next thing goes. Setting it back frees all that was written since. */
  top = FIRST_ADDRESS;
  readonly #memory: WebAssembly.Memory;
  readonly #layouts: Compiled["layouts"];
  #view: DataView;

  constructor(memory: WebAssembly.Memory, layouts: Compiled["layouts"]) {
    this.#memory = memory;
    this.#layouts = layouts;
    this.#view = new DataView(memory.buffer);
  }

  get buffer(): ArrayBufferLike {
    return this.#view.buffer;
  }

  /** The bytes keep what they held. */
  reserve(bytes: number, alignment = 16): number {
    const address = Math.ceil(this.top / alignment) * alignment;
    this.top = address + bytes;
    const lacking = this.top + SLACK_BYTES - this.buffer.byteLength;
    if (lacking > 0) this.#grow(lacking);
    return address;
  }

  zeroed(bytes: number, alignment?: number): number {
    const address = this.reserve(bytes, alignment);
    new Uint8Array(this.buffer, address, bytes).fill(0);
    return address;
  }

  array(Type: ArrayType, values: ArrayLike<number>): number {
    const address = this.reserve(values.length * Type.BYTES_PER_ELEMENT);
    this.fill(address, Type, values);
    return address;
  }

  /** For the few numbers of a matrix or a plane, this is far quicker than a typed array. */
  numbers(bytesEach: 4 | 8, values: ArrayLike<number>): number {
    const address = this.reserve(bytesEach * values.length);
    for (let k = 0; k < values.length; k++) {
      if (bytesEach === 4) this.#view.setFloat32(address + 4 * k, values[k], true);
      else this.#view.setFloat64(address + 8 * k, values[k], true);
    }
    return address;
  }

  fill(address: number, Type: ArrayType, values: ArrayLike<number>): void {
    new Type(this.#memory.buffer, address, values.length).set(values);
  }

  /** Records one after another. Gives the address of the first. */
  records(name: RecordName, records: readonly Fields[], alignment?: number): number {
    const stride = Math.ceil(this.#layouts[name].size / 16) * 16;
    const start = this.zeroed(stride * records.length, alignment);
    records.forEach((fields, index) => this.update(name, start + stride * index, fields));
    return start;
  }

  /** Sets fields that were left at zero. */
  update(name: RecordName, record: number, fields: Fields): void {
    const view = this.#view;
    const layout = this.#layouts[name].fields;
    for (const field in fields) {
      const value = fields[field];
      if (!value) continue;
      const { offset, type } = layout[field];
      const at = record + offset;
      if (typeof value === "object")
        value.forEach((part, lane) => view.setFloat32(at + 4 * lane, part, true));
      else if (type === "bool") view.setUint8(at, Number(value));
      else if (type === "f32") view.setFloat32(at, Number(value), true);
      else if (type === "f64") view.setFloat64(at, Number(value), true);
      else view.setUint32(at, Number(value), true);
    }
  }

  /** A whole number or a flag. */
  read(name: RecordName, record: number, field: string): number {
    const { offset, type } = this.#layouts[name].fields[field];
    return type === "bool"
      ? this.#view.getUint8(record + offset)
      : this.#view.getUint32(record + offset, true);
  }

  #grow(lacking: number): void {
    const { byteLength } = this.buffer;
    // Growing is slow, and pages cost nothing until they are touched.
    const bytes = Math.max(lacking, Math.min(byteLength / 2, MOST_BYTES - byteLength));
    try {
      this.#memory.grow(Math.ceil(bytes / PAGE_BYTES));
    } catch (cause) {
      throw outOfMemory(cause);
    }
    this.#view = new DataView(this.#memory.buffer);
  }
}

export function outOfMemory(cause?: unknown): BurinError {
  return new BurinError(
    "limit-exceeded",
    "The picture needs more memory than WebAssembly can have here, which is 4 GiB at most.",
    { cause },
  );
}
