import { applyTextureShift, bakeLift } from "@burin/texture-shift";
import { choice, flag } from "../settings.js";
import { createFacets, RELIEF, reliefBumps, reliefHeight, texelErrors } from "../shapes/index.js";
import { checkerMaterial } from "./checker.js";
import { comparison } from "./comparison.js";
import { describeErrors, TexelProbe } from "./measures/texels.js";

export const relief = comparison({
  title: "Relief",
  summary:
    "One flat quad, with a height map baked as its lift and a bump map to match. Shifted, its hills hide what lies behind them, as those of the displaced mesh that it stands for do.",
  settings: {
    solver: choice("Solver", ["exact", "single"]),
    bumps: flag("Bump map", true),
    displaced: flag("Displace the left", false),
  },
  code: ({ solver }) => `import { applyTextureShift, bakeLift } from "burin/texture-shift";

const height = (u: number, v: number) =>
  0.1 * Math.sin(12 * u) * Math.sin(9 * v);
applyTextureShift(mesh, {
  lift: bakeLift(mesh, height, { size: 256 }),
  solver: "${solver}",
});`,
  build(stage) {
    const [flat, shifted] = stage.panes.map(({ scene }) =>
      Object.assign(createFacets(scene, RELIEF.flat), { material: checkerMaterial(scene, [5, 5]) }),
    );
    const bumpMaps = stage.panes.map(({ scene }) => reliefBumps(scene));
    const probes = stage.panes.map((pane) => new TexelProbe(pane));
    const hills = Object.assign(createFacets(stage.stock.scene, RELIEF.displaced), {
      material: checkerMaterial(stage.stock.scene, [5, 5]),
    });
    const shift = applyTextureShift(shifted, { lift: bakeLift(shifted, reliefHeight, { size: 256 }) });
    stage.orbit.watch([hills], { azimuth: 200, elevation: 32, zoom: 1.15 });

    return {
      update({ solver, bumps, displaced }) {
        shift.solver = solver;
        [flat, shifted].forEach(({ material }, k) => (material.bumpTexture = bumps ? bumpMaps[k] : null));
        flat.setEnabled(!displaced);
        hills.setEnabled(displaced);
      },
      measure: ({ displaced }, signal) =>
        Promise.all(
          [displaced ? hills : flat, shifted].map(async (mesh, k) =>
            describeErrors(texelErrors(await probes[k].read(mesh, signal), mesh, RELIEF.displaced)),
          ),
        ),
    };
  },
});
