import "@babylonjs/core/Engines/AbstractEngine/abstractEngine.query.js";
import { Constants } from "@babylonjs/core/Engines/constants.js";
import "@babylonjs/core/Engines/Extensions/engine.query.js";
import "@babylonjs/core/Engines/WebGPU/Extensions/engine.query.js";
import { DirectionalLight } from "@babylonjs/core/Lights/directionalLight.js";
import { OpenPBRMaterial } from "@babylonjs/core/Materials/PBR/openpbrMaterial.js";
import { PBRMaterial } from "@babylonjs/core/Materials/PBR/pbrMaterial.js";
import { ShaderMaterial } from "@babylonjs/core/Materials/shaderMaterial.js";
import { Color3 } from "@babylonjs/core/Maths/math.color.js";
import { Vector3 } from "@babylonjs/core/Maths/math.vector.js";
import { AbstractMesh } from "@babylonjs/core/Meshes/abstractMesh.js";
import "@babylonjs/core/Rendering/boundingBoxRenderer.js";
import "@babylonjs/core/Rendering/outlineRenderer.js";
import { paintTexture, unlitMaterial } from "@burin/playground/shapes";
import { createTextureShiftMaterial } from "@burin/texture-shift";
import { expect, onTestFinished, test, vi } from "vitest";
import { BLUE, expectColor, GREEN, RED, RED_OVER_GREEN, redOverGreen, sheet } from "../../support/sheets.js";
import { capture, frame, pixelAt } from "../../support/stage.js";

/** Lit in red, from the eye. */
function litGlass(scene, alpha, intensity) {
  const sun = scene.lights[0] ?? new DirectionalLight("sun", Vector3.Forward(), scene);
  Object.assign(sun, { diffuse: RED, specular: RED, intensity });
  return Object.assign(new PBRMaterial("glass", scene), { metallic: 0, roughness: 0.25, alpha });
}

const MATERIALS = {
  PBR: (scene, color) => Object.assign(litGlass(scene, 0.5, 0), { emissiveColor: color }),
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
  "premultiplied, with alpha from a texture and logarithmic depth": (scene, color) =>
    Object.assign(unlitMaterial(scene, color), {
      alphaMode: Constants.ALPHA_PREMULTIPLIED,
      opacityTexture: paintTexture(scene, 1, 1, () => [1, 1, 1, 0.5]),
      useLogarithmicDepth: true,
    }),
};

/** The reason that is given, what calls for it, and the colour that results if the mesh is not blended as usual. */
const OBSTACLES = {
  additive: ["blend-mode", ({ material }) => (material.alphaMode = Constants.ALPHA_ADD), [128, 64, 128]],
  "depth function": ["depth-function", ({ material }) => (material.depthFunction = Constants.ALWAYS)],
  stencil: ["stencil", ({ material }) => (material.stencil.enabled = true)],
  overlay: [
    "outline",
    (mesh) => Object.assign(mesh, { renderOverlay: true, overlayColor: GREEN, overlayAlpha: 0.5 }),
    [32, 144, 64],
  ],
  "occlusion query": [
    "occlusion-query",
    (mesh) => (mesh.occlusionType = AbstractMesh.OCCLUSION_TYPE_OPTIMISTIC),
  ],
  "outputs of its own": [
    "shader",
    (mesh, scene) =>
      (mesh.material = blueShader(scene, {
        glsl: "layout(location = 0) out vec4 own;\nvoid main() { own = vec4(0, 0, 1, 0.5); }",
        wgsl: "@fragment fn main(input: FragmentInputs) -> FragmentOutputs { fragmentOutputs.fragData0 = vec4f(0, 0, 1, 0.5); }",
      })),
  ],
};

/** Covers the view, with a fragment shader that is to draw blue at alpha ½. */
function blueShader(scene, { glsl, wgsl }) {
  const { isWebGPU } = scene.getEngine();
  const vertexSource = isWebGPU
    ? `attribute position: vec3f;
       @vertex fn main(input: VertexInputs) -> FragmentInputs { vertexOutputs.position = vec4f(vertexInputs.position, 1); }`
    : "attribute vec3 position;\nvoid main() { gl_Position = vec4(position, 1); }";
  const options = { attributes: ["position"], needAlphaBlending: true, shaderLanguage: Number(isWebGPU) };
  return new ShaderMaterial("blue", scene, { vertexSource, fragmentSource: isWebGPU ? wgsl : glsl }, options);
}

