// Which products a file has, which shapes belong to each, and which is used in which. The file states all of
// this from the far end, in entities that nothing refers to, so it is gathered before anything is drawn.

import type { Work } from "@burin/foundation/core";
import { Multimap } from "../multimap.js";
import type { Entity } from "../part21/entity.js";
import type { ExchangeFile } from "../part21/exchange-file.js";

/** A product, or a shape that is placed like one. */
export interface Part {
  readonly id: number;
  readonly name: string | undefined;
  /** By id. Together they are its shape, in one space. */
  readonly representations: Map<number, Entity>;
  /** The representations of its features, which may repeat pieces of its shape. */
  readonly aspects: Map<number, Entity>;
  readonly usages: Usage[];
}

/** One use of a part in an assembly. */
export interface Usage {
  readonly id: number;
  readonly child: Part;
  /** Between the child's representation and the assembly's, if that is how it is placed. */
  relationship?: Entity;
  /** The shape of this use, if it has one: a placement, or a mapped item. */
  representation?: Entity;
}

type Claimed = Pick<ReadonlySet<number>, "has">;

export class Products {
  /** By the id of a product definition. */
  readonly parts = new Map<number, Part>();
  /** For a representation, the relationships that place others in it outside any assembly. */
  readonly placedIn = new Multimap<Entity>();
  /** For a representation that is the shape of a use, that use's entity. */
  readonly usageOfShape = new Map<number, Entity>();
  readonly #file: ExchangeFile;
  readonly #usages = new Map<number, Usage>();
  readonly #owners = new Map<number, Part>();
  readonly #looseParts = new Map<number, Part>();
  /** Representations that are declared to share a space. */
  readonly #joined = new Multimap<Entity>();

  static *read(file: ExchangeFile): Work<Products> {
    const products = new Products(file);
    const placing = new Set<number>();
    yield* file.forEach("PRODUCT_DEFINITION", (definition) => products.#addPart(definition));
    yield* file.forEach("NEXT_ASSEMBLY_USAGE_OCCURRENCE", (usage) => products.#addUsage(usage));
    yield* file.forEach("SHAPE_DEFINITION_REPRESENTATION", (link) => products.#addShape(link));
    yield* file.forEach("CONTEXT_DEPENDENT_SHAPE_REPRESENTATION", (link) => {
      const relationship = link.entity(0, "REPRESENTATION_RELATIONSHIP");
      const usage = products.#usages.get(link.entity(1).ref(2));
      if (!usage) return;
      usage.relationship ??= relationship;
      placing.add(relationship.id);
    });
    yield* file.forEach("SHAPE_REPRESENTATION_RELATIONSHIP", (relationship) => {
      if (!placing.has(relationship.id)) products.#addRelationship(relationship);
    });
    const claimed = new Set(products.#owners.keys());
    for (const part of products.parts.values()) {
      products.#spread(part, claimed);
      products.#join(part.aspects, claimed);
      yield;
    }
    return products;
  }

  private constructor(file: ExchangeFile) {
    this.#file = file;
  }

  isOwned(representation: Entity): boolean {
    return this.#owners.has(representation.id);
  }

  /** The part that a representation stands for when it is placed in `parent`. One is made if no product has it. */
  partOf(representation: Entity, parent?: Part): Part {
    const { id } = representation;
    const owner = this.#owners.get(id);
    if (owner && owner !== parent) return owner;
    let part = this.#looseParts.get(id);
    if (!part) {
      part = {
        id,
        name: representation.name,
        representations: new Map([[id, representation]]),
        aspects: new Map(),
        usages: [],
      };
      this.#looseParts.set(id, part);
      this.#spread(part, this.#owners);
    }
    return part;
  }

  #addPart(definition: Entity): void {
    const name = this.#file.attempt(() => {
      const product = definition.entity(2).entity(2, "PRODUCT");
      return product.text(1).trim() || product.name;
    });
    const { id } = definition;
    this.parts.set(id, { id, name, representations: new Map(), aspects: new Map(), usages: [] });
  }

  #addUsage(entity: Entity): void {
    const [parent, child] = [3, 4].map((attribute) => this.parts.get(entity.ref(attribute)));
    if (!parent || !child) throw entity.error("it does not join two product definitions.");
    const usage = { id: entity.id, child };
    parent.usages.push(usage);
    this.#usages.set(entity.id, usage);
  }

  #addShape(link: Entity): void {
    const property = link.entity(0);
    if (!property.is("PROPERTY_DEFINITION") || !link.has(1)) return;
    const subject = property.entity(2);
    const representation = link.entity(1);
    if (!isShape(representation)) return;

    if (subject.type === "SHAPE_ASPECT")
      this.parts.get(subject.entity(2).ref(2))?.aspects.set(representation.id, representation);
    else if (subject.is("ASSEMBLY_COMPONENT_USAGE")) {
      const usage = this.#usages.get(subject.id);
      if (usage) usage.representation ??= representation;
      this.usageOfShape.set(representation.id, subject);
    } else {
      const part = this.parts.get(subject.id);
      part?.representations.set(representation.id, representation);
      if (part && !this.isOwned(representation)) this.#owners.set(representation.id, part);
    }
  }

  #addRelationship(relationship: Entity): void {
    const [first, second] = [relationship.entity(2), relationship.entity(3)];
    if (!isShape(first) || !isShape(second)) return;
    if (relationship.is("REPRESENTATION_RELATIONSHIP_WITH_TRANSFORMATION")) {
      const isReversed =
        this.isOwned(first) && !this.isOwned(second) && this.#joined.get(second.id).length === 0;
      this.placedIn.add(isReversed ? first.id : second.id, relationship);
    } else {
      this.#joined.add(first.id, second);
      this.#joined.add(second.id, first);
    }
  }

  #spread(part: Part, claimed: Claimed): void {
    this.#join(part.representations, claimed);
    for (const id of part.representations.keys()) if (!this.#owners.has(id)) this.#owners.set(id, part);
  }

  /** Adds every representation that is joined to one of these, short of those that others have claimed. */
  #join(representations: Map<number, Entity>, claimed: Claimed): void {
    for (const id of representations.keys()) {
      for (const other of this.#joined.get(id))
        if (!claimed.has(other.id)) representations.set(other.id, other);
    }
  }
}

/** Annotations and construction geometry come in representations of their own. */
function isShape(representation: Entity): boolean {
  return !representation.is("DRAUGHTING_MODEL") && !representation.is("CONSTRUCTIVE_GEOMETRY_REPRESENTATION");
}
