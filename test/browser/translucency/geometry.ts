import { Bone } from "@babylonjs/core/Bones/bone.js";
import { Skeleton } from "@babylonjs/core/Bones/skeleton.js";
import { Constants } from "@babylonjs/core/Engines/constants.js";
import { Color3 } from "@babylonjs/core/Maths/math.color.js";
import { Plane } from "@babylonjs/core/Maths/math.plane.js";
import { Matrix, Vector3 } from "@babylonjs/core/Maths/math.vector.js";
import { CreateGround } from "@babylonjs/core/Meshes/Builders/groundBuilder.js";
import { CreateLines } from "@babylonjs/core/Meshes/Builders/linesBuilder.js";
import { CreatePlane } from "@babylonjs/core/Meshes/Builders/planeBuilder.js";
import { CreateTorusKnot } from "@babylonjs/core/Meshes/Builders/torusKnotBuilder.js";
import "@babylonjs/core/Meshes/instancedMesh.js";
import "@babylonjs/core/Meshes/thinInstanceMesh.js";
import { applyMarkingShift } from "@burin/markings";
import { createStack, unlitMaterial } from "@burin/playground/shapes";
import { compareImages, renderSceneAsync } from "@burin/raster";
import { expect, test } from "vitest";
import { BLUE, expectColor, GREEN, RED, RED_OVER_GREEN, redOverGreen, sheet } from "../../support/sheets.js";
import { expectOraclesView } from "../../support/pictures.js";
import { capture, pixelsWhere } from "../../support/stage.js";

