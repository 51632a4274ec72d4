import { applyTextureShift, bakeLift } from "@burin/texture-shift";
import { checkerMaterial } from "../checker.js";
import { choices, type Exhibit } from "../exhibit.js";
import { createFacets, RELIEF, reliefBumps, reliefHeight } from "../shapes/index.js";

const settings = { enabled: true, solver: "exact" as "exact" | "single", bumps: true };

export const relief: Exhibit = {
  title: "Relief",
  summary:
    "One flat quad, with a height map baked as its lift and a bump map to match, beside the displaced mesh that it stands for. Its hills hide what lies behind them.",
  captions: ["A displaced mesh", "Burin, one quad"],
  build({ stage, controls }) {
    const [displaced, quad] = [RELIEF.displaced, RELIEF.flat].map((shape, k) => {
      const { scene } = stage.panes[k];
      return Object.assign(createFacets(scene, shape), { material: checkerMaterial(scene, [5, 5]) });
    });
    for (const pane of stage.panes) pane.lookAt(displaced, 1.05);
    const bumps = reliefBumps(stage.burin.scene);
    const shift = applyTextureShift(quad, { lift: bakeLift(quad, reliefHeight, { size: 256 }) });

    controls.addBinding(settings, "enabled");
    controls.addBinding(settings, "solver", choices("exact", "single"));
    controls.addBinding(settings, "bumps");
    return () => {
      Object.assign(shift, { isEnabled: settings.enabled, solver: settings.solver });
      quad.material.bumpTexture = settings.bumps ? bumps : null;
    };
  },
};
