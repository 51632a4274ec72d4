import { ArcRotateCamera } from "@babylonjs/core/Cameras/arcRotateCamera.js";
import { Camera } from "@babylonjs/core/Cameras/camera.js";
import { Engine } from "@babylonjs/core/Engines/engine.js";
import { WebGPUEngine } from "@babylonjs/core/Engines/webgpuEngine.js";
import { Color4 } from "@babylonjs/core/Maths/math.color.js";
import { Vector3 } from "@babylonjs/core/Maths/math.vector.js";
import { SetMissingSideEffectWarningsEnabled } from "@babylonjs/core/Misc/devTools.js";
import { Logger } from "@babylonjs/core/Misc/logger.js";
import { Scene } from "@babylonjs/core/scene.js";
import { compareImages } from "@burin/raster";
import { afterAll, afterEach, beforeAll, beforeEach, describe, expect, vi } from "vitest";

SetMissingSideEffectWarningsEnabled(true);

/**
 * Runs a suite on WebGL2 and on WebGPU. Each test finds a fresh black scene in `stage.scene`, and fails if
 * anything logs a warning or an error, as a shader that does not compile and a WebGPU validation error do.
 */
export function onBothBackEnds(name, suite, { size = 512, antialias = false } = {}) {
  describe.each(["WebGL2", "WebGPU"])(`${name} on %s`, (backEnd) => {
    const stage = { backEnd, isWebGpu: backEnd === "WebGPU", size, engine: undefined, scene: undefined };
    let logs;
    beforeAll(async () => {
      const canvas = Object.assign(document.createElement("canvas"), { width: size, height: size });
      stage.engine = stage.isWebGpu ? new WebGPUEngine(canvas, { antialias }) : new Engine(canvas, antialias);
      if (stage.isWebGpu) await stage.engine.initAsync();
      else expect(stage.engine.webGLVersion).toBe(2);
      if (stage.isWebGpu) submitStrayPasses(stage.engine);
    });
    beforeEach(() => {
      // Babylon's logger holds on to the console's own functions, so it is watched by itself.
      logs = [
        vi.spyOn(console, "warn"),
        vi.spyOn(console, "error"),
        vi.spyOn(Logger, "Warn"),
        vi.spyOn(Logger, "Error"),
      ];
      stage.engine.setSize(size, size);
      stage.scene = new Scene(stage.engine);
      stage.scene.clearColor = new Color4(0, 0, 0, 1);
    });
    afterEach(async () => {
      // WebGPU reports its errors once it has run the frame.
      await stage.engine._device?.queue.onSubmittedWorkDone();
      stage.scene.dispose();
      if (stage.engine.useReverseDepthBuffer) stage.engine.useReverseDepthBuffer = false;
      const messages = logs.flatMap((log) => log.mock.calls);
      vi.restoreAllMocks();
      expect(messages).toEqual([]);
    });
    afterAll(() => stage.engine.dispose());
    suite(stage);
  });
}

/**
 * Babylon.js opens a pass on the canvas when it has decoded a texture, and leaves it for the next frame to submit.
 * These tests draw outside the browser's own frames, so the canvas's texture may have expired by then.
 */
function submitStrayPasses(engine) {
  const restore = engine.restoreDefaultFramebuffer.bind(engine);
  engine.restoreDefaultFramebuffer = (...args) => {
    restore(...args);
    queueMicrotask(() => engine._currentRenderPass && engine.flushFramebuffer());
  };
}

/** Draws one frame now, and reads it in the same task. */
export function frame(scene) {
  const engine = scene.getEngine();
  engine.beginFrame();
  scene.render();
  engine.endFrame();
  const canvas = engine.getRenderingCanvas();
  const context = new OffscreenCanvas(canvas.width, canvas.height).getContext("2d", {
    willReadFrequently: true,
  });
  context.drawImage(canvas, 0, 0);
  return {
    width: canvas.width,
    height: canvas.height,
    color: context.getImageData(0, 0, canvas.width, canvas.height).data,
  };
}

/** The picture once every shader has compiled. */
export async function capture(scene) {
  await scene.whenReadyAsync();
  frame(scene);
  await scene.whenReadyAsync();
  return frame(scene);
}

/** Looks at the origin, from −z by default. With a `halfHeight` it is parallel. */
export function orbit(scene, { alpha = -Math.PI / 2, beta = Math.PI / 2, radius = 4, halfHeight = 0 } = {}) {
  const camera = new ArcRotateCamera("camera", alpha, beta, radius, Vector3.Zero(), scene);
  camera.minZ = 0.1;
  camera.maxZ = 100;
  if (halfHeight) {
    camera.mode = Camera.ORTHOGRAPHIC_CAMERA;
    camera.orthoTop = camera.orthoRight = halfHeight;
    camera.orthoBottom = camera.orthoLeft = -halfHeight;
  }
  return camera;
}

export function pixelAt({ color, width }, x, y) {
  return [...color.subarray(4 * (y * width + x), 4 * (y * width + x) + 3)];
}

/** The indices of the pixels whose red, green and blue pass the test. */
export function pixelsWhere({ color }, test) {
  const pixels = [];
  for (let k = 0; k < color.length; k += 4)
    if (test(color[k], color[k + 1], color[k + 2])) pixels.push(k / 4);
  return pixels;
}

export function expectSamePicture(expected, actual) {
  expect(compareImages(expected, actual).differingPixels).toBe(0);
}

/** Resolves once Babylon.js has restored it. */
export async function loseContext({ engine, isWebGpu }) {
  const restored = new Promise((resolve) => engine.onContextRestoredObservable.addOnce(resolve));
  if (isWebGpu) {
    engine._device.destroy();
  } else {
    const extension = engine._gl.getExtension("WEBGL_lose_context");
    engine.onContextLostObservable.addOnce(() => setTimeout(() => extension.restoreContext()));
    extension.loseContext();
  }
  await restored;
}
