import { AbstractMesh } from "@babylonjs/core/Meshes/abstractMesh.js";
import { TransformNode } from "@babylonjs/core/Meshes/transformNode.js";
import { Observable } from "@babylonjs/core/Misc/observable.js";
import type { Node } from "@babylonjs/core/node.js";
import { ModelRoot, setAppearance } from "@burin/patches";
import { clamp, type LinkEntries, readList, readNumber } from "../link.js";

/** A model's tree, and what the user has hidden, isolated or made translucent in it. */
export class Assembly {
  readonly onChangedObservable = new Observable<void>();
  readonly root: AbstractMesh;
  /** Its axes and units are the file's. */
  readonly space: Node;
  /** The first node of the file's own. */
  readonly top: Node;
  readonly meshes: readonly AbstractMesh[];
  readonly #hiddenByFile: ReadonlySet<Node>;
  readonly #hidden: Set<Node>;
  readonly #opacities = new Map<Node, number>();
  #isolated: Node | undefined;
  #baseOpacity: number | undefined;

  constructor(root: AbstractMesh) {
    this.root = root;
    this.space = root instanceof ModelRoot ? root.getChildren()[0] : root;
    this.top = root instanceof ModelRoot ? this.space.getChildren()[0] : root;
    this.meshes = root.getChildMeshes().filter((mesh) => mesh.getTotalVertices() > 0);
    this.#hiddenByFile = new Set(root.getDescendants(false, (node) => !node.isEnabled(false)));
    this.#hidden = new Set(this.#hiddenByFile);
  }

  get isolated(): Node | undefined {
    return this.#isolated;
  }

  /** Whether "Show all" has anything to undo. */
  get hidesAny(): boolean {
    return this.#hidden.size > 0 || this.#isolated !== undefined;
  }

  /** The meshes that are drawn, at and below a node. */
  shownMeshes(node = this.top): AbstractMesh[] {
    return this.meshes.filter((mesh) => mesh.isEnabled() && mesh.isVisible && isWithin(mesh, node));
  }

  show(node: Node, isShown: boolean): void {
    if (isShown) this.#reveal(node);
    else this.#hidden.add(node);
    if (isShown && !this.#survivesIsolation(node)) this.#isolated = undefined;
    this.#apply();
  }

  /** Undefined ends it. */
  isolate(node: Node | undefined): void {
    this.#isolated = node;
    if (node) this.#reveal(node);
    this.#apply();
  }

  showAll(): void {
    this.#hidden.clear();
    this.isolate(undefined);
  }

  /** As it is drawn: the user's, the style's or the file's. */
  opacityOf(node: Node): number {
    return (
      this.#chosenOpacity(node) ?? (node instanceof AbstractMesh ? node.material?.alpha : undefined) ?? 1
    );
  }

  /** For the node and all below it. */
  setOpacity(node: Node, opacity: number): void {
    for (const other of this.#opacities.keys()) if (isWithin(other, node)) this.#opacities.delete(other);
    this.#opacities.set(node, opacity);
    this.#apply();
  }

  /** For whatever has no opacity of the user's. Undefined leaves that as the file has it. */
  setBaseOpacity(opacity: number | undefined): void {
    if (opacity === this.#baseOpacity) return;
    this.#baseOpacity = opacity;
    this.#apply();
  }

  /** The node and those above it, from the top down. */
  lineOf(node: Node): Node[] {
    return node === this.top || !node.parent ? [node] : [...this.lineOf(node.parent), node];
  }

  writeLink(): LinkEntries {
    const list = (nodes: Iterable<Node>, but: ReadonlySet<Node>): string =>
      [...nodes]
        .filter((node) => !but.has(node))
        .map((node) => this.#pathOf(node))
        .join();
    return {
      hide: list(this.#hidden, this.#hiddenByFile),
      show: list(this.#hiddenByFile, this.#hidden),
      isolate: this.#isolated && this.#pathOf(this.#isolated),
      opacity: Array.from(this.#opacities, ([node, opacity]) => `${this.#pathOf(node)}:${opacity}`).join(),
    };
  }

  readLink(query: URLSearchParams): void {
    const nodesIn = (key: string): Node[] =>
      readList(query.get(key)).flatMap((path) => this.#nodeAt(path) ?? []);
    for (const node of nodesIn("hide")) this.#hidden.add(node);
    for (const node of nodesIn("show")) this.#hidden.delete(node);
    [this.#isolated] = nodesIn("isolate");
    for (const [path, text] of readList(query.get("opacity")).map((item) => item.split(":"))) {
      const [node, opacity] = [this.#nodeAt(path), readNumber(text)];
      if (node && opacity !== undefined) this.#opacities.set(node, clamp(opacity, 0, 1));
    }
    this.#apply();
  }

  /** Numbered as a parts list is: the top is 0, its children 1, 2 and so on, and theirs 1.1, 1.2. */
  #pathOf(node: Node): string {
    const line = this.lineOf(node);
    return (
      line
        .slice(1)
        .map((child, k) => childrenOf(line[k]).indexOf(child) + 1)
        .join(".") || "0"
    );
  }

  #nodeAt(path: string): Node | undefined {
    if (path === "0") return this.top;
    return path
      .split(".")
      .reduce<Node | undefined>((node, place) => node && childrenOf(node)[Number(place) - 1], this.top);
  }

  #reveal(node: Node): void {
    for (const above of this.lineOf(node)) this.#hidden.delete(above);
  }

  #survivesIsolation(node: Node): boolean {
    return !this.#isolated || isWithin(node, this.#isolated) || isWithin(this.#isolated, node);
  }

  #chosenOpacity(node: Node | null): number | undefined {
    return node ? (this.#opacities.get(node) ?? this.#chosenOpacity(node.parent)) : this.#baseOpacity;
  }

  #apply(): void {
    for (const node of [this.top, ...this.top.getDescendants()]) {
      const isEnabled = !this.#hidden.has(node) && this.#survivesIsolation(node);
      if (isEnabled !== node.isEnabled(false)) node.setEnabled(isEnabled);
    }
    for (const mesh of this.meshes) {
      const opacity = this.#chosenOpacity(mesh);
      if (this.root instanceof ModelRoot) setAppearance(mesh, { opacity });
      else mesh.visibility = opacity ?? 1;
      // In glTF a mesh may have children, and stays enabled when one of them is isolated.
      mesh.isVisible = !this.#isolated || isWithin(mesh, this.#isolated);
    }
    this.onChangedObservable.notifyObservers();
  }
}

export function childrenOf(node: Node): Node[] {
  return node.getChildren((child) => child instanceof TransformNode);
}

export function nameOf(node: Node): string {
  return node.name?.trim() || "Unnamed";
}

function isWithin(node: Node, other: Node): boolean {
  return node === other || node.isDescendantOf(other);
}
