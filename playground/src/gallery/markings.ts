import { StandardMaterial } from "@babylonjs/core/Materials/standardMaterial.js";
import { Color3 } from "@babylonjs/core/Maths/math.color.js";
import type { Vector3 } from "@babylonjs/core/Maths/math.vector.js";
import { CreateLineSystem } from "@babylonjs/core/Meshes/Builders/linesBuilder.js";
import type { Mesh } from "@babylonjs/core/Meshes/mesh.js";
import { applyMarkingShift } from "@burin/markings";
import type { Exhibit } from "../exhibit.js";
import { createBall, createPlate, edgesOf } from "../shapes/index.js";

const settings = { enabled: true, slope: 8 };

export const markings: Exhibit = {
  title: "Markings",
  summary:
    "A line on a surface loses half its pixels to it. The slope rule moves the line toward the eye without moving it on screen. Raise the slope, and the red lines hidden under the plate show through.",
  captions: ["Stock Babylon.js", "Burin"],
  build({ stage, controls }) {
    const [, lines] = stage.panes.map((pane) => {
      const { scene } = pane;
      const draw = (segments: Vector3[][], color: Color3): Mesh =>
        Object.assign(CreateLineSystem("lines", { lines: segments }, scene), { color });
      const ball = createBall(scene);
      const top = createPlate(scene, 3, -1);
      const hidden = createPlate(scene, 2, -1.06);
      const material = Object.assign(new StandardMaterial("steel", scene), {
        diffuseColor: new Color3(0.2, 0.33, 0.52),
        backFaceCulling: false,
      });
      material.specularColor.setAll(0);
      for (const mesh of [ball, top.plate, hidden.plate]) mesh.material = material;
      pane.lookAt(top.plate, 0.92);
      pane.camera.target.y = -0.4;
      const visible = [...edgesOf(ball).map(({ ends }) => ends), ...top.lines];
      return [draw(visible, Color3.White()), draw(hidden.lines, new Color3(1, 0.25, 0.2))];
    });
    const shifts = lines.map((mesh) => applyMarkingShift(mesh));

    controls.addBinding(settings, "enabled");
    controls.addBinding(settings, "slope", { min: 0, max: 60, step: 0.5 });
    return () => {
      for (const shift of shifts)
        Object.assign(shift, { isEnabled: settings.enabled, slope: settings.slope });
    };
  },
};
