import type { Mesh } from "@babylonjs/core/Meshes/mesh.js";
import { compareImages, renderSceneAsync } from "@burin/raster";
import { TranslucencyPipeline } from "@burin/translucency";
import { choice, flag, range } from "../settings.js";
import { createStack } from "../shapes/index.js";
import { call, comparison } from "./comparison.js";

export const translucency = comparison({
  title: "Translucency",
  summary:
    "No order of whole sheets is right where they cut through each other, and sorting them pops as the camera turns. Burin orders them at every pixel: closely in four passes, exactly, or with no buffers at all. The error is against the CPU's picture, sorted at each pixel.",
  settings: {
    mode: choice("Mode", ["layered", "exact", "three-pass"]),
    compensation: flag("Compensation", false),
    sheets: range("Sheets", 4, [2, 64, 1]),
    alpha: range("Alpha", 0.7, [0.05, 0.99, 0.01]),
  },
  idle: ({ mode }) => (mode === "three-pass" ? [] : ["compensation"]),
  code({ mode, compensation }) {
    const options = { mode, ...(mode === "three-pass" && { densityCompensation: compensation }) };
    return `import { TranslucencyPipeline } from "burin/translucency";\n\n${call('new TranslucencyPipeline("glass", scene', options)}`;
  },
  build(stage, first) {
    const pipeline = new TranslucencyPipeline("translucency", stage.burin.scene);
    stage.needsFrame = () => !pipeline.isSettled;
    const createStacks = (count: number): Mesh[][] =>
      stage.panes.map(({ scene }) => createStack(scene, count, first.alpha));
    let stacks = createStacks(first.sheets);
    stage.orbit.watch(stacks[1], { azimuth: 200, elevation: 22, zoom: 1.05 });

    return {
      update({ mode, compensation, sheets, alpha }) {
        Object.assign(pipeline, { mode, densityCompensation: compensation });
        if (stacks[0].length !== sheets) {
          for (const sheet of stacks.flat()) sheet.dispose(false, true);
          stacks = createStacks(sheets);
        }
        for (const { material } of stacks.flat()) if (material) material.alpha = alpha;
      },
      async measure() {
        const drawn = stage.panes.map((pane) => pane.snapshot());
        const sorted = await renderSceneAsync(stage.burin.scene, { translucency: "sorted" });
        const mask = Uint8Array.from(sorted.ids, (id) => Number(id >= 0));
        if (!mask.includes(1)) return drawn.map(() => "Nothing in view");
        return drawn.map(
          (image) => `RMS error ${compareImages(sorted, image, { mask }).rmse.toFixed(1)} of 255`,
        );
      },
    };
  },
});
