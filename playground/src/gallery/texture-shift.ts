import { checkerMaterial, setInput } from "../checker.js";
import type { Exhibit } from "../exhibit.js";
import { createPrism, regularCorners } from "../shapes/index.js";

const settings = { enabled: true, sides: 8, scale: 1, maxAngle: 1.1 };

export const textureShift: Exhibit = {
  title: "Texture shift",
  summary:
    "Smooth normals make a prism look round, but its texture lies flat on each facet and kinks at the edges. Shifted, it follows the cylinder that the prism stands for. The outline stays a polygon.",
  captions: ["Stock Babylon.js", "Burin"],
  build({ stage, controls }) {
    const [stock, burin] = stage.panes.map((pane) => {
      const prism = createPrism(pane.scene, regularCorners(settings.sides));
      pane.lookAt(prism, 1.25);
      pane.camera.beta = 1.3;
      return { prism, material: checkerMaterial(pane.scene, [4, 1.25]) };
    });

    controls.addBinding(settings, "enabled");
    controls.addBinding(settings, "sides", { min: 4, max: 32, step: 1 });
    controls.addBinding(settings, "scale", { min: -1, max: 3, step: 0.05 });
    controls.addBinding(settings, "maxAngle", { min: 0.1, max: 1.57, step: 0.01 });
    return () => {
      for (const side of [stock, burin]) {
        side.prism.dispose();
        side.prism = createPrism(side.material.getScene(), regularCorners(settings.sides));
        side.prism.material = side.material;
      }
      setInput(stock.material, "scale", 0);
      setInput(burin.material, "scale", settings.enabled ? settings.scale : 0);
      setInput(burin.material, "maxAngle", settings.maxAngle);
    };
  },
};
