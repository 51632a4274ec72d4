import { DirectionalLight } from "@babylonjs/core/Lights/directionalLight.js";
import { HemisphericLight } from "@babylonjs/core/Lights/hemisphericLight.js";
import { FragmentOutputBlock } from "@babylonjs/core/Materials/Node/Blocks/Fragment/fragmentOutputBlock.js";
import { InputBlock } from "@babylonjs/core/Materials/Node/Blocks/Input/inputBlock.js";
import { TextureBlock } from "@babylonjs/core/Materials/Node/Blocks/Dual/textureBlock.js";
import { NodeMaterial } from "@babylonjs/core/Materials/Node/nodeMaterial.js";
import { Color3 } from "@babylonjs/core/Maths/math.color.js";
import { Plane } from "@babylonjs/core/Maths/math.plane.js";
import { Vector3 } from "@babylonjs/core/Maths/math.vector.js";
import "@babylonjs/core/Meshes/instancedMesh.js";
import { DefaultRenderingPipeline } from "@babylonjs/core/PostProcesses/RenderPipeline/Pipelines/defaultRenderingPipeline.js";
import { Scene } from "@babylonjs/core/scene.js";
import {
  arch,
  archTexture,
  createPrism,
  paintTexture,
  regularCorners,
  SAGITTA,
  unlitMaterial,
} from "@burin/playground/shapes";
import { compareImages, renderSceneAsync } from "@burin/raster";
import { createTextureShiftMaterial, TextureShiftBlock } from "@burin/texture-shift";
import { describe, expect, test } from "vitest";
import {
  capture,
  expectLikeReference,
  expectSamePicture,
  frame,
  onBothBackEnds,
  orbit,
} from "../support/stage.js";

const RADIUS_PIXELS = 200;
const CYCLES = 4;
const OCTAGON_SAGITTA = 1 - Math.cos(Math.PI / 8);

/** Red and green hold u as a phase. Alpha holds the octagon's lift. */
function phaseTexture(scene) {
  return paintTexture(scene, 2048, 1, (u) => {
    const phase = 2 * Math.PI * CYCLES * u;
    return [(1 + Math.cos(phase)) / 2, (1 + Math.sin(phase)) / 2, 1, arch((8 * u) % 1)];
  });
}

/** How far each texel of the middle row is drawn from where a true cylinder would draw it, in pixels. */
function errorsOf({ color, width, height }, rotation) {
  const errors = [];
  for (let column = 0; column < width; column++) {
    const [red, green, blue] = color.subarray(4 * ((height / 2) * width + column));
    if (blue < 255) continue;
    const x = column + 0.5 - width / 2;
    const phase = Math.atan2(green - 127.5, red - 127.5);
    const cycle = Math.round((CYCLES * (Math.asin(x / RADIUS_PIXELS) + rotation) - phase) / (2 * Math.PI));
    errors.push(Math.abs(RADIUS_PIXELS * Math.sin((phase + 2 * Math.PI * cycle) / CYCLES - rotation) - x));
  }
  expect(errors.length).toBeGreaterThan(350);
  const sorted = errors.toSorted((a, b) => a - b);
  return {
    mean: errors.reduce((sum, error) => sum + error) / errors.length,
    p99: sorted[Math.floor(0.99 * errors.length)],
  };
}

const LIFTS = {
  "the alpha channel": () => ({ scale: OCTAGON_SAGITTA }),
  "the alpha channel, scaled by face": () => ({ scaleAttribute: SAGITTA }),
  "a shared lift texture": (scene) => ({ lift: archTexture(scene), scale: OCTAGON_SAGITTA }),
  "a shared lift texture, scaled by face": (scene) => ({ lift: archTexture(scene), scaleAttribute: SAGITTA }),
};

