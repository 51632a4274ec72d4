// The space of each representation: its units, and how one is placed in another.

import type { Work } from "@burin/foundation/core";
import { type Affine, compose, invert } from "../../geometry/affine.js";
import type { Units } from "../../geometry/parameters.js";
import { Geometry } from "../geometry/geometry.js";
import { readTransform } from "../geometry/placements.js";
import { MILLIMETRES_AND_RADIANS, readUnits } from "../geometry/units.js";
import type { Entity } from "../part21/entity.js";
import type { ExchangeFile } from "../part21/exchange-file.js";

export class Spaces {
  /** Those of the file's first context. They stand in where a context assigns none. */
  #defaults: Units | undefined;
  readonly #byUnits = new Map<string, Geometry>();
  readonly #byRepresentation = new Map<number, Geometry>();
  readonly #byContext = new Map<number, Geometry>();
  readonly #items = new Map<number, Set<number>>();

  static *read(file: ExchangeFile): Work<Spaces> {
    const spaces = new Spaces();
    yield* file.forEach("GLOBAL_UNIT_ASSIGNED_CONTEXT", (context) => {
      spaces.#defaults ??= readUnits(context, MILLIMETRES_AND_RADIANS);
    });
    return spaces;
  }

  get hasUnits(): boolean {
    return this.#defaults !== undefined;
  }

  /** The reader of geometry in a representation's units, or in the file's. */
  geometryOf(representation?: Entity): Geometry {
    const defaults = this.#defaults ?? MILLIMETRES_AND_RADIANS;
    if (!representation) return this.#geometryIn(defaults);
    return remember(this.#byRepresentation, representation.id, () => {
      const geometry = representation.file.attempt(() => {
        const context = representation.entity(2);
        return remember(this.#byContext, context.id, () => this.#geometryIn(readUnits(context, defaults)));
      });
      return geometry ?? this.#geometryIn(defaults);
    });
  }

  /** From the space of a relationship's first representation into that of its second. */
  secondFromFirst(relationship: Entity): Affine | undefined {
    if (!relationship.is("REPRESENTATION_RELATIONSHIP_WITH_TRANSFORMATION")) return undefined;
    const [first, second, transformation] = [2, 3, 4].map((attribute) => relationship.entity(attribute));
    if (transformation.type !== "ITEM_DEFINED_TRANSFORMATION") return this.#transform(transformation, second);

    // Its items should come in the order of the representations. Which of those lists each tells if they do.
    const items = [transformation.entity(2), transformation.entity(3)];
    const agreement = ([from, to]: Entity[]): number =>
      Number(this.#lists(first, from)) + Number(this.#lists(second, to));
    const [from, to] = agreement(items.toReversed()) > agreement(items) ? items.toReversed() : items;
    return compose(this.#transform(to, second), invert(this.#transform(from, first)));
  }

  /** From the space of the representation that an item maps into that of the one that holds the item. */
  holderFromMapped(item: Entity, holder: Entity): Affine {
    const source = item.entity(1, "REPRESENTATION_MAP");
    const origin = this.#transform(source.entity(0), source.entity(1));
    return compose(this.#transform(item.entity(2), holder), invert(origin));
  }

  #transform(placement: Entity, representation: Entity): Affine {
    return readTransform(placement, this.geometryOf(representation).units.length);
  }

  #lists(representation: Entity, item: Entity): boolean {
    return remember(this.#items, representation.id, () => new Set(representation.refs(1))).has(item.id);
  }

  #geometryIn(units: Units): Geometry {
    return remember(this.#byUnits, `${units.length} ${units.angle}`, () => new Geometry(units));
  }
}

function remember<Key, Value>(known: Map<Key, Value>, key: Key, make: () => Value): Value {
  const value = known.get(key) ?? make();
  known.set(key, value);
  return value;
}
