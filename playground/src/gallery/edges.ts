import { Color3, Color4 } from "@babylonjs/core/Maths/math.color.js";
import { Vector2, Vector3 } from "@babylonjs/core/Maths/math.vector.js";
import "@babylonjs/core/Rendering/edgesRenderer.js";
import { createEdges, createMarkings, type EdgesOptions } from "@burin/markings";
import { addModelAsync } from "@burin/patches";
import { choices, type Exhibit } from "../exhibit.js";
import { plate, PLATE, vase } from "../shapes/index.js";

const INK = new Color3(0.04, 0.05, 0.08);

const settings = {
  width: 1.5,
  hidden: "dashed" as NonNullable<EdgesOptions["hidden"]>,
  silhouettes: true,
  tangentEdges: false,
  isolines: 0,
  shading: true,
};

/** A centre mark around the plate's hole, in its own millimetres. */
function centreMark(): Vector3[][] {
  const { hole, thickness } = PLATE;
  const at = (radius: number, turn: number): Vector3 =>
    new Vector3(
      hole.x + radius * Math.cos(2 * Math.PI * turn),
      hole.y + radius * Math.sin(2 * Math.PI * turn),
      thickness,
    );
  const arms = [0, 0.25, 0.5, 0.75].map((turn) => [at(hole.radius, turn), at(2.2 * hole.radius, turn)]);
  return [Array.from({ length: 97 }, (_, k) => at(1.7 * hole.radius, k / 96)), ...arms];
}

export const edges: Exhibit = {
  title: "Edges",
  summary:
    "Each pixel of a line takes the depth of the surface under it, so there is no offset to tune. CAD bodies give their true edges, and the GPU picks the silhouettes. The red markings follow the surfaces as they refine.",
  captions: ["Babylon's EdgesRenderer", "Burin"],
  async build({ stage, controls }) {
    const [stock, [base, pot]] = await Promise.all(
      stage.panes.map(async (pane) => {
        const roots = await Promise.all(
          [plate(), vase()].map((model) => addModelAsync(pane.scene, model, { unit: "mm" })),
        );
        const { min, max } = roots[1].getHierarchyBoundingVectors();
        const scale = 50 / (max.y - min.y);
        roots[1].scaling.setAll(scale);
        roots[1].position.set(22, PLATE.thickness - scale * min.y, 0);
        roots[1].parent = roots[0];
        pane.lookAt(roots[0]);
        return roots;
      }),
    );
    for (const mesh of stock.flatMap(({ patchMeshes }) => patchMeshes)) {
      Object.assign(mesh, { edgesColor: Color4.FromColor3(INK), edgesWidth: 30 });
      mesh.enableEdgesRendering();
      mesh.onRefinedObservable.add(() => mesh.enableEdgesRendering());
    }

    const drawn = createEdges(base, { color: INK });
    const red = { color: new Color3(0.9, 0.15, 0.1), width: 2.5 };
    const wave = Array.from(
      { length: 33 },
      (_, k) => new Vector2(k / 32, 0.5 + 0.15 * Math.sin((k * Math.PI) / 8)),
    );
    createMarkings(base.patchMeshes[0], { lines: centreMark(), dash: [3, 1.5], ...red });
    createMarkings(pot.patchMeshes[0], { uvLines: [wave], ...red });

    controls.addBinding(settings, "width", { min: 0.5, max: 8, step: 0.5 });
    controls.addBinding(settings, "hidden", choices("hide", "dashed", "faded"));
    controls.addBinding(settings, "silhouettes");
    controls.addBinding(settings, "tangentEdges");
    controls.addBinding(settings, "isolines", { min: 0, max: 8, step: 1 });
    controls.addBinding(settings, "shading");
    return () => {
      const { shading, ...options } = settings;
      Object.assign(drawn, options, { fill: shading ? undefined : Color3.White() });
    };
  },
};