onBothBackEnds("texture shift", (stage) => {
  function shiftedPrism(options, corners = regularCorners(8)) {
    const prism = createPrism(stage.scene, corners);
    prism.material = createTextureShiftMaterial("shift", stage.scene, {
      texture: phaseTexture(stage.scene),
      unlit: true,
      ...options,
    });
    return prism;
  }
  const faceOn = () => orbit(stage.scene, { halfHeight: 256 / RADIUS_PIXELS });

  async function expectRasterizersPicture(allowed = 0) {
    const screen = await capture(stage.scene);
    const reference = await renderSceneAsync(stage.scene);
    expect(reference.omissions).toEqual([]);
    await expectLikeReference(reference, screen, { tolerance: 3, allowed });
  }

  describe.each(Object.keys(LIFTS))("with the lift from %s", (name) => {
    test.for([0, 0.2])(
      "the octagonal prism at %d rad errs by 2.5 px or less, as on the rasterizer",
      async (rotation, { annotate }) => {
        faceOn();
        const prism = shiftedPrism(LIFTS[name](stage.scene));
        prism.rotation.y = rotation;
        const shifted = errorsOf(await capture(stage.scene), rotation);
        await expectRasterizersPicture();
        prism.material.getBlockByName("scale").value = 0;
        const stock = errorsOf(frame(stage.scene), rotation);
        await annotate(JSON.stringify({ stock, shifted }));

        expect(stock.mean).toBeGreaterThan(4.5);
        expect(shifted.mean).toBeLessThanOrEqual(2.5);
      },
    );
  });

  test.each(["the alpha channel", "a shared lift texture"])(
    "the transform of %s applies to the lift",
    async (name) => {
      faceOn();
      const prism = shiftedPrism(LIFTS[name](stage.scene));
      await capture(stage.scene);
      Object.assign(prism.material.getBlockByName("lift").texture, { uScale: 0.5, uOffset: 0.25 });
      await expectRasterizersPicture(20);
    },
  );

  test.each([
    ["fog", (scene) => Object.assign(scene, { fogMode: Scene.FOGMODE_EXP, fogDensity: 0.2 })],
    ["a clip plane", (scene) => (scene.clipPlane = new Plane(1, 0, 0, 0))],
    ["exposure", (scene) => (scene.imageProcessingConfiguration.exposure = 2)],
    ["an HDR pipeline", (scene) => new DefaultRenderingPipeline("hdr", true, scene, scene.cameras)],
  ])("the material meets %s as a Standard one does", async (_, prepare) => {
    const { scene } = stage;
    faceOn();
    prepare(scene);
    const prism = shiftedPrism({ texture: paintTexture(scene, 1, 1, () => [0.5, 0.25, 0.125, 0]) });
    const shifted = await capture(scene);
    prism.material = Object.assign(unlitMaterial(scene, new Color3(0.5, 0.25, 0.125)), {
      backFaceCulling: true,
    });
    expect(compareImages(await capture(scene), shifted, { tolerance: 2 }).differingPixels).toBe(0);
  });

  test("facets of different widths need a scale each", async () => {
    faceOn();
    const corners = [0, 0.04, 0.2, 0.3, 0.5, 0.7, 0.8, 0.84, 1];
    const errorWith = async (options) => {
      const prism = shiftedPrism({ lift: archTexture(stage.scene), ...options }, corners);
      const { mean } = errorsOf(await capture(stage.scene), 0);
      prism.dispose();
      return mean;
    };
    expect(await errorWith({ scaleAttribute: SAGITTA })).toBeLessThan(
      (await errorWith({ scale: OCTAGON_SAGITTA })) / 1.5,
    );
  });

  test.each([false, true])(
    "lit, stretched and mirrored instances match the rasterizer in perspective (right-handed: %s)",
    async (isRightHanded) => {
      const { scene } = stage;
      scene.useRightHandedSystem = isRightHanded;
      orbit(scene, { radius: 7, beta: 0.9, alpha: 0.3 });
      new HemisphericLight("sky", Vector3.Up(), scene).intensity = 0.5;
      new DirectionalLight("sun", new Vector3(-1, -1, 0), scene).intensity = 0.7;
      const texture = paintTexture(scene, 256, 256, (u, v) =>
        [u, v, u + v].map((t) => (1 + Math.sin(2 * Math.PI * t)) / 2).concat(1),
      );
      Object.assign(texture, { uScale: 3, vOffset: 0.2, wAng: Math.PI });
      const prism = shiftedPrism({
        texture,
        lift: archTexture(scene),
        scale: 0.3,
        zeroLevel: 0.25,
        maxAngle: 0.9,
        unlit: false,
      });
      prism.material.backFaceCulling = false;
      prism.scaling.set(1, 1.5, 0.6);
      for (const side of [-1, 1]) {
        const instance = prism.createInstance("instance");
        instance.position.z = 1.9 * side;
        instance.scaling.set(0.5 * side, 0.7, 0.9);
      }
      // This lift is not zero at the facets' edges, so the texture jumps there, at times too little to be masked.
      await expectRasterizersPicture(20);
      texture.vOffset = 0.6;
      await expectRasterizersPicture(20);
    },
  );

  test.each([1e-4, 1e4])("the picture is the same for a mesh %d times as large", async (size) => {
    const camera = orbit(stage.scene);
    const prism = shiftedPrism({ scale: OCTAGON_SAGITTA });
    const expected = await capture(stage.scene);
    prism.setVerticesData(
      "position",
      prism.getVerticesData("position").map((value) => value * size),
    );
    prism.material.getBlockByName("scale").value *= size;
    Object.assign(camera, { radius: 4 * size, minZ: 0.1 * size, maxZ: 100 * size });
    expect(
      compareImages(expected, await capture(stage.scene), { tolerance: 2 }).differingPixels,
    ).toBeLessThan(20);
  });

  test("the block needs only a lift in a graph of one's own, which a clone keeps", async () => {
    const { scene } = stage;
    faceOn();
    const prism = shiftedPrism({ lift: paintTexture(scene, 1, 1, () => [1, 0, 0, 1]), scale: 0.1 });
    const expected = await capture(scene);

    const [lift, shift, color, output] = [
      new InputBlock("lift"),
      new TextureShiftBlock("shift"),
      new TextureBlock("color"),
      new FragmentOutputBlock("out"),
    ];
    lift.value = 0.1;
    color.texture = phaseTexture(scene);
    lift.output.connectTo(shift.lift);
    shift.shiftedUv.connectTo(color.uv);
    color.rgb.connectTo(output.rgb);
    const material = new NodeMaterial("own", scene, { shaderLanguage: Number(stage.isWebGpu) });
    material.setToDefault();
    material.removeOutputNode(material._fragmentOutputNodes[0]).addOutputNode(output).build();
    prism.material = material;
    expectSamePicture(expected, await capture(scene));

    prism.material = material.clone("clone");
    prism.material.getBlockByName("color").texture = color.texture;
    expectSamePicture(expected, await capture(scene));
  });
});
