import { StandardMaterial } from "@babylonjs/core/Materials/standardMaterial.js";
import { Color3 } from "@babylonjs/core/Maths/math.color.js";
import { addModelAsync, type Seams } from "@burin/patches";
import { choices, type Exhibit } from "../exhibit.js";
import { vase } from "../shapes/index.js";

const settings = {
  divideBy: "segmentPixels",
  segmentPixels: 45,
  pixelError: 0.5,
  seams: "stitch" as Seams,
  overlapPixels: 0.5,
  wireframe: false,
};

export const patches: Exhibit = {
  title: "Patches",
  summary:
    "Each patch is divided by its own size on screen, so neighbours disagree along their boundary, and cracks show the dark inside. Enlarging hides the cracks, and stitching closes them.",
  captions: ["Each patch on its own", "Burin"],
  async build({ stage, controls }) {
    const roots = await Promise.all(stage.panes.map(({ scene }) => addModelAsync(scene, vase())));
    const [stock, burin] = stage.panes.map((pane, k) => {
      const root = roots[k];
      const material = new StandardMaterial("glaze", pane.scene);
      Object.assign(material, {
        diffuseColor: new Color3(0.95, 0.86, 0.7),
        specularColor: new Color3(0.15, 0.15, 0.15),
      });
      root.patchMeshes[0].material = material;
      pane.lookAt(root, 1.35);
      pane.camera.beta = 1.4;
      return { pane, root, material };
    });
    stage.onDrawn = () => {
      for (const { pane, root } of [stock, burin])
        pane.status = `${root.patchMeshes[0].getTotalIndices() / 3} triangles`;
    };

    controls.addBinding(settings, "divideBy", choices("segmentPixels", "pixelError"));
    const segmentPixels = controls.addBinding(settings, "segmentPixels", { min: 3, max: 80, step: 1 });
    const pixelError = controls.addBinding(settings, "pixelError", { min: 0.1, max: 8, step: 0.1 });
    controls.addBinding(settings, "seams", choices("stitch", "enlarge", "none"));
    const overlapPixels = controls.addBinding(settings, "overlapPixels", { min: 0, max: 6, step: 0.1 });
    controls.addBinding(settings, "wireframe");

    return () => {
      const isByError = settings.divideBy === "pixelError";
      segmentPixels.hidden = isByError;
      pixelError.hidden = !isByError;
      overlapPixels.hidden = settings.seams !== "enlarge";
      const rule = isByError
        ? { pixelError: settings.pixelError }
        : { segmentPixels: settings.segmentPixels };
      stock.root.configure({ ...rule, seams: "none" });
      burin.root.configure({ ...rule, seams: settings.seams, overlapPixels: settings.overlapPixels });
      for (const { material } of [stock, burin]) material.wireframe = settings.wireframe;
    };
  },
};
