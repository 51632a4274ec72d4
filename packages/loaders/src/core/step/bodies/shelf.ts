import type { Body, Rgba, Work } from "@burin/foundation/core";
import type { Geometry } from "../geometry/geometry.js";
import type { Entity } from "../part21/entity.js";
import type { Styles } from "../styles.js";
import { readBody } from "./body.js";
import { Triangles } from "./triangles.js";

/** Puts a file's bodies into the model's list, each once, and remembers which entities they were made of. */
export class Shelf {
  readonly #bodies: Body[];
  readonly #styles: Styles;
  readonly #onFace: () => void;
  readonly #triangles = new Triangles();
  /** By the id of an item. Undefined for one that gave no face. */
  readonly #numbers = new Map<number, number | undefined>();
  /** By the number of a body. */
  readonly #sources = new Map<number, { item: number; faceIds: readonly number[] }>();

  constructor(bodies: Body[], styles: Styles, onFace: () => void) {
    this.#bodies = bodies;
    this.#styles = styles;
    this.#onFace = onFace;
  }

  get isEmpty(): boolean {
    return this.#sources.size === 0;
  }

  has(item: number): boolean {
    return this.#numbers.has(item);
  }

  /** Notes that an item is accounted for, though it is no body of the model. */
  pass(item: number): void {
    if (!this.has(item)) this.#numbers.set(item, undefined);
  }

  /** The number of an item's body, if it has a face that can be read. The name and colour are for one without. */
  *add(item: Entity, geometry: Geometry, name: string, color?: Rgba): Work<number | undefined> {
    if (this.has(item.id)) return this.#numbers.get(item.id);
    this.pass(item.id);
    const { problems } = item.file.options;
    const problemCount = problems.length;
    const { body, faceIds } = yield* readBody(item, {
      geometry,
      styles: this.#styles,
      triangles: this.#triangles,
      name,
      color,
      onFace: this.#onFace,
    });
    if (faceIds.length === 0) {
      if (problems.length === problemCount) throw item.error("it has no faces.");
      return undefined;
    }
    const number = this.#bodies.push(body) - 1;
    this.#numbers.set(item.id, number);
    this.#sources.set(number, { item: item.id, faceIds });
    return number;
  }

  nameOf(body: number): string {
    return this.#bodies[body].name;
  }

  itemOf(body: number): number | undefined {
    return this.#sources.get(body)?.item;
  }

  faceIdsOf(body: number): readonly number[] {
    return this.#sources.get(body)?.faceIds ?? [];
  }

  /** The number of a copy of a body whose faces have these colours, by their ids, if it has any of those faces. */
  withFaceColors(number: number, colors: ReadonlyMap<number, Rgba>): number | undefined {
    const source = this.#sources.get(number);
    if (!source?.faceIds.some((id) => colors.has(id))) return undefined;
    const body = this.#bodies[number];
    const bodyColor = colors.get(source.item);
    const faces = body.faces.map((face, k) => {
      const color = colors.get(source.faceIds[k]) ?? bodyColor;
      return color ? { ...face, color } : face;
    });
    const copy = this.#bodies.push({ ...body, faces }) - 1;
    this.#sources.set(copy, source);
    return copy;
  }
}
