import { Color3 } from "@babylonjs/core/Maths/math.color.js";
import type { Node } from "@babylonjs/core/node.js";
import { createEdges, type Edges } from "@burin/markings";
import { type PickedFace, pickedFace, setAppearance } from "@burin/patches";
import { Slider } from "../page/controls.js";
import { button, element, section } from "../page/element.js";
import type { Assembly } from "./assembly.js";
import { detailsOf } from "./details.js";
import type { Hit } from "./picking.js";
import { Tree } from "./tree.js";

const OUTLINE = {
  color: new Color3(1, 0.45, 0),
  width: 2,
  order: 1,
  silhouettes: true,
  hidden: "faded",
} as const;

/** What is selected, and the two panels that show it: the tree, and its details with what can be done to it. */
export class Selection {
  readonly panels: HTMLElement[];
  readonly #assembly: Assembly;
  readonly #onChanged: () => void;
  readonly #tree: Tree;
  readonly #details = element("div", { role: "status" });
  readonly #hide = button("Hide", () => this.toggleHidden(), "H");
  readonly #isolate = button("Isolate", () => this.toggleIsolated(), "I");
  readonly #showAll = button("Show all", () => this.#assembly.showAll());
  readonly #opacity = new Slider({ label: "Opacity", min: 0.05, max: 1, step: 0.05 }, 1, (opacity) =>
    this.#assembly.setOpacity(this.node ?? this.#assembly.top, opacity),
  );
  #node: Node | undefined;
  #face: PickedFace | undefined;
  #outline: Edges | undefined;

  constructor(assembly: Assembly, onChanged: () => void) {
    this.#assembly = assembly;
    this.#onChanged = onChanged;
    this.#tree = new Tree(assembly, (node) => this.select(node));
    const actions = element("div", { className: "buttons" }, this.#hide, this.#isolate, this.#showAll);
    this.panels = [
      section("Assembly", this.#tree.element),
      section("Selection", this.#details, this.#opacity.row, actions),
    ];
    assembly.onChangedObservable.add(() => this.#showActions());
    this.select(undefined);
  }

  get node(): Node | undefined {
    return this.#node;
  }

  /** Selects the nearest hit, or the one behind a translucent part that is selected already. */
  pick(hits: readonly Hit[]): void {
    const current = hits.findIndex(({ mesh }) => mesh === this.#node);
    const isSeen =
      current >= 0 && hits.slice(0, current + 1).every(({ mesh }) => this.#assembly.opacityOf(mesh) < 1);
    const hit = hits.at(isSeen ? (current + 1) % hits.length : 0);
    this.select(hit?.mesh, hit);
  }

  select(node: Node | undefined, hit?: Hit): void {
    const face = pickedFace(hit?.pick);
    const details = node && detailsOf(this.#assembly, node, hit?.point, face);
    if (this.#face) setAppearance(this.#face, null);
    if (face) setAppearance(face, { highlight: true });
    this.#outline?.dispose();
    this.#outline = node && !face && node !== this.#assembly.top ? createEdges(node, OUTLINE) : undefined;
    [this.#node, this.#face] = [node, face];

    const rows = details?.flatMap(([term, value]) => [element("dt", {}, term), element("dd", {}, value)]);
    this.#details.replaceChildren(
      rows
        ? element("dl", {}, ...rows)
        : element("p", { className: "quiet" }, "Click a face, or a part in the tree."),
    );
    this.#showActions();
    this.#tree.select(node);
    this.#onChanged();
  }

  toggleHidden(): void {
    if (this.#node) this.#assembly.show(this.#node, !this.#node.isEnabled());
  }

  toggleIsolated(): void {
    this.#assembly.isolate(this.#assembly.isolated === this.#node ? undefined : this.#node);
  }

  #showActions(): void {
    const [node, { isolated, hidesAny, top }] = [this.#node, this.#assembly];
    Object.assign(this.#hide, {
      disabled: !node,
      textContent: node?.isEnabled() === false ? "Show" : "Hide",
    });
    Object.assign(this.#isolate, {
      disabled: !node,
      ariaPressed: String(node !== undefined && node === isolated),
    });
    this.#showAll.disabled = !hidesAny;
    this.#opacity.show(this.#assembly.opacityOf(node ?? top));
  }
}
