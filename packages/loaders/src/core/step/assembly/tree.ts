// Turns a file's parts into nodes. A part is read once, and its placements share its children and its bodies.

import type { AssemblyNode, Work } from "@burin/foundation/core";
import { faceIdsOf } from "../bodies/body.js";
import type { Shelf } from "../bodies/shelf.js";
import { type Affine, compose, invert, toMatrix } from "../geometry/affine.js";
import type { Geometry } from "../geometry/geometry.js";
import { readTransform } from "../geometry/placements.js";
import { Multimap } from "../multimap.js";
import type { Entity } from "../part21/entity.js";
import type { ExchangeFile } from "../part21/exchange-file.js";
import type { Styles } from "../styles.js";
import { type Contents, contentsOf, type Held, isLinkedToExact } from "./contents.js";
import type { PlacementColors } from "./placement-colors.js";
import type { Part, Products, Usage } from "./products.js";
import type { Spaces } from "./spaces.js";

export interface Sources {
  readonly file: ExchangeFile;
  readonly products: Products;
  readonly spaces: Spaces;
  readonly styles: Styles;
  readonly shelf: Shelf;
  readonly colors: PlacementColors;
  /** What the representations of each product hold. */
  readonly contents: ReadonlyMap<Part, Contents>;
  /** The roots of other files, for the parts that are kept there. */
  readonly external: ReadonlyMap<Part, AssemblyNode>;
  /** For what has no name. */
  readonly name: string;
}

/** A part in its parent's space, and the entities that put it there. */
interface Placement {
  readonly child: Part;
  readonly transform: Affine | undefined;
  readonly ids: readonly number[];
}

export class Tree {
  readonly #sources: Sources;
  readonly #nodes = new Map<Part, AssemblyNode>();
  readonly #placed = new Set<Part>();
  readonly #path = new Set<Part>();

  constructor(sources: Sources) {
    this.#sources = sources;
  }

