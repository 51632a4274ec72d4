import { Bone } from "@babylonjs/core/Bones/bone.js";
import { Skeleton } from "@babylonjs/core/Bones/skeleton.js";
import { DirectionalLight } from "@babylonjs/core/Lights/directionalLight.js";
import { HemisphericLight } from "@babylonjs/core/Lights/hemisphericLight.js";
import { PointLight } from "@babylonjs/core/Lights/pointLight.js";
import { StandardMaterial } from "@babylonjs/core/Materials/standardMaterial.js";
import { Color3, Color4 } from "@babylonjs/core/Maths/math.color.js";
import { Plane } from "@babylonjs/core/Maths/math.plane.js";
import { Matrix, Vector3 } from "@babylonjs/core/Maths/math.vector.js";
import { CreateBox } from "@babylonjs/core/Meshes/Builders/boxBuilder.js";
import { CreateGround } from "@babylonjs/core/Meshes/Builders/groundBuilder.js";
import { CreateLineSystem } from "@babylonjs/core/Meshes/Builders/linesBuilder.js";
import { CreateSphere } from "@babylonjs/core/Meshes/Builders/sphereBuilder.js";
import { CreateTorusKnot } from "@babylonjs/core/Meshes/Builders/torusKnotBuilder.js";
import "@babylonjs/core/Meshes/instancedMesh.js";
import "@babylonjs/core/Meshes/thinInstanceMesh.js";
import { MorphTarget } from "@babylonjs/core/Morph/morphTarget.js";
import { MorphTargetManager } from "@babylonjs/core/Morph/morphTargetManager.js";
import { applyMarkingShift } from "@burin/markings";
import { createPlate, createStack, paintTexture, unlitMaterial } from "@burin/playground/shapes";
import { compareImages } from "@burin/raster";
import { expect, test } from "vitest";
import { expectAllowed, oracleOf } from "../support/pictures.js";
import { capture, onBothBackEnds, orbit } from "../support/stage.js";

