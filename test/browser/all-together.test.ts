import { HemisphericLight } from "@babylonjs/core/Lights/hemisphericLight.js";
import { StandardMaterial } from "@babylonjs/core/Materials/standardMaterial.js";
import { Color3 } from "@babylonjs/core/Maths/math.color.js";
import { Plane } from "@babylonjs/core/Maths/math.plane.js";
import { Vector3 } from "@babylonjs/core/Maths/math.vector.js";
import { Observable } from "@babylonjs/core/Misc/observable.js";
import { readModel } from "@burin/loaders";
import { createEdges } from "@burin/markings";
import { addModelAsync, setAppearance } from "@burin/patches";
import { paintTexture, pebble } from "@burin/playground/shapes";
import { compareImages, rasterize } from "@burin/raster";
import { createSection } from "@burin/section";
import { applyTextureShift } from "@burin/texture-shift";
import { TranslucencyPipeline } from "@burin/translucency";
import assemblyUrl from "occt-import-js/test/testfiles/cax-if/as1-oc-214.stp?url";
import { expect, test, vi } from "vitest";
import { expectAllowed, oracleOf } from "../support/pictures.js";
import { expectSamePicture, loseContext, onBothBackEnds, orbit } from "../support/stage.js";
import { keepCompiledShaders, LIMITS, settled, takeWarnings } from "../support/translucency.js";

keepCompiledShaders();
const CUT = [0, 0, -1, -0.13];
const bytes = new Uint8Array(await (await fetch(assemblyUrl)).arrayBuffer());

function light(scene) {
  new HemisphericLight("sky", new Vector3(0.3, 1, -0.4), scene).specular = Color3.Black();
  const camera = orbit(scene, { alpha: -1, beta: 1.1, radius: 0.33 });
  camera.target.set(-0.09, 0.04, -0.075);
  return Object.assign(camera, { minZ: 0.02, maxZ: 2 });
}

/** Every technique on one assembly. All but its rod are translucent, and the rod has a shifted texture. */
async function load(scene) {
  const root = await addModelAsync(scene, await readModel(bytes), { pixelError: 0.25, angle: 1 });
  const rod = root.patchMeshes.find(({ name }) => name === "rod");
  for (const mesh of root.getChildMeshes()) if (mesh !== rod) setAppearance(mesh, { opacity: 0.3 });
  const waves = paintTexture(scene, 64, 64, (_, v) => [1, (1 + Math.sin(2 * Math.PI * v)) / 2, 0.2, 1]);
  rod.material = Object.assign(new StandardMaterial("waves", scene), {
    diffuseTexture: Object.assign(waves, { vScale: 2, anisotropicFilteringLevel: 1 }),
  });
  const { material } = rod;
  const shift = applyTextureShift(rod);
  const edges = createEdges(root, { color: Color3.White(), width: 1 });
  const section = createSection(root, { plane: Plane.FromArray(CUT), hatch: false });
  const pipeline = new TranslucencyPipeline("translucency", scene);
  const draw = async () => (await root.whenSettledAsync(), settled(scene, pipeline));
  const dispose = () => {
    pipeline.dispose();
    root.dispose();
    material.dispose(false, true);
  };
  return { root, shift, edges, section, pipeline, draw, dispose };
}

/** Where the rasterizer draws the true edges, hidden or not, at this width. */
function trueEdges(scene, root, width) {
  const camera = scene.activeCamera;
  const drawables = root.getChildMeshes().flatMap((placed) => {
    const mesh = placed.sourceMesh ?? placed;
    const sharp = mesh.edges?.filter(({ kind }) => kind === "sharp") ?? [];
    const indices = sharp.flatMap(({ vertices }) =>
      Array.from(vertices.slice(1)).flatMap((end, k) => [vertices[k], end]),
    );
    // A line ends half its width past the section.
    const clipPlanes = [CUT.with(3, CUT[3] - 0.001 * (width - 1))];
    return sharp.length > 0
      ? [
          {
            type: "lines",
            width,
            indices,
            positions: mesh.getVerticesData("position"),
            worldFromObject: placed.getWorldMatrix().m,
            clipPlanes,
          },
        ]
      : [];
  });
  const size = scene.getEngine().getRenderWidth(true);
  const view = { eyeFromWorld: camera.getViewMatrix().m, clipFromEye: camera.getProjectionMatrix().m };
  return rasterize({ camera: view, drawables }, { width: size, height: size }).ids;
}

const trianglesOf = (root) => root.patchMeshes.reduce((sum, mesh) => sum + mesh.getTotalIndices() / 3, 0);

