import { HemisphericLight } from "@babylonjs/core/Lights/hemisphericLight.js";
import { ImportMeshAsync } from "@babylonjs/core/Loading/sceneLoader.js";
import { Vector3 } from "@babylonjs/core/Maths/math.vector.js";
import { registerCadLoaders } from "@burin/loaders";
import { addModelAsync } from "@burin/patches";
import { knot, plate } from "@burin/playground/shapes";
import { describe, expect, test } from "vitest";
import { frame, onBothBackEnds, orbit } from "../support/stage.js";
import { longestTasks, markTask, nextTimer } from "../support/tasks.js";

registerCadLoaders();

const ZOOMS = [1, 3, 10, 30, 100, 300, 1000, 1];

/** Plates in a square, of which every `bodyCount`th has the same body. */
function stockroom(bodyCount, placementCount) {
  const side = Math.ceil(Math.sqrt(placementCount));
  const children = Array.from({ length: placementCount }, (_, k) => ({
    name: `plate ${k}`,
    body: k % bodyCount,
    transform: [1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 110 * (k % side), 70 * Math.floor(k / side), 0, 1],
  }));
  const bodies = Array.from({ length: bodyCount }, () => plate().bodies[0]);
  return { ...plate(), bodies, root: { name: "stockroom", children } };
}

const fromFile = (name) => () => async (scene, burin) =>
  (await ImportMeshAsync(`/models/step/${name}`, scene, { pluginOptions: { burin } })).meshes[0];
const generated = (create, options) => () => {
  const model = create();
  return (scene, burin) => addModelAsync(scene, model, { ...burin, ...options });
};

const FILES = ["MINI-filament-spur.stp", "nist_ctc_02_asme1_ap242.stp", "linkrods.step", "nema-23-76mm.step"];
const SUBJECTS = [
  ...(HAS_MODELS ? FILES : []).map((name) => [name, fromFile(name)]),
  ["1,000 bodies in 4,000 placements", generated(() => stockroom(1000, 4000))],
  ["one finely divided body", generated(knot, { tolerance: 1e-4 })],
];

const milliseconds = ({ busy, wall }) => `${busy.toFixed(0)} ms busy, ${wall.toFixed(0)} ms on the clock`;

/** Draws a frame in a task of its own. A second one is read back, so that no later task waits for the GPU. */
async function draw(scene) {
  await nextTimer();
  markTask("frame");
  scene.getEngine().beginFrame();
  scene.render();
  scene.getEngine().endFrame();
  await nextTimer();
  markTask("own");
  frame(scene);
  await nextTimer();
}

/** Frames the model, and zooms in on one of its vertices and out again. Gives the most triangles that it had. */
async function zoomThrough(root, camera) {
  const { min, max } = root.getHierarchyBoundingVectors();
  const [mesh] = root.patchMeshes;
  const size = Vector3.Distance(min, max);
  const vertex = Vector3.FromArray(mesh.getVerticesData("position"));
  camera.target.copyFrom(Vector3.TransformCoordinates(vertex, mesh.getWorldMatrix()));
  let most = 0;
  for (const zoom of ZOOMS) {
    Object.assign(camera, { radius: (2 * size) / zoom, minZ: size / zoom / 10, maxZ: 4 * size });
    await draw(root.getScene());
    await root.whenSettledAsync();
    most = Math.max(
      most,
      root.patchMeshes.reduce((sum, own) => sum + own.getTotalIndices() / 3, 0),
    );
  }
  return most;
}

onBothBackEnds(
  "the longest task from loading to a 1000× zoom and back",
  (stage) => {
    describe.each([
      ["in a worker", {}],
      ["on the main thread", { createWorker: null }],
    ])("%s", (_, options) => {
      test.for(SUBJECTS)("%s", async ([, prepare], { annotate }) => {
        const { scene } = stage;
        const camera = orbit(scene, { alpha: -1, beta: 1 });
        new HemisphericLight("sky", Vector3.Up(), scene).intensity = 1;
        const load = prepare();
        let triangles;
        const { frames, others } = await longestTasks(async () => {
          const root = await load(scene, options);
          await nextTimer();
          triangles = await zoomThrough(root, camera);
        });
        expect(triangles).toBeGreaterThan(0);
        await annotate(
          `up to ${triangles} triangles; task ${milliseconds(others)}; frame ${milliseconds(frames)}`,
        );
      });
    });
  },
  { size: 512 },
);
