import { MirrorTexture } from "@babylonjs/core/Materials/Textures/mirrorTexture.js";
import { Plane } from "@babylonjs/core/Maths/math.plane.js";
import { Matrix, Vector3 } from "@babylonjs/core/Maths/math.vector.js";
import { Viewport } from "@babylonjs/core/Maths/math.viewport.js";
import { CreatePlane } from "@babylonjs/core/Meshes/Builders/planeBuilder.js";
import "@babylonjs/core/Meshes/instancedMesh.js";
import "@babylonjs/core/Rendering/boundingBoxRenderer.js";
import "@babylonjs/core/Rendering/depthRendererSceneComponent.js";
import "@babylonjs/core/Rendering/outlineRenderer.js";
import { Scene } from "@babylonjs/core/scene.js";
import { createMarkings } from "@burin/markings";
import { createPlate } from "@burin/playground/shapes";
import { compareImages } from "@burin/raster";
import { TranslucencyPipeline } from "@burin/translucency";
import { expect, test } from "vitest";
import {
  blue,
  expectWithin,
  inkArea,
  inked,
  keptAndLeak,
  RED,
  redAt,
  shareInked,
  shoot,
} from "../support/ink.js";
import { box, decorate, sheet, SIZE, STROKE } from "../support/marked-hosts.js";
import { captureMultiview } from "../support/multiview.js";
import { capture, frame, onBothBackEnds, orbit } from "../support/stage.js";

