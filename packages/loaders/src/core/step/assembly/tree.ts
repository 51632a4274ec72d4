// Turns a file's parts into nodes. A part is read once, and its placements share its children and its bodies.

import type { AssemblyNode, Body, Rgba, Work } from "@burin/foundation/core";
import { type Affine, checkPlacement, compose, toMatrix } from "../../geometry/affine.js";
import { isFace } from "../bodies/forms.js";
import { Shelf } from "../bodies/shelf.js";
import { shellsOf } from "../bodies/shells.js";
import { readTransform } from "../geometry/placements.js";
import type { Entity } from "../part21/entity.js";
import { Styles } from "../styles.js";
import { childrenOf } from "./children.js";
import { type Contents, contentsOf, isLinkedToExact } from "./contents.js";
import { PlacementColors } from "./placement-colors.js";
import type { Part } from "./products.js";
import type { Survey } from "./survey.js";

export interface TreeOptions {
  /** For what has no name. */
  readonly name: string;
  /** The model's, which this file's are added to. */
  readonly bodies: Body[];
  /** The roots of other files, for the parts that are kept there. */
  readonly external: ReadonlyMap<Part, AssemblyNode>;
  readonly onProgress: (share: number) => void;
}

/** The node of a file's one top part, or a group of them all. */
export function* buildTree(survey: Survey, options: TreeOptions): Work<AssemblyNode> {
  const { file, products } = survey;
  const styles = yield* Styles.read(file);
  const faceCount = Math.max(1, file.count("FACE") + file.count("TESSELLATED_FACE"));
  let facesRead = 0;
  const shelf = new Shelf(options.bodies, styles, () =>
    options.onProgress(Math.min(1, ++facesRead / faceCount)),
  );
  const colors = yield* PlacementColors.read(file, styles, products, shelf);
  return yield* new Tree({ ...survey, ...options, styles, shelf, colors }).root();
}

interface Sources extends Survey, TreeOptions {
  readonly styles: Styles;
  readonly shelf: Shelf;
  readonly colors: PlacementColors;
}

interface Branch {
  readonly node: AssemblyNode;
  /** The levels of parts from this one down. */
  readonly height: number;
}

class Tree {
  readonly #sources: Sources;
  readonly #branches = new Map<Part, Branch>();
  readonly #placed = new Set<Part>();
  readonly #path = new Set<Part>();

  constructor(sources: Sources) {
    this.#sources = sources;
  }

