import type { Mesh } from "@babylonjs/core/Meshes/mesh.js";
import { applyTextureShift } from "@burin/texture-shift";
import { choice, flag, range, type Values } from "../settings.js";
import { createFacets, type Shape, SHAPES, texelErrors } from "../shapes/index.js";
import { checkerMaterial } from "./checker.js";
import { call, comparison } from "./comparison.js";
import { describeErrors, heatMap, HOTTEST, TexelProbe } from "./measures/texels.js";

const settings = {
  shape: choice("Shape", ["prism", "sphere", "cone", "torus"]),
  stockSides: range("Sides, left", 32, [5, 32, 1]),
  sides: range("Sides, right", 8, [5, 32, 1]),
  solver: choice("Solver", ["exact", "single"]),
  scale: range("Scale", 1, [-1, 3, 0.05]),
  errors: flag("Error map", false),
};

/** The left side's, and the right's. */
function shapesOf({ shape, stockSides, sides }: Values<typeof settings>): Shape[] {
  return [stockSides, sides].map((count) => ({ ...SHAPES[shape], cells: [count, SHAPES[shape].cells[1]] }));
}

export const textureShift = comparison({
  title: "Texture shift",
  summary: `Smooth normals make a coarse mesh look round, but its texture lies flat on each facet and kinks at the edges. Shifted, 8 sides place it better than 32 do without, though the outline stays a polygon. In the error map, blue is none, red ${HOTTEST / 3} pixels and white ${HOTTEST}.`,
  settings,
  code: ({ solver, scale }) =>
    `import { applyTextureShift } from "burin/texture-shift";\n\n${call("applyTextureShift(mesh", { solver, scale })}`,
  build(stage) {
    const materials = stage.panes.map(({ scene }) => checkerMaterial(scene, [8, 2.5]));
    const probes = stage.panes.map((pane) => new TexelProbe(pane));
    const createMeshes = (shapes: Shape[]): Mesh[] =>
      materials.map((material, k) =>
        Object.assign(createFacets(material.getScene(), shapes[k]), { material }),
      );
    let meshes = createMeshes([SHAPES.prism, SHAPES.prism]);
    stage.orbit.watch([meshes[1]], { azimuth: 200, elevation: 15, zoom: 1.15 });

    return {
      update(values) {
        for (const mesh of meshes) mesh.dispose();
        meshes = createMeshes(shapesOf(values));
        applyTextureShift(meshes[1], { solver: values.solver, scale: values.scale });
      },
      measure: (values, signal) =>
        Promise.all(
          stage.panes.map(async (pane, k) => {
            const uvs = await probes[k].read(meshes[k], signal);
            const shape = shapesOf(values)[k];
            const errors = texelErrors(uvs, meshes[k], shape);
            if (values.errors) pane.picture = heatMap(errors, uvs);
            return `${shape.cells[0]} sides\n${describeErrors(errors)}`;
          }),
        ),
    };
  },
});
