import type { Rgba } from "@burin/foundation/core";
import { clamp } from "../algebra.js";

/** Surfaces coincide within one step of a 24-bit depth buffer at the near plane, rising to 16 at the far one. */
export function isAtOrBefore(depth: number, layerDepth: number): boolean {
  return (depth - layerDepth) * 2 ** 24 <= 1 + 15 * layerDepth ** 2;
}

export interface Layer {
  readonly depth: number;
  readonly color: Rgba;
}

/** The colours to blend at a pixel, from back to front. Fragments that coincide make one layer. */
export function layersOf(fragments: readonly Layer[]): Rgba[] {
  const groups: Layer[][] = [];
  for (const fragment of fragments.toSorted((a, b) => a.depth - b.depth)) {
    const group = groups.at(-1);
    if (group && isAtOrBefore(fragment.depth, group[0].depth)) group.push(fragment);
    else groups.push([fragment]);
  }
  return groups.map((group) => mixed(group.map(({ color }) => color))).toReversed();
}

/** Like dyes in one film: it lets through what all of them would, and each tints it by its optical density. */
function mixed(colors: readonly Rgba[]): Rgba {
  if (colors.length === 1) return colors[0];
  const passed = colors.map((color) => clamp(1 - color[3], 2 ** -12, 1));
  const allPassed = passed.reduce((product, share) => product * share);
  if (allPassed === 1) return [0, 0, 0, 0];
  const mean = (channel: number): number =>
    colors.reduce((sum, color, k) => sum + clamp(color[channel], 0, 1) * Math.log2(passed[k]), 0) /
    Math.log2(allPassed);
  return [mean(0), mean(1), mean(2), 1 - allPassed];
}