  *root(): Work<AssemblyNode> {
    const { file, products, shelf, stubs, name } = this.#sources;
    for (const part of products.parts.values()) yield* this.#branch(part);

    // A file without products has loose representations, or not even those.
    const loose: Entity[] = [];
    if (shelf.isEmpty && stubs.size === 0)
      yield* file.forEach("SHAPE_REPRESENTATION", (shape) => loose.push(shape));
    for (const shape of loose) {
      if (!products.isOwned(shape) && !shape.is("DRAUGHTING_MODEL"))
        yield* this.#branch(products.partOf(shape));
    }

    const tops: AssemblyNode[] = [];
    for (const [part, { node }] of this.#branches) if (!this.#placed.has(part)) tops.push(node);
    const children = tops
      .filter((node) => node.body !== undefined || node.children?.length)
      .concat(yield* this.#strays());
    if (children.length === 1) return children[0];
    return children.length === 0 && tops.length === 1 ? tops[0] : { name, children };
  }

  /** Bodies that no shape holds are the model if nothing else is, and otherwise have no place in it. */
  *#strays(): Work<AssemblyNode[]> {
    const { file, shelf, name } = this.#sources;
    for (const type of ["CONSTRUCTIVE_GEOMETRY_REPRESENTATION", "DRAUGHTING_MODEL"] as const)
      yield* file.forEach(type, (representation) => representation.refs(1).forEach((id) => shelf.pass(id)));

    const strays: Entity[] = [];
    for (const type of ["MANIFOLD_SOLID_BREP", "SHELL_BASED_SURFACE_MODEL"] as const) {
      yield* file.forEach(type, (item) => {
        if (shelf.has(item.id)) return;
        if (!shelf.isEmpty) throw item.error("it is a body that no product's shape holds, and is left out.");
        strays.push(item);
      });
    }
    const nodes: AssemblyNode[] = [];
    for (const item of strays) yield* this.#addBody(nodes, { item }, name);
    return nodes;
  }

  *#branch(part: Part): Work<Branch> {
    const { file } = this.#sources;
    const { maxDepth } = file.options;
    let branch = this.#branches.get(part);
    if (this.#path.has(part)) throw file.error(part.id, "the assembly contains itself.");
    if (this.#path.size + (branch?.height ?? 1) > maxDepth)
      throw file.error(part.id, `the assembly nests deeper than maxDepth, ${maxDepth}.`, "limit-exceeded");
    if (!branch) {
      this.#path.add(part);
      branch = yield* this.#grow(part);
      this.#path.delete(part);
      this.#branches.set(part, branch);
    }
    yield;
    return branch;
  }

  *#grow(part: Part): Work<Branch> {
    const { file, styles, colors, external } = this.#sources;
    const name = part.name ?? this.#sources.name;
    const contents =
      this.#sources.contents.get(part) ?? (yield* contentsOf(file, part.representations.values()));
    const children = yield* this.#bodies(part, contents, name);
    const [only] = children;
    let height = 1;
    // A part whose placement cannot be read is a problem, and must not turn up as a root.
    for (const { child } of part.usages) this.#placed.add(child);
    for (const child of yield* childrenOf(part, contents.mapped, this.#sources)) {
      this.#placed.add(child.part);
      const branch = yield* this.#branch(child.part);
      const color = child.ids.map((id) => styles.colorOf(id)).find(Boolean);
      children.push(colors.apply(placed(branch.node, child.transform, color), child.ids));
      height = Math.max(height, branch.height + 1);
    }
    const isOneBody = children.length === 1 && only && !only.transform;
    const node = external.get(part) ?? (isOneBody ? only : { name, children });
    return { node: { ...node, name: part.name ?? node.name }, height };
  }

  *#bodies(part: Part, { exact, tessellated }: Contents, name: string): Work<AssemblyNode[]> {
    const { file, shelf, styles } = this.#sources;
    const nodes: AssemblyNode[] = [];
    for (const held of exact) yield* this.#addBody(nodes, held, name);

    // The features of an assembly are pieces of its parts, and a lone face is a datum or a region, not a body.
    const { exact: ofAspects } = yield* contentsOf(
      file,
      part.usages.length === 0 ? part.aspects.values() : [],
    );
    const features = ofAspects.filter(({ item }) => !shelf.has(item.id) && !isFace(item));
    const drawn = new Set(features.length > 0 ? nodes.flatMap(({ body = -1 }) => shelf.faceIdsOf(body)) : []);
    for (const held of features) {
      const isNew = file.attempt(() =>
        shellsOf(held.item, styles).every(({ members }) => !members.some((id) => drawn.has(id))),
      );
      if (isNew) yield* this.#addBody(nodes, held, name);
      else shelf.pass(held.item.id);
    }

    const hasExact = nodes.length > 0;
    for (const held of tessellated) {
      if (!hasExact) yield* this.#addBody(nodes, held, name);
      else if (file.attempt(() => !isLinkedToExact(held.item)))
        file.report(
          held.item.error("its triangles are taken to repeat the part's exact shape, and are left out."),
        );
    }
    return nodes;
  }

  *#addBody(
    nodes: AssemblyNode[],
    { item, holder }: { item: Entity; holder?: Entity },
    name: string,
  ): Work<void> {
    const { file, shelf, spaces, styles } = this.#sources;
    yield;
    try {
      const geometry = spaces.geometryOf(holder);
      const { original, transform } = originalOf(item, geometry.units.length);
      if (transform) checkPlacement(transform, item);
      const body = yield* shelf.add(original, geometry, name, holder && styles.colorOf(holder.id));
      if (body === undefined) return;
      const color = original === item ? undefined : styles.colorOf(item.id);
      nodes.push(placed({ name: item.name ?? shelf.nameOf(body), body }, transform, color));
    } catch (error) {
      file.report(error);
    }
  }
}

/** A node of its own for one placement of something that has no transform. */
function placed(node: AssemblyNode, transform: Affine | undefined, color: Rgba | undefined): AssemblyNode {
  return { ...node, ...(transform && { transform: toMatrix(transform) }), ...(color && { color }) };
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
