// The parts that are placed in a part. A file has three ways to say so, and some say it in two at once.

import type { Work } from "@burin/foundation/core";
import { type Affine, checkPlacement, invert } from "../../geometry/affine.js";
import { Multimap } from "../multimap.js";
import type { Entity } from "../part21/entity.js";
import type { Held } from "./contents.js";
import type { Part, Usage } from "./products.js";
import type { Spaces } from "./spaces.js";
import type { Survey } from "./survey.js";

/** A part in its parent's space. */
export interface Child {
  readonly part: Part;
  readonly transform: Affine | undefined;
  /** The entities that put it there. */
  readonly ids: readonly number[];
}

export function* childrenOf(
  parent: Part,
  mapped: readonly Held[],
  { file, products, spaces }: Survey,
): Work<Child[]> {
  const children: Child[] = [];
  const add = (read: () => Child): void =>
    file.attempt(() => {
      const child = read();
      if (child.transform) checkPlacement(child.transform, file.entity(child.ids[0]));
      children.push(child);
    });

  const unclaimed = new Set<Held>();
  const byTarget = new Multimap<Held>();
  for (const held of mapped.toReversed()) {
    file.attempt(() => {
      byTarget.add(targetOf(held.item).id, held);
      unclaimed.add(held);
    });
    yield;
  }

  for (const usage of parent.usages) {
    // A mapped item of the child's shape says the same as the use, and is not a second copy.
    let held: Held | undefined;
    for (const id of usage.child.representations.keys()) held ??= byTarget.take(id);
    if (held) unclaimed.delete(held);
    add(() => usedChild(usage, parent, spaces, held));
    yield;
  }

  for (const { item, holder } of mapped.filter((held) => unclaimed.has(held))) {
    add(() => ({
      part: products.partOf(targetOf(item), parent),
      transform: spaces.holderFromMapped(item, holder),
      ids: [item.id],
    }));
    yield;
  }

  for (const id of parent.representations.keys()) {
    for (const relationship of products.placedIn.get(id)) {
      add(() => {
        const isReversed = relationship.ref(3) !== id;
        const part = products.partOf(relationship.entity(isReversed ? 3 : 2), parent);
        return { part, transform: parentFromChild(relationship, isReversed, spaces), ids: [relationship.id] };
      });
      yield;
    }
  }
  return children;
}

function usedChild(usage: Usage, parent: Part, spaces: Spaces, held: Held | undefined): Child {
  const { id, child: part, relationship, representation } = usage;
  if (relationship) {
    // The child's representation should come first, but some exporters put the assembly's there.
    const [first, second] = [relationship.ref(2), relationship.ref(3)];
    const fit = (inner: number, outer: number): number =>
      Number(part.representations.has(inner)) + Number(parent.representations.has(outer));
    const transform = parentFromChild(relationship, fit(second, first) > fit(first, second), spaces);
    return { part, transform, ids: [id, relationship.id, ...(held ? [held.item.id] : [])] };
  }
  const own = representation?.entities(1).find(({ type }) => type === "MAPPED_ITEM");
  const mapping = own && representation ? { item: own, holder: representation } : held;
  if (!mapping) return { part, transform: undefined, ids: [id] };
  return {
    part,
    transform: spaces.holderFromMapped(mapping.item, mapping.holder),
    ids: [id, mapping.item.id],
  };
}

function parentFromChild(relationship: Entity, isReversed: boolean, spaces: Spaces): Affine | undefined {
  const transform = spaces.secondFromFirst(relationship);
  return transform && isReversed ? invert(transform) : transform;
}

function targetOf(mappedItem: Entity): Entity {
  return mappedItem.entity(1, "REPRESENTATION_MAP").entity(1);
}
