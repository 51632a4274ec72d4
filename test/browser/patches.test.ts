import "@babylonjs/core/Engines/Extensions/engine.multiRender.js";
import "@babylonjs/core/Engines/WebGPU/Extensions/engine.multiRender.js";
import { FrameGraph } from "@babylonjs/core/FrameGraph/frameGraph.js";
import {
  backbufferColorTextureHandle,
  backbufferDepthStencilTextureHandle,
} from "@babylonjs/core/FrameGraph/frameGraphTypes.js";
import { FrameGraphObjectRendererTask } from "@babylonjs/core/FrameGraph/Tasks/Rendering/objectRendererTask.js";
import { HemisphericLight } from "@babylonjs/core/Lights/hemisphericLight.js";
import { ImportMeshAsync } from "@babylonjs/core/Loading/sceneLoader.js";
import { Color3 } from "@babylonjs/core/Maths/math.color.js";
import { Vector3 } from "@babylonjs/core/Maths/math.vector.js";
import "@babylonjs/core/Rendering/boundingBoxRenderer.js";
import "@babylonjs/core/Rendering/outlineRenderer.js";
import { registerCadLoaders } from "@burin/loaders";
import { addModel } from "@burin/patches";
import { pebble, unlitMaterial, vase } from "@burin/playground/shapes";
import { compareImages, rasterize, renderSceneAsync } from "@burin/raster";
import { describe, expect, test } from "vitest";
import { expectOraclesView } from "../support/pictures.js";
import {
  capture,
  expectSamePicture,
  frame,
  onBothBackEnds,
  orbit,
  pixelAt,
  pixelsWhere,
} from "../support/stage.js";

registerCadLoaders();

/** Pixels that show the red inside of a closed body, between pixels of its green outside. */
function cracksIn(image) {
  const isOutside = (pixel) => image.color[4 * pixel + 1] > 128;
  return pixelsWhere(image, (red) => red > 128).filter((pixel) =>
    [1, image.width].some((step) => isOutside(pixel - step) && isOutside(pixel + step)),
  );
}

async function settledFrame(mesh) {
  await mesh.whenSettledAsync();
  return frame(mesh.getScene());
}

function lightFromAbove(scene) {
  return Object.assign(new HemisphericLight("sky", new Vector3(0.2, 1, -0.5), scene), {
    specular: Color3.Black(),
  });
}

