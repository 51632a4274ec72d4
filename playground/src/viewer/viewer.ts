import { renderSceneAsync } from "@burin/raster";
import { choices, type Exhibit } from "../exhibit.js";
import { page, withProgress } from "../page.js";
import { DressedModel, type Look, type Techniques } from "./dressed-model.js";
import { load, type Source } from "./load.js";
import { offerPicking } from "./picking.js";

const NO_TECHNIQUES: Techniques = {
  patches: false,
  markings: false,
  translucency: false,
  textureShift: false,
};

const MOST_PROBLEMS = 100;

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
  const name = "file" in source ? source.file.name : source.root.name;
  return {
    title: "Viewer",
    summary: `${name}, with no technique on the left, and those that you choose on the right.`,
    captions: ["Stock Babylon.js", "Burin"],
    async build({ stage, controls, showNotes }) {
      const scenes = stage.panes.map(({ scene }) => scene);
      const roots = await withProgress((watch) => load(source, scenes, { up: settings.up, ...watch }));
      const [stock, burin] = stage.panes.map((pane, k) => {
        pane.lookAt(roots[k], 1.05);
        return new DressedModel(roots[k]);
      });
      offerPicking(stage, (text) => (page.picked.textContent = text));
      stage.onDrawn = () => {
        stage.stock.status = `${stock.triangleCount} triangles`;
        stage.burin.status = `${burin.triangleCount} triangles`;
      };
      stage.onStill = async () => {
        const image = settings.rasterizer ? await renderSceneAsync(stage.burin.scene) : undefined;
        stage.burin.picture = image;
        if (image) stage.burin.status = `${burin.triangleCount} triangles, drawn on the CPU`;
        const problems = burin.problems.map(({ where, message }) => `${where}: ${message}`);
        const unlisted = problems.splice(MOST_PROBLEMS).length;
        showNotes([
          ...problems,
          ...(unlisted > 0 ? [`There are ${unlisted} more problems.`] : []),
          ...(image?.omissions.map((omission) => `The CPU leaves out ${omission}`) ?? []),
        ]);
      };

      const techniques = controls.addFolder({ title: "Techniques" });
      techniques.addBinding(settings, "patches", { disabled: !burin.isExact });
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
      if (burin.isExact) {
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
