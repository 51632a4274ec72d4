import { Bone } from "@babylonjs/core/Bones/bone.js";
import { Skeleton } from "@babylonjs/core/Bones/skeleton.js";
import { Constants } from "@babylonjs/core/Engines/constants.js";
import { DirectionalLight } from "@babylonjs/core/Lights/directionalLight.js";
import { OpenPBRMaterial } from "@babylonjs/core/Materials/PBR/openpbrMaterial.js";
import { PBRMaterial } from "@babylonjs/core/Materials/PBR/pbrMaterial.js";
import { RenderTargetTexture } from "@babylonjs/core/Materials/Textures/renderTargetTexture.js";
import { Color3, Color4 } from "@babylonjs/core/Maths/math.color.js";
import { Plane } from "@babylonjs/core/Maths/math.plane.js";
import { Matrix, Vector3 } from "@babylonjs/core/Maths/math.vector.js";
import { Viewport } from "@babylonjs/core/Maths/math.viewport.js";
import { CreateGround } from "@babylonjs/core/Meshes/Builders/groundBuilder.js";
import { CreateLines } from "@babylonjs/core/Meshes/Builders/linesBuilder.js";
import { CreatePlane } from "@babylonjs/core/Meshes/Builders/planeBuilder.js";
import { CreateTorusKnot } from "@babylonjs/core/Meshes/Builders/torusKnotBuilder.js";
import "@babylonjs/core/Meshes/instancedMesh.js";
import "@babylonjs/core/Meshes/thinInstanceMesh.js";
import { Logger } from "@babylonjs/core/Misc/logger.js";
import { DefaultRenderingPipeline } from "@babylonjs/core/PostProcesses/RenderPipeline/Pipelines/defaultRenderingPipeline.js";
import "@babylonjs/core/Rendering/boundingBoxRenderer.js";
import "@babylonjs/core/Rendering/outlineRenderer.js";
import { applyMarkingShift } from "@burin/markings";
import { createStack, paintTexture, unlitMaterial } from "@burin/playground/shapes";
import { compareImages, renderSceneAsync } from "@burin/raster";
import { createTextureShiftMaterial } from "@burin/texture-shift";
import { TranslucencyPipeline } from "@burin/translucency";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import {
  capture,
  expectLikeReference,
  expectSamePicture,
  frame,
  onBothBackEnds,
  orbit,
  pixelAt,
  pixelsWhere,
} from "../support/stage.js";
import { settled } from "../support/translucency.js";

const SIZE = 32;
const MODES = ["layered", "exact"];
const [RED, GREEN, BLUE] = [Color3.Red(), Color3.Green(), Color3.Blue()];
const RED_OVER_GREEN = [128, 64, 0];

/** Larger than the view. */
function sheet(scene, z, material) {
  const mesh = Object.assign(CreatePlane("sheet", { size: 9 }, scene), { material });
  mesh.position.z = z;
  return mesh;
}

/** Both of alpha ½, and drawn in the wrong order. */
function redOverGreen(scene, materialOf = (color) => unlitMaterial(scene, color, 0.5)) {
  return [RED, GREEN].map((color, k) => Object.assign(sheet(scene, k, materialOf(color)), { alphaIndex: k }));
}

function expectColor(image, expected, x = SIZE / 2, y = SIZE / 2) {
  const actual = pixelAt(image, x, y);
  const errors = actual.map((value, channel) => Math.abs(value - expected[channel]));
  expect(Math.max(...errors), `${actual.join()} against ${expected.join()}`).toBeLessThanOrEqual(1.5);
}

/** The warnings since the test began, which then no longer fail it. */
function takeWarnings() {
  const messages = Logger.Warn.mock.calls.flat();
  for (const log of [Logger.Warn, console.warn]) log.mockClear();
  return messages;
}