  /** The node of the file's one top part, or a group of them all. */
  *root(): Work<AssemblyNode> {
    const { file, products, shelf, external, name } = this.#sources;
    const parts = [...products.parts.values()];
    for (const part of parts) yield* this.#node(part);

    // A file without products has loose representations, or not even those.
    const loose: Entity[] = [];
    if (shelf.isEmpty && external.size === 0)
      yield* file.forEach("SHAPE_REPRESENTATION", (shape) => loose.push(shape));
    for (const shape of loose) {
      if (products.isOwned(shape) || shape.is("DRAUGHTING_MODEL")) continue;
      yield* this.#node(parts[parts.push(products.partOf(shape)) - 1]);
    }

    const tops = parts
      .filter((part) => !this.#placed.has(part))
      .flatMap((part) => this.#nodes.get(part) ?? []);
    const children = [
      ...tops.filter((node) => node.body !== undefined || node.children?.length),
      ...(yield* this.#strays()),
    ];
    if (children.length === 1) return children[0];
    return children.length === 0 && tops.length === 1 ? tops[0] : { name, children };
  }

  /** Solids that no shape holds are the model if nothing else is, and otherwise have no place in it. */
  *#strays(): Work<AssemblyNode[]> {
    const { file, shelf, spaces, name } = this.#sources;
    const solids: Entity[] = [];
    yield* file.forEach("CONSTRUCTIVE_GEOMETRY_REPRESENTATION", (construction) => {
      for (const item of construction.entities(1)) shelf.pass(item);
    });
    yield* file.forEach("MANIFOLD_SOLID_BREP", (solid) => {
      if (shelf.has(solid)) return;
      if (!shelf.isEmpty) throw solid.error("it is a solid that no product's shape holds, and is left out.");
      solids.push(solid);
    });
    const nodes: AssemblyNode[] = [];
    for (const solid of solids) nodes.push(...(yield* this.#body(solid, spaces.geometryOf(), name)));
    return nodes;
  }

  *#node(part: Part): Work<AssemblyNode> {
    const known = this.#nodes.get(part);
    if (known) return known;
    const { file, styles, colors, external } = this.#sources;
    const { maxDepth } = file.options;
    if (this.#path.has(part)) throw file.error(part.id, "the assembly contains itself.");
    if (this.#path.size >= maxDepth)
      throw file.error(part.id, `the assembly nests deeper than maxDepth, ${maxDepth}.`, "limit-exceeded");
    this.#path.add(part);

    const name = part.name ?? this.#sources.name;
    const contents =
      this.#sources.contents.get(part) ?? (yield* contentsOf(file, part.representations.values()));
    const children = yield* this.#bodies(part, contents, name);
    const isOneBody = children.length === 1 && !children[0].transform;
    for (const { child, transform, ids } of yield* this.#placements(part, contents)) {
      this.#placed.add(child);
      const color = ids.map((id) => styles.colorOf(id)).find(Boolean);
      const node = {
        ...(yield* this.#node(child)),
        ...(transform && { transform: toMatrix(transform) }),
        ...(color && { color }),
      };
      children.push(colors.apply(node, ids));
      yield;
    }

    const node = {
      ...(external.get(part) ?? (isOneBody && children.length === 1 ? children[0] : { children })),
      name,
    };
    this.#path.delete(part);
    this.#nodes.set(part, node);
    return node;
  }

  *#bodies(part: Part, { exact, tessellated }: Contents, name: string): Work<AssemblyNode[]> {
    const { file, spaces, shelf } = this.#sources;
    const nodes: AssemblyNode[] = [];
    const read = ({ item, holder }: Held): Work<AssemblyNode[]> =>
      this.#body(item, spaces.geometryOf(holder), name, holder);
    for (const held of exact) nodes.push(...(yield* read(held)));

    const features = (yield* contentsOf(file, part.aspects)).exact.filter(({ item }) => !shelf.has(item));
    const drawn = new Set(features.length > 0 ? nodes.flatMap(({ body = -1 }) => shelf.faceIdsOf(body)) : []);
    for (const held of features) {
      const isRepeat = file.attempt(() =>
        faceIdsOf(held.item, this.#sources.styles).some((id) => drawn.has(id)),
      );
      if (isRepeat === false) nodes.push(...(yield* read(held)));
      else shelf.pass(held.item);
    }

    const hasExact = nodes.length > 0;
    for (const held of tessellated) {
      if (!hasExact) nodes.push(...(yield* read(held)));
      else if (file.attempt(() => isLinkedToExact(held.item)) === false)
        file.report(
          held.item.error("its triangles are taken to repeat the part's exact shape, and are left out."),
        );
    }
    return nodes;
  }

  /** The node of an item's body, or none if it cannot be read. */
  *#body(item: Entity, geometry: Geometry, name: string, holder?: Entity): Work<AssemblyNode[]> {
    const { file, shelf, styles } = this.#sources;
    try {
      const { original, transform } = originalOf(item, geometry.units.length);
      const body = yield* shelf.add(original, geometry, name, holder && styles.colorOf(holder.id));
      if (body === undefined) return [];
      const color = original === item ? undefined : styles.colorOf(item.id);
      const node = { name: item.name ?? shelf.nameOf(body), body };
      return [{ ...node, ...(transform && { transform: toMatrix(transform) }), ...(color && { color }) }];
    } catch (error) {
      file.report(error);
      return [];
    }
  }

  *#placements(part: Part, { mapped }: Contents): Work<Placement[]> {
    const { file, products, spaces } = this.#sources;
    const placements: Placement[] = [];
    const add = (read: () => Placement): void => {
      const placement = file.attempt(read);
      if (placement) placements.push(placement);
    };

    // A use may be placed by a mapped item instead of by a relationship, or as well, and is drawn once.
    const unclaimed = new Set(mapped);
    const byTarget = new Multimap<Held>();
    for (const held of mapped.toReversed()) {
      if (!file.attempt(() => (byTarget.add(targetOf(held.item).id, held), true))) unclaimed.delete(held);
      yield;
    }
    for (const usage of part.usages) {
      this.#placed.add(usage.child);
      let held: Held | undefined;
      for (const id of usage.child.representations.keys()) held ??= byTarget.take(id);
      if (held) unclaimed.delete(held);
      add(() => this.#placementOf(usage, part, held));
      yield;
    }
    for (const { item, holder } of unclaimed) {
      add(() => ({
        child: products.partOf(targetOf(item), part),
        transform: spaces.holderFromMapped(item, holder),
        ids: [item.id],
      }));
      yield;
    }
    for (const id of part.representations.keys()) {
      for (const relationship of products.placedIn.get(id)) {
        add(() => {
          const isReversed = relationship.ref(3) !== id;
          const child = products.partOf(relationship.entity(isReversed ? 3 : 2), part);
          return { child, transform: this.#across(relationship, isReversed), ids: [relationship.id] };
        });
        yield;
      }
    }
    return placements;
  }

  #placementOf({ id, child, relationship, representation }: Usage, parent: Part, held?: Held): Placement {
    if (relationship) {
      // The child's representation should come first, but some exporters put the assembly's there.
      const [first, second] = [relationship.ref(2), relationship.ref(3)];
      const fit = (inner: number, outer: number): number =>
        Number(child.representations.has(inner)) + Number(parent.representations.has(outer));
      const transform = this.#across(relationship, fit(second, first) > fit(first, second));
      return { child, transform, ids: [id, relationship.id] };
    }
    const own = representation?.entities(1).find(({ type }) => type === "MAPPED_ITEM");
    const mapping = own && representation ? { item: own, holder: representation } : held;
    if (!mapping) return { child, transform: undefined, ids: [id] };
    const transform = this.#sources.spaces.holderFromMapped(mapping.item, mapping.holder);
    return { child, transform, ids: [id, mapping.item.id] };
  }

  #across(relationship: Entity, isReversed: boolean): Affine | undefined {
    const transform = this.#sources.spaces.secondFromFirst(relationship);
    return transform && isReversed ? invert(transform) : transform;
  }
}

function targetOf(mappedItem: Entity): Entity {
  return mappedItem.entity(1, "REPRESENTATION_MAP").entity(1);
}

/** The item that another is a moved copy of, or else the item itself. */
function originalOf(item: Entity, scale: number): { original: Entity; transform?: Affine } {
  if (item.is("REPOSITIONED_TESSELLATED_ITEM"))
    return { original: item, transform: readTransform(item.entity(item.length - 1), scale) };
  if (item.type !== "SOLID_REPLICA") return { original: item };
  const { original, transform } = item.file.descend(item.entity(1), (parent) => originalOf(parent, scale));
  const outer = readTransform(item.entity(2), scale);
  return { original, transform: transform ? compose(outer, transform) : outer };
}
