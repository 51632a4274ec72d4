import { DirectionalLight } from "@babylonjs/core/Lights/directionalLight.js";
import { HemisphericLight } from "@babylonjs/core/Lights/hemisphericLight.js";
import { PointLight } from "@babylonjs/core/Lights/pointLight.js";
import { StandardMaterial } from "@babylonjs/core/Materials/standardMaterial.js";
import { Color3 } from "@babylonjs/core/Maths/math.color.js";
import { Vector3 } from "@babylonjs/core/Maths/math.vector.js";
import { CreateGround } from "@babylonjs/core/Meshes/Builders/groundBuilder.js";
import { CreateSphere } from "@babylonjs/core/Meshes/Builders/sphereBuilder.js";
import { createStack, paintTexture } from "@burin/playground/shapes";
import { compareImages, renderSceneAsync } from "@burin/raster";
import { expect, test } from "vitest";
import { capture, expectLikeReference, onBothBackEnds, orbit } from "../support/stage.js";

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
        const reference = await renderSceneAsync(scene);
        expect(reference.omissions).toEqual([]);
        expect(reference.ids[128 * 256 + 128]).toBe(ball.uniqueId);
        await expectLikeReference(reference, screen);
      },
    );

    test("sorts by distance as Babylon.js does, or exactly when asked, which differs by the published error", async () => {
      const { scene } = stage;
      orbit(scene, { halfHeight: 1 });
      createStack(scene, 2, 0.5);
      const screen = await capture(scene);
      await expectLikeReference(await renderSceneAsync(scene), screen);
      // Where the order is wrong, each channel is off by a quarter of 255.
      const { rmse, maxDifference } = compareImages(
        await renderSceneAsync(scene, { translucency: "sorted" }),
        screen,
      );
      expect(maxDifference).toBeCloseTo(64, -0.5);
      expect(rmse).toBeCloseTo(39.9, -0.3);
    });
  },
  { size: 256 },
);
