import { HemisphericLight } from "@babylonjs/core/Lights/hemisphericLight.js";
import { StandardMaterial } from "@babylonjs/core/Materials/standardMaterial.js";
import { Color3 } from "@babylonjs/core/Maths/math.color.js";
import { Vector3 } from "@babylonjs/core/Maths/math.vector.js";
import { CreateTorusKnot } from "@babylonjs/core/Meshes/Builders/torusKnotBuilder.js";
import { compareImages, renderSceneAsync } from "@burin/raster";
import { expect, test } from "vitest";
import { capture, frame, onBothBackEnds, orbit } from "../support/stage.js";
import { geometricMean, race } from "./node/timing.js";

const SIZE = 1024;

/** Segments along the knot and around its tube, which give twice their product in triangles. */
const KNOTS = [
  ["4,096 triangles", 128, 16, false],
  ["98,304 triangles", 768, 64, false],
  ["1,048,576 triangles", 4096, 128, false],
  ["98,304 triangles, from inside the tube", 768, 64, true],
];

function createKnot(scene, radialSegments, tubularSegments, isInside) {
  const knot = CreateTorusKnot("knot", { radius: 1, tube: 0.3, radialSegments, tubularSegments }, scene);
  knot.material = Object.assign(new StandardMaterial("matte", scene), {
    diffuseColor: new Color3(0.9, 0.6, 0.3),
    specularColor: Color3.Black(),
    backFaceCulling: !isInside,
  });
  new HemisphericLight("sky", new Vector3(0.3, 1, -0.5), scene).groundColor.setAll(0.2);
  const camera = orbit(scene, { radius: 4.5 });
  if (!isInside) return;
  // The tube's centre line passes through here, along y.
  camera.setTarget(new Vector3(1.5, 1, 0.4));
  camera.setPosition(new Vector3(1.5, 0, 0));
}

onBothBackEnds(
  "the rasterizer beside SwiftShader",
  (stage) => {
    const gains = [];

    test.for(KNOTS)("%s", async ([, ...knot], { annotate }) => {
      const { scene } = stage;
      createKnot(scene, ...knot);
      await capture(scene);
      const [screen, one, two] = await race(
        [() => frame(scene), ...[1, 2].map((threads) => () => renderSceneAsync(scene, { threads }))],
        100,
      );
      expect(two.result).toMatchObject({ path: "simd", threads: 2, omissions: [] });
      const { differingPixels } = compareImages(two.result, screen.result, { tolerance: 3 });
      const covered = two.result.ids.filter((id) => id >= 0).length;
      const gain = [
        screen.milliseconds / two.milliseconds,
        screen.milliseconds / one.milliseconds,
        one.milliseconds / two.milliseconds,
      ];
      gains.push(gain);
      const share = (pixels, digits) => `${((100 * pixels) / SIZE ** 2).toFixed(digits)}%`;
      const [gpu, alone, paired] = [screen, one, two].map(({ milliseconds }) => milliseconds.toFixed(1));
      await annotate(
        `SwiftShader ${gpu} ms, one thread ${alone}, two ${paired}: ${described(gain)}. Covers ${share(covered, 0)}, and ${share(differingPixels, 3)} differ`,
      );
    });

    test("the geometric mean", async ({ annotate }) => {
      expect(gains).toHaveLength(KNOTS.length);
      await annotate(described([0, 1, 2].map((column) => geometricMean(gains.map((gain) => gain[column])))));
    });

    test.skipIf(stage.isWebGpu).for(KNOTS)("the scalar path on %s", async ([, ...knot], { annotate }) => {
      createKnot(stage.scene, ...knot);
      const [fast] = await race([() => renderSceneAsync(stage.scene, { threads: 1 })]);
      const start = performance.now();
      const oracle = await renderSceneAsync(stage.scene, { path: "oracle" });
      const milliseconds = performance.now() - start;
      expect(compareImages(oracle, fast.result, { tolerance: 1 }).wrongPixels).toBe(0);
      const { wrongPixels, eitherPixels } = compareImages(oracle, await capture(stage.scene), {
        tolerance: 2,
      });
      await annotate(
        `${milliseconds.toFixed(0)} ms, ${(milliseconds / fast.milliseconds).toFixed(0)}× one thread's. SwiftShader has ${wrongPixels} wrong pixels, and ${eitherPixels} are either`,
      );
    });
  },
  { size: SIZE },
);

function described([overGpu, aloneOverGpu, overAlone]) {
  return `${overGpu.toFixed(2)}× its speed, ${aloneOverGpu.toFixed(2)}× on one thread, and the second gains ${overAlone.toFixed(2)}×`;
}
