import { HemisphericLight } from "@babylonjs/core/Lights/hemisphericLight.js";
import { CustomBlock } from "@babylonjs/core/Materials/Node/Blocks/customBlock.js";
import { InputBlock } from "@babylonjs/core/Materials/Node/Blocks/Input/inputBlock.js";
import { PBRMetallicRoughnessBlock } from "@babylonjs/core/Materials/Node/Blocks/PBR/pbrMetallicRoughnessBlock.js";
import { NodeMaterialSystemValues } from "@babylonjs/core/Materials/Node/Enums/nodeMaterialSystemValues.js";
import { NodeMaterial } from "@babylonjs/core/Materials/Node/nodeMaterial.js";
import { OpenPBRMaterial } from "@babylonjs/core/Materials/PBR/openpbrMaterial.js";
import { PBRMaterial } from "@babylonjs/core/Materials/PBR/pbrMaterial.js";
import { StandardMaterial } from "@babylonjs/core/Materials/standardMaterial.js";
import { RawTexture } from "@babylonjs/core/Materials/Textures/rawTexture.js";
import { Color3 } from "@babylonjs/core/Maths/math.color.js";
import { Vector3 } from "@babylonjs/core/Maths/math.vector.js";
import { CreateBox } from "@babylonjs/core/Meshes/Builders/boxBuilder.js";
import { createFacets, createPrism, paintTexture, SHAPES } from "@burin/playground/shapes";
import { compareImages } from "@burin/raster";
import { applyTextureShift, createTextureShiftMaterial, TextureShiftPlugin } from "@burin/texture-shift";
import editorBlock from "@burin/texture-shift/editor-block.json";
import { expect, test } from "vitest";
import { captureMultiview } from "../support/multiview.js";
import { capture, expectSamePicture, frame, onBothBackEnds, orbit, pixelAt } from "../support/stage.js";
import { errorsOf, figures, gauge, texturedMaterial, wavesTexture, WAYS } from "../support/texture-shift.js";

const SIZE = 96;
const waves = (scene, transform) => Object.assign(wavesTexture(scene), transform);
const grey = (level) => new Color3(level, level, level);
const valueInput = (value) => Object.assign(new InputBlock("value"), { value }).output;
const attribute = (name) => new InputBlock(name).setAsAttribute(name).output;

async function rebuild(graph) {
  await expect.poll(() => graph.buildIsInProgress).toBe(false);
  graph.build();
  await expect.poll(() => graph.buildIsInProgress).toBe(false);
}

/** Of a texture one texel high. On WebGL, Babylon's own call always writes level 0. */
function setMipLevel(texture, level, data) {
  const engine = texture.getScene().getEngine();
  const gl = engine._gl;
  if (gl) {
    engine._bindTextureDirectly(gl.TEXTURE_2D, texture.getInternalTexture(), true);
    gl.texSubImage2D(gl.TEXTURE_2D, level, 0, 0, data.length / 4, 1, gl.RGBA, gl.UNSIGNED_BYTE, data);
  } else texture.updateMipLevel(data, level);
}

/** Each has two textures with different transforms. */
const MATERIALS = {
  Standard: (scene, diffuseTexture, emissiveTexture) =>
    Object.assign(new StandardMaterial("standard", scene), {
      diffuseTexture,
      emissiveTexture: Object.assign(emissiveTexture, { level: 0.4 }),
    }),
  PBR: (scene, albedoTexture, emissiveTexture) =>
    Object.assign(new PBRMaterial("pbr", scene), {
      albedoTexture,
      emissiveTexture,
      emissiveColor: grey(0.4),
      metallic: 0,
    }),
  OpenPBR(scene, baseColorTexture, emissionColorTexture) {
    // In place of the noise that it would fetch.
    OpenPBRMaterial._noiseTextures[scene.uniqueId] ??= paintTexture(scene, 1, 1, () => [0.5, 0.5, 0.5, 1]);
    return Object.assign(new OpenPBRMaterial("open", scene), {
      baseColorTexture,
      emissionColorTexture,
      emissionColor: grey(0.4),
      emissionLuminance: 1,
      specularRoughness: 1,
    });
  },
};

