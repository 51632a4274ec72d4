import type { Rgba } from "@burin/foundation/core";
import { saturated } from "../algebra.js";
import type { Draw, Plan } from "../plan.js";
import { isAtOrBefore, layersOf } from "../rules/layers.js";

/** A fragment that is drawn, at the depth that the device gives it. */
export interface Drawn {
  readonly draw: Draw;
  readonly depth: number;
  color(probe?: number): Rgba;
}

/** What a sample shows of its fragments, which come in drawing order. The colour is multiplied by alpha. */
export function composite<T extends Drawn>(
  fragments: readonly T[],
  plan: Plan,
  probe = 0,
): { color: Rgba; front: T | undefined } {
  let color = over([0, 0, 0, 0], plan.background);
  let front: T | undefined;
  for (let first = 0, end = 1; first < fragments.length; end++) {
    if (fragments[end]?.draw.group === fragments[first].draw.group) continue;
    const { opaque, blended } = depthTested(fragments.slice(first, end), plan);
    if (opaque) color = over(color, opaque.color(probe), 1);
    const layers =
      plan.translucency === "sorted"
        ? layersOf(blended.map((fragment) => ({ depth: fragment.depth, color: fragment.color(probe) })))
        : blended.map((fragment) => fragment.color(probe));
    for (const layer of layers)
      color = over(color, layer, plan.compensatesDensity ? 1 - Math.sqrt(1 - layer[3]) : layer[3]);
    front =
      blended.reduce((nearest, next) => (nearest && nearest.depth < next.depth ? nearest : next), opaque) ??
      front;
    first = end;
  }
  return { color, front };
}

/** Of one group's fragments, the opaque one that is left showing, and the translucent ones that are blended over it. */
function depthTested<T extends Drawn>(
  group: readonly T[],
  { translucency }: Plan,
): { opaque: T | undefined; blended: T[] } {
  let written = 1;
  const pass = (isTranslucent: boolean, writesDepth?: boolean): T[] =>
    group.filter(({ draw, depth }) => {
      if (draw.isTranslucent !== isTranslucent) return false;
      const isVisible =
        isTranslucent && translucency === "sorted" ? isAtOrBefore(depth, written) : depth <= written;
      if (draw.depthTest === (isVisible ? "hidden" : "visible")) return false;
      if (writesDepth ?? draw.writesDepth) written = depth;
      return draw.writesColor;
    });

  const opaque = pass(false).at(-1);
  if (translucency === "three-pass") return { opaque, blended: [...pass(true, false), ...pass(true, true)] };
  return { opaque, blended: translucency === "sorted" ? pass(true, false) : pass(true) };
}

/** α · source + (1 − α) · destination */
function over(destination: Rgba, source: Rgba, opacity = source[3]): Rgba {
  const alpha = saturated(opacity);
  const blend = (value: number, channel: number): number =>
    alpha * saturated(value) + (1 - alpha) * destination[channel];
  return [blend(source[0], 0), blend(source[1], 1), blend(source[2], 2), blend(1, 3)];
}
