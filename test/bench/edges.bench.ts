import { ImportMeshAsync } from "@babylonjs/core/Loading/sceneLoader.js";
import { Color4 } from "@babylonjs/core/Maths/math.color.js";
import { CreateGround } from "@babylonjs/core/Meshes/Builders/groundBuilder.js";
import "@babylonjs/core/Rendering/edgesRenderer.js";
import "@babylonjs/loaders/glTF/2.0/glTFLoader.js";
import { createEdges } from "@burin/markings";
import { expect, test } from "vitest";
import { blue, inked, RED } from "../support/ink.js";
import { capture, frame, onBothBackEnds, orbit } from "../support/stage.js";

const CREASE_ANGLE = Math.PI / 6;
const FRAMES = 15;

const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];
const sum = (values) => values.reduce((total, value) => total + value, 0);

function timed(work) {
  const start = performance.now();
  work();
  return performance.now() - start;
}

/** The two take turns, so that both meet the same machine. Reading a frame back makes the GPU finish. */
async function compareFrames(root, builds) {
  const scene = root.getScene();
  const engine = scene.getEngine();
  const meshes = scene.meshes.filter((mesh) => !mesh.isAnInstance && mesh.getTotalIndices() > 0);
  const material = blue(scene);
  // At these distances that is about as wide as Burin's default.
  const look = {
    material,
    edgesColor: Color4.FromColor3(RED),
    edgesWidth: 0.4,
    edgesShareWithInstances: true,
  };
  for (const mesh of meshes) Object.assign(mesh, look);
  const formerTextures = new Set(engine.getLoadedTexturesCache());

  let edges;
  const buildTimes = Array.from({ length: builds }, () => {
    edges?.dispose();
    return [
      timed(() => meshes.forEach((mesh) => mesh.enableEdgesRendering(Math.cos(CREASE_ANGLE)))),
      timed(() => (edges = createEdges(root, { creaseAngle: CREASE_ANGLE, color: RED }))),
    ];
  });

  const renderers = meshes.map(({ edgesRenderer }) => edgesRenderer);
  const stockEdges = sum(renderers.map(({ linesIndices }) => linesIndices.length / 6));
  const stockBytes = sum(
    renderers.map(
      (r) =>
        4 * (r.linesPositions.length + r.linesNormals.length) +
        (r._ib.is32Bits ? 4 : 2) * r.linesIndices.length,
    ),
  );
  const tables = engine.getLoadedTexturesCache().filter((texture) => !formerTextures.has(texture));
  // All meshes share one buffer of six 32-bit indices an edge, as long as the largest needs.
  const largest = Math.max(
    ...meshes.map((mesh) => {
      const alone = createEdges(mesh);
      const count = alone.segmentCount;
      alone.dispose();
      return count;
    }),
  );
  const bytes = sum(tables.map(({ width, height }) => 16 * width * height)) + 24 * largest;

  // The scene does not wait for the shader of an EdgesRenderer, which overruns a buffer if frames pass without it.
  while (!meshes.every((mesh) => mesh.edgesRenderer.isReady(mesh.hasInstances)))
    await new Promise((resolve) => setTimeout(resolve, 20));
  await capture(scene);
  const draws = [];
  const timeFrame = (kind) => {
    for (const renderer of renderers) renderer.isEnabled = kind === 0;
    edges.isEnabled = kind === 1;
    engine._drawCalls.fetchNewFrame();
    let image;
    const milliseconds = timed(() => (image = frame(scene)));
    draws[kind] = engine._drawCalls.current;
    expect(inked(image).length > 1000, ["stock", "Burin", "bare"][kind]).toBe(kind < 2);
    return milliseconds;
  };
  const frameTimes = Array.from({ length: 1 + FRAMES }, () => [0, 1, 2].map(timeFrame)).slice(1);
  const [stockBuild, build] = [0, 1].map((k) => median(buildTimes.map((round) => round[k])));
  const [stockFrame, ownFrame, bareFrame] = [0, 1, 2].map((k) => median(frameTimes.map((round) => round[k])));
  return [
    `EdgesRenderer / Burin: edges ${stockEdges} / ${edges.segmentCount}`,
    `build ${stockBuild.toFixed(0)} / ${build.toFixed(0)} ms: ${(stockBuild / build).toFixed(1)}× as fast`,
    `frame ${stockFrame.toFixed(0)} / ${ownFrame.toFixed(0)} ms (${bareFrame.toFixed(0)} bare): ${(ownFrame / stockFrame).toFixed(2)}× the time`,
    `bytes an edge ${(stockBytes / stockEdges).toFixed(0)} / ${(bytes / edges.segmentCount).toFixed(0)}`,
    `draws ${draws[0] - draws[2]} / ${draws[1] - draws[2]} for ${meshes.length} meshes`,
  ].join("; ");
}

onBothBackEnds("edges beside Babylon's EdgesRenderer", (stage) => {
  test.runIf(HAS_MODELS)("2CylinderEngine.glb", async ({ annotate }) => {
    const { meshes } = await ImportMeshAsync("/models/gltf/2CylinderEngine.glb", stage.scene);
    meshes[0].normalizeToUnitCube();
    stage.scene.activeCamera = orbit(stage.scene, { alpha: -1, beta: 1.1, radius: 1.3 });
    await annotate(await compareFrames(meshes[0], 5));
  });

  test("terraces of a million triangles", async ({ annotate }) => {
    const ground = CreateGround("terraces", { subdivisions: 708 }, stage.scene);
    const positions = ground.getVerticesData("position");
    const step = (value) => Math.floor(12 * value + 6.01) % 2;
    for (let k = 0; k < positions.length; k += 3)
      positions[k + 1] = 0.02 * step(positions[k]) * step(positions[k + 2]);
    ground.setVerticesData("position", positions);
    orbit(stage.scene, { alpha: -1, beta: 0.9, radius: 1.3 });
    await annotate(await compareFrames(ground, 1));
  });
});
