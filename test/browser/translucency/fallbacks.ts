import { Camera } from "@babylonjs/core/Cameras/camera.js";
import "@babylonjs/core/Engines/Extensions/engine.multiRender.js";
import "@babylonjs/core/Engines/Extensions/engine.multiview.js";
import "@babylonjs/core/Engines/WebGPU/Extensions/engine.multiRender.js";
import { MultiRenderTarget } from "@babylonjs/core/Materials/Textures/multiRenderTarget.js";
import { MultiviewRenderTarget } from "@babylonjs/core/Materials/Textures/MultiviewRenderTarget.js";
import { RenderTargetTexture } from "@babylonjs/core/Materials/Textures/renderTargetTexture.js";
import { createStack } from "@burin/playground/shapes";
import { compareImages } from "@burin/raster";
import { expect, test, vi } from "vitest";
import { expectColor, RED_OVER_GREEN, redOverGreen } from "../../support/sheets.js";
import { expectOraclesView } from "../../support/pictures.js";
import { capture, expectSamePicture } from "../../support/stage.js";
import { settled, takeWarnings } from "../../support/translucency.js";

/** Red, green, and red again. */
const THREE_PASS_COLOR = [159, 64, 0];

export function fallbacksSuite(stage, setUp) {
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
          bytesPerPixel: 56,
        });
      };
      const bytes = pipeline.statistics.bytesPerPixel * stage.size ** 2;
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
    Object.assign(pipeline, { mode: "exact", memoryCapBytes: 16 * 7 * stage.size ** 2 });
    expectSamePicture(layered, await settled(stage.scene, pipeline));
    expect(pipeline.statistics).toMatchObject({ mode: "layered", fallback: "memory-cap" });
    expect(takeWarnings()).toEqual([expect.stringContaining("memoryCapBytes")]);
    sheets[0].dispose();
    await expectOraclesView(stage.scene, await settled(stage.scene, pipeline));
    expect(pipeline.statistics).toMatchObject({ mode: "exact", fallback: undefined });
  });
}
