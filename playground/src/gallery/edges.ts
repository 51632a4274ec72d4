import { Color3, Color4 } from "@babylonjs/core/Maths/math.color.js";
import { Vector2, Vector3 } from "@babylonjs/core/Maths/math.vector.js";
import "@babylonjs/core/Rendering/edgesRenderer.js";
import type { Scene } from "@babylonjs/core/scene.js";
import { createEdges, createMarkings } from "@burin/markings";
import { addModelAsync, type ModelRoot, type PatchMesh } from "@burin/patches";
import { choice, flag, range } from "../settings.js";
import { plate, PLATE, vase } from "../shapes/index.js";
import { LIGHT } from "../stage/pane.js";
import { call, comparison } from "./comparison.js";
import { inkOf, percentOf, sampleLines } from "./measures/lines.js";

const INK = new Color3(0.04, 0.05, 0.08);
const RED = { color: new Color3(0.9, 0.15, 0.1), width: 2.5 };

const WAVE = Array.from(
  { length: 33 },
  (_, k) => new Vector2(k / 32, 0.5 + 0.15 * Math.sin((k * Math.PI) / 8)),
);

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

/** The plate, with the vase standing on it. */
async function addStillLife(scene: Scene): Promise<ModelRoot[]> {
  const [base, pot] = await Promise.all(
    [plate(), vase()].map((model) => addModelAsync(scene, model, { unit: "mm" })),
  );
  const { min, max } = pot.getHierarchyBoundingVectors();
  const scale = 50 / (max.y - min.y);
  pot.scaling.setAll(scale);
  pot.position.set(22, PLATE.thickness - scale * min.y, 0);
  scene.clearColor = LIGHT.clone();
  return [base, pot];
}

/** The segments of the mesh's true edges, in the scene. */
function trueEdgesOf(mesh: PatchMesh): Vector3[][] {
  const positions = mesh.getVerticesData("position") ?? [];
  return mesh.edges
    .filter(({ kind }) => kind !== "seam")
    .flatMap(({ vertices }) => {
      const points = Array.from(vertices, (vertex) =>
        Vector3.TransformCoordinates(Vector3.FromArray(positions, 3 * vertex), mesh.getWorldMatrix()),
      );
      return points.slice(1).map((point, k) => [points[k], point]);
    });
}

export const edges = comparison({
  title: "Edges",
  summary:
    "Each pixel of a line takes the depth of the surface under it, so there is no offset to tune. CAD bodies give their true edges, smooth ones too, and the GPU picks the silhouettes. The red markings follow the surfaces as they refine.",
  captions: ["Babylon's EdgesRenderer", "Burin"],
  settings: {
    width: range("Width", 1.5, [0.5, 8, 0.5]),
    hidden: choice("Hidden edges", ["hide", "dashed", "faded"]),
    silhouettes: flag("Silhouettes", true),
    tangentEdges: flag("Tangent edges", true),
    isolines: range("Isolines", 0, [0, 8, 1]),
    shading: flag("Shading", true),
  },
  code({ width, hidden, silhouettes, tangentEdges, isolines, shading }) {
    const imports = 'import { createEdges } from "burin/markings";';
    const creation = call("const edges = createEdges(mesh", {
      width,
      hidden,
      silhouettes,
      tangentEdges,
      isolines,
    });
    if (shading) return `${imports}\n\n${creation}`;
    return `import { Color3 } from "@babylonjs/core/Maths/math.color.js";\n${imports}\n\n${creation}\nedges.fill = Color3.White();`;
  },
  async build(stage) {
    const [stock, burin] = await Promise.all(
      stage.panes.map(async ({ scene }) =>
        (await addStillLife(scene)).map(({ patchMeshes }) => patchMeshes[0]),
      ),
    );
    stage.orbit.watch(burin, { azimuth: 160, elevation: 26, zoom: 1.05 });
    for (const mesh of stock) {
      Object.assign(mesh, { edgesColor: Color4.FromColor3(INK), edgesWidth: 40 });
      mesh.enableEdgesRendering();
      mesh.onRefinedObservable.add(() => mesh.enableEdgesRendering());
    }
    const drawn = burin.map((mesh) => createEdges(mesh, { color: INK }));
    createMarkings(burin[0], { lines: centreMark(), dash: [3, 1.5], ...RED });
    createMarkings(burin[1], { uvLines: [WAVE], ...RED });

    return {
      update({ width, hidden, silhouettes, tangentEdges, isolines, shading }) {
        const fill = shading ? undefined : Color3.White();
        for (const set of drawn)
          Object.assign(set, { width, hidden, silhouettes, tangentEdges, isolines, fill });
      },
      measure() {
        const visible = sampleLines(stage.burin, burin.flatMap(trueEdgesOf), burin).filter(
          ({ isVisible }) => isVisible,
        );
        // The lines change colour, since switching them off would take their fill along.
        const inkFor = (isShown: boolean): Color3 => (isShown ? INK : Color3.Green());
        const inks = [
          inkOf(stage.stock, (isShown) => {
            for (const { edgesRenderer } of stock) if (edgesRenderer) edgesRenderer.isEnabled = isShown;
          }),
          inkOf(stage.burin, (isShown) => drawn.forEach((set) => (set.color = inkFor(isShown)))),
        ];
        return inks.map((isInked) => `${percentOf(visible, isInked)} of true edges drawn`);
      },
    };
  },
});
