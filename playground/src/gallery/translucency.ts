import type { Mesh } from "@babylonjs/core/Meshes/mesh.js";
import { type TranslucencyMode, TranslucencyPipeline } from "@burin/translucency";
import { choices, type Exhibit } from "../exhibit.js";
import { createStack } from "../shapes/index.js";

const settings = {
  enabled: true,
  mode: "layered" as TranslucencyMode,
  compensation: false,
  sheets: 4,
  alpha: 0.7,
};

export const translucency: Exhibit = {
  title: "Translucency",
  summary:
    "No order of whole sheets is right where they cut through each other, and sorting them pops as the camera turns. Burin orders them at every pixel: closely in four passes, exactly, or with no buffers at all.",
  captions: ["Stock Babylon.js", "Burin"],
  build({ stage, controls }) {
    const pipeline = new TranslucencyPipeline("translucency", stage.burin.scene);
    // The stage draws only while something changes, and "exact" takes some frames to find the depth.
    stage.burin.scene.onAfterRenderObservable.add(() => {
      if (!pipeline.isSettled) stage.invalidate();
    });
    const createSheets = (): Mesh[][] =>
      stage.panes.map(({ scene }) => createStack(scene, settings.sheets, settings.alpha));
    let stacks = createSheets();
    stage.panes.forEach((pane, side) => pane.lookAt(stacks[side][0], 0.95));

    controls.addBinding(settings, "enabled");
    controls.addBinding(settings, "mode", choices("layered", "exact", "three-pass"));
    controls.addBinding(settings, "compensation");
    controls.addBinding(settings, "sheets", { min: 2, max: 64, step: 1 });
    controls.addBinding(settings, "alpha", { min: 0.05, max: 0.99, step: 0.01 });
    return () => {
      pipeline.isEnabled = settings.enabled;
      pipeline.mode = settings.mode;
      pipeline.densityCompensation = settings.compensation;
      if (stacks[0].length !== settings.sheets) {
        for (const sheet of stacks.flat()) sheet.dispose(false, true);
        stacks = createSheets();
      }
      for (const { material } of stacks.flat()) if (material) material.alpha = settings.alpha;
    };
  },
};
