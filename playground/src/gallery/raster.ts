import { StandardMaterial } from "@babylonjs/core/Materials/standardMaterial.js";
import { Color3 } from "@babylonjs/core/Maths/math.color.js";
import { addModelAsync } from "@burin/patches";
import { compareImages, renderSceneAsync } from "@burin/raster";
import { counted } from "../page/element.js";
import { choice, flag, range } from "../settings.js";
import { knot } from "../shapes/index.js";
import { call, comparison } from "./comparison.js";

export const raster = comparison({
  title: "Rasterizer",
  summary:
    "Once the camera rests, the right side is drawn on the CPU, without clipping. It sorts the layers of each pixel exactly, so it shows what the GPU's picture should be.",
  captions: ["The GPU", "The CPU"],
  settings: {
    alpha: range("Alpha", 0.6, [0.1, 1, 0.05]),
    translucency: choice("Translucency", ["sorted", "three-pass", "ordered"]),
    shading: choice("Shading", ["pixel", "vertex"]),
    difference: flag("Difference", false),
  },
  code: ({ translucency, shading }) =>
    `import { renderSceneAsync } from "burin/raster";\n\n${call("const image = await renderSceneAsync(scene", { translucency, shading })}`,
  async build(stage) {
    const meshes = await Promise.all(
      stage.panes.map(async ({ scene }) => {
        const [mesh] = (await addModelAsync(scene, knot(), { up: "y" })).patchMeshes;
        const material = Object.assign(new StandardMaterial("amber", scene), {
          diffuseColor: new Color3(1, 0.66, 0.25),
        });
        material.specularColor.setAll(0.5);
        return Object.assign(mesh, { material });
      }),
    );
    stage.orbit.watch([meshes[1]], { azimuth: 200, elevation: 24, zoom: 1.15 });
    return {
      update({ alpha }) {
        for (const { material } of meshes) material.alpha = alpha;
      },
      async measure({ translucency, shading, difference }, signal) {
        const onGpu = stage.stock.snapshot();
        const start = performance.now();
        const image = await renderSceneAsync(stage.burin.scene, { translucency, shading });
        const milliseconds = Math.round(performance.now() - start);
        signal.throwIfAborted();
        const compared = compareImages(image, onGpu, { tolerance: 2 });
        stage.burin.picture = difference ? compared.difference : image;
        return [
          `${counted(compared.differingPixels, "pixel")} unlike the CPU's\nRMS error ${compared.rmse.toFixed(1)} of 255`,
          `Drawn in ${milliseconds} ms`,
        ];
      },
    };
  },
});
