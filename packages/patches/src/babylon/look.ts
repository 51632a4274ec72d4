import type { Color3 } from "@babylonjs/core/Maths/math.color.js";
import type { Node } from "@babylonjs/core/node.js";
import type { Rgba } from "@burin/foundation";

/** How a sub-assembly, a part or a face is drawn. What is left out is as for the node above, or as in the model. */
export interface Appearance {
  color?: Color3 | undefined;
  /** From 0 to 1. */
  opacity?: number | undefined;
  /** What is hidden cannot be picked either. */
  isVisible?: boolean | undefined;
  /** Tints it and makes it glow: in orange, or in a colour of your choice. */
  highlight?: boolean | Color3 | undefined;
}

/** What has been set on one node. */
export interface Styling {
  /** The colour that the model's assembly gives this placement, in place of its body's and faces'. */
  modelColor?: Rgba | undefined;
  appearance?: Appearance | undefined;
  readonly faces: Map<number, Appearance>;
}

/** All that decides how one placement is drawn, beside its body. */
export interface Look {
  /** The same for placements that look alike. */
  readonly key: string;
  readonly modelColor: Rgba | undefined;
  readonly appearance: Appearance;
  readonly faces: ReadonlyMap<number, Appearance>;
}

const stylings = new WeakMap<Node, Styling>();

/** The node's own, to read or to change. */
export function stylingOf(node: Node): Styling {
  let styling = stylings.get(node);
  if (!styling) stylings.set(node, (styling = { faces: new Map() }));
  return styling;
}

export function copyStyling(from: Node, to: Node): void {
  const styling = stylings.get(from);
  if (styling) stylings.set(to, { ...styling, faces: new Map(styling.faces) });
}

/** Each property comes from the nearest node that sets it. */
export function lookOf(placement: Node): Look {
  let appearance: Appearance = {};
  for (let node: Node | null = placement; node; node = node.parent) {
    const above = stylings.get(node)?.appearance;
    if (above) appearance = { ...above, ...appearance };
  }
  const { modelColor, faces: ownFaces = [] } = stylings.get(placement) ?? {};
  const faces = [...ownFaces].toSorted(([a], [b]) => a - b);
  const key = JSON.stringify([modelColor, appearance, faces], KEY_ORDER);
  return { key, modelColor, appearance, faces: new Map(faces) };
}

/** So that the order in which properties were set makes no difference. */
const KEY_ORDER = ["color", "opacity", "isVisible", "highlight", "r", "g", "b"];
