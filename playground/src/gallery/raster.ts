import { StandardMaterial } from "@babylonjs/core/Materials/standardMaterial.js";
import { Color3 } from "@babylonjs/core/Maths/math.color.js";
import { addModelAsync } from "@burin/patches";
import { compareImages, type RasterTranslucency, renderSceneAsync } from "@burin/raster";
import { choices, type Exhibit } from "../exhibit.js";
import { knot } from "../shapes/index.js";

const settings = {
  alpha: 0.6,
  translucency: "sorted" as RasterTranslucency,
  shading: "pixel" as "pixel" | "vertex",
  difference: false,
};

export const raster: Exhibit = {
  title: "Rasterizer",
  summary:
    "Once the camera rests, the right pane is drawn on the CPU in double precision, without clipping. It sorts the layers of each pixel exactly, so it shows what the GPU's picture should be.",
  captions: ["The GPU", "The CPU"],
  async build({ stage, controls }) {
    const roots = await Promise.all(
      stage.panes.map(({ scene }) => addModelAsync(scene, knot(), { up: "y" })),
    );
    const materials = stage.panes.map((pane, k) => {
      const root = roots[k];
      const material = Object.assign(new StandardMaterial("amber", pane.scene), {
        diffuseColor: new Color3(1, 0.66, 0.25),
      });
      material.specularColor.setAll(0.5);
      root.patchMeshes[0].material = material;
      pane.lookAt(root, 1.3);
      return material;
    });

    stage.onStill = async () => {
      // A canvas keeps its picture only until the task that drew it ends.
      stage.draw();
      const { width, height } = stage.stock.canvas;
      const context = new OffscreenCanvas(width, height).getContext("2d");
      if (!context) throw new Error("This browser cannot read the picture back.");
      context.drawImage(stage.stock.canvas, 0, 0);

      const { shading } = settings;
      const image = await renderSceneAsync(stage.burin.scene, {
        width,
        height,
        shading,
        translucency: settings.translucency,
      });
      const comparison = compareImages(image, context.getImageData(0, 0, width, height), { tolerance: 2 });
      stage.burin.picture = settings.difference ? comparison.difference : image;
      stage.burin.status = `${comparison.differingPixels} pixels differ, RMSE ${comparison.rmse.toFixed(2)}`;
    };

    controls.addBinding(settings, "alpha", { min: 0.1, max: 1, step: 0.05 });
    controls.addBinding(settings, "translucency", choices("sorted", "three-pass", "ordered"));
    controls.addBinding(settings, "shading", choices("pixel", "vertex"));
    controls.addBinding(settings, "difference");
    return () => {
      for (const material of materials) material.alpha = settings.alpha;
    };
  },
};