onBothBackEnds(
  "texture shift",
  (stage) => {
    /** The prism fills the view, so no outline is compared, and is lit alike all around. */
    function faceOn() {
      orbit(stage.scene, { alpha: -1.4, halfHeight: 0.85 });
      new HemisphericLight("sky", Vector3.Up(), stage.scene).specular = grey(0.01);
    }

    /** How many times nearer to an unshifted prism of 256 sides the shift brings one of 8. */
    async function gainOf(material, setShifted) {
      const [coarse, fine] = [8, 256].map((sides) =>
        Object.assign(createPrism(stage.scene, sides), { material }),
      );
      const alone = (mesh, isShifted) => {
        for (const prism of [coarse, fine]) prism.setEnabled(prism === mesh);
        setShifted(isShifted);
        return capture(stage.scene);
      };
      const truth = await alone(fine, false);
      const stock = compareImages(truth, await alone(coarse, false)).rmse;
      expect(stock).toBeGreaterThan(3);
      return stock / compareImages(truth, await alone(coarse, true)).rmse;
    }

    test.for(Object.keys(MATERIALS))(
      "moves all textures of a %s material, with their transforms",
      async (name) => {
        const { scene } = stage;
        faceOn();
        const textures = [
          { uScale: 2, vOffset: 0.3 },
          { uScale: -3, wAng: 0.3 },
        ].map((each) => waves(scene, each));
        const material = MATERIALS[name](scene, ...textures);
        const plugin = new TextureShiftPlugin(material);
        expect(await gainOf(material, (isEnabled) => (plugin.isEnabled = isEnabled))).toBeGreaterThan(6);
      },
    );

    test("serves a graph's own texture and PBR blocks, and is saved with the graph", async () => {
      const { scene } = stage;
      faceOn();
      const texture = waves(scene, { uScale: 2, wAng: 0.2 });
      const graph = createTextureShiftMaterial("graph", scene, { texture });
      const block = (name) => graph.getBlockByName(name);
      const pbr = new PBRMetallicRoughnessBlock("pbr");
      block("worldPosition").output.connectTo(pbr.worldPosition);
      block("worldNormal").output.connectTo(pbr.worldNormal);
      block("color").rgb.connectTo(pbr.baseColor);
      valueInput(0).connectTo(pbr.metallic);
      valueInput(1).connectTo(pbr.roughness);
      const { rgb } = block("fragmentOutput");
      rgb.connectedPoint.disconnectFrom(rgb);
      pbr.lighting.connectTo(rgb);
      pbr.autoConfigure(graph);
      await rebuild(graph);

      block("color").texture = null;
      const saved = JSON.parse(JSON.stringify(graph.serialize()));
      const parsed = NodeMaterial.Parse(saved, scene, "", graph.shaderLanguage);
      parsed.getBlockByName("color").texture = texture;
      const setShifted = (isOn) => (parsed.getBlockByName("scale").value = Number(isOn));
      expect(await gainOf(parsed, setShifted)).toBeGreaterThan(6);
    });

    test.skipIf(stage.isWebGpu)("works as a custom block from the editor's JSON", async ({ annotate }) => {
      const { scene } = stage;
      const texture = gauge(scene);
      const material = createTextureShiftMaterial("graph", scene, { texture, unlit: true });
      const custom = Object.assign(new CustomBlock(""), { options: editorBlock });
      for (const name of ["uv", "position", "normal"]) attribute(name).connectTo(custom[name]);
      new InputBlock("matrix")
        .setAsSystemValue(NodeMaterialSystemValues.WorldViewProjection)
        .output.connectTo(custom.worldViewProjection);
      valueInput(1).connectTo(custom.scale);
      // The package's block then shifts nothing, and only applies the gauge's transform.
      material.getBlockByName("scale").value = 0;
      const { uv } = material.getBlockByName("textureShift");
      uv.connectedPoint.disconnectFrom(uv);
      custom.shiftedUv.connectTo(uv);
      await rebuild(material);

      stage.engine.setSize(512, 16);
      Object.assign(orbit(scene, { alpha: 0.2, halfHeight: 1.28 }), { orthoTop: 0.04, orthoBottom: -0.04 });
      const errors = await errorsOf(Object.assign(createPrism(scene), { material }), texture, SHAPES.prism);
      await annotate(figures(errors));
      expect(errors.mean).toBeLessThan(0.33);
      expect(errors.p99).toBeLessThan(0.92);
    });

    test("leaves alone flat faces, UVs on a line, and what shares the material or geometry", async () => {
      const { scene } = stage;
      orbit(scene, { alpha: -1.1, beta: 1.1, radius: 3.4 });
      const material = texturedMaterial(scene, wavesTexture(scene));
      const sphere = Object.assign(createFacets(scene, SHAPES.sphere), { material });
      const twin = sphere.clone("twin");
      const box = Object.assign(CreateBox("box", { size: 1.5 }, scene), { material });
      const striped = Object.assign(createFacets(scene, SHAPES.torus), { material });
      striped.setVerticesData(
        "uv",
        striped.getVerticesData("uv").map((_, k, uvs) => uvs[k & ~1]),
      );
      const meshes = [sphere, twin, box, striped];
      const each = async () => {
        const pictures = [];
        for (const shown of meshes) {
          for (const mesh of meshes) mesh.setEnabled(mesh === shown);
          pictures.push(await capture(scene));
        }
        return pictures;
      };

      const before = await each();
      const [shift] = [sphere, box, striped].map((mesh) => applyTextureShift(mesh));
      const after = await each();
      expect(compareImages(before[0], after[0], { tolerance: 8 }).differingPixels).toBeGreaterThan(500);
      for (const k of [1, 2, 3]) expectSamePicture(before[k], after[k]);
      shift.dispose();
      expectSamePicture(before[0], (await each())[0]);
      expect(sphere.material).toBe(material);
      expect(sphere.getVerticesDataKinds().toSorted()).toEqual(["normal", "position", "uv"]);
    });

    test.for(Object.keys(WAYS))("through the %s chooses mip levels without a seam", async (way) => {
      const { scene } = stage;
      stage.engine.setSize(256, 8);
      Object.assign(orbit(scene, { alpha: -1.4, halfHeight: 0.8 }), { orthoTop: 0.025, orthoBottom: -0.025 });
      // Each level is 60 brighter than the one before, so the picture shows which is read.
      const level = (k) => new Uint8Array(4 * Math.max(1, 2048 >> k)).fill(Math.min(255, 60 * k));
      const texture = RawTexture.CreateRGBATexture(level(0), 2048, 1, scene, true);
      texture.anisotropicFilteringLevel = 1;
      frame(scene);
      texture.getInternalTexture().generateMipMaps = false;
      for (let k = 1; k < 12; k++) setMipLevel(texture, k, level(k));
      texture.getInternalTexture().generateMipMaps = true;
      const setScale = WAYS[way](createPrism(scene), texture);
      const largestStep = async () => {
        const picture = await capture(scene);
        const row = Array.from({ length: 256 }, (_, x) => pixelAt(picture, x, 4)[0]);
        return Math.max(...row.slice(1).map((value, x) => Math.abs(value - row[x])));
      };
      expect(await largestStep()).toBeLessThanOrEqual(4);
      setScale(0);
      expect(await largestStep()).toBeGreaterThan(15);
    });

    test.skipIf(stage.isWebGpu).for(Object.keys(WAYS))(
      "through the %s shifts for each eye of a multiview target",
      async (way) => {
        const { scene } = stage;
        WAYS[way](createPrism(scene), wavesTexture(scene));
        const eyes = [-1.5, -0.6].map((alpha) => orbit(scene, { alpha, beta: 1.3 }));
        const alone = [];
        for (const eye of eyes) alone.push(await capture(Object.assign(scene, { activeCamera: eye })));
        (await captureMultiview(scene, eyes)).forEach((picture, eye) =>
          expect(compareImages(alone[eye], picture, { tolerance: 1 }).differingPixels).toBe(0),
        );
      },
    );
  },
  { size: SIZE },
);
