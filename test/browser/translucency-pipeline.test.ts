import { Camera } from "@babylonjs/core/Cameras/camera.js";
import "@babylonjs/core/Engines/Extensions/engine.multiRender.js";
import "@babylonjs/core/Engines/Extensions/engine.multiview.js";
import "@babylonjs/core/Engines/WebGPU/Extensions/engine.multiRender.js";
import { MultiRenderTarget } from "@babylonjs/core/Materials/Textures/multiRenderTarget.js";
import { MultiviewRenderTarget } from "@babylonjs/core/Materials/Textures/MultiviewRenderTarget.js";
import { RenderTargetTexture } from "@babylonjs/core/Materials/Textures/renderTargetTexture.js";
import { Color3 } from "@babylonjs/core/Maths/math.color.js";
import { Logger } from "@babylonjs/core/Misc/logger.js";
import { createStack, unlitMaterial } from "@burin/playground/shapes";
import { compareImages, renderSceneAsync } from "@burin/raster";
import { TranslucencyPipeline } from "@burin/translucency";
import { expect, test, vi } from "vitest";
import { expectColor, RED_OVER_GREEN, redOverGreen, sheet } from "../support/sheets.js";
import {
  capture,
  expectLikeReference,
  expectSamePicture,
  frame,
  onBothBackEnds,
  orbit,
} from "../support/stage.js";
import { keepCompiledShaders, MODES, settled } from "../support/translucency.js";

const SIZE = 32;
/** Red, green, and red again. */
const THREE_PASS_COLOR = [159, 64, 0];

keepCompiledShaders();

/** The warnings since the test began, which then no longer fail it. */
function takeWarnings() {
  const messages = Logger.Warn.mock.calls.flat();
  for (const log of [Logger.Warn, console.warn]) log.mockClear();
  return messages;
}

