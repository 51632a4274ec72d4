// Pass 1 is Babylon's own opaque pass. Pass 2 blends every translucent surface that it leaves visible. Pass 3
// blends them again while writing depth, so that at each pixel none can follow the nearest.

import { drawSubMesh, type Surface } from "../passes/draw-submesh.js";
import { COMPENSATION } from "../passes/material-rewrite.js";
import type { Variants } from "../passes/variants.js";
import { isPremultiplied } from "../support.js";

/** Draws passes 2 and 3. The surfaces in `compensated` must have that variant ready. */
export function drawThreePass(
  surfaces: readonly Surface[],
  compensated: ReadonlySet<Surface>,
  variants: Variants,
): void {
  for (const writesDepth of [false, true]) {
    for (const surface of surfaces) {
      const { subMesh, material } = surface;
      const draw = (): void => drawSubMesh(surface, { writesDepth, blendsAsMaterial: true });
      if (!compensated.has(surface)) {
        draw();
        continue;
      }
      variants.with(subMesh, material, COMPENSATION, (wrapper, effect) => {
        effect.getEngine().enableEffect(wrapper);
        effect.setFloat4("burinSurface", Number(isPremultiplied(material)), 0, 0, 0);
        draw();
      });
    }
  }
}
