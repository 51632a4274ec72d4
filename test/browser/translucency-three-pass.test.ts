import { Camera } from "@babylonjs/core/Cameras/camera.js";
import { Constants } from "@babylonjs/core/Engines/constants.js";
import { HemisphericLight } from "@babylonjs/core/Lights/hemisphericLight.js";
import { PBRMaterial } from "@babylonjs/core/Materials/PBR/pbrMaterial.js";
import { ShaderMaterial } from "@babylonjs/core/Materials/shaderMaterial.js";
import { StandardMaterial } from "@babylonjs/core/Materials/standardMaterial.js";
import { Color3, Color4 } from "@babylonjs/core/Maths/math.color.js";
import { Matrix, Vector3 } from "@babylonjs/core/Maths/math.vector.js";
import { Viewport } from "@babylonjs/core/Maths/math.viewport.js";
import { CreateTorusKnot } from "@babylonjs/core/Meshes/Builders/torusKnotBuilder.js";
import "@babylonjs/core/Meshes/instancedMesh.js";
import "@babylonjs/core/Meshes/thinInstanceMesh.js";
import "@babylonjs/core/Shaders/color.fragment.js";
import "@babylonjs/core/Shaders/color.vertex.js";
import "@babylonjs/core/ShadersWGSL/color.fragment.js";
import "@babylonjs/core/ShadersWGSL/color.vertex.js";
import { createStack, paintTexture, unlitMaterial } from "@burin/playground/shapes";
import { compareImages, renderSceneAsync } from "@burin/raster";
import { createTextureShiftMaterial } from "@burin/texture-shift";
import { TranslucencyPipeline } from "@burin/translucency";
import { expect, onTestFinished, test } from "vitest";
import { BLUE, expectColor, GREEN, RED, sheet } from "../support/sheets.js";
import { expectAllowed, expectOraclesView, oracleOf } from "../support/pictures.js";
import { capture, expectSamePicture, frame, onBothBackEnds, orbit, pixelAt } from "../support/stage.js";
import { keepCompiledShaders, settled } from "../support/translucency.js";

const SIZE = 64;
const THREE_PASS = { mode: "three-pass" };
const PRIMARIES = [RED, GREEN, BLUE];

keepCompiledShaders();

function permutations(items) {
  if (items.length < 2) return [items];
  return items.flatMap((item, k) => permutations(items.toSpliced(k, 1)).map((rest) => [item].concat(rest)));
}

/** Red in front of green, drawn first, both of alpha ½: red, green, red again. Sorting gives 128, 64. */
const RED_OVER_GREEN = [159, 64, 0];

function redOverGreen(scene, materialOf = (color) => unlitMaterial(scene, color, 0.5)) {
  return [0, 1].map((k) => sheet(scene, k, materialOf(PRIMARIES[k])));
}

async function expectDefinition(scene) {
  const screen = await capture(scene);
  return (await expectOraclesView(scene, screen)).maxDifference;
}

