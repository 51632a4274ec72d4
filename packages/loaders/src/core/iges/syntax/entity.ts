import { BurinError, type ErrorCode, type Vector } from "@burin/foundation/core";
import type { IgesFile } from "./iges-file.js";
import type { Parameter } from "./parameters.js";

/** What an entity's two cards in the directory say of it. A pointer of 0 leads nowhere. */
export interface Entry {
  /** The number of its first card, which is how others point to it. */
  readonly id: number;
  readonly type: number;
  readonly form: number;
  /** The number of its first card of parameters, and how many it has. */
  readonly firstCard: number;
  readonly cardCount: number;
  readonly transform: number;
  /** One of the eight standard colours, or the negated pointer to a definition. */
  readonly color: number;
  readonly isBlanked: boolean;
  /** Whether it exists only as a part of another entity. */
  readonly isDependent: boolean;
  /** Whether it belongs in the model's space, and is no annotation, construction aid or curve of parameters. */
  readonly isModel: boolean;
}

/** One entity. Its parameters are counted from 1, as in the standard, and each getter throws if one is amiss. */
export class Entity {
  readonly file: IgesFile;
  readonly entry: Entry;
  #parameters: readonly Parameter[] | undefined;

  constructor(file: IgesFile, entry: Entry) {
    this.file = file;
    this.entry = entry;
  }

  get type(): number {
    return this.entry.type;
  }

  get form(): number {
    return this.entry.form;
  }

  /** How the model's faces and edges call it. */
  get tag(): string {
    return `D${this.entry.id}`;
  }

  /** The first is its type once more. */
  get parameters(): readonly Parameter[] {
    return (this.#parameters ??= this.file.parametersOf(this));
  }

  /** Lets go of its parameters, which take many times the memory of their text. */
  forget(): void {
    this.#parameters = undefined;
  }

  /** A blank one is 0, or the `fallback`. With that, it may be missing from the list's end too. */
  number(index: number, fallback?: number): number {
    const { parameters } = this;
    const value = parameters[index] ?? fallback ?? (index < parameters.length ? 0 : undefined);
    if (typeof value === "number" && Number.isFinite(value)) return value;
    throw this.error(`its parameter ${index} is ${value === undefined ? "missing" : "not a number"}.`);
  }

  numbers(first: number, count: number): number[] {
    if (first + count > this.parameters.length)
      throw this.error("it has fewer parameters than its counts call for.");
    const values: number[] = [];
    for (let k = 0; k < count; k++) values.push(this.number(first + k));
    return values;
  }

  vector(first: number): Vector {
    return [this.number(first), this.number(first + 1), this.number(first + 2)];
  }

  /** Of items that it lists, and so no more than its parameters. */
  count(index: number): number {
    const count = this.number(index);
    if (Number.isInteger(count) && count >= 0 && count < this.parameters.length) return count;
    throw this.error(`its parameter ${index} counts ${count} items, which it does not have.`);
  }

  /** The places of `count` items, each of which takes `stride` parameters. */
  places(countAt: number, first = countAt + 1, stride = 1): number[] {
    const places: number[] = [];
    for (let k = 0, count = this.count(countAt); k < count; k++) places.push(first + k * stride);
    return places;
  }

  text(index: number): string {
    const value = this.parameters[index];
    return typeof value === "string" ? value.trim() : "";
  }

  /** What a parameter points to, which must be of one of the `types` if any are given. */
  entity(index: number, ...types: number[]): Entity {
    const pointer = this.number(index);
    const target = this.file.entity(pointer);
    if (!target) throw this.error(`it refers to D${pointer}, which is not in the file.`);
    if (types.length === 0 || types.includes(target.type)) return target;
    throw this.error(
      `it refers to ${target.tag}, which is of type ${target.type} and not ${types.join(" or ")}.`,
    );
  }

  /** The same, for a pointer that may be 0. */
  optional(index: number, ...types: number[]): Entity | undefined {
    return this.number(index, 0) === 0 ? undefined : this.entity(index, ...types);
  }

  get where(): string {
    return `${this.file.name}, ${this.tag} (type ${this.type})`;
  }

  error(message: string, code: ErrorCode = "malformed-file"): BurinError {
    return new BurinError(code, message, { where: this.where });
  }
}