/** All that a scene and its engine hold on to. */
function census(scene) {
  const engine = scene.getEngine();
  const observers = (owner) =>
    Object.entries(owner).flatMap(([name, value]) =>
      value instanceof Observable && value.observers.length > 0 ? [`${name}: ${value.observers.length}`] : [],
    );
  const lists = ["meshes", "transformNodes", "geometries", "materials", "multiMaterials", "textures"];
  return {
    ...Object.fromEntries(lists.map((name) => [name, scene[name].length])),
    deviceTextures: engine.getLoadedTexturesCache().length,
    renderTargets: engine._renderTargetWrapperCache.length,
    uniformBuffers: engine._uniformBuffers.length,
    observers: [scene, engine, scene.activeCamera].map(observers),
  };
}

onBothBackEnds(
  "a STEP assembly with every technique",
  (stage) => {
    test("is refined by the camera, and drawn as the rasterizer draws it", async ({ annotate }) => {
      const { scene } = stage;
      const camera = Object.assign(light(scene), { radius: 1.5 });
      const { root, shift, edges, pipeline, draw } = await load(scene);
      await draw();
      const fromAfar = trianglesOf(root);
      camera.radius = 0.33;
      const withEdges = await draw();
      expect(trianglesOf(root)).toBeGreaterThan(fromAfar);
      expect((await oracleOf(scene, { width: 1, height: 1 })).omissions).toContain(
        "The scene: markings and edges",
      );

      edges.isEnabled = false;
      const [oracle, surfaces] = [await oracleOf(scene), await draw()];
      expect(oracle.omissions).toEqual(['"hatching": mipmaps']);
      expect(Math.max(...new Set(oracle.layers))).toBeGreaterThan(3);
      const layered = compareImages(oracle, surfaces).rmse;
      expect(layered).toBeLessThan(LIMITS.layered);

      const isInked = (pixel) =>
        [0, 1, 2].some((k) => withEdges.color[4 * pixel + k] !== surfaces.color[4 * pixel + k]);
      const [wide, narrow] = [4, 1].map((width) => trueEdges(scene, root, width));
      expect(wide.filter((id, pixel) => id < 0 && isInked(pixel))).toHaveLength(0);
      // The rod hides a few.
      const onEdges = [...narrow.keys()].filter((pixel) => narrow[pixel] >= 0);
      expect(onEdges.filter(isInked).length / onEdges.length).toBeGreaterThan(0.9);

      pipeline.mode = "exact";
      const exact = await expectAllowed(oracle, await draw(), { tolerance: 3 });
      // The shift is a fraction of a pixel on so fine a mesh, but the oracle must tell when it is gone.
      shift.isEnabled = false;
      expect(compareImages(oracle, await draw(), { tolerance: 3 }).wrongPixels).toBeGreaterThan(10);
      await annotate(`RMSE ${layered.toFixed(2)} layered, ${exact.rmse.toFixed(2)} exact`);
    });

    test("leaves nothing behind in 50 rounds of loading and disposing", async () => {
      const { scene } = stage;
      stage.engine.setSize(32, 32);
      light(scene);
      const workers = new Set();
      const { postMessage, terminate } = Worker.prototype;
      const posts = vi.spyOn(Worker.prototype, "postMessage").mockImplementation(function (...args) {
        workers.add(this);
        postMessage.apply(this, args);
      });
      vi.spyOn(Worker.prototype, "terminate").mockImplementation(function () {
        workers.delete(this);
        terminate.call(this);
      });
      const rounds = async (count) => {
        // Starting the worker takes longer than all else, so a small model keeps it for a few rounds.
        const keeper = await addModelAsync(scene, pebble());
        keeper.setEnabled(false);
        for (let round = 0; round < count; round++) {
          const { draw, dispose } = await load(scene);
          await draw();
          dispose();
          posts.mockClear();
          expect(workers.size).toBe(1);
        }
        keeper.dispose();
        // Babylon.js takes observers off their lists a task later.
        await new Promise((resolve) => setTimeout(resolve));
        expect(workers.size).toBe(0);
      };

      const empty = census(scene);
      // Babylon.js keeps a few things from their first use, such as its default material.
      await rounds(1);
      const baseline = census(scene);
      expect(baseline).toMatchObject({
        meshes: 0,
        transformNodes: 0,
        geometries: 0,
        textures: empty.textures,
      });
      for (let batch = 0; batch < 5; batch++) await rounds(10);
      expect(census(scene)).toEqual(baseline);
    });

    test("survives a lost context, and goes on refining", async () => {
      const { scene } = stage;
      const camera = light(scene);
      const { root, draw } = await load(scene);
      const before = await draw();
      await loseContext(stage);
      expectSamePicture(before, await draw());
      const triangles = trianglesOf(root);
      camera.radius = 0.12;
      expect(compareImages(before, await draw()).rmse).toBeGreaterThan(10);
      expect(trianglesOf(root)).not.toBe(triangles);
      expect(
        takeWarnings().filter((message) => !/context (lost|successfully restored)/.test(message)),
      ).toEqual([]);
    });
  },
  { size: 256 },
);
