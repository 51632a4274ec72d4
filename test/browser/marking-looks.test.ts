import { Vector2, Vector3 } from "@babylonjs/core/Maths/math.vector.js";
import { CreateSphere } from "@babylonjs/core/Meshes/Builders/sphereBuilder.js";
import { CreateTorus } from "@babylonjs/core/Meshes/Builders/torusBuilder.js";
import { createEdges, createMarkings } from "@burin/markings";
import { addModelAsync } from "@burin/patches";
import { plate } from "@burin/playground/shapes";
import { expect, test } from "vitest";
import { blue, expectWithin, GREEN, inkArea, inked, RED, redAt, shoot, shown } from "../support/ink.js";
import { at, box, sheet, SIZE, STROKE } from "../support/marked-hosts.js";
import { expectSamePicture, onBothBackEnds, orbit, pixelAt } from "../support/stage.js";

onBothBackEnds(
  "the look of lines",
  (stage) => {
    test("a line covers its width in CSS pixels, at a pixel ratio of 1 and of 1.75", async () => {
      const { scene, engine } = stage;
      const markings = createMarkings(sheet(scene), { lines: [[at(-40, -9), at(40, 9)]], color: RED });
      for (const [width, ratio] of [
        [0.5, 1],
        [1.5, 1],
        [8, 1],
        [4, 1.75],
      ]) {
        markings.width = width;
        engine.setHardwareScalingLevel(1 / ratio);
        engine.setSize(SIZE, SIZE);
        const image = await shoot(scene);
        expectWithin(inkArea(image), 82 * width * ratio + (Math.PI * (width * ratio) ** 2) / 4, 0.03);
        expect(inked(image, 10).length - inked(image, 245).length, "antialiased pixels").toBeGreaterThan(80);
      }
      engine.setHardwareScalingLevel(1);
    });

    test("joins and caps are round, and a point is a disc", async () => {
      const { scene } = stage;
      const corners = [at(-40, -30), at(-10, 30), at(0, -30), at(0, -30), at(30, -25)];
      createMarkings(sheet(scene), {
        lines: [corners],
        points: [at(35, 35)],
        width: 10,
        pointSize: 20,
        color: RED,
      });
      const image = await shoot(scene);
      const distanceTo = (point, from, to) => {
        const span = to.subtract(from);
        const share = Math.max(0, Math.min(1, point.subtract(from).dot(span) / (span.lengthSquared() || 1)));
        return Vector3.Distance(point, from.add(span.scale(share)));
      };
      const wrong = Array.from({ length: SIZE * SIZE }, (_, pixel) => pixel).filter((pixel) => {
        const point = at((pixel % SIZE) - 63.5, 63.5 - Math.floor(pixel / SIZE));
        const toLine = Math.min(...corners.slice(1).map((to, k) => distanceTo(point, corners[k], to)));
        const outside = Math.min(toLine - 5, Vector3.Distance(point, at(35, 35)) - 10);
        return Math.abs(outside) > 0.6 && image.color[4 * pixel] !== (outside < 0 ? 255 : 0);
      });
      expect(wrong).toEqual([]);
    });

    test("dashes run on across corners and facets, lines have their own colours, and content can change", async () => {
      const { scene } = stage;
      const lines = [
        [at(-40, 0), at(-15, 0), at(40, 0)],
        { points: [at(-40, 20), at(40, 20)], color: GREEN },
      ];
      const markings = createMarkings(sheet(scene), { lines, width: 4, dash: [6, 4], color: RED });
      const image = await shoot(scene);
      const row = Array.from({ length: 80 }, (_, x) => redAt(image, 24 + x, 64) > 127);
      expect(row).toEqual(row.map((_, x) => x % 10 < 6));
      expect(pixelAt(image, 26, 44)).toEqual([0, 255, 0]);
      markings.update({ lines: [], uvLines: [[new Vector2(0.75, -1), new Vector2(0.75, 2)]] });
      markings.dash = undefined;
      const updated = await shoot(scene);
      expect([redAt(updated, 26, 64), redAt(updated, 94, 10), redAt(updated, 94, 118)]).toEqual([
        0, 255, 255,
      ]);
    });

    test("decals lie under their set's lines, and sets stack by order and then by age", async () => {
      const { scene } = stage;
      const host = sheet(scene);
      host.rotation.x = 0.03;
      const square = [at(-20, -20), at(20, -20), at(20, 20), at(-20, 20)];
      const first = createMarkings(host, {
        lines: [STROKE],
        decals: [{ points: square, color: GREEN }],
        width: 4,
        color: RED,
      });
      const alone = await shoot(scene);
      expect([pixelAt(alone, 64, 64), pixelAt(alone, 64, 50)]).toEqual([
        [255, 0, 0],
        [0, 255, 0],
      ]);
      createMarkings(host, { decals: [square] });
      const covered = await shoot(scene);
      expect(covered.color.filter((green, k) => k % 4 === 1 && green === 255).length).toBe(1600);
      expect(pixelAt(covered, 64, 64)).toEqual([255, 255, 255]);
      first.order = 1;
      expectSamePicture(alone, await shoot(scene));
    });

    test("a sphere's silhouette is its outline from any side, and its seam is never drawn", async () => {
      const { scene } = stage;
      const camera = orbit(scene, { halfHeight: 1.28 });
      const host = Object.assign(CreateSphere("sphere", { diameter: 2, segments: 24 }, scene), {
        material: blue(scene),
      });
      const edges = createEdges(host, { color: RED, width: 3 });
      expect(inked(await shoot(scene))).toEqual([]);
      edges.silhouettes = true;
      for (const [alpha, beta] of [
        [0.3, 1.2],
        [2, 0.4],
      ]) {
        Object.assign(camera, { alpha, beta });
        const image = await shoot(scene);
        const radii = inked(image).map((pixel) =>
          Math.hypot((pixel % SIZE) - 63.5, Math.floor(pixel / SIZE) - 63.5),
        );
        expect(Math.max(...radii.map((radius) => Math.abs(radius - 50)))).toBeLessThan(2);
        expectWithin(inkArea(image), 2 * Math.PI * 50 * 3, 0.12);
      }
    });

    test.each([
      ["sphere", (scene) => CreateSphere("sphere", { diameter: 2, segments: 90 }, scene)],
      ["ring", (scene) => CreateTorus("ring", { diameter: 1.5, thickness: 0.5, tessellation: 160 }, scene)],
    ])("the silhouette of a finely divided %s is whole", async (_, create) => {
      const { scene } = stage;
      orbit(scene, { alpha: 0.3, beta: 0.5, radius: 3 });
      const edges = createEdges(Object.assign(create(scene), { material: blue(scene) }), {
        silhouettes: true,
        color: RED,
      });
      for (const width of [1.5, 4])
        expect(await shown(scene, Object.assign(edges, { width }))).toBeGreaterThan(99.5);
    });

    test("isolines divide a face evenly, and stop at its hole", async () => {
      const { scene } = stage;
      orbit(scene, { halfHeight: SIZE / 2, radius: 50 });
      const root = await addModelAsync(scene, plate(), { unit: "mm", up: "y", tolerance: 0.05 });
      root.patchMeshes[0].material = blue(scene);
      createEdges(root, { isolines: 3, width: 2, color: RED });
      const image = await shoot(scene);
      const row = Array.from({ length: SIZE }, (_, x) => x).filter((x) => redAt(image, x, 86) > 127);
      expect(row).toEqual([14, 39, 64, 89, 114].flatMap((x) => [x - 1, x]));
      expect(redAt(image, 39, 59)).toBe(0);
      expect(redAt(image, 89, 59)).toBeGreaterThan(250);
    });

    test("hidden edges can be dashed or faded, over a flat fill", async () => {
      const { scene } = stage;
      const edges = createEdges(box(scene, 1.6), { color: RED, width: 2 });
      const shaded = await shoot(scene);
      edges.host.material.disableDepthWrite = true;
      const hiddenArea = inkArea(await shoot(scene)) - inkArea(shaded);
      edges.host.material.disableDepthWrite = false;
      for (const [hidden, share] of [
        ["dashed", 0.6],
        ["faded", 0.25],
      ]) {
        edges.hidden = hidden;
        expectWithin(inkArea(await shoot(scene)) - inkArea(shaded), share * hiddenArea, 0.12);
      }
      Object.assign(edges, { hidden: "hide", fill: GREEN });
      const drawing = await shoot(scene);
      edges.fill = undefined;
      edges.host.material.emissiveColor = GREEN;
      expectSamePicture(await shoot(scene), drawing);
    });
  },
  { size: SIZE },
);