onBothBackEnds("patches", (stage) => {
  describe.each([
    ["perspective", { radius: 5 }],
    ["parallel", { halfHeight: 1.7 }],
  ])("under a %s camera", (_, lens) => {
    test.each([
      ["rational quadrilaterals", vase],
      ["triangles", pebble],
    ])("%s match the rasterizer's own division and enlargement", async (__, modelOf) => {
      const { scene } = stage;
      const camera = orbit(scene, { beta: 1.1, alpha: 0.7, ...lens });
      const light = lightFromAbove(scene);
      const model = modelOf();
      // Coarse enough for another division, or another overlap, to give another picture.
      const rule = { segmentPixels: 16, overlapPixels: 4 };
      const root = addModel(scene, model, { ...rule, seams: "enlarge" });
      const [mesh] = root.patchMeshes;
      await root.whenSettledAsync();
      camera.target = mesh.getHierarchyBoundingVectors().max.multiplyByFloats(0, 0.4, 0);
      Object.assign(mesh.material, { backFaceCulling: false, twoSidedLighting: false });
      await root.whenSettledAsync();
      const screen = await capture(scene);

      const { m } = camera.getProjectionMatrix();
      const clipFromEye = m.map((value, k) => (stage.isWebGpu && k % 4 === 2 ? 2 * value - m[k + 1] : value));
      const lights = [{ type: "hemispheric", up: light.direction.asArray(), diffuse: [1, 1, 1] }];
      const material = { color: [...mesh.material.diffuseColor.asArray(), 1], lighting: { lights } };
      const wrongShare = (settings) => {
        const drawables = model.bodies[0].faces.map(({ surface }) =>
          Object.assign(
            { type: "patch", surface, material, worldFromObject: mesh.getWorldMatrix().m },
            settings,
          ),
        );
        const reference = rasterize(
          { camera: { eyeFromWorld: camera.getViewMatrix().m, clipFromEye }, drawables },
          { width: 512, height: 512 },
        );
        return (
          compareImages(reference, screen, { tolerance: 2 }).wrongPixels /
          reference.ids.filter((id) => id >= 0).length
        );
      };
      // Only the guards against cracks, which act at grazing angles, set the two apart.
      expect(wrongShare(rule)).toBeLessThan(0.003);
      expect(wrongShare({ ...rule, segmentPixels: 25 })).toBeGreaterThan(0.005);
      expect(wrongShare({ ...rule, overlapPixels: 0 })).toBeGreaterThan(0.005);
    });

    test("the mesh follows the camera in, and its outline stays within a pixel of a far finer one", async () => {
      const { scene } = stage;
      const camera = orbit(scene, { ...lens, radius: 4 });
      const root = addModel(scene, pebble());
      const [mesh] = root.patchMeshes;
      mesh.material = unlitMaterial(scene, Color3.White());
      const outlineMiss = async (screen) => {
        root.pixelError = 0.05;
        await root.whenSettledAsync();
        const { ids } = await renderSceneAsync(scene);
        const lengths = (isCovered) =>
          Array.from(
            { length: 512 },
            (__, row) => Array.from({ length: 512 }).filter((___, x) => isCovered(512 * row + x)).length,
          );
        const [fine, drawn] = [lengths((k) => ids[k] >= 0), lengths((k) => screen.color[4 * k] > 0)];
        expect(fine[256]).toBeGreaterThan(100);
        expect(fine[256]).toBeLessThan(400);
        return Math.max(...fine.slice(200, 312).map((length, row) => Math.abs(length - drawn[200 + row])));
      };
      await capture(scene);

      const zoomIn = () => {
        camera.minZ = 0.001;
        camera.target = new Vector3(1.41, 0.2, 0);
        Object.assign(camera, {
          alpha: -Math.PI / 2,
          beta: Math.PI / 2,
          radius: 2,
          fov: 0.1,
          orthoTop: 0.1,
          orthoRight: 0.1,
          orthoBottom: -0.1,
          orthoLeft: -0.1,
        });
      };
      root.tolerance = 0.05;
      zoomIn();
      expect(await outlineMiss(await settledFrame(root))).toBeGreaterThan(2);
      root.pixelError = 0.5;
      expect(await outlineMiss(await settledFrame(root))).toBeLessThanOrEqual(1);
    });
  });

  test("cracks show on screen without seams, and close as overlapPixels grows or with stitching", async () => {
    const { scene } = stage;
    const camera = orbit(scene, { radius: 4 });
    const root = addModel(scene, pebble(), { segmentPixels: 14, seams: "enlarge", overlapPixels: 0 });
    root.patchMeshes[0].material = Object.assign(unlitMaterial(scene, new Color3(0, 1, 0)), {
      backFaceCulling: true,
    });
    scene.clearColor.r = 1;
    await capture(scene);
    const cracks = async (settings) => {
      Object.assign(root, settings);
      let count = 0;
      for (let k = 0; k < 6; k++) {
        Object.assign(camera, { alpha: 0.3 + k, beta: 0.5 + 0.4 * k });
        count += cracksIn(await settledFrame(root)).length;
      }
      return count;
    };
    expect(await cracks({ seams: "none" })).toBeGreaterThan(5);
    expect(await cracks({ seams: "enlarge" })).toBeGreaterThan(5);
    expect(await cracks({ overlapPixels: 0.5 })).toBe(0);
    expect(await cracks({ seams: "stitch", overlapPixels: 0 })).toBe(0);
  });

  test.each([false, true])(
    "a solid and its mirrored instance are lit from outside, as on the rasterizer (right-handed: %s)",
    async (isRightHanded) => {
      const { scene } = stage;
      scene.useRightHandedSystem = isRightHanded;
      orbit(scene, { beta: 0.01, halfHeight: 4 });
      lightFromAbove(scene).direction = Vector3.Up();
      const placed = (x, mirror) => ({
        name: "pebble",
        body: 0,
        transform: [mirror, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, x, 0, 0, 1],
      });
      for (const kind of ["solid", "sheet"]) {
        const model = pebble();
        const root = addModel(scene, {
          ...model,
          bodies: [{ ...model.bodies[0], kind }],
          root: { name: "pair", children: [placed(-2, 1), placed(2, -1)] },
        });
        await root.whenSettledAsync();
        const screen = await capture(scene);
        for (const x of [128, 384]) expect(pixelAt(screen, x, 256)[0]).toBeGreaterThan(175);
        await expectOraclesView(scene, screen);
        root.dispose();
      }
    },
  );

  test("a mesh that was refined between frames is drawn in the very next one, and disposing undoes all", async () => {
    const { scene } = stage;
    const camera = orbit(scene, { radius: 9 });
    lightFromAbove(scene);
    const empty = await capture(scene);
    const root = addModel(scene, vase());
    await capture(scene);
    camera.radius = 5;
    await root.whenSettledAsync();
    await new Promise((resume) => setTimeout(resume, 100));
    const next = frame(scene);
    expectSamePicture(await capture(scene), next);
    expect(pixelAt(next, 256, 200)[0]).toBeGreaterThan(50);
    root.dispose();
    expectSamePicture(empty, frame(scene));
  });

  test.each([false, true])(
    "it goes on being drawn and refined after the active meshes are frozen (wireframe: %s)",
    async (wireframe) => {
      const { scene } = stage;
      const camera = orbit(scene, { radius: 12 });
      lightFromAbove(scene);
      const [mesh] = addModel(scene, pebble()).patchMeshes;
      mesh.material.wireframe = wireframe;
      mesh.createInstance("instance").position.z = 1.5;
      await capture(scene);
      await new Promise((resume) => scene.freezeActiveMeshes(false, resume));
      const before = mesh.getTotalIndices();
      camera.radius = 6;
      mesh.pixelError = 0.1;
      const frozen = await settledFrame(mesh);
      expect(mesh.getTotalIndices()).toBeGreaterThan(before);
      scene.unfreezeActiveMeshes();
      const thawed = await capture(scene);
      expectSamePicture(thawed, frozen);
      const area = ({ color }) => color.filter((value, k) => k % 4 === 0 && value > 0).length;
      expect(area(frozen) / area(await renderSceneAsync(scene))).toBeCloseTo(1, 1);
    },
  );

  test("it follows the camera of a frame graph", async () => {
    const { scene } = stage;
    const camera = orbit(scene, { radius: 40 });
    const [mesh] = addModel(scene, pebble(), { angle: 3 }).patchMeshes;
    const graph = new FrameGraph(scene);
    scene.frameGraph = graph;
    graph.addTask(
      Object.assign(new FrameGraphObjectRendererTask("objects", graph, scene), {
        camera,
        targetTexture: backbufferColorTextureHandle,
        depthTexture: backbufferDepthStencilTextureHandle,
        objectList: { meshes: scene.meshes, particleSystems: [] },
      }),
    );
    await graph.buildAsync();
    await settledFrame(mesh);
    const far = mesh.getTotalIndices();
    camera.radius = 4;
    frame(scene);
    await new Promise((resume) => mesh.onRefinedObservable.addOnce(resume));
    expect(mesh.getTotalIndices()).toBeGreaterThan(3 * far);
  });

  test.runIf(HAS_MODELS)("the teapot loads by its URL, and matches the rasterizer", async () => {
    const { scene } = stage;
    orbit(scene, { radius: 9, beta: 1 });
    lightFromAbove(scene);
    const { meshes } = await ImportMeshAsync("/models/bezier/teapot.bpt", scene);
    await meshes[0].whenSettledAsync();
    const screen = await capture(scene);
    expect(meshes[1].faces).toHaveLength(32);
    await expectOraclesView(scene, screen);
  });
});