export function materialsSuite(stage, setUp) {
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
    red.removeVerticesData("color");
    Object.assign(red, { visibility: 1, hasVertexAlpha: false }).material.alpha = 0.99;
    for (let k = 2; k < 9; k++) sheet(scene, k, unlitMaterial(scene, GREEN, 0.99));
    expectColor(await draw(), [252.5, 2.5, 0]);
  });

  test.each([0.1, 0])(
    "a highlight on PBR glass of alpha %d is as bright as Babylon.js draws it, and covers nothing",
    async (alpha) => {
      const { scene, pipeline, draw } = setUp({});
      sheet(scene, 0, litGlass(scene, alpha, 2));
      pipeline.isEnabled = false;
      const [highlight] = pixelAt(await capture(scene), stage.size / 2, stage.size / 2);
      expect(highlight).toBeGreaterThan(0.1 * 255);
      pipeline.isEnabled = true;
      sheet(scene, 1, unlitMaterial(scene, BLUE));
      expectColor(await draw(), [highlight, 0, (1 - alpha) * 255]);
      sheet(scene, 0.5, unlitMaterial(scene, GREEN, 0.5));
      expectColor(await draw(), [highlight, (1 - alpha) * 127.5, (1 - alpha) * 127.5]);
    },
  );

  test("frozen materials and meshes are served", async () => {
    const { scene, draw } = setUp();
    const meshes = [...redOverGreen(scene), sheet(scene, 2, unlitMaterial(scene, BLUE))];
    await draw();
    for (const { material } of meshes) material.freeze();
    await new Promise((resolve) => scene.freezeActiveMeshes(false, resolve));
    await draw();
    expectColor(frame(scene), [128, 64, 64]);
  });

  test("it holds where WebGPU replays recorded draws", async () => {
    stage.engine.compatibilityMode = false;
    onTestFinished(() => void (stage.engine.compatibilityMode = true));
    const { scene, draw } = setUp();
    redOverGreen(scene);
    await draw();
    expectColor(frame(scene), RED_OVER_GREEN);
  });

  test.each(Object.keys(OBSTACLES))(
    "a mesh that it cannot serve is drawn on top, and listed once: %s",
    async (name) => {
      const { scene, pipeline, draw } = setUp();
      redOverGreen(scene);
      const mesh = sheet(scene, 2, unlitMaterial(scene, BLUE, 0.5));
      mesh.subdivide(2);
      const [reason, obstruct, color = [64, 32, 128]] = OBSTACLES[name];
      obstruct(mesh, scene);
      // Overlays and queries load their shaders unseen.
      await vi.waitFor(async () => expectColor(await draw([reason]), color, 4), { timeout: 10_000 });
      expect(pipeline.statistics.unserved[0].mesh === mesh).toBe(true);
    },
  );

  test.runIf(stage.isWebGpu)("so is one whose shader has no room for more textures", async () => {
    const { scene, draw } = setUp();
    const names = Array.from({ length: stage.engine.getCaps().maxTexturesImageUnits }, (_, k) => `t${k}`);
    const material = blueShader(scene, {
      wgsl: `${names.map((name) => `var ${name}: texture_2d<f32>;\n`).join("")}
        @fragment fn main(input: FragmentInputs) -> FragmentOutputs {
          fragmentOutputs.color = ${names.map((name) => `textureLoad(${name}, vec2i(0), 0)`).join(" * ")} * vec4f(0, 0, 1, 0.5);
        }`,
    });
    const white = paintTexture(scene, 1, 1, () => [1, 1, 1, 1]);
    for (const name of names) material.setTexture(name, white);
    redOverGreen(scene);
    sheet(scene, 2, material);
    expectColor(await draw(["shader"]), [64, 32, 128]);
  });
}
