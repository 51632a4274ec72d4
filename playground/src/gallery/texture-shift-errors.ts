import { Color3 } from "@babylonjs/core/Maths/math.color.js";
import type { RasterImage } from "@burin/raster";
import { TextureShiftPlugin } from "@burin/texture-shift";
import { choices, type Exhibit } from "../exhibit.js";
import type { Pane } from "../pane.js";
import {
  createFacets,
  drawnUvs,
  meanAndP99,
  phaseTexture,
  SHAPES,
  texelErrors,
  unlitMaterial,
} from "../shapes/index.js";

/** The error that is drawn white, in pixels. */
const HOTTEST = 12;

const settings = {
  enabled: true,
  shape: "sphere" as keyof typeof SHAPES,
  solver: "exact" as "exact" | "single",
};

export const shiftErrors: Exhibit = {
  title: "Shift error",
  summary: `How far each texel is drawn from where the true surface would draw it, measured on screen once the camera rests: blue is none, red ${HOTTEST / 3} pixels, yellow ${(2 * HOTTEST) / 3} and white ${HOTTEST}.`,
  captions: ["Stock Babylon.js", "Burin"],
  build({ stage, controls }) {
    const sides = stage.panes.map((pane) => {
      const texture = phaseTexture(pane.scene);
      // With a transform from the start, measuring needs no other shader.
      texture.uOffset = 1;
      const material = Object.assign(unlitMaterial(pane.scene, Color3.White()), { diffuseTexture: texture });
      const mesh = createFacets(pane.scene, SHAPES.sphere);
      pane.lookAt(mesh, 1.3);
      return { pane, texture, material, mesh };
    });
    const plugin = new TextureShiftPlugin(sides[1].material);

    stage.onDrawn = () => (stage.stock.picture = undefined);
    stage.onStill = async () => {
      for (const { pane, texture, mesh } of sides) {
        const uvs = drawnUvs(texture, () => snapshotOf(pane));
        const errors = texelErrors(uvs, mesh, SHAPES[settings.shape]);
        const { mean, p99, count } = meanAndP99(errors);
        pane.picture = heatMap(errors, uvs.width, uvs.height);
        pane.status = count > 0 ? `mean ${mean.toFixed(2)} px, 99th percentile ${p99.toFixed(1)} px` : "";
      }
    };

    controls.addBinding(settings, "enabled");
    controls.addBinding(settings, "shape", choices(...Object.keys(SHAPES)));
    controls.addBinding(settings, "solver", choices("exact", "single"));
    return () => {
      Object.assign(plugin, { isEnabled: settings.enabled, solver: settings.solver });
      for (const side of sides) {
        side.mesh.dispose();
        side.mesh = createFacets(side.pane.scene, SHAPES[settings.shape]);
        side.mesh.material = side.material;
      }
    };
  },
};

/** A canvas can be read only in the task that drew it. */
function snapshotOf(pane: Pane): RasterImage {
  const { width, height } = pane.canvas;
  pane.render(pane.camera.mode !== 0);
  const context = new OffscreenCanvas(width, height).getContext("2d", { willReadFrequently: true });
  if (!context) throw new Error("This browser cannot read a canvas.");
  context.drawImage(pane.canvas, 0, 0);
  return { width, height, color: context.getImageData(0, 0, width, height).data };
}

function heatMap(errors: Float64Array, width: number, height: number): RasterImage {
  const color = new Uint8ClampedArray(4 * errors.length);
  errors.forEach((error, pixel) => {
    if (Number.isNaN(error)) return;
    const heat = (3 * 255 * error) / HOTTEST;
    color.set([20 + heat, Math.max(45, heat - 255), Math.max(130 - heat / 2, heat - 510), 255], 4 * pixel);
  });
  return { width, height, color };
}
