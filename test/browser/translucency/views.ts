import "@babylonjs/core/Layers/effectLayerSceneComponent.js";
import { HighlightLayer } from "@babylonjs/core/Layers/highlightLayer.js";
import { MirrorTexture } from "@babylonjs/core/Materials/Textures/mirrorTexture.js";
import { RenderTargetTexture } from "@babylonjs/core/Materials/Textures/renderTargetTexture.js";
import { Color3, Color4 } from "@babylonjs/core/Maths/math.color.js";
import { Plane } from "@babylonjs/core/Maths/math.plane.js";
import { Viewport } from "@babylonjs/core/Maths/math.viewport.js";
import { CreatePlane } from "@babylonjs/core/Meshes/Builders/planeBuilder.js";
import { DefaultRenderingPipeline } from "@babylonjs/core/PostProcesses/RenderPipeline/Pipelines/defaultRenderingPipeline.js";
import "@babylonjs/core/Rendering/boundingBoxRenderer.js";
import "@babylonjs/core/Rendering/outlineRenderer.js";
import { unlitMaterial } from "@burin/playground/shapes";
import { compareImages } from "@burin/raster";
import { TranslucencyPipeline } from "@burin/translucency";
import { expect, test } from "vitest";
import { BLUE, expectColor, GREEN, RED, RED_OVER_GREEN, redOverGreen, sheet } from "../../support/sheets.js";
import { capture, frame, orbit, pixelAt } from "../../support/stage.js";
import { MODES, settled } from "../../support/translucency.js";

