import type { Node } from "@babylonjs/core/node.js";
import { element } from "../page/element.js";
import { type Assembly, childrenOf, nameOf } from "./assembly.js";

/** A node with more children than this lists them so many at a time. */
const PAGE = 200;

/** The assembly as a tree widget. Only open nodes have rows, so its size does not matter. */
export class Tree {
  readonly element = element("div", { role: "tree", ariaLabel: "Assembly" });
  readonly #assembly: Assembly;
  readonly #onSelect: (node: Node) => void;
  /** How many children each open node lists. */
  readonly #open = new Map<Node, number>();
  #rows = new Map<Node, HTMLElement>();
  #selected: Node | undefined;

  constructor(assembly: Assembly, onSelect: (node: Node) => void) {
    this.#assembly = assembly;
    this.#onSelect = onSelect;
    // Down to the first node that branches, and one further if that is little.
    let level = [assembly.top];
    for (let rows = 0; level.length > 0 && (rows === 0 || rows + level.flatMap(childrenOf).length <= 24);) {
      for (const node of level) this.#open.set(node, PAGE);
      level = level.flatMap(childrenOf);
      rows += level.length;
    }
    this.#rebuild();
    assembly.onChangedObservable.add(() => this.#refresh());
  }

  /** Opens the way to a node, and marks it. */
  select(node: Node | undefined): void {
    this.#selected = node;
    if (node && !this.#rows.has(node)) {
      const line = this.#assembly.lineOf(node);
      line.slice(0, -1).forEach((above, k) => {
        const place = childrenOf(above).indexOf(line[k + 1]);
        this.#open.set(above, Math.max(this.#open.get(above) ?? PAGE, place + 1));
      });
      this.#rebuild();
    }
    this.#refresh();
    // Only the list scrolls: on a phone, scrollIntoView would move the page.
    const [row, list] = [node && this.#rows.get(node), this.element.parentElement];
    if (!row || !list) return;
    const [inner, outer] = [row, list].map((box) => box.getBoundingClientRect());
    list.scrollTop += Math.min(0, inner.top - outer.top) + Math.max(0, inner.bottom - outer.bottom);
  }

  #rebuild(): void {
    const hadFocus = this.element.contains(document.activeElement);
    const rows = document.createDocumentFragment();
    this.#rows = new Map();
    const add = (node: Node, depth: number): void => {
      const children = childrenOf(node);
      const listed = children.slice(0, this.#open.get(node) ?? 0);
      rows.append(this.#createRow(node, depth, children.length > 0));
      for (const child of listed) add(child, depth + 1);
      if (listed.length === 0 || listed.length === children.length) return;
      const more = itemAt(
        depth + 1,
        element("span", { className: "twisty" }),
        `${children.length - listed.length} more…`,
      );
      more.addEventListener("focus", () => {
        this.#open.set(node, listed.length + PAGE);
        this.#onSelect(children[listed.length]);
      });
      rows.append(more);
    };
    add(this.#assembly.top, 0);
    this.element.replaceChildren(rows);
    this.#refresh();
    if (hadFocus) this.#rows.get(this.#selected ?? this.#assembly.top)?.focus();
  }

  #refresh(): void {
    const stop = this.#selected && this.#rows.has(this.#selected) ? this.#selected : this.#assembly.top;
    for (const [node, row] of this.#rows) {
      const isShown = node.isEnabled();
      Object.assign(row, {
        ariaSelected: String(node === this.#selected),
        ariaChecked: String(isShown),
        tabIndex: node === stop ? 0 : -1,
      });
      row.classList.toggle("unseen", !isShown);
      for (const box of row.querySelectorAll("input")) box.checked = isShown;
    }
  }

  #createRow(node: Node, depth: number, hasChildren: boolean): HTMLElement {
    const twisty = element("span", { className: "twisty", ariaHidden: "true" });
    const box = element("input", { type: "checkbox", tabIndex: -1, ariaHidden: "true", title: "Shown" });
    const row = itemAt(
      depth,
      twisty,
      element("span", { className: "name", title: nameOf(node) }, nameOf(node)),
      box,
    );
    if (hasChildren) row.ariaExpanded = String(this.#open.has(node));
    row.addEventListener("click", ({ target }) => {
      if (target === box) this.#assembly.show(node, box.checked);
      else this.#onSelect(node);
      if (target === twisty) this.#setOpen(node, !this.#open.has(node));
    });
    row.addEventListener("keydown", (event) => this.#press(event.key, node, row) && event.preventDefault());
    this.#rows.set(node, row);
    return row;
  }

  #setOpen(node: Node, isOpen: boolean): void {
    if (isOpen) this.#open.set(node, PAGE);
    else this.#open.delete(node);
    this.#rebuild();
  }

  /** The keys that WAI-ARIA gives a tree. Returns whether it was one of them. */
  #press(key: string, node: Node, row: HTMLElement): boolean {
    const goTo = (other: Element | null | undefined): void => {
      if (!(other instanceof HTMLElement)) return;
      other.focus();
      other.click();
    };
    const isOpen = row.ariaExpanded === "true";
    const actions: Record<string, () => void> = {
      ArrowDown: () => goTo(row.nextElementSibling),
      ArrowUp: () => goTo(row.previousElementSibling),
      Home: () => goTo(this.element.firstElementChild),
      End: () => goTo(this.element.lastElementChild),
      ArrowRight: () => (isOpen ? goTo(row.nextElementSibling) : this.#setOpen(node, true)),
      ArrowLeft: () =>
        isOpen ? this.#setOpen(node, false) : goTo(node.parent && this.#rows.get(node.parent)),
      Enter: () => this.#onSelect(node),
      " ": () => this.#assembly.show(node, !node.isEnabled()),
    };
    if (Object.hasOwn(actions, key)) actions[key]();
    return Object.hasOwn(actions, key);
  }
}

function itemAt(depth: number, ...children: (HTMLElement | string)[]): HTMLElement {
  const item = element("div", { role: "treeitem", ariaLevel: String(depth + 1), tabIndex: -1 }, ...children);
  item.style.setProperty("--depth", String(depth));
  return item;
}