onBothBackEnds(
  "the rasterizer",
  (stage) => {
    test.each([
      ["left-handed", () => {}],
      ["right-handed", ({ scene }) => (scene.useRightHandedSystem = true)],
      ["reversed-depth", ({ engine }) => (engine.useReverseDepthBuffer = true)],
    ])(
      "draws what the screen shows of a lit, textured %s scene whose floor passes behind the eye",
      async (_, prepare) => {
        const { scene } = stage;
        prepare(stage);
        orbit(scene, { beta: 1.2, alpha: 0.5 }).maxZ = 9;
        Object.assign(new HemisphericLight("sky", Vector3.Up(), scene), {
          intensity: 0.4,
          groundColor: new Color3(0.5, 0, 0),
        });
        new DirectionalLight("sun", new Vector3(-1, -2, 1), scene).intensity = 0.4;
        Object.assign(new PointLight("lamp", new Vector3(2, 1, 1), scene), {
          range: 6,
          diffuse: new Color3(0.2, 0.6, 0.3),
        });

        const floor = CreateGround("floor", { width: 32, height: 32 }, scene);
        floor.position.y = -1;
        const diffuseTexture = paintTexture(scene, 64, 64, (u, v) => [
          Math.abs(2 * u - 1),
          Math.sin(Math.PI * v * v),
          0.7,
          1,
        ]);
        floor.material = Object.assign(new StandardMaterial("floor", scene), {
          diffuseTexture: Object.assign(diffuseTexture, { uScale: 3, vOffset: 0.3 }),
        });
        const ball = CreateSphere("ball", { diameter: 2 }, scene);
        ball.scaling.x = 0.6;
        ball.setVerticesData(
          "color",
          Array.from({ length: 4 * ball.getTotalVertices() }, (__, k) => (k % 4 ? 1 : 0.4)),
        );

        const screen = await capture(scene);
        const reference = await oracleOf(scene);
        expect(reference.omissions).toEqual([]);
        expect(reference.ids[64 * 128 + 64]).toBe(ball.uniqueId);
        await expectAllowed(reference, screen);
      },
    );

    test("sorts by distance as Babylon.js does, or exactly when asked, which differs by the published error", async () => {
      const { scene } = stage;
      orbit(scene, { halfHeight: 1 });
      createStack(scene, 2, 0.5);
      const screen = await capture(scene);
      await expectAllowed(await oracleOf(scene), screen);
      // Where the order is wrong, each channel is off by a quarter of 255.
      const { rmse, maxDifference, wrongPixels } = compareImages(
        await oracleOf(scene, { translucency: "sorted" }),
        screen,
      );
      expect(maxDifference).toBeCloseTo(64, -0.5);
      expect(rmse).toBeCloseTo(39.9, -0.3);
      expect(wrongPixels / 128 ** 2).toBeCloseTo((39.9 / 64) ** 2, 2);
    });

    test.each([4, 0.2])("allows every pixel of a fine knot, seen from %d away", async (radius) => {
      const { scene } = stage;
      orbit(scene, { radius }).minZ = 0.01;
      new HemisphericLight("sky", Vector3.Up(), scene).intensity = 1;
      CreateTorusKnot(
        "knot",
        { radius: 1, tube: 0.3, radialSegments: 192, tubularSegments: 24 },
        scene,
      ).position.x = radius < 1 ? -1 : 0;
      const { eitherPixels } = await expectAllowed(await oracleOf(scene), await capture(scene));
      expect(eitherPixels / 128 ** 2).toBeLessThan(0.03);
    });

    test("reads instances and their colours, bones, morphs, clip planes and alpha tests", async () => {
      const { scene } = stage;
      orbit(scene, { alpha: -1.3, beta: 1.3, radius: 6 });
      new HemisphericLight("sky", new Vector3(1, 2, -3), scene).intensity = 1;
      scene.clipPlane = new Plane(0.6, 0.8, 0, -1.9);
      const box = (x, y) =>
        Object.assign(CreateBox("box", {}, scene), {
          position: new Vector3(x, y, 0),
          material: new StandardMaterial("own", scene),
        });

      const source = box(-1.5, 1.3);
      source.registerInstancedBuffer("instanceColor", 4);
      source.instancedBuffers.instanceColor = new Color4(1, 0.2, 0.2, 1);
      const twin = Object.assign(source.createInstance("twin"), { position: new Vector3(1.2, 1.3, 0) });
      twin.instancedBuffers.instanceColor = new Color4(0.2, 1, 0.2, 1);
      const thin = box(-1.5, 0);
      thin.thinInstanceAdd([Matrix.RotationY(0.5), Matrix.Translation(1.5, 0, 0)]);
      thin.thinInstanceSetBuffer("color", Float32Array.of(1, 1, 0, 1, 0, 1, 1, 1), 4);

      const posed = box(-1, -1.4);
      const positions = posed.getVerticesData("position");
      const target = new MorphTarget("wide", 0.5, scene);
      target.setPositions(positions.map((value, k) => (k % 3 ? value : 2 * value)));
      posed.morphTargetManager = new MorphTargetManager(scene);
      posed.morphTargetManager.addTarget(target);
      posed.skeleton = new Skeleton("bones", "bones", scene);
      const bones = ["still", "moved"].map((name) => new Bone(name, posed.skeleton));
      const byVertex = (values) => positions.flatMap((y, k) => (k % 3 === 1 ? values(y) : []));
      posed.setVerticesData(
        "matricesIndices",
        byVertex(() => [0, 1, 0, 0]),
      );
      posed.setVerticesData(
        "matricesWeights",
        byVertex((y) => (y > 0 ? [0.25, 0.75, 0, 0] : [1, 0, 0, 0])),
      );

      const holed = box(1.4, -1);
      holed.material.diffuseTexture = paintTexture(scene, 8, 8, (u, v) => [
        u,
        v,
        1,
        Math.hypot(u - 0.5, v - 0.5),
      ]);
      Object.assign(holed.material.diffuseTexture, { hasAlpha: true, anisotropicFilteringLevel: 1 });
      await capture(scene);

      // No frame is drawn between this move and the oracle's picture.
      bones[1].setRotation(new Vector3(0, 0, 0.6));
      const oracle = await oracleOf(scene);
      expect(oracle.omissions).toEqual([]);
      expect(new Set(oracle.ids).size).toBe(6);
      await expectAllowed(oracle, await capture(scene));
    });

    test("allows the lines and points that are drawn, and catches those that are stitched", async () => {
      const { scene } = stage;
      orbit(scene, { alpha: 0.4, beta: 1 });
      const { plate, lines } = createPlate(scene, 3, 0);
      plate.material = unlitMaterial(scene, Color3.Blue());
      const marks = CreateLineSystem("lines", { lines }, scene);
      const dots = CreateSphere("dots", { segments: 3 }, scene);
      dots.material = Object.assign(unlitMaterial(scene, Color3.Green()), {
        pointsCloud: true,
        pointSize: 3,
      });
      const stitched = await capture(scene);
      await expectAllowed(await oracleOf(scene), stitched);

      applyMarkingShift(marks);
      const oracle = await oracleOf(scene);
      await expectAllowed(oracle, await capture(scene));
      expect(compareImages(oracle, stitched, { tolerance: 2 }).wrongPixels).toBeGreaterThan(100);
    });
  },
  { size: 128 },
);
