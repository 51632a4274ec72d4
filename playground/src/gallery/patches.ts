import { StandardMaterial } from "@babylonjs/core/Materials/standardMaterial.js";
import { Color3 } from "@babylonjs/core/Maths/math.color.js";
import { addModelAsync, type TessellationOptions } from "@burin/patches";
import { counted } from "../page/element.js";
import { choice, flag, range, type Values } from "../settings.js";
import { unlitMaterial, vase } from "../shapes/index.js";
import { call, comparison } from "./comparison.js";

const settings = {
  seams: choice("Seams", ["stitch", "enlarge", "none"]),
  overlapPixels: range("Overlap", 0.5, [0, 6, 0.1]),
  divideBy: choice("Divide by", ["segmentPixels", "pixelError"]),
  segmentPixels: range("Segment length", 45, [3, 80, 1]),
  pixelError: range("Pixel error", 0.5, [0.1, 8, 0.1]),
  wireframe: flag("Wireframe", false),
};

function optionsOf(values: Values<typeof settings>) {
  const { divideBy, seams, overlapPixels } = values;
  return {
    [divideBy]: values[divideBy],
    seams,
    ...(seams === "enlarge" && { overlapPixels }),
  } satisfies TessellationOptions;
}

export const patches = comparison({
  title: "Patches",
  summary:
    "Each patch is divided by its own size on screen, so neighbours disagree along their boundary, and cracks show the red inside. Enlarging hides the cracks, and stitching closes them.",
  captions: ["Each patch on its own", "Burin"],
  settings,
  idle: ({ divideBy, seams }) => [
    divideBy === "pixelError" ? "segmentPixels" : "pixelError",
    ...(seams === "enlarge" ? [] : ["overlapPixels"]),
  ],
  code: (values) =>
    `import { addModel } from "burin/patches";\n\n${call("addModel(scene, model", optionsOf(values))}`,
  async build(stage) {
    const sides = await Promise.all(
      stage.panes.map(async (pane) => {
        const { scene } = pane;
        const glaze = Object.assign(new StandardMaterial("glaze", scene), {
          diffuseColor: new Color3(0.9, 0.84, 0.72),
        });
        glaze.specularColor.setAll(0.15);
        // The same triangles from behind. At the outline, where they tie with the fronts, they give way.
        const lining = Object.assign(unlitMaterial(scene, Color3.Red()), {
          backFaceCulling: true,
          cullBackFaces: false,
          zOffset: 2,
        });
        const roots = await Promise.all(
          [glaze, lining].map(async (material) => {
            const root = await addModelAsync(scene, vase({ isClosed: true }));
            root.patchMeshes[0].material = material;
            return root;
          }),
        );
        return { pane, glaze, roots };
      }),
    );
    stage.orbit.watch(sides[1].roots[0].patchMeshes, { azimuth: 20, elevation: 12, zoom: 1.2 });
    return {
      update(values) {
        for (const { pane, glaze, roots } of sides) {
          for (const root of roots)
            root.configure({ ...optionsOf(values), ...(pane === stage.stock && { seams: "none" }) });
          glaze.wireframe = values.wireframe;
          roots[1].setEnabled(!values.wireframe);
        }
      },
      measure: ({ wireframe }) =>
        sides.map(({ pane, roots }) => {
          const triangles = counted(roots[0].patchMeshes[0].getTotalIndices() / 3, "triangle");
          if (wireframe) return triangles;
          const { color } = pane.snapshot();
          const cracks = color.filter((red, k) => k % 4 === 0 && red > 250 && color[k + 1] < 5).length;
          return `${counted(cracks, "crack pixel")}\n${triangles}`;
        }),
    };
  },
});
