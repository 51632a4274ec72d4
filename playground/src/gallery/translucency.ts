import type { Mesh } from "@babylonjs/core/Meshes/mesh.js";
import { TranslucencyPipeline } from "@burin/translucency";
import type { Exhibit } from "../exhibit.js";
import { createStack } from "../shapes/index.js";

const settings = { enabled: true, sheets: 4, alpha: 0.7 };

export const translucency: Exhibit = {
  title: "Translucency",
  summary:
    "No order of whole sheets is right where they cut through each other, and sorting them pops as the camera turns. Three passes put the nearest surface on top at every pixel, in any order.",
  captions: ["Stock Babylon.js", "Burin"],
  build({ stage, controls }) {
    const pipeline = new TranslucencyPipeline("translucency", stage.burin.scene, { mode: "three-pass" });
    const createSheets = (): Mesh[][] =>
      stage.panes.map(({ scene }) => createStack(scene, settings.sheets, settings.alpha));
    let stacks = createSheets();
    stage.panes.forEach((pane, side) => pane.lookAt(stacks[side][0], 0.95));

    controls.addBinding(settings, "enabled");
    controls.addBinding(settings, "sheets", { min: 2, max: 16, step: 1 });
    controls.addBinding(settings, "alpha", { min: 0.05, max: 0.99, step: 0.01 });
    return () => {
      pipeline.isEnabled = settings.enabled;
      if (stacks[0].length !== settings.sheets) {
        for (const sheet of stacks.flat()) sheet.dispose(false, true);
        stacks = createSheets();
      }
      for (const { material } of stacks.flat()) if (material) material.alpha = settings.alpha;
    };
  },
};