onBothBackEnds(
  "lines in any view",
  (stage) => {
    test("a floating origin, far from the world's", async () => {
      const pictures = [];
      for (const x of [0, 4096]) {
        const scene = new Scene(stage.engine, { useFloatingOrigin: x > 0 });
        const host = box(scene);
        decorate(host);
        host.position.x = scene.activeCamera.target.x = x;
        host.createInstance("instance").position.y = 1.2;
        scene.clipPlane = new Plane(1, 0, 0, -x - 0.3);
        pictures.push(await shoot(scene));
        scene.dispose();
      }
      expect(inked(pictures[0]).length).toBeGreaterThan(300);
      expect(compareImages(...pictures, { tolerance: 40 }).differingPixels).toBeLessThan(4);
    });

    test.each(["stock", "three-pass", "layered", "exact"])(
      "a translucent host keeps its lines, and glass veils those behind it (%s)",
      async (mode) => {
        const { scene } = stage;
        const host = sheet(scene);
        createMarkings(host, { lines: [STROKE], width: 4, color: RED });
        const glass = Object.assign(CreatePlane("glass", { size: 20 }, scene), {
          material: blue(scene, 0.5),
        });
        glass.position.z = -1;
        const pipeline =
          mode === "stock" ? undefined : new TranslucencyPipeline("translucency", scene, { mode });
        // Three-pass blends the nearest surface twice.
        const veiled = mode === "three-pass" ? 63.75 : 127.5;
        expect(Math.abs(redAt(await shoot(scene), 64, 64) - veiled)).toBeLessThan(2);
        host.material.alpha = 0.5;
        expect(redAt(await shoot(scene), 30, 64)).toBe(255);
        // A point on the far side of a translucent box still shows.
        const behind = box(scene, 20);
        host.setEnabled(false);
        behind.position.set(0, 30, 20);
        behind.material = host.material;
        createMarkings(behind, { points: [new Vector3(0, 0, 10)], color: RED });
        expect(redAt(await shoot(scene), 64, 34)).toBeGreaterThan(10);
        pipeline?.dispose();
      },
    );

    test("a wide line that crosses the near plane keeps its width and its place", async () => {
      const { scene } = stage;
      orbit(scene, { beta: 1.4, radius: 1 });
      const { plate: floor } = createPlate(scene, 20, 0);
      floor.material = blue(scene);
      createMarkings(floor, { lines: [[new Vector3(0, 0, -9), Vector3.Zero()]], width: 8, color: RED });
      const image = await shoot(scene);
      for (const y of [66, 96, 127])
        expect([59, 60, 67, 68].map((x) => redAt(image, x, y) > 127)).toEqual([false, true, true, false]);
      expect(Math.min(...inked(image))).toBeGreaterThan(59 * SIZE);
    });

    test("two eyes with asymmetric frusta", async () => {
      const { scene } = stage;
      scene.activeCameras = [-1, 1].map((side) => {
        const eye = orbit(scene, { alpha: 0.4 + side / 20, beta: 1.3 });
        eye.viewport = new Viewport((1 + side) / 4, 0, 0.5, 1);
        const lens = Matrix.PerspectiveFovLH(1, 0.5, 0.1, 100, stage.engine.isNDCHalfZRange).asArray();
        eye.freezeProjectionMatrix(Matrix.FromArray([...lens].with(8, 0.3 * side).with(9, -0.2)));
        return eye;
      });
      const [top, under] = [0, 1].map((k) => {
        const { plate: host, lines } = createPlate(scene, 3 - k, -0.008 * k);
        return createMarkings(Object.assign(host, { material: blue(scene) }), { lines, color: RED });
      });
      const { kept, leak } = await keptAndLeak(scene, top, under);
      expect(kept).toBeGreaterThanOrEqual(99.9);
      expect(leak).toBeLessThanOrEqual(0.1);
    });

    test("a mirror shows them, and a depth map does not", async () => {
      const { scene } = stage;
      const host = box(scene);
      host.position.y = 0.2;
      const overlays = decorate(host);
      const mirror = new MirrorTexture("mirror", SIZE, scene);
      Object.assign(mirror, { mirrorPlane: new Plane(0, -1, 0, -0.4), renderList: [host] });
      scene.customRenderTargets.push(mirror);
      const depthMap = scene.enableDepthRenderer().getDepthMap();
      await capture(scene);
      const [reflected, depths] = [await mirror.readPixels(), await depthMap.readPixels()];
      scene.customRenderTargets.pop();
      for (const overlay of overlays) overlay.isEnabled = false;
      frame(scene);
      expect(await depthMap.readPixels()).toEqual(depths);
      for (const overlay of overlays) overlay.isEnabled = true;
      host.position.y = -1;
      host.scaling.y = -1;
      const area = inkArea(await shoot(scene));
      expect(area).toBeGreaterThan(200);
      expectWithin(inkArea({ color: reflected }), area, 0.01);
    });

    test.skipIf(stage.isWebGpu)("each eye of a multiview target sees what it would alone", async () => {
      const { scene } = stage;
      decorate(box(scene));
      const eyes = [-1.2, -0.7].map((alpha) => orbit(scene, { alpha, beta: 1.1 }));
      const alone = [];
      for (const eye of eyes) alone.push(await shoot(Object.assign(scene, { activeCamera: eye })));

      (await captureMultiview(scene, eyes)).forEach((picture, eye) => {
        expect(shareInked(inked(alone[eye], 200), picture)).toBe(100);
        expectWithin(inkArea(picture), inkArea(alone[eye]), 0.01);
      });
    });
  },
  { size: SIZE },
);

onBothBackEnds(
  "markings with multisampling",
  (stage) => {
    test("are kept on a steep plate, and hidden under it", async () => {
      const { scene } = stage;
      orbit(scene, { alpha: 0.4, beta: 1.45 });
      const [top, under] = [0, 1].map((k) => {
        const { plate: host, lines } = createPlate(scene, 3 - k, -0.004 * k);
        return createMarkings(Object.assign(host, { material: blue(scene) }), { lines, color: RED });
      });
      const { kept, leak } = await keptAndLeak(scene, top, under);
      expect(kept).toBeGreaterThanOrEqual(99.9);
      expect(leak).toBeLessThanOrEqual(0.1);
    });
  },
  { size: 256, antialias: true },
);