export function viewsSuite(stage, setUp, mode) {
  test("two cameras with viewports, before and after resizing", async () => {
    const { scene, camera, draw } = setUp();
    redOverGreen(scene);
    const behind = Object.assign(orbit(scene, { alpha: Math.PI / 2, halfHeight: 1 }), {
      viewport: new Viewport(0.5, 0.5, 0.5, 0.5),
    });
    scene.activeCameras = [Object.assign(camera, { viewport: new Viewport(0, 0, 0.5, 1) }), behind];
    for (const [width, height] of [
      [32, 32],
      [56, 20],
    ]) {
      stage.engine.setSize(width, height);
      const image = await draw();
      expectColor(image, RED_OVER_GREEN, width / 2 - 1, height - 1);
      expectColor(image, [64, 128, 0], width / 2, height / 2 - 1);
      expectColor(image, [0, 0, 0], width / 2, height / 2);
    }
  });

  test("nothing pops as the camera turns", async () => {
    const { scene, camera, draw } = setUp({ radius: 0.5 });
    // Parallel sheets keep their order, and move through the slabs as the perspective changes.
    const hueOf = (k) => Color3.FromHSV((137.5 * k) % 360, 1, 1);
    for (let k = 0; k < 12; k++) sheet(scene, 0.01 * k * k, unlitMaterial(scene, hueOf(k), 0.3));
    let previous = await draw();
    for (let step = 0; step < 20; step++) {
      camera.alpha += 0.02;
      camera.radius *= 1.05;
      const image = frame(scene);
      expect(compareImages(previous, image).maxDifference).toBeLessThanOrEqual(1);
      previous = image;
    }
  });

  test("an overlay group goes on top, unless it keeps the depth", async () => {
    const { scene, draw } = setUp();
    for (const mesh of redOverGreen(scene)) mesh.renderingGroupId = 1;
    sheet(scene, 0.5, unlitMaterial(scene, BLUE));
    expectColor(await draw(), [128, 64, 64]);
    scene.setRenderingAutoClearDepthStencil(1, false);
    expectColor(await draw(), [128, 0, 128]);
  });

  test("a render target gets the picture, and its alpha", async () => {
    const { scene, draw } = setUp();
    const target = Object.assign(new RenderTargetTexture("target", 8, scene), {
      renderList: redOverGreen(scene),
      clearColor: new Color4(0, 0, 0, 0),
    });
    scene.customRenderTargets.push(target);
    await draw();
    expect([...(await target.readPixels()).subarray(0, 4)]).toEqual(
      [128, 64, 0, 191].map((value) => expect.closeTo(value, -0.5)),
    );
  });

  test("a mirror shows the layers from behind", async () => {
    const { scene, draw } = setUp();
    const mirror = Object.assign(new MirrorTexture("mirror", 8, scene), {
      mirrorPlane: new Plane(0, 0, 1, -2),
      renderList: redOverGreen(scene),
    });
    scene.customRenderTargets.push(mirror);
    expectColor(await draw(), RED_OVER_GREEN);
    expectColor({ width: 8, height: 8, color: await mirror.readPixels() }, [64, 128, 0]);
  });

  test("under DefaultRenderingPipeline it blends in linear light, as sorted Babylon.js does", async () => {
    const { scene, camera, pipeline, draw } = setUp();
    const [red] = redOverGreen(scene);
    const effects = Object.assign(new DefaultRenderingPipeline("effects", true, scene, [camera]), {
      samples: 4,
    });
    effects.imageProcessing.exposure = 0.7;
    const image = await draw();
    pipeline.isEnabled = false;
    red.alphaIndex = 2;
    expect(compareImages(await capture(scene), image).maxDifference).toBeLessThanOrEqual(1);
    expect(pixelAt(image, 9, 9)[0]).toBeGreaterThan(140);
  });

  test("a highlight layer keeps its glow outside of a mesh, opaque or translucent", async () => {
    const { scene, draw } = setUp();
    const glow = new HighlightLayer("glow", scene, { blurHorizontalSize: 0.1, blurVerticalSize: 0.1 });
    glow.innerGlow = false;
    sheet(scene, 1, unlitMaterial(scene, RED, 0.5));
    const square = Object.assign(CreatePlane("square", { size: 1 }, scene), {
      material: unlitMaterial(scene, GREEN),
    });
    glow.addMesh(square, BLUE);
    expectColor(await draw(), [0, 255, 0]);
    square.material.alpha = 0.5;
    expectColor(await draw(["stencil"]), [64, 128, 0]);
  });

  test("its statistics count the draws, and with nothing translucent in view it adds none", async () => {
    const { scene, pipeline, draw } = setUp();
    const meshes = redOverGreen(scene);
    sheet(scene, 1, unlitMaterial(scene, BLUE));
    const drawsInFrame = async () => {
      await draw();
      const before = stage.engine._drawCalls.current;
      frame(scene);
      return stage.engine._drawCalls.current - before;
    };
    expect(await drawsInFrame()).toBe(1 + pipeline.statistics.draws);
    expect(pipeline.statistics.passes).toBe(mode === "layered" ? 4 : stage.isWebGpu ? 1 : 6);
    for (const mesh of meshes) mesh.position.x = 100;
    expect([await drawsInFrame(), pipeline.statistics.passes]).toEqual([1, 0]);
  });
}

export function multisamplingSuite(stage) {
  test.each(MODES)(
    "in %s, opaque edges before and behind glass are as smooth as Babylon.js draws them",
    async (mode) => {
      const { scene } = stage;
      orbit(scene, { halfHeight: 1 });
      sheet(scene, 0, unlitMaterial(scene, RED, 0.5));
      for (const side of [-1, 1]) {
        const square = Object.assign(CreatePlane("square", { size: 0.6 }, scene), {
          material: unlitMaterial(scene, GREEN),
        });
        square.position.set(side / 2, 0, side);
        square.rotation.z = 0.3;
      }
      const stock = await capture(scene);
      expect(new Set(stock.color.filter((_, k) => k % 4 === 1)).size).toBeGreaterThan(5);
      const image = await settled(scene, new TranslucencyPipeline("translucency", scene, { mode }));
      expect(compareImages(stock, image).maxDifference).toBeLessThanOrEqual(1);
    },
  );
}
