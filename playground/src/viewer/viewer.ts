import { renderSceneAsync } from "@burin/raster";
import { choices, type Exhibit } from "../exhibit.js";
import { DressedModel, type Look, type Techniques } from "./dressed-model.js";
import { load, type Source } from "./load.js";

const NO_TECHNIQUES: Techniques = {
  patches: false,
  markings: false,
  translucency: false,
  textureShift: false,
};

const look: Look = { edges: true, opacity: 1, checker: false };
const settings = {
  ...NO_TECHNIQUES,
  patches: true,
  markings: true,
  rasterizer: false,
  pixelError: 0.5,
  up: "z" as "y" | "z",
};

/** Any model, with a switch for each technique. `reload` is called when a setting needs it to be loaded again. */
export function viewerOf(source: Source, reload: () => void): Exhibit {
  const name = source instanceof File ? source.name : source.root.name;
  return {
    title: "Viewer",
    summary: `${name}, with no technique on the left, and those that you choose on the right.`,
    captions: ["Stock Babylon.js", "Burin"],
    async build({ stage, controls, showNotes }) {
      const [stock, burin] = await Promise.all(
        stage.panes.map(async (pane) => {
          const root = await load(source, pane.scene, settings.up);
          pane.lookAt(root, 1.05);
          return new DressedModel(root);
        }),
      );
      stage.onDrawn = () => {
        stage.stock.status = `${stock.triangleCount} triangles`;
        stage.burin.status = `${burin.triangleCount} triangles`;
      };
      stage.onStill = async () => {
        const image = settings.rasterizer ? await renderSceneAsync(stage.burin.scene) : undefined;
        stage.burin.picture = image;
        if (image) stage.burin.status = `${burin.triangleCount} triangles, drawn on the CPU`;
        const problems = burin.problems.map(({ where, message }) => `${where}: ${message}`);
        showNotes([
          ...problems,
          ...(image?.omissions.map((omission) => `The CPU leaves out ${omission}`) ?? []),
        ]);
      };

      const techniques = controls.addFolder({ title: "Techniques" });
      techniques.addBinding(settings, "patches", { disabled: burin.patchMeshes.length === 0 });
      techniques.addBinding(settings, "markings").on("change", ({ value }) => (look.edges ||= value));
      techniques.addBinding(settings, "translucency").on("change", ({ value }) => {
        if (value && look.opacity === 1) look.opacity = 0.5;
      });
      techniques
        .addBinding(settings, "textureShift", { label: "texture shift" })
        .on("change", ({ value }) => (look.checker ||= value));
      techniques.addBinding(settings, "rasterizer");

      const model = controls.addFolder({ title: "Model" });
      model.addBinding(look, "edges");
      model.addBinding(look, "opacity", { min: 0.1, max: 1, step: 0.05 });
      model.addBinding(look, "checker");
      if (burin.patchMeshes.length > 0) {
        model.addBinding(settings, "pixelError", { min: 0.1, max: 8, step: 0.1 });
        model.addBinding(settings, "up", choices("z", "y")).on("change", reload);
      }

      return () => {
        model.refresh();
        stock.update(look, NO_TECHNIQUES, settings.pixelError);
        burin.update(look, settings, settings.pixelError);
      };
    },
  };
}
