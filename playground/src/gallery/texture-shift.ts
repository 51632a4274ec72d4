import { applyTextureShift, type TextureShiftOptions } from "@burin/texture-shift";
import { checkerMaterial } from "../checker.js";
import { choices, type Exhibit } from "../exhibit.js";
import { createPrism } from "../shapes/index.js";

const settings = { enabled: true, sides: 8, solver: "exact" as TextureShiftOptions["solver"], scale: 1 };

export const textureShift: Exhibit = {
  title: "Texture shift",
  summary:
    "Smooth normals make a prism look round, but its texture lies flat on each facet and kinks at the edges. Shifted, 8 sides place it better than 32 do without. The outline stays a polygon.",
  captions: ["Stock Babylon.js, 32 sides", "Burin"],
  build({ stage, controls }) {
    const [stock, material] = stage.panes.map(({ scene }) => checkerMaterial(scene, [8, 2.5]));
    const fine = Object.assign(createPrism(stage.stock.scene, 32), { material: stock });
    for (const pane of stage.panes) {
      pane.lookAt(fine, 1.25);
      pane.camera.beta = 1.3;
    }

    controls.addBinding(settings, "enabled");
    controls.addBinding(settings, "sides", { min: 4, max: 32, step: 1 });
    controls.addBinding(settings, "solver", choices("exact", "single"));
    controls.addBinding(settings, "scale", { min: -1, max: 3, step: 0.05 });
    let coarse = createPrism(stage.burin.scene);
    return () => {
      const { enabled, sides, solver, scale } = settings;
      coarse.dispose();
      coarse = Object.assign(createPrism(stage.burin.scene, sides), { material });
      applyTextureShift(coarse, { solver, scale }).isEnabled = enabled;
      stage.burin.status = `${sides} sides`;
    };
  },
};