function modeSuite(stage, mode) {
  const setUp = (view = { halfHeight: 1 }) => {
    const { scene } = stage;
    const camera = orbit(scene, view);
    const pipeline = new TranslucencyPipeline("translucency", scene, { mode });
    const draw = async (reasons = []) => {
      const image = await settled(scene, pipeline);
      const { statistics } = pipeline;
      expect([statistics.mode, statistics.unserved.map(({ reason }) => reason)]).toEqual([mode, reasons]);
      return image;
    };
    const expectSorted = async (options) =>
      expectLikeReference(await renderSceneAsync(scene), await draw(), options);
    return { scene, camera, pipeline, draw, expectSorted };
  };

  const MATERIALS = {
    PBR: (scene, color) =>
      Object.assign(new PBRMaterial("pbr", scene), { unlit: true, albedoColor: color, alpha: 0.5 }),
    OpenPBR(scene, color) {
      // In place of the noise that it would fetch.
      OpenPBRMaterial._noiseTextures[scene.uniqueId] ??= paintTexture(scene, 1, 1, () => [0.5, 0.5, 0.5, 1]);
      return Object.assign(new OpenPBRMaterial("open", scene), {
        baseColor: Color3.Black(),
        emissionColor: color,
        emissionLuminance: 1,
        geometryOpacity: 0.5,
      });
    },
    node: (scene, color) =>
      createTextureShiftMaterial("node", scene, {
        texture: paintTexture(scene, 1, 1, () => [...color.asArray(), 0]),
        unlit: true,
        alpha: 0.5,
      }),
    premultiplied: (scene, color) =>
      Object.assign(unlitMaterial(scene, color, 0.5), { alphaMode: Constants.ALPHA_PREMULTIPLIED }),
    "texture alpha": (scene, color) =>
      Object.assign(unlitMaterial(scene, color), {
        opacityTexture: paintTexture(scene, 1, 1, () => [1, 1, 1, 0.5]),
      }),
    "logarithmic depth": (scene, color) =>
      Object.assign(unlitMaterial(scene, color, 0.5), { useLogarithmicDepth: true }),
  };

  test.each(Object.keys(MATERIALS))(
    "it serves a material of this kind, and leaves it as it was: %s",
    async (name) => {
      const { scene, pipeline, draw } = setUp({});
      redOverGreen(scene, (color) => MATERIALS[name](scene, color));
      expectColor(await draw(), RED_OVER_GREEN);
      pipeline.dispose();
      expectColor(await capture(scene), [64, 128, 0]);
    },
  );

  test("it follows a material as it changes: visibility, vertex alpha, and alpha near 1", async () => {
    const { scene, draw } = setUp();
    const [red] = redOverGreen(scene);
    red.visibility = 0.5;
    expectColor(await draw(), [64, 96, 0]);
    red.setVerticesData("color", Array.from({ length: 4 }, () => [1, 1, 1, 0.5]).flat());
    red.hasVertexAlpha = true;
    expectColor(await draw(), [32, 112, 0]);
    Object.assign(red, { visibility: 1, hasVertexAlpha: false }).material.alpha = 0.99;
    for (let k = 2; k < 9; k++) sheet(scene, k, unlitMaterial(scene, GREEN, 0.99));
    expectColor(await draw(), [252.5, 2.5, 0]);
  });

  test("a PBR highlight is as bright as Babylon.js draws it, and covers nothing", async () => {
    const { scene, pipeline, draw } = setUp({});
    Object.assign(new DirectionalLight("sun", Vector3.Forward(), scene), {
      diffuse: RED,
      specular: RED,
      intensity: 2,
    });
    sheet(
      scene,
      0,
      Object.assign(new PBRMaterial("glass", scene), { metallic: 0, roughness: 0.25, alpha: 0.1 }),
    );
    pipeline.isEnabled = false;
    const [highlight] = pixelAt(await capture(scene), SIZE / 2, SIZE / 2);
    expect(highlight).toBeGreaterThan(0.2 * 255);
    pipeline.isEnabled = true;
    sheet(scene, 1, unlitMaterial(scene, BLUE));
    expectColor(await draw(), [highlight, 0, 0.9 * 255]);
  });

  test.each([
    ["parallel", 1, false],
    ["perspective", 0, false],
    ["parallel, reversed", 1, true],
    ["perspective, reversed", 0, true],
  ])("an opaque sheet hides just what is behind it: %s", async (_, halfHeight, isReversed) => {
    const { scene, draw } = setUp({ halfHeight });
    stage.engine.useReverseDepthBuffer = isReversed;
    redOverGreen(scene);
    const opaque = sheet(scene, 2, unlitMaterial(scene, BLUE));
    for (const [z, color] of [
      [2, [128, 64, 64]],
      [0.5, [128, 0, 128]],
      [-1, [0, 0, 255]],
    ]) {
      opaque.position.z = z;
      expectColor(await draw(), color);
    }
  });

  test("instances, thin instances and a skinned mesh", async () => {
    const { scene, expectSorted } = setUp();
    const [first, second, third] = createStack(scene, 3, 0.4);
    const apart = (k) => 3 * k - 1.5;
    first.createInstance("instance").position.z = apart(0);
    second.thinInstanceAdd([1, 2].map((k) => Matrix.Translation(0, 0, apart(k))));
    third.skeleton = new Skeleton("skeleton", "skeleton", scene);
    new Bone("bone", third.skeleton, null, Matrix.Identity()).position = new Vector3(0, 0, -2.5);
    third.setVerticesData("matricesIndices", new Float32Array(16));
    third.setVerticesData("matricesWeights", Array.from({ length: 4 }, () => [1, 0, 0, 0]).flat());
    await capture(scene);
    await expectSorted({ jump: 2, tolerance: 4 });
  });

  test("one two-sided mesh that overlaps itself", async () => {
    const { scene, draw } = setUp({ radius: 9, beta: 1 });
    stage.engine.setSize(96, 96);
    const knot = CreateTorusKnot("knot", { radialSegments: 32, tubularSegments: 8, tube: 0.7 }, scene);
    knot.material = unlitMaterial(scene, Color3.White(), 0.6);
    const hueAt = (_, vertex) => [...Color3.FromHSV((1.2 * vertex) % 360, 1, 1).asArray(), 1];
    knot.setVerticesData("color", Array.from({ length: knot.getTotalVertices() }, hueAt).flat());
    const reference = await renderSceneAsync(scene);
    const errorOf = (image) => compareImages(reference, image, { tolerance: 8 }).differingPixels / 96 ** 2;
    expect(errorOf(await renderSceneAsync(scene, { translucency: "ordered" }))).toBeGreaterThan(0.1);
    expect(errorOf(await draw())).toBeLessThan(0.005);
  });

  test("a marking and points lie between the sheets", async () => {
    const { scene, draw } = setUp();
    redOverGreen(scene);
    const centre = (pixel) => (2 * pixel + 1) / SIZE - 1;
    const line = CreateLines(
      "line",
      { useVertexAlpha: true, points: [-2, 2].map((x) => new Vector3(x, -centre(8), 1)) },
      scene,
    );
    applyMarkingShift(Object.assign(line, { color: BLUE, alpha: 0.5 }));
    const points = CreatePlane("points", { size: 2 * centre(28) }, scene);
    points.material = Object.assign(unlitMaterial(scene, BLUE, 0.5), { pointsCloud: true, pointSize: 1 });
    points.position.z = 0.5;
    const image = await draw();
    expectColor(image, [128, 32, 64], 16, 8);
    expectColor(image, [128, 32, 64], 28, 28);
  });

  test("surfaces that coincide mix evenly, however they are divided and seen", async () => {
    const { scene, camera, draw } = setUp({ radius: 2, beta: 0.7 });
    const ground = (subdivisions, color, alpha) =>
      Object.assign(CreateGround("ground", { width: 7, height: 7, subdivisions }, scene), {
        material: unlitMaterial(scene, color, alpha),
      });
    ground(3, RED, 0.5);
    ground(17, GREEN, 0.5).rotation.y = 0.4;
    ground(8, BLUE, 1).rotation.y = 1;
    for (const alpha of [0.3, 0.31, 2]) {
      camera.alpha = alpha;
      const isMixed = (...color) => color.every((value, k) => Math.abs(value - [96, 96, 64][k]) <= 1);
      expect(pixelsWhere(await draw(), isMixed).length).toBe(SIZE ** 2);
    }
  });

  test("a clip plane cuts a layer out", async () => {
    const { scene, draw } = setUp();
    redOverGreen(scene)[0].material.clipPlane = new Plane(1, 0, 0, 0);
    const image = await draw();
    expectColor(image, RED_OVER_GREEN, 8);
    expectColor(image, [0, 128, 0], 24);
  });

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

  test("an additive mesh is drawn and listed", async () => {
    const { scene, pipeline, draw } = setUp();
    redOverGreen(scene);
    const glow = sheet(
      scene,
      2,
      Object.assign(unlitMaterial(scene, BLUE, 0.5), { alphaMode: Constants.ALPHA_ADD }),
    );
    expectColor(await draw(["blend-mode"]), [128, 64, 128]);
    expect(pipeline.statistics.unserved[0].mesh === glow).toBe(true);
  });

  test("its statistics count the draws, and with nothing translucent in view it adds none", async () => {
    const { scene, pipeline, draw } = setUp();
    const meshes = redOverGreen(scene);
    sheet(scene, 2, unlitMaterial(scene, BLUE));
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

  test("it holds where WebGPU replays recorded draws", async () => {
    stage.engine.compatibilityMode = false;
    onTestFinished(() => void (stage.engine.compatibilityMode = true));
    const { scene, draw } = setUp();
    redOverGreen(scene);
    await draw();
    expectColor(frame(scene), RED_OVER_GREEN);
  });
}

function pipelineSuite(stage) {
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

  test("density compensation gives the nearest layer its own alpha", async () => {
    const pipeline = setUp({ mode: "three-pass", densityCompensation: true });
    const { material } = sheet(stage.scene, -1, unlitMaterial(stage.scene, RED, 0.75));
    for (const alphaMode of [Constants.ALPHA_PREMULTIPLIED, Constants.ALPHA_COMBINE]) {
      material.alphaMode = alphaMode;
      expectColor(await settled(stage.scene, pipeline), [191, 0, 0]);
    }
    createStack(stage.scene, 2, 0.5);
    await expectLikeReference(await renderSceneAsync(stage.scene), await settled(stage.scene, pipeline), {
      jump: 2,
    });
  });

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
    expectColor(await capture(stage.scene), [159, 64, 0]);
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

onBothBackEnds(
  "translucency",
  (stage) => {
    describe.each(MODES)("%s", (mode) => {
      modeSuite(stage, mode);
    });
    pipelineSuite(stage);
  },
  { size: SIZE },
);

onBothBackEnds(
  "translucency with MSAA",
  (stage) => {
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
  },
  { size: SIZE, antialias: true },
);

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
