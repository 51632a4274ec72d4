import { StandardMaterial } from "@babylonjs/core/Materials/standardMaterial.js";
import { Color3 } from "@babylonjs/core/Maths/math.color.js";
import type { Vector3 } from "@babylonjs/core/Maths/math.vector.js";
import { CreateLineSystem } from "@babylonjs/core/Meshes/Builders/linesBuilder.js";
import type { Mesh } from "@babylonjs/core/Meshes/mesh.js";
import { applyMarkingShift } from "@burin/markings";
import { range } from "../settings.js";
import { createBall, createPlate, edgesOf } from "../shapes/index.js";
import { call, comparison } from "./comparison.js";
import { inkOf, percentOf, sampleLines } from "./measures/lines.js";

export const markings = comparison({
  title: "Markings",
  summary:
    "A line on a surface loses half its pixels to it. The slope rule moves the line toward the eye without moving it on screen. Raise the slope, and the red lines hidden under the plate show through.",
  settings: { slope: range("Slope", 8, [0, 60, 0.5]) },
  code: ({ slope }) =>
    `import { applyMarkingShift } from "burin/markings";\n\n// Any LinesMesh, GreasedLine or points\n${call("applyMarkingShift(mesh", { slope })}`,
  build(stage) {
    const sides = stage.panes.map((pane) => {
      const { scene } = pane;
      const draw = (segments: Vector3[][], color: Color3): { segments: Vector3[][]; mesh: Mesh } => ({
        segments,
        mesh: Object.assign(CreateLineSystem("lines", { lines: segments }, scene), { color }),
      });
      const [ball, top, under] = [createBall(scene), createPlate(scene, 3, -1), createPlate(scene, 2, -1.06)];
      const hosts = [ball, top.plate, under.plate];
      const material = Object.assign(new StandardMaterial("steel", scene), {
        diffuseColor: new Color3(0.2, 0.33, 0.52),
        backFaceCulling: false,
      });
      material.specularColor.setAll(0);
      for (const host of hosts) host.material = material;
      const white = draw([...edgesOf(ball).map(({ ends }) => ends), ...top.lines], Color3.White());
      return { pane, hosts, sets: [white, draw(under.lines, new Color3(1, 0.25, 0.2))] };
    });
    const { hosts, sets } = sides[1];
    const shifts = sets.map(({ mesh }) => applyMarkingShift(mesh));
    stage.orbit.watch(hosts, { azimuth: 200, elevation: 24, zoom: 1.1 });

    return {
      update({ slope }) {
        for (const shift of shifts) shift.slope = slope;
      },
      measure() {
        const [white, red] = sets.map(({ segments }) => sampleLines(stage.burin, segments, hosts));
        return sides.map((side) => {
          const [isWhite, isRed] = side.sets.map(({ mesh }) =>
            inkOf(side.pane, (isShown) => mesh.setEnabled(isShown)),
          );
          const kept = percentOf(
            white.filter(({ isVisible }) => isVisible),
            isWhite,
          );
          return `${kept} of visible lines drawn\n${percentOf(
            red.filter(({ isVisible }) => !isVisible),
            isRed,
          )} of hidden lines leak`;
        });
      },
    };
  },
});
