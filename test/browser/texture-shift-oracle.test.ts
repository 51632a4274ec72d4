import { Bone } from "@babylonjs/core/Bones/bone.js";
import { Skeleton } from "@babylonjs/core/Bones/skeleton.js";
import { Matrix, Vector3 } from "@babylonjs/core/Maths/math.vector.js";
import "@babylonjs/core/Meshes/instancedMesh.js";
import { addModel, PatchMesh } from "@burin/patches";
import {
  createFacets,
  createPrism,
  paintTexture,
  RELIEF,
  reliefHeight,
  SHAPES,
  vase,
} from "@burin/playground/shapes";
import { bakeLift } from "@burin/texture-shift";
import { describe, expect, test } from "vitest";
import { onBothBackEnds, orbit } from "../support/stage.js";
import { expectOraclesPicture, wavesTexture, WAYS } from "../support/texture-shift.js";

function skin(mesh, pose) {
  const skeleton = new Skeleton("skeleton", "skeleton", mesh.getScene());
  const bone = new Bone("bone", skeleton, null, Matrix.Identity());
  const count = mesh.getTotalVertices();
  mesh.setVerticesData("matricesIndices", new Float32Array(4 * count));
  mesh.setVerticesData(
    "matricesWeights",
    new Float32Array(4 * count).map((_, k) => Number(k % 4 === 0)),
  );
  mesh.skeleton = skeleton;
  Object.assign(bone, pose);
}

onBothBackEnds(
  "texture shift",
  (stage) => {
    describe.each(Object.keys(WAYS))("through the %s is the oracle's", (way) => {
      function shifted(mesh, options, texture = wavesTexture(stage.scene)) {
        stage.scene.activeCamera ??= orbit(stage.scene, { alpha: -1.1, beta: 1.1, radius: 3.4 });
        WAYS[way](mesh, texture, options);
        return mesh;
      }

      test("on mirrored and stretched instances, from outside and inside", async () => {
        stage.scene.useRightHandedSystem = true;
        const texture = Object.assign(wavesTexture(stage.scene), { uScale: -0.5, vOffset: 0.2, wAng: 0.4 });
        const cone = shifted(createFacets(stage.scene, SHAPES.cone), {}, texture);
        cone.material.backFaceCulling = false;
        cone.scaling.set(0.7, 1, 0.4);
        Object.assign(cone.createInstance("instance"), {
          position: new Vector3(0.7, 0, 0.4),
          scaling: new Vector3(-0.4, 0.5, 0.6),
        });
        await expectOraclesPicture(stage.scene);
      });

      test("on a skinned torus whose texture folds back", async () => {
        const torus = createFacets(stage.scene, SHAPES.torus);
        torus.setVerticesData(
          "uv",
          torus.getVerticesData("uv").map((t, k) => (k % 2 ? t : Math.abs(t - 0.5))),
        );
        skin(shifted(torus), { rotation: new Vector3(0.3, 0.8, 0) });
        await expectOraclesPicture(stage.scene);
      });

      test("under a parallel camera with reversed depth", async () => {
        stage.scene.activeCamera = orbit(stage.scene, { beta: 1.1, alpha: 0.2, halfHeight: 1.4 });
        stage.engine.useReverseDepthBuffer = true;
        shifted(createPrism(stage.scene));
        await expectOraclesPicture(stage.scene);
      });

      test("under the base rule, with a lift in the alpha that is no opacity", async () => {
        const texture = paintTexture(stage.scene, 256, 1, (u) => [
          (1 + Math.sin(8 * Math.PI * u)) / 2,
          0.5,
          0.5,
          Math.sin(8 * Math.PI * u) ** 2,
        ]);
        texture.hasAlpha = true;
        shifted(
          createPrism(stage.scene),
          { lift: "alpha", solver: "single", scale: 0.1, zeroLevel: 0.2, maxAngle: 0.9 },
          texture,
        );
        await expectOraclesPicture(stage.scene);
      });

      test("on relief from a lift with coordinates of its own", async () => {
        const quad = createFacets(stage.scene, RELIEF.flat);
        quad.setVerticesData("uv2", [1, 0, 1, 1, 0, 0, 0, 1]);
        const lift = bakeLift(quad, reliefHeight, { size: 64, coordinatesIndex: 1 });
        stage.scene.activeCamera = orbit(stage.scene, { alpha: -1.1, beta: 0.7, radius: 3 });
        shifted(quad, { lift: Object.assign(lift, { uScale: 0.8 }) });
        await expectOraclesPicture(stage.scene);
      });

      test("on a PatchMesh, as it is refined, even with a frozen material", async () => {
        orbit(stage.scene, { alpha: -1.1, beta: 1.1, radius: 3.4 });
        const root = addModel(stage.scene, vase(), { pixelError: 6, angle: 1 });
        const mesh = root.getChildMeshes().find((child) => child instanceof PatchMesh);
        shifted(mesh, {}, Object.assign(wavesTexture(stage.scene), { uScale: 0.25, vScale: 0.5 }));
        const counts = [];
        for (const pixelError of [6, 1]) {
          root.pixelError = pixelError;
          await root.whenSettledAsync();
          await expectOraclesPicture(stage.scene);
          mesh.material.freeze();
          counts.push(mesh.getTotalVertices());
        }
        expect(counts[1]).toBeGreaterThan(counts[0]);
      });
    });
  },
  { size: 96 },
);