export function geometrySuite(stage, setUp) {
  test.each([
    ["parallel", 1, false],
    ["perspective", 0, false],
    ["parallel, reversed", 1, true],
    ["perspective, reversed", 0, true],
  ])("an opaque sheet hides just what is behind it: %s", async (_, halfHeight, isReversed) => {
    const { scene, draw } = setUp({ halfHeight });
    stage.engine.useReverseDepthBuffer = isReversed;
    redOverGreen(scene);
    const opaque = sheet(scene, 2, unlitMaterial(scene, BLUE));
    for (const [z, color] of [
      [2, [128, 64, 64]],
      [0.5, [128, 0, 128]],
      [-1, [0, 0, 255]],
    ]) {
      opaque.position.z = z;
      expectColor(await draw(), color);
    }
  });

  // On WebGPU, Babylon.js loses a stencil function that an earlier scene of the engine had too.
  test.skipIf(stage.isWebGpu)(
    "an opaque sheet that the stencil keeps out, as it does most of a section's cap, hides nothing",
    async () => {
      const { scene, draw } = setUp();
      redOverGreen(scene);
      const { material } = sheet(scene, 0.5, unlitMaterial(scene, BLUE));
      Object.assign(material.stencil, {
        enabled: true,
        func: Constants.EQUAL,
        backFunc: Constants.EQUAL,
        funcRef: 1,
      });
      expectColor(await draw(), RED_OVER_GREEN);
    },
  );

  test("an opaque mesh is drawn again only if it may hide something", async () => {
    const { scene, pipeline, draw } = setUp();
    const square = (x, z, material) =>
      Object.assign(CreatePlane("square", { size: 0.8 }, scene), {
        material,
        position: new Vector3(x, 0, z),
      });
    [RED, GREEN].forEach((color, z) => square(0.5, z, unlitMaterial(scene, color, 0.5)));
    const opaque = square(-0.5, 0.5, unlitMaterial(scene, BLUE));
    const expectFrame = async (color, opaquePasses) => {
      expectColor(await draw(), color, 24);
      expect(pipeline.statistics.opaquePasses).toBe(opaquePasses);
    };
    await expectFrame(RED_OVER_GREEN, 0);
    opaque.position.set(0.5, 0, 2);
    await expectFrame([128, 64, 64], 0);

    const instance = opaque.createInstance("between");
    instance.position.z = 0.5;
    await expectFrame([128, 0, 128], 1);
    instance.dispose();
    // Its bounds stay behind.
    opaque.markVerticesDataAsUpdatable("position");
    opaque.updateVerticesData(
      "position",
      opaque.getVerticesData("position").map((value, k) => (k % 3 === 2 ? -1.5 : value)),
    );
    await expectFrame([128, 0, 128], 1);
  });

  test("instances, thin instances and a skinned mesh", async () => {
    const { scene, draw } = setUp();
    const [first, second, third] = createStack(scene, 3, 0.4);
    second.thinInstanceAdd([1.5, 4.5].map((z) => Matrix.Translation(0, 0, z)));
    third.position.z = -2.5;
    // The bone moves both back by 2, which takes the instance through the third sheet.
    first.position.z = -2;
    first.createInstance("instance").position.z = -3.5;
    first.skeleton = new Skeleton("skeleton", "skeleton", scene);
    new Bone("bone", first.skeleton, null, Matrix.Identity()).position = new Vector3(0, 0, 2);
    first.setVerticesData("matricesIndices", new Float32Array(16));
    first.setVerticesData("matricesWeights", Array.from({ length: 4 }, () => [1, 0, 0, 0]).flat());
    await capture(scene);
    await expectOraclesView(scene, await draw(), { tolerance: 4 });
  });

  test("one two-sided mesh that overlaps itself", async () => {
    const { scene, draw } = setUp({ radius: 9, beta: 1, halfHeight: 3.8 });
    stage.engine.setSize(96, 96);
    const knot = CreateTorusKnot("knot", { radialSegments: 32, tubularSegments: 8, tube: 0.7 }, scene);
    knot.material = unlitMaterial(scene, Color3.White(), 0.6);
    const hueAt = (_, vertex) => [...Color3.FromHSV((1.2 * vertex) % 360, 1, 1).asArray(), 1];
    knot.setVerticesData("color", Array.from({ length: knot.getTotalVertices() }, hueAt).flat());
    knot.hasVertexAlpha = true;
    const reference = await renderSceneAsync(scene);
    const errorOf = (image) => compareImages(image, reference, { tolerance: 8 }).differingPixels / 96 ** 2;
    expect(errorOf(await renderSceneAsync(scene, { translucency: "ordered" }))).toBeGreaterThan(0.1);
    expect(errorOf(await draw())).toBeLessThan(0.005);
  });

  test("a marking and points lie between the sheets", async () => {
    const { scene, draw } = setUp();
    redOverGreen(scene);
    const centre = (pixel) => (2 * pixel + 1) / stage.size - 1;
    const line = CreateLines(
      "line",
      { useVertexAlpha: true, points: [-2, 2].map((x) => new Vector3(x, -centre(8), 1)) },
      scene,
    );
    applyMarkingShift(Object.assign(line, { color: BLUE, alpha: 0.5 }));
    const points = CreatePlane("points", { size: 2 * centre(28) }, scene);
    points.material = Object.assign(unlitMaterial(scene, BLUE, 0.5), { pointsCloud: true, pointSize: 1 });
    points.position.z = 0.5;
    const image = await draw();
    expectColor(image, [128, 32, 64], 16, 8);
    expectColor(image, [128, 32, 64], 28, 28);
  });

  test("surfaces that coincide mix evenly, however they are divided and seen", async () => {
    const { scene, camera, draw } = setUp({ radius: 2, beta: 0.7 });
    const ground = (subdivisions, color, alpha) =>
      Object.assign(CreateGround("ground", { width: 7, height: 7, subdivisions }, scene), {
        material: unlitMaterial(scene, color, alpha),
      });
    ground(3, RED, 0.5);
    ground(17, GREEN, 0.5).rotation.y = 0.4;
    ground(8, BLUE, 1).rotation.y = 1;
    for (const alpha of [0.3, 0.31, 2]) {
      camera.alpha = alpha;
      const isMixed = (...color) => color.every((value, k) => Math.abs(value - [96, 96, 64][k]) <= 1);
      expect(pixelsWhere(await draw(), isMixed).length).toBe(stage.size ** 2);
    }
  });

  test("a clip plane cuts a layer out", async () => {
    const { scene, draw } = setUp();
    redOverGreen(scene)[0].material.clipPlane = new Plane(1, 0, 0, 0);
    const image = await draw();
    expectColor(image, RED_OVER_GREEN, 8);
    expectColor(image, [0, 128, 0], 24);
  });

  test("so does one that the mesh's callbacks set on the scene, as it does an opaque sheet", async () => {
    const { scene, draw } = setUp();
    const clip = (mesh, plane) => {
      mesh.onBeforeRenderObservable.add(() => (scene.clipPlane = plane));
      mesh.onAfterRenderObservable.add(() => (scene.clipPlane = null));
    };
    clip(redOverGreen(scene)[0], new Plane(1, 0, 0, 0));
    clip(sheet(scene, 0.5, unlitMaterial(scene, BLUE)), new Plane(0, 1, 0, 0));
    await draw();
    const image = await draw();
    expectColor(image, RED_OVER_GREEN, 8, 8);
    expectColor(image, [0, 128, 0], 24, 8);
    expectColor(image, [128, 0, 128], 8, 24);
    expectColor(image, [0, 0, 255], 24, 24);
  });

  test("it is not settled before it has found the layers that thin instances add", async () => {
    const { scene, draw } = setUp();
    const red = sheet(scene, 0, unlitMaterial(scene, RED, 0.5));
    red.thinInstanceAdd([0, 2, 4].map((z) => Matrix.Translation(0, 0, z)));
    for (const z of [1, 3]) sheet(scene, z, unlitMaterial(scene, GREEN, 0.5));
    red.thinInstanceCount = 1;
    expectColor(await draw(), [128, 96, 0]);
    red.thinInstanceCount = 3;
    expectColor(await draw(), [167.3, 79.7, 0]);
  });
}