function suite(stage) {
  const setUp = (options) => {
    orbit(stage.scene, { halfHeight: 1 });
    return new TranslucencyPipeline("translucency", stage.scene, options);
  };

  test("layered is the default, and the first frame of a ready scene is right", async () => {
    const pipeline = setUp();
    redOverGreen(stage.scene);
    await stage.scene.whenReadyAsync();
    expectColor(frame(stage.scene), RED_OVER_GREEN);
    expect([pipeline.mode, pipeline.isSettled]).toEqual(["layered", true]);
  });

  test("nothing pops in layered as the camera turns", async () => {
    const pipeline = setUp();
    // Parallel sheets keep their order, and move through the slabs as the perspective changes.
    const hueOf = (k) => Color3.FromHSV((137.5 * k) % 360, 1, 1);
    for (let k = 0; k < 12; k++) sheet(stage.scene, 0.01 * k * k, unlitMaterial(stage.scene, hueOf(k), 0.3));
    const camera = Object.assign(stage.scene.activeCamera, { mode: 0, radius: 0.5 });
    let previous = await settled(stage.scene, pipeline);
    for (let step = 0; step < 20; step++) {
      camera.alpha += 0.02;
      camera.radius *= 1.05;
      const image = frame(stage.scene);
      expect(compareImages(previous, image).maxDifference).toBeLessThanOrEqual(1);
      previous = image;
    }
  });

  test.skipIf(stage.isWebGpu)(
    "layered sums in half floats where full ones cannot be blended, or do not fit",
    async () => {
      const pipeline = setUp();
      createStack(stage.scene, 8, 0.3);
      const full = await settled(stage.scene, pipeline);
      const expectHalfFloats = async () => {
        expect(compareImages(full, await settled(stage.scene, pipeline)).rmse).toBeLessThan(1);
        expect(pipeline.statistics).toMatchObject({
          mode: "layered",
          fallback: undefined,
          bytesPerPixel: 52,
        });
      };
      const bytes = pipeline.statistics.bytesPerPixel * SIZE ** 2;
      pipeline.memoryCapBytes = bytes - 1;
      await expectHalfFloats();
      pipeline.memoryCapBytes = bytes;
      vi.spyOn(stage.engine, "getCaps").mockReturnValue({ ...stage.engine.getCaps(), blendFloat: false });
      await expectHalfFloats();
    },
  );

  test("a device without float blending gets three-pass, and one warning if another mode was asked for", async () => {
    const caps = stage.engine.getCaps();
    vi.spyOn(stage.engine, "getCaps").mockReturnValue({
      ...caps,
      textureFloatRender: false,
      blendFloat: false,
    });
    const pipeline = setUp();
    expect(pipeline.mode).toBe("three-pass");
    pipeline.mode = "exact";
    redOverGreen(stage.scene);
    expectColor(await capture(stage.scene), THREE_PASS_COLOR);
    expect(pipeline.statistics).toMatchObject({ mode: "three-pass", fallback: "device" });
    expect(takeWarnings()).toEqual([expect.stringContaining("cannot blend floats")]);
  });

  test("a cube target gets three-pass", async () => {
    const pipeline = setUp();
    const cube = new RenderTargetTexture("cube", 4, stage.scene, { isCube: true });
    stage.scene.customRenderTargets.push(Object.assign(cube, { renderList: redOverGreen(stage.scene) }));
    expectColor(await settled(stage.scene, pipeline), RED_OVER_GREEN);
    expect([pipeline.statistics.fallback, takeWarnings().length]).toEqual(["render-target", 1]);
  });

  test("so does a target with several pictures", async () => {
    const pipeline = setUp();
    // The second stays as it was cleared, since these materials write one colour.
    const target = new MultiRenderTarget("two", 4, 2, stage.scene, { generateDepthBuffer: true });
    const attachments = [
      [true, false],
      [true, true],
    ].map((each) => stage.engine.buildTextureLayout(each));
    target.onBeforeRenderObservable.add(() => stage.engine.bindAttachments(attachments[0]));
    target.onAfterRenderObservable.add(() => stage.engine.bindAttachments(attachments[1]));
    stage.scene.customRenderTargets.push(Object.assign(target, { renderList: redOverGreen(stage.scene) }));
    expectColor(await settled(stage.scene, pipeline), RED_OVER_GREEN);
    expectColor({ width: 4, height: 4, color: await target.textures[0].readPixels() }, THREE_PASS_COLOR);
    expect([pipeline.statistics.fallback, takeWarnings().length]).toEqual(["render-target", 1]);
  });

  test.skipIf(stage.isWebGpu)("so do both eyes in multiview", async () => {
    const { scene, engine } = stage;
    const pipeline = setUp();
    redOverGreen(scene);
    const target = new MultiviewRenderTarget(scene, 4);
    // As WebXR sets its camera up.
    scene.activeCamera.setCameraRigMode(Camera.RIG_MODE_CUSTOM, {});
    Object.assign(scene.activeCamera, { outputRenderTarget: target, _renderingMultiview: true });
    await settled(scene, pipeline);
    expect(pipeline.statistics).toMatchObject({ mode: "three-pass", fallback: "render-target" });
    expect(takeWarnings()).toEqual([expect.stringContaining("multiview")]);

    const gl = engine._gl;
    const reader = gl.createFramebuffer();
    gl.bindFramebuffer(gl.READ_FRAMEBUFFER, reader);
    for (const eye of [0, 1]) {
      const color = new Uint8Array(4 * 16);
      gl.framebufferTextureLayer(
        gl.READ_FRAMEBUFFER,
        gl.COLOR_ATTACHMENT0,
        target.renderTarget._colorTextureArray,
        0,
        eye,
      );
      gl.readPixels(0, 0, 4, 4, gl.RGBA, gl.UNSIGNED_BYTE, color);
      expectColor({ width: 4, height: 4, color }, THREE_PASS_COLOR);
    }
    gl.deleteFramebuffer(reader);
  });

  test.runIf(stage.isWebGpu)("past its memory cap exact is layered, until the lists fit again", async () => {
    const pipeline = setUp();
    const sheets = createStack(stage.scene, 8, 0.3);
    const layered = await settled(stage.scene, pipeline);
    Object.assign(pipeline, { mode: "exact", memoryCapBytes: 16 * 7 * SIZE ** 2 });
    expectSamePicture(layered, await settled(stage.scene, pipeline));
    expect(pipeline.statistics).toMatchObject({ mode: "layered", fallback: "memory-cap" });
    expect(takeWarnings()).toEqual([expect.stringContaining("memoryCapBytes")]);
    sheets[0].dispose();
    await expectLikeReference(await renderSceneAsync(stage.scene), await settled(stage.scene, pipeline), {
      jump: 255,
    });
    expect(pipeline.statistics).toMatchObject({ mode: "exact", fallback: undefined });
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

onBothBackEnds("a translucency pipeline", suite, { size: SIZE });

onBothBackEnds(
  "translucency after a lost context",
  (stage) => {
    test("every mode draws again", async () => {
      const { scene, engine } = stage;
      orbit(scene, { halfHeight: 1 });
      redOverGreen(scene);
      const pipeline = new TranslucencyPipeline("translucency", scene);
      for (const mode of MODES) await settled(scene, Object.assign(pipeline, { mode }));

      const restored = new Promise((resolve) => engine.onContextRestoredObservable.addOnce(resolve));
      if (stage.isWebGpu) {
        engine._device.destroy();
      } else {
        const extension = engine._gl.getExtension("WEBGL_lose_context");
        engine.onContextLostObservable.addOnce(() => setTimeout(() => extension.restoreContext()));
        extension.loseContext();
      }
      await restored;
      for (const mode of MODES.toReversed())
        expectColor(await settled(scene, Object.assign(pipeline, { mode })), RED_OVER_GREEN);
      expect(
        takeWarnings().filter((message) => !/context (lost|successfully restored)/.test(message)),
      ).toEqual([]);
    });
  },
  { size: SIZE },
);
