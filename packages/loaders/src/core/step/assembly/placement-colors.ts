// Colours that hold for one placement only. Nodes are shared, so the path down to that placement is copied.

import type { AssemblyNode, Rgba, Work } from "@burin/foundation/core";
import type { Shelf } from "../bodies/shelf.js";
import { Multimap } from "../multimap.js";
import type { Entity } from "../part21/entity.js";
import type { ExchangeFile } from "../part21/exchange-file.js";
import type { Styles } from "../styles.js";
import type { Products } from "./products.js";

interface Rule {
  /** The ids of the uses, relationships or mapped items on the way to the placement, in any order. */
  readonly path: readonly number[];
  /** By the id of the item that each is for. */
  readonly colors: Map<number, Rgba>;
}

export class PlacementColors {
  readonly #shelf: Shelf;
  /** Under each id of its path. */
  readonly #rules = new Multimap<Rule>();
  /** The ids that a node which is on some rule's path goes by. */
  readonly #ids = new Map<AssemblyNode, readonly number[]>();

  static *read(file: ExchangeFile, styles: Styles, products: Products, shelf: Shelf): Work<PlacementColors> {
    const colors = new PlacementColors(shelf);
    const byPath = new Map<string, Rule>();
    for (const style of styles.contextual) {
      file.attempt(() => {
        const context = style.context.map((id) => file.entity(id));
        const path = context.flatMap((entity) => stepsOf(entity, products));
        let rule = byPath.get(path.join());
        if (!rule) {
          rule = { path, colors: new Map() };
          byPath.set(path.join(), rule);
          for (const id of new Set(path)) colors.#rules.add(id, rule);
        }
        rule.colors.set(style.item, style.color);
        // A draughting model is a saved view, whose colours are not the product's.
        if (path.length === 0 && !context.some((entity) => entity.is("DRAUGHTING_MODEL")))
          styles.generalize(style);
      });
      yield;
    }
    return colors;
  }

  private constructor(shelf: Shelf) {
    this.#shelf = shelf;
  }

  /** A placement that goes by these ids, with the colours of the rules whose paths start at it. */
  apply(placement: AssemblyNode, ids: readonly number[]): AssemblyNode {
    const rules = new Set(ids.flatMap((id) => this.#rules.get(id)));
    if (rules.size === 0) return placement;
    this.#ids.set(placement, ids);
    let node = placement;
    // The longer path is the more particular, and so has the last word.
    for (const rule of [...rules].toSorted((a, b) => a.path.length - b.path.length))
      node = this.#follow(node, rule.path, rule) ?? node;
    return node;
  }

  #follow(node: AssemblyNode, path: readonly number[], rule: Rule): AssemblyNode | undefined {
    const ids = this.#ids.get(node) ?? [];
    const rest = path.filter((id) => !ids.includes(id));
    if (rest.length === path.length) return undefined;
    // A style for an axis or a representation, which are no surfaces, is meant for the whole placement.
    if (rest.length === 0)
      return (
        this.#paint(node, rule, new Map()) ?? this.#change(node, { color: [...rule.colors.values()].at(-1) })
      );
    const { children = [] } = node;
    for (const [k, child] of children.entries()) {
      const painted = this.#follow(child, rest, rule);
      if (painted) return this.#change(node, { children: children.with(k, painted) });
    }
    return undefined;
  }

  /** Colours the bodies and faces that a rule names, wherever they are under a node. Undefined if none is. */
  #paint(
    node: AssemblyNode,
    rule: Rule,
    done: Map<AssemblyNode, AssemblyNode | undefined>,
  ): AssemblyNode | undefined {
    if (node.body !== undefined) {
      const body = this.#shelf.withFaceColors(node.body, rule.colors);
      if (body !== undefined) return this.#change(node, { body });
      const color = rule.colors.get(this.#shelf.itemOf(node.body) ?? -1);
      return color && this.#change(node, { color });
    }
    if (!done.has(node)) {
      const before = node.children ?? [];
      const children = before.map((child) => this.#paint(child, rule, done) ?? child);
      done.set(
        node,
        children.some((child, k) => child !== before[k]) ? this.#change(node, { children }) : undefined,
      );
    }
    return done.get(node);
  }

  #change(node: AssemblyNode, changes: Partial<AssemblyNode>): AssemblyNode {
    const copy = { ...node, ...changes };
    this.#ids.set(copy, this.#ids.get(node) ?? []);
    return copy;
  }
}

/** The placements that an entity in a style's context stands for. Exporters name them in all of these ways. */
function stepsOf(entity: Entity, products: Products): number[] {
  const through = (other: Entity): number[] => entity.file.descend(other, () => stepsOf(other, products));
  if (entity.type === "SPECIFIED_HIGHER_USAGE_OCCURRENCE")
    return [...through(entity.entity(6)), entity.ref(7)];
  if (entity.type === "CONTEXT_DEPENDENT_SHAPE_REPRESENTATION") return [entity.ref(0)];
  if (entity.is("PROPERTY_DEFINITION")) return through(entity.entity(2));
  const usage = products.usageOfShape.get(entity.id);
  if (usage) return through(usage);
  const isPlacement =
    entity.is("NEXT_ASSEMBLY_USAGE_OCCURRENCE") ||
    entity.is("REPRESENTATION_RELATIONSHIP_WITH_TRANSFORMATION") ||
    entity.is("MAPPED_ITEM");
  return isPlacement ? [entity.id] : [];
}
