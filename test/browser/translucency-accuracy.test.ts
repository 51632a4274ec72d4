import { createStack } from "@burin/playground/shapes";
import { compareImages, renderSceneAsync } from "@burin/raster";
import { TranslucencyPipeline } from "@burin/translucency";
import { expect, test } from "vitest";
import { ASSEMBLIES, showAssembly } from "../support/assemblies.js";
import { savePictures } from "../support/pictures.js";
import { frame, onBothBackEnds, orbit } from "../support/stage.js";
import { keepCompiledShaders, LIMITS, settled, STACKS } from "../support/translucency.js";

keepCompiledShaders();

/** The stack by its formula, sorted at each pixel. It knows nothing of surfaces that coincide. */
function sortedStack(sheets, alpha, size) {
  const color = new Uint8ClampedArray(4 * size * size).fill(255);
  for (let pixel = 0; pixel < size * size; pixel++) {
    const x = (2 * (pixel % size) + 1) / size - 1;
    const y = 1 - (2 * Math.floor(pixel / size) + 1) / size;
    const layers = sheets.map(({ material }, i) => {
      const angle = 2 * Math.PI * 0.381966 * i;
      const depth = 0.2 * (((0.754878 * i) % 1) - 0.5) + 0.4 * (x * Math.cos(angle) + y * Math.sin(angle));
      return { depth, hue: material.emissiveColor };
    });
    layers.sort((a, b) => b.depth - a.depth);
    color.set(
      ["r", "g", "b"].map((c) => 255 * layers.reduce((sum, { hue }) => sum + alpha * (hue[c] - sum), 0)),
      4 * pixel,
    );
  }
  return { width: size, height: size, color };
}

onBothBackEnds(
  "translucency against a sort at each pixel",
  (stage) => {
    test.for([...STACKS, [24, 0.6]])(
      "%i sheets of alpha %d, in any order",
      async ([count, alpha], { annotate }) => {
        const { scene, size } = stage;
        orbit(scene, { halfHeight: 1 });
        const sheets = createStack(scene, count, alpha);
        const reference = sortedStack(sheets, alpha, size);
        const pipeline = new TranslucencyPipeline("translucency", scene);
        for (const [mode, limit] of Object.entries(LIMITS)) {
          pipeline.mode = mode;
          for (const sheet of sheets) sheet.alphaIndex = 0;
          const screen = await settled(scene, pipeline);
          sheets.forEach((sheet, k) => (sheet.alphaIndex = (0.618034 * (k + 1)) % 1));
          const { rmse } = compareImages(reference, screen);
          const { maxDifference } = compareImages(screen, frame(scene));
          await annotate(`${mode}: RMSE ${rmse.toFixed(2)}, shuffled ${maxDifference}/255`);
          expect(rmse, mode).toBeLessThanOrEqual(limit);
          expect(maxDifference, mode).toBeLessThanOrEqual(1);
        }
      },
    );

    test("layered holds on the stack that it finds hardest", async ({ annotate }) => {
      const { scene, size } = stage;
      orbit(scene, { halfHeight: 1 });
      const reference = sortedStack(createStack(scene, 48, 0.4), 0.4, size);
      const { rmse } = compareImages(
        reference,
        await settled(scene, new TranslucencyPipeline("translucency", scene)),
      );
      await annotate(`RMSE ${rmse.toFixed(2)}`);
      expect(rmse).toBeLessThanOrEqual(LIMITS.layered);
    });

    // The benchmark holds all three to the same limits, at full size.
    test.runIf(HAS_MODELS).for(ASSEMBLIES.slice(0, 1))("%s at alpha 0.3", async (path, { annotate }) => {
      const { scene, engine } = stage;
      engine.setSize(256, 256);
      await showAssembly(scene, path);
      const pipeline = new TranslucencyPipeline("translucency", scene);
      const reference = await renderSceneAsync(scene);
      expect(reference.ids.filter((id) => id >= 0).length).toBeGreaterThan(reference.ids.length / 5);
      for (const [mode, limit] of Object.entries(LIMITS)) {
        pipeline.mode = mode;
        const screen = await settled(scene, pipeline);
        const { rmse, difference } = compareImages(reference, screen, { tolerance: 2 });
        await annotate(`${mode}: RMSE ${rmse.toFixed(2)}`);
        if (rmse > limit) await savePictures([reference, screen, difference]);
        expect(rmse, mode).toBeLessThanOrEqual(limit);
      }
    });
  },
  { size: 48 },
);
