import { TranslucencyPipeline } from "@burin/translucency";
import { expect, test } from "vitest";
import { expectColor, RED_OVER_GREEN, redOverGreen } from "../../support/sheets.js";
import { capture, frame, loseContext, orbit } from "../../support/stage.js";
import { MODES, settled, takeWarnings } from "../../support/translucency.js";

export function lifeCycleSuite(stage, setUp) {
  test("layered is the default, and the first frame of a ready scene is right", async () => {
    const pipeline = setUp();
    redOverGreen(stage.scene);
    await stage.scene.whenReadyAsync();
    expectColor(frame(stage.scene), RED_OVER_GREEN);
    expect([pipeline.mode, pipeline.isSettled]).toEqual(["layered", true]);
  });

  test("switching mode 100 times leaves no texture or buffer behind, and nor does disposing", async () => {
    const { scene, engine } = stage;
    const pipeline = setUp({ mode: "three-pass" });
    redOverGreen(scene);
    const held = () => [
      engine.getLoadedTexturesCache().length,
      engine._renderTargetWrapperCache.length,
      engine._storageBuffers.length,
    ];
    await capture(scene);
    const before = held();
    for (const mode of MODES) await settled(scene, Object.assign(pipeline, { mode }));
    for (let count = 0; count < 100; count++) {
      pipeline.mode = ["exact", "layered", "three-pass"][count % 3];
      frame(scene);
      if (pipeline.mode === "three-pass") expect(held()).toEqual(before);
    }
    expect(held()).not.toEqual(before);
    pipeline.dispose();
    expect(held()).toEqual(before);
  });
}

export function lostContextSuite(stage) {
  test("every mode draws again", async () => {
    const { scene } = stage;
    orbit(scene, { halfHeight: 1 });
    redOverGreen(scene);
    const pipeline = new TranslucencyPipeline("translucency", scene);
    for (const mode of MODES) await settled(scene, Object.assign(pipeline, { mode }));

    await loseContext(stage);
    for (const mode of MODES.toReversed())
      expectColor(await settled(scene, Object.assign(pipeline, { mode })), RED_OVER_GREEN);
    expect(takeWarnings().filter((message) => !/context (lost|successfully restored)/.test(message))).toEqual(
      [],
    );
  });
}
