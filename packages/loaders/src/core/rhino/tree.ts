// The model's tree: the file's layers, their objects, and under each use of a block that block's objects.

import {
  type AssemblyNode,
  type Body,
  BurinError,
  type Edge,
  printable,
  quote,
  type Rgba,
  type Work,
} from "@burin/foundation/core";
import { type Block, type Catalogue, type Item, type Layer, lineageOf } from "./catalogue.js";
import type { Objects } from "./objects.js";

/** A body or a use of a block. Its node depends on the colour that it inherits. */
type Member = { readonly item: Item; readonly isHidden: boolean } & (
  { readonly body: number } | { readonly block: Block; readonly transform: readonly number[] }
);

export interface TreeOptions {
  readonly maxDepth: number;
  readonly onProgress: (share: number) => void;
}

export class Tree {
  readonly bodies: Body[] = [];
  readonly #catalogue: Catalogue;
  readonly #objects: Objects;
  readonly #options: TreeOptions;
  /** Each block's members, and its nodes by the colour that they inherit. */
  readonly #blocks = new Map<Block, { members: Member[]; nodes: Map<string, AssemblyNode[]> }>();
  readonly #open = new Set<Block>();
  #objectsRead = 0;

  constructor(catalogue: Catalogue, objects: Objects, options: TreeOptions) {
    this.#catalogue = catalogue;
    this.#objects = objects;
    this.#options = options;
  }

  /** The nodes of the top layers, and of any objects whose layer is missing. Empty layers have none. */
  *topNodes(): Work<AssemblyNode[]> {
    const itemsOn = new Map<Layer | undefined, Item[]>(this.#catalogue.layers.map((layer) => [layer, []]));
    itemsOn.set(undefined, []);
    for (const item of this.#catalogue.items) itemsOn.get(item.layer)?.push(item);

    const top: AssemblyNode[] = [];
    const contents = new Map<Layer, AssemblyNode[]>();
    const enter = (parent: AssemblyNode[], layer: Layer): AssemblyNode[] => {
      const children = contents.get(layer) ?? [];
      if (!contents.has(layer)) parent.push({ name: layer.name, children, ...(layer.isHidden && HIDDEN) });
      contents.set(layer, children);
      return children;
    };
    for (const [layer, items] of itemsOn) {
      const members = yield* this.#membersOf(items, layer?.name ?? "", ({ isHidden }) => isHidden);
      const nodes = yield* this.#nodesOf(members, undefined);
      const siblings = nodes.length > 0 ? lineageOf(layer).reduceRight(enter, top) : [];
      for (const node of nodes) siblings.push(node);
    }
    return top;
  }

  /** A drawing has thousands of curves without names, so those that look alike share a body. */
  *#membersOf(items: readonly Item[], owner: string, hides: (item: Item) => boolean): Work<Member[]> {
    const members: Member[] = [];
    const wires = new Map<string, Edge[]>();
    for (const item of items) {
      const content = yield* this.#objects.read(item);
      this.#options.onProgress(++this.#objectsRead / this.#objects.count);
      yield;
      if (!content) continue;
      const isHidden = hides(item);
      const addBody = (shape: Omit<Body, "name">): void => {
        const body = { name: item.name || owner, ...shape, ...(item.color && { color: item.color }) };
        members.push({ item, isHidden, body: this.bodies.push(body) - 1 });
      };

      if ("shape" in content) {
        addBody(content.shape);
      } else if ("curve" in content) {
        const look = JSON.stringify([item.name, item.color, item.inheritsColor, isHidden]);
        const edges = wires.get(look) ?? [];
        if (edges.push({ name: item.id, curve: content.curve }) === 1)
          addBody({ kind: "wire", faces: [], edges });
        wires.set(look, edges);
      } else {
        const block = this.#blockFor(item, content.block);
        if (block) members.push({ item, isHidden, block, transform: content.transform });
      }
    }
    return members;
  }

  #blockFor(use: Item, id: string): Block | undefined {
    const block = this.#catalogue.blocks.get(id);
    if (!block) return this.#objects.report(use, "invalid-entity", "Its block is not in the file.");
    if (block.items.length > 0 || block.source === "") return block;
    const message = `The block in "${printable(block.source)}" is left out: it is linked, and not embedded.`;
    return this.#objects.report(use, "missing-file", message);
  }

  *#nodesOf(members: readonly Member[], inherited: Rgba | undefined): Work<AssemblyNode[]> {
    const nodes: AssemblyNode[] = [];
    for (const member of members) {
      const { item } = member;
      const color = item.inheritsColor ? inherited : undefined;
      const visibility = member.isHidden && HIDDEN;
      if ("body" in member) {
        const { body } = member;
        nodes.push({ name: this.bodies[body].name, body, ...(color && { color }), ...visibility });
      } else {
        const { block, transform } = member;
        const children = yield* this.#nodesIn(block, item, color ?? item.color);
        nodes.push({ name: item.name || block.name, transform, children, ...visibility });
      }
    }
    return nodes;
  }

  *#nodesIn(block: Block, use: Item, color: Rgba | undefined): Work<AssemblyNode[]> {
    const { maxDepth } = this.#options;
    const where = this.#objects.where(use);
    if (this.#open.has(block))
      throw new BurinError("malformed-file", `the block ${quote(block.name)} contains itself.`, { where });
    if (this.#open.size >= maxDepth)
      throw new BurinError("limit-exceeded", `blocks nest deeper than maxDepth, ${maxDepth}.`, { where });

    const known = this.#blocks.get(block) ?? {
      members: yield* this.#membersOf(block.items, block.name, isHiddenInBlock),
      nodes: new Map<string, AssemblyNode[]>(),
    };
    this.#blocks.set(block, known);
    const key = known.members.some(({ item }) => item.inheritsColor) ? String(color) : "";
    this.#open.add(block);
    const nodes = known.nodes.get(key) ?? (yield* this.#nodesOf(known.members, color));
    this.#open.delete(block);
    known.nodes.set(key, nodes);
    yield;
    return nodes;
  }
}

const HIDDEN = { hidden: true } as const;

/** In a block an object is under no layer's node, but its layer still hides it. */
function isHiddenInBlock(item: Item): boolean {
  return item.isHidden || lineageOf(item.layer).some(({ isHidden }) => isHidden);
}
