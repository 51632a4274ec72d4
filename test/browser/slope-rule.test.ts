import { Material } from "@babylonjs/core/Materials/material.js";
import { MultiMaterial } from "@babylonjs/core/Materials/multiMaterial.js";
import { OpenPBRMaterial } from "@babylonjs/core/Materials/PBR/openpbrMaterial.js";
import { PBRMaterial } from "@babylonjs/core/Materials/PBR/pbrMaterial.js";
import { Color3 } from "@babylonjs/core/Maths/math.color.js";
import { Viewport } from "@babylonjs/core/Maths/math.viewport.js";
import { Vector3 } from "@babylonjs/core/Maths/math.vector.js";
import { CreateGreasedLine } from "@babylonjs/core/Meshes/Builders/greasedLineBuilder.js";
import { CreateLineSystem } from "@babylonjs/core/Meshes/Builders/linesBuilder.js";
import "@babylonjs/core/Meshes/instancedMesh.js";
import { Mesh } from "@babylonjs/core/Meshes/mesh.js";
import { applyMarkingShift, MarkingPlugin } from "@burin/markings";
import { createBall, createPlate, edgesOf, paintTexture, unlitMaterial } from "@burin/playground/shapes";
import { renderSceneAsync } from "@burin/raster";
import { createTextureShiftMaterial } from "@burin/texture-shift";
import { describe, expect, test } from "vitest";
import { RED, shoot } from "../support/ink.js";
import { expectSamePicture, frame, onBothBackEnds, orbit, pixelsWhere } from "../support/stage.js";

const redPixels = (image) => pixelsWhere(image, (red, _, blue) => red > 100 && blue < 100);

function redLines(scene, lines, material) {
  const mesh = CreateLineSystem("lines", { lines, material }, scene);
  mesh.color = RED;
  return mesh;
}

/** The share of the markings' pixels that are drawn, in per cent, against the host writing neither colour nor depth. */
async function shown(scene, host, draw = shoot) {
  Object.assign(host.material, { disableColorWrite: true, disableDepthWrite: true });
  const all = redPixels(await draw(scene));
  Object.assign(host.material, { disableColorWrite: false, disableDepthWrite: false });
  const drawn = new Set(redPixels(await draw(scene)));
  expect(all.length).toBeGreaterThan(200);
  return (100 * all.filter((pixel) => drawn.has(pixel)).length) / all.length;
}

/** The ball, and its edges by whether the camera can see them: on a convex host, where a facet faces it. */
function markedBall(scene, camera) {
  const host = createBall(scene);
  host.material = unlitMaterial(scene, new Color3(0, 0, 1));
  camera.getViewMatrix();
  const isSeen = ({ ends: [end], normals }) => {
    const towardEye = camera.mode ? camera.position : camera.position.subtract(end);
    return normals.some((normal) => normal.dot(towardEye) * normal.dot(end) > 0);
  };
  const edges = edgesOf(host);
  return { host, lines: edges.filter(isSeen).map(({ ends }) => ends) };
}

function markedPlate(scene, size = 3, y = 0) {
  const { plate, lines } = createPlate(scene, size, y);
  plate.material = unlitMaterial(scene, new Color3(0, 0, 1));
  return { host: plate, lines };
}

const CAMERAS = [
  ["perspective", {}],
  ["parallel", { halfHeight: 1.7 }],
];

