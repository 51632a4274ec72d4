// Pass 1 is Babylon's own opaque pass. Pass 2 blends every translucent surface that it leaves visible. Pass 3
// blends them again while writing depth, so that at each pixel none can follow the nearest.

import { bindInputs, materialInputs } from "../passes/inputs.js";
import { COMPENSATION } from "../passes/material-rewrite.js";
import { drawSurface, type Surface } from "../passes/surface.js";
import type { Variants } from "../passes/variants.js";
import type { Report } from "../report.js";
import { blendsOver } from "../support.js";

/** Draws passes 2 and 3. */
export function drawThreePass(
  surfaces: readonly Surface[],
  densityCompensation: boolean,
  { variants, report }: { variants: Variants; report: Report },
): void {
  const served = report.select(surfaces, (surface) => {
    if (!blendsOver(surface.material)) return "blend-mode";
    return densityCompensation ? variants.readiness(surface, [COMPENSATION]) : "ready";
  });
  const draw = (surface: Surface, writesDepth: boolean): void => {
    const state = { writesDepth, blendsAsMaterial: true };
    report.statistics.draws++;
    if (!densityCompensation || !served.has(surface)) {
      drawSurface(surface, state);
      return;
    }
    variants.use(surface, COMPENSATION, (effect) => {
      bindInputs(effect, materialInputs(surface.material));
      drawSurface(surface, state);
    });
  };
  for (const surface of surfaces) draw(surface, false);
  for (const surface of served) draw(surface, true);
  report.statistics.passes += 2;
}