function suite(stage) {
  const setUp = (options) => {
    orbit(stage.scene, { halfHeight: 1 });
    return new TranslucencyPipeline("translucency", stage.scene, { ...THREE_PASS, ...options });
  };

  test("the three conditions hold for every drawing order of one opaque and three translucent sheets, at every depth of the opaque one", async () => {
    const { scene } = stage;
    stage.engine.setSize(16, 16);
    setUp();
    const translucent = PRIMARIES.map((color, k) => sheet(scene, k, unlitMaterial(scene, color, 0.5)));
    const opaque = sheet(scene, 0, unlitMaterial(scene, Color3.Black()));
    await capture(scene);

    for (const order of permutations([...translucent, opaque])) {
      scene.meshes.splice(0, 4, ...order);
      for (const inFront of [0, 1, 2, 3]) {
        opaque.position.z = inFront - 0.5;
        opaque.material.emissiveColor = Color3.Black();
        const shares = pixelAt(frame(scene), 9, 9);
        opaque.material.emissiveColor = Color3.White();
        const opaqueShare = pixelAt(frame(scene), 9, 9)[0] - shares[0];

        // Each sheet has a channel to itself. Only the one blended last can have half of the pixel or more.
        if (inFront > 0) expect(shares[0], "1: the nearest is blended last").toBeGreaterThanOrEqual(127);
        expect(shares.slice(inFront).filter(Boolean), "2: nothing behind the opaque one shows").toEqual([]);
        expect(Math.min(opaqueShare, ...shares.slice(0, inFront)), "3: all else contributes").toBeGreaterThan(
          1,
        );
      }
    }
  });

  test("it matches its definition within 2/255 in every drawing order of sheets that cross", async ({
    annotate,
  }) => {
    const { scene } = stage;
    setUp();
    const sheets = createStack(scene, 4, 0.5);
    sheets[3].material.alpha = 1;
    let most = 0;
    for (const order of permutations(sheets)) {
      scene.meshes.splice(0, 4, ...order);
      most = Math.max(most, await expectDefinition(scene));
    }
    await annotate(`largest difference: ${most}/255`);
  });

  test("alphaIndex comes before scene order, and distance plays no part", async () => {
    setUp();
    const [red] = redOverGreen(stage.scene);
    expectColor(await capture(stage.scene), RED_OVER_GREEN);
    red.alphaIndex = 0;
    stage.scene.meshes.reverse();
    expectColor(frame(stage.scene), RED_OVER_GREEN);
    red.alphaIndex = Number.MAX_VALUE;
    expectColor(frame(stage.scene), [159, 80, 0]);
  });

  test("density compensation gives the nearest layer its own alpha", async () => {
    const pipeline = setUp({ densityCompensation: true });
    const { material } = sheet(stage.scene, -1, unlitMaterial(stage.scene, RED, 0.75));
    for (const alphaMode of [Constants.ALPHA_PREMULTIPLIED, Constants.ALPHA_COMBINE]) {
      material.alphaMode = alphaMode;
      expectColor(await settled(stage.scene, pipeline), [191, 0, 0]);
    }
    createStack(stage.scene, 2, 0.5);
    await expectOraclesView(stage.scene, await settled(stage.scene, pipeline));
  });

  test("an additive mesh is added once, and listed", async () => {
    const pipeline = setUp();
    sheet(
      stage.scene,
      0,
      Object.assign(unlitMaterial(stage.scene, BLUE, 0.25), { alphaMode: Constants.ALPHA_ADD }),
    );
    expectColor(await capture(stage.scene), [0, 0, 64]);
    expect(pipeline.statistics.unserved.map(({ reason }) => reason)).toEqual(["blend-mode"]);
  });

  const MATERIALS = {
    PBR: (scene, color) =>
      Object.assign(new PBRMaterial("pbr", scene), { unlit: true, albedoColor: color, alpha: 0.5 }),
    node: (scene, color) =>
      createTextureShiftMaterial("node", scene, {
        texture: paintTexture(scene, 1, 1, () => [...color.asArray(), 0]),
        unlit: true,
        alpha: 0.5,
      }),
    shader: (scene, color) => {
      const options = {
        attributes: ["position"],
        uniforms: ["world", "viewProjection"],
        needAlphaBlending: true,
        shaderLanguage: Number(stage.isWebGpu),
      };
      return new ShaderMaterial("shader", scene, "color", options).setColor4(
        "color",
        Color4.FromColor3(color, 0.5),
      );
    },
    "depth-writing": (scene, color) =>
      Object.assign(unlitMaterial(scene, color, 0.5), { forceDepthWrite: true, needDepthPrePass: true }),
    "never depth-writing": (scene, color) =>
      Object.assign(unlitMaterial(scene, color, 0.5), { disableDepthWrite: true }),
  };

  test.each(Object.keys(MATERIALS))(
    "it serves a %s material, and leaves the scene as it was when disposed",
    async (name) => {
      const { scene } = stage;
      orbit(scene, { halfHeight: 1 });
      redOverGreen(scene, (color) => MATERIALS[name](scene, color));
      const before = await capture(scene);
      const pipeline = new TranslucencyPipeline("translucency", scene, THREE_PASS);
      expectColor(frame(scene), RED_OVER_GREEN);
      pipeline.dispose();
      expectSamePicture(before, frame(scene));
      expectColor(before, [128, 64, 0]);
    },
  );

  test("it holds where WebGPU replays recorded draws, and leaves none of its own behind", async () => {
    stage.engine.compatibilityMode = false;
    onTestFinished(() => void (stage.engine.compatibilityMode = true));
    orbit(stage.scene, { halfHeight: 1 });
    createStack(stage.scene, 3, 0.5);
    const before = await capture(stage.scene);
    const pipeline = new TranslucencyPipeline("translucency", stage.scene, THREE_PASS);
    await expectDefinition(stage.scene);
    pipeline.dispose();
    expectSamePicture(before, frame(stage.scene));
  });

  test("instances and thin instances are drawn in both passes", async () => {
    const { scene } = stage;
    setUp();
    const [first, second] = createStack(scene, 2, 0.4);
    for (const turn of [1, 2]) first.createInstance("instance").rotation.z = (turn * Math.PI) / 2;
    second.thinInstanceAdd([0, 1, 3].map((turn) => Matrix.RotationZ((turn * Math.PI) / 2)));
    await expectDefinition(scene);
  });

  test("each rendering group has its own passes", async () => {
    setUp();
    createStack(stage.scene, 6, 0.4).forEach((mesh, k) => (mesh.renderingGroupId = k % 2));
    await expectDefinition(stage.scene);
  });

  test("it serves the cameras that it is given, or else all, and the eyes of a rig", async () => {
    const { scene } = stage;
    redOverGreen(scene);
    const left = Object.assign(orbit(scene), { viewport: new Viewport(0, 0, 0.5, 1) });
    const forAll = new TranslucencyPipeline("all", scene, THREE_PASS);
    const right = Object.assign(orbit(scene), { viewport: new Viewport(0.5, 0, 0.5, 1) });
    scene.activeCameras = [left, right];
    const expectHalves = (image, ...colors) =>
      colors.forEach((color, half) => expectColor(image, color, (SIZE * (1 + 2 * half)) / 4));
    expectHalves(await capture(scene), RED_OVER_GREEN, RED_OVER_GREEN);

    scene.postProcessRenderPipelineManager.detachCamerasFromRenderPipeline("all", left);
    expectHalves(frame(scene), [128, 64, 0], RED_OVER_GREEN);

    forAll.dispose();
    expect(new TranslucencyPipeline("one", scene, { ...THREE_PASS, cameras: [left] }).cameras).toEqual([
      left,
    ]);
    expectHalves(frame(scene), RED_OVER_GREEN, [128, 64, 0]);

    scene.activeCameras = [];
    scene.activeCamera = left;
    left.setCameraRigMode(Camera.RIG_MODE_CUSTOM, {});
    left.rigCameras.forEach((eye, half) => (eye.viewport = new Viewport(half / 2, 0, 0.5, 1)));
    expectHalves(await capture(scene), RED_OVER_GREEN, RED_OVER_GREEN);
  });

  test("a lit mesh that overlaps itself matches the definition, which stock drawing does not", async () => {
    const { scene } = stage;
    stage.engine.setSize(384, 384);
    orbit(scene, { radius: 9, beta: 1 });
    new HemisphericLight("sky", new Vector3(0.3, 1, -0.4), scene).specular = Color3.Black();
    const material = Object.assign(new StandardMaterial("glass", scene), {
      alpha: 0.6,
      backFaceCulling: false,
    });
    CreateTorusKnot("knot", { radialSegments: 96, tubularSegments: 24, tube: 0.7 }, scene).material =
      material;
    const stock = await capture(scene);
    const pipeline = new TranslucencyPipeline("translucency", scene, THREE_PASS);
    const oracle = await oracleOf(scene);
    expect(compareImages(stock, oracle).rmse).toBeGreaterThan(10);
    await expectAllowed(oracle, frame(scene));
    pipeline.isEnabled = false;
    expectSamePicture(stock, frame(scene));
  });

  test("with nothing translucent it adds no draw", async () => {
    const { scene, engine } = stage;
    setUp();
    const meshes = redOverGreen(scene);
    const drawsInFrame = async () => {
      await capture(scene);
      const before = engine._drawCalls.current;
      frame(scene);
      return engine._drawCalls.current - before;
    };
    expect(await drawsInFrame()).toBe(4);
    for (const { material } of meshes) material.alpha = 1;
    expect(await drawsInFrame()).toBe(2);
  });
}

onBothBackEnds("three-pass translucency", suite, { size: SIZE });

onBothBackEnds(
  "three-pass translucency with MSAA",
  (stage) => {
    test("matches the definition, and smooths the line where two sheets cross", async () => {
      const { scene } = stage;
      orbit(scene, { halfHeight: 1 });
      createStack(scene, 2, 0.5);
      expect(new TranslucencyPipeline("translucency", scene, THREE_PASS).mode).toBe("three-pass");
      const [screen, reference] = [await capture(scene), await oracleOf(scene)];
      // The oracle has one sample a pixel, so it is not asked about those that the line passes through.
      const smooth = await renderSceneAsync(scene, { samples: 16 });
      const mask = reference.ids.map(
        (_, pixel) => Math.abs(smooth.color[4 * pixel] - reference.color[4 * pixel]) < 2,
      );
      expect(mask.filter(Boolean).length).toBeGreaterThan(0.95 * mask.length);
      await expectAllowed(reference, screen, { mask });

      const reds = ({ color }) => new Set(color.filter((_, k) => k % 4 === 0));
      expect([reds(reference).size, reds(screen).size]).toEqual([2, 5]);
    });
  },
  { size: SIZE, antialias: true },
);