onBothBackEnds("the slope rule", (stage) => {
  describe.each(CAMERAS)("under a %s camera", (_, lens) => {
    const look = (beta = 1.1) => orbit(stage.scene, { alpha: 0.4, beta, ...lens });

    test("the ball keeps at least 98% of its edge pixels, as the rasterizer says it must", async ({
      annotate,
    }) => {
      const { scene } = stage;
      const { host, lines } = markedBall(scene, look());
      const mesh = redLines(scene, lines);
      const measure = async () => [await shown(scene, host), await shown(scene, host, renderSceneAsync)];
      const stock = await measure();
      applyMarkingShift(mesh);
      const shifted = await measure();
      await annotate(`kept, on screen and on the CPU: stock ${stock.join()}, shifted ${shifted.join()}`);

      expect(stock[0]).toBeLessThan(70);
      expect(Math.min(...shifted)).toBeGreaterThanOrEqual(98);
      expect(Math.abs(shifted[0] - shifted[1])).toBeLessThan(1);
      const onScreen = new Set(redPixels(frame(scene)));
      const reference = redPixels(await renderSceneAsync(scene));
      expect(reference.filter((pixel) => onScreen.has(pixel)).length / reference.length).toBeGreaterThan(
        0.95,
      );
    });

    test("no pixel moves", async () => {
      const { host, lines } = markedBall(stage.scene, look());
      host.dispose();
      const mesh = redLines(stage.scene, lines);
      const before = await shoot(stage.scene);
      applyMarkingShift(mesh, { slope: 60 });
      expectSamePicture(before, await shoot(stage.scene));
    });

    test("too large a slope shows lines hidden under a plate, from the slope that the rule predicts", async ({
      annotate,
    }) => {
      const { scene } = stage;
      look(0.05);
      const { host } = markedPlate(scene);
      const gap = 0.05;
      const shift = applyMarkingShift(redLines(scene, markedPlate(scene, 1, -gap).lines));
      const halfPixel = lens.halfHeight ? lens.halfHeight / 512 : ((4 + gap) * Math.tan(0.4)) / 512;
      const leakAt = async (slope) => {
        shift.slope = slope;
        return [await shown(scene, host), await shown(scene, host, renderSceneAsync)];
      };
      expect(await leakAt(8)).toEqual([0, 0]);
      expect(await leakAt((0.95 * gap) / halfPixel)).toEqual([0, 0]);
      expect(await leakAt((1.05 * gap) / halfPixel)).toEqual([100, 100]);
      await annotate(`lines ${gap} under the plate leak from a slope of ${gap / halfPixel}`);
    });

    test("a negative slope on the surface does the same", async () => {
      const { host, lines } = markedBall(stage.scene, look());
      redLines(stage.scene, lines);
      const plugin = new MarkingPlugin(host.material, { slope: -8 });
      expect(await shown(stage.scene, host)).toBeGreaterThanOrEqual(98);
      expect(await shown(stage.scene, host, renderSceneAsync)).toBeGreaterThanOrEqual(98);
      plugin.dispose();
      applyMarkingShift(host, { slope: -8 });
      expect(await shown(stage.scene, host)).toBeGreaterThanOrEqual(98);
    });

    test.each([
      ["a right-handed scene", ({ scene }) => (scene.useRightHandedSystem = true)],
      ["reversed depth", ({ engine }) => (engine.useReverseDepthBuffer = true)],
    ])("it works in %s", async (__, prepare) => {
      prepare(stage);
      const { host, lines } = markedBall(stage.scene, look());
      applyMarkingShift(redLines(stage.scene, lines));
      expect(await shown(stage.scene, host)).toBeGreaterThanOrEqual(98);
      expect(await shown(stage.scene, host, renderSceneAsync)).toBeGreaterThanOrEqual(98);
    });

    test("wide points stay whole", async () => {
      const { scene } = stage;
      look(1.3);
      const { host, lines } = markedPlate(scene);
      const points = new Mesh("points", scene);
      const along = Array.from({ length: 30 }, (__, k) => k / 29);
      points.setVerticesData(
        "position",
        lines.flatMap(([a, b]) => along.flatMap((t) => Vector3.Lerp(a, b, t).asArray())),
      );
      points.isUnIndexed = true;
      points.material = Object.assign(unlitMaterial(scene, RED), { pointsCloud: true, pointSize: 6 });
      expect(await shown(scene, host)).toBeLessThan(75);
      applyMarkingShift(points);
      expect(await shown(scene, host)).toBe(100);
      expect(await shown(scene, host, renderSceneAsync)).toBe(100);
    });

    test.each([
      ["Standard", { materialType: 0, width: 0.03 }],
      ["Standard, in pixels", { materialType: 0, width: 16, sizeAttenuation: true }],
      ["PBR", { materialType: 1, width: 0.03 }],
      ["simple", { materialType: 2, width: 0.03 }],
      ["simple, in pixels", { materialType: 2, width: 16, sizeAttenuation: true }],
    ])("a wide GreasedLine stays whole: %s", async (__, options) => {
      const { scene } = stage;
      look();
      const { host, lines } = markedPlate(scene);
      const line = CreateGreasedLine("greased", { points: lines }, { color: RED, ...options }, scene);
      expect(await shown(scene, host)).toBeLessThan(75);
      const shift = applyMarkingShift(line);
      expect(await shown(scene, host)).toBeGreaterThan(99.9);
      shift.slope = 0.25;
      expect(await shown(scene, host)).toBeLessThan(95);
    });
  });

  const MATERIALS = {
    Standard: (scene) => unlitMaterial(scene, RED),
    PBR: (scene) => Object.assign(new PBRMaterial("pbr", scene), { unlit: true, albedoColor: RED }),
    OpenPBR: (scene) => {
      // It would fetch its noise from the network.
      OpenPBRMaterial._noiseTextures[scene.uniqueId] = paintTexture(scene, 1, 1, () => [0, 0, 0, 1]);
      return Object.assign(new OpenPBRMaterial("openPbr", scene), {
        emissionColor: RED,
        emissionLuminance: 1,
      });
    },
  };

  test.each(Object.keys(MATERIALS))(
    "the plugin works on a %s material that has already drawn, and is undone",
    async (name) => {
      const { scene } = stage;
      const { host, lines } = markedBall(scene, orbit(scene));
      const material = MATERIALS[name](scene);
      redLines(scene, lines, material);
      const stock = await shoot(scene);
      const plugin = new MarkingPlugin(material);
      expect(await shown(scene, host)).toBeGreaterThanOrEqual(98);
      plugin.dispose();
      expectSamePicture(stock, frame(scene));
      expect(new MarkingPlugin(material).isEnabled).toBe(true);
      expect(await shown(scene, host)).toBeGreaterThanOrEqual(98);
    },
  );

  test.each([
    ["the plugin", (mesh) => new MarkingPlugin(mesh.material)],
    ["the mesh's shift", applyMarkingShift],
  ])("%s works with logarithmic depth, and on a frozen material", async (_, apply) => {
    const { scene } = stage;
    const { host, lines } = markedBall(scene, orbit(scene));
    const mesh = redLines(scene, lines, unlitMaterial(scene, RED));
    for (const { material } of [host, mesh]) material.useLogarithmicDepth = true;
    expect(await shown(scene, host)).toBeLessThan(70);
    mesh.material.freeze();
    const shift = apply(mesh);
    expect(await shown(scene, host)).toBeGreaterThanOrEqual(98);
    shift.isEnabled = false;
    expect(await shown(scene, host)).toBeLessThan(70);
  });

  test("the shift follows the viewport's size from frame to frame", async () => {
    const { scene } = stage;
    const camera = orbit(scene, { beta: 1.2 });
    const { host, lines } = markedPlate(scene, 1.5);
    applyMarkingShift(redLines(scene, lines), { slope: 5 });
    expect(await shown(scene, host)).toBeGreaterThan(99);
    camera.viewport = new Viewport(0.1, 0.1, 0.25, 0.25);
    expect(await shown(scene, host, frame)).toBeGreaterThan(99);
  });

  test("a mesh's shift reaches its instances", async () => {
    const { scene } = stage;
    const { host, lines } = markedBall(scene, orbit(scene));
    // Babylon.js draws no instances of a LinesMesh on WebGPU.
    const mesh = Object.assign(new Mesh("lines", scene), { isUnIndexed: true, isVisible: false });
    mesh.setVerticesData(
      "position",
      lines.flat().flatMap((point) => point.asArray()),
    );
    mesh.material = Object.assign(unlitMaterial(scene, RED), { fillMode: Material.LineListDrawMode });
    mesh.createInstance("instance").isVisible = true;
    expect(await shown(scene, host)).toBeLessThan(70);
    applyMarkingShift(mesh);
    expect(await shown(scene, host)).toBeGreaterThanOrEqual(98);
  });

  test("a mesh's shift reaches its later materials, and no other mesh of its material", async () => {
    const { scene } = stage;
    const { host, lines } = markedBall(scene, orbit(scene));
    const mesh = redLines(scene, lines);
    const stock = await shoot(scene);
    const shift = applyMarkingShift(mesh);

    const texture = paintTexture(scene, 1, 1, () => [1, 0, 0, 0]);
    const nodeMaterial = createTextureShiftMaterial("node", scene, { texture, unlit: true });
    mesh.setVerticesData("uv", new Float32Array(2 * mesh.getTotalVertices()));
    mesh.setVerticesData("normal", mesh.getVerticesData("position"));
    mesh.material = nodeMaterial;
    expect(await shown(scene, host)).toBeGreaterThanOrEqual(98);

    const shared = Object.assign(unlitMaterial(scene, RED), { fillMode: Material.LineListDrawMode });
    mesh.material = Object.assign(new MultiMaterial("multi", scene), { subMaterials: [shared] });
    expect(await shown(scene, host)).toBeGreaterThanOrEqual(98);

    mesh.position.x = 100;
    mesh.alwaysSelectAsActiveMesh = true;
    const other = redLines(scene, lines, shared);
    expectSamePicture(stock, await shoot(scene));

    other.dispose();
    mesh.position.x = 0;
    await shoot(scene);
    shift.dispose();
    expectSamePicture(stock, frame(scene));
  });
});
