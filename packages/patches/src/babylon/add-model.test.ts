import { Vector3 } from "@babylonjs/core/Maths/math.vector.js";
import { describe, expect, test } from "vitest";
import { moved, patch, sphere } from "../core/surfaces.fixtures.js";
import { addModel, addModelAsync, createModel } from "../index.js";
import { at, ball, camera, census, near, scene, settled, trianglesOf, useScene } from "./scene.fixtures.js";

useScene();

const HERE = { createWorker: null };

const worldPoint = (mesh, point) =>
  Vector3.TransformCoordinates(Vector3.FromArray(point), mesh.computeWorldMatrix(true)).asArray();

describe("the conversion into the scene", () => {
  test.each([
    [false, {}, undefined, [-1, 3, -2]],
    [true, {}, undefined, [1, 3, -2]],
    [true, { up: "y" }, "mm", [0.001, 0.002, 0.003]],
    [false, { up: "x", unit: "mm" }, "in", [50.8, 25.4, 76.2]],
  ])("right-handed %s with %j takes (1, 2, 3) in %s to %j", (isRightHanded, options, unit, expected) => {
    scene.useRightHandedSystem = isRightHanded;
    const root = addModel(scene, createModel([sphere], { unit }), { ...HERE, ...options });
    expect(worldPoint(root.patchMeshes[0], [1, 2, 3])).toEqual(near(expected));
    expect(root.getWorldMatrix().isIdentity()).toBe(true);
  });

  test("a body far from the origin keeps small coordinates and its place", async () => {
    const [mesh] = (await settled(createModel([moved(sphere, 1, [0, 0, 450_000])]))).patchMeshes;
    expect(mesh.getBoundingInfo().boundingBox.maximum.asArray()).toEqual(near([1, 1, 1]));
    expect(worldPoint(mesh, [0, 0, 0])[1]).toBeCloseTo(450_000, 1);
  });

  test("an assembly becomes a named tree with instances, sheared ones too", () => {
    scene.useRightHandedSystem = true;
    const children = [
      { name: "sheared", body: 0, transform: at(3, 0.5) },
      { name: "plain", body: 0, transform: at(-3) },
    ];
    const model = { ...ball, root: { name: "top", transform: at(10), children } };
    const [sheared, plain] = addModel(scene, model, { ...HERE, up: "y" }).getChildMeshes();
    expect([sheared.name, plain.name, plain.parent.name]).toEqual(["sheared", "plain", "top"]);
    expect(plain.sourceMesh).toBe(sheared);
    expect([worldPoint(sheared, [0, 2, 0]), worldPoint(plain, [0, 2, 0])]).toEqual([
      near([14, 2, 0]),
      near([7, 2, 0]),
    ]);
  });
});

describe("settings", () => {
  test("one rule replaces another for the whole model, and a wrong value changes nothing", () => {
    const root = addModel(scene, ball, HERE);
    const rules = () => [root, root.patchMeshes[0]].flatMap((mesh) => [mesh.pixelError, mesh.segmentPixels]);
    expect(rules()).toEqual([0.5, undefined, 0.5, undefined]);
    root.segmentPixels = 7;
    expect(() => (root.pixelError = -1)).toThrow("pixelError must be a finite number above 0, but is -1.");
    expect(rules()).toEqual([undefined, 7, undefined, 7]);
    root.patchMeshes[0].segmentPixels = undefined;
    expect(rules()).toEqual([0.5, undefined, 0.5, undefined]);
  });

  test("a refused call leaves the scene as it was", async () => {
    const before = await census();
    expect(() => addModel(scene, ball, { up: "w" })).toThrow('up must be one of "x", "y", "z"');
    expect(() => addModel(scene, ball, { createWorker: "worker.js" })).toThrow(
      "createWorker must be a function",
    );
    expect(() => addModel(scene, [sphere])).toThrow("model must be a Model");
    expect(() => addModel(undefined, ball)).toThrow("scene must be a Babylon.js Scene");
    const children = [0, 1].map((body) => ({ name: "part", body }));
    const broken = { ...ball, bodies: [ball.bodies[0], {}], root: { name: "top", children } };
    expect(() => addModel(scene, broken, HERE)).toThrow("model.bodies[1] must be a body with faces");
    expect(await census()).toEqual(before);
  });

  test("a model without faces draws nothing, and its problems are listed", async () => {
    const root = await settled(createModel([patch(1, 1, (u) => [u, 0, 0])]));
    scene.render();
    expect(await trianglesOf(root.patchMeshes[0])).toBe(0);
    expect(root.problems.map(({ kind }) => kind)).toEqual(["degenerate-face"]);
  });
});

describe("addModelAsync", () => {
  /** Enough work for many slices. */
  const crowd = {
    ...ball,
    bodies: Array.from({ length: 60 }, () => ({ ...ball.bodies[0] })),
    root: {
      name: "crowd",
      children: Array.from({ length: 120 }, (_, k) => ({ name: "ball", body: k % 60, transform: at(k) })),
    },
  };

  test("it resolves with bounds to frame by, wherever the camera looks, and its progress only rises", async () => {
    camera.target = new Vector3(0, 1e6, 0);
    const fractions = [];
    const onProgress = (fraction) => fractions.push(fraction);
    const root = await addModelAsync(scene, crowd, { ...HERE, angle: 0.1, onProgress });
    const { min, max } = root.getHierarchyBoundingVectors();
    expect([min.asArray(), max.asArray()]).toEqual([near([-120, -1, -1]), near([1, 1, 1])]);
    expect(root.isEnabled()).toBe(true);
    expect(fractions).toEqual(fractions.toSorted((a, b) => a - b));
    expect([fractions[0], fractions.at(-1)]).toEqual([0, 1]);
    expect(fractions.some((fraction) => fraction > 0.1 && fraction < 0.9)).toBe(true);
  });

  test.each([0, 0.11, 1])("cancelled at %d, it leaves the scene as it was", async (point) => {
    const before = await census();
    const controller = new AbortController();
    const onProgress = (fraction) => fraction >= point && controller.abort();
    const adding = addModelAsync(scene, crowd, {
      ...HERE,
      angle: 0.1,
      onProgress,
      signal: controller.signal,
    });
    await expect(adding).rejects.toMatchObject({ code: "cancelled" });
    expect(await census()).toEqual(before);
  });

  test("a model that cannot be meshed, or a scene that is disposed meanwhile, is an error", async () => {
    const before = await census();
    await expect(addModelAsync(scene, ball, { ...HERE, maxTriangles: 1 })).rejects.toMatchObject({
      code: "limit-exceeded",
    });
    expect(await census()).toEqual(before);
    const adding = addModelAsync(scene, crowd, HERE);
    scene.dispose();
    await expect(adding).rejects.toMatchObject({ code: "cancelled" });
  });
});

describe.each([
  ["a clone", (root) => root.clone("copy")],
  ["an instantiated hierarchy", (root) => root.instantiateHierarchy(null, { doNotInstantiate: true })],
])("%s", (_, copyOf) => {
  test("has triangles at once and refines by itself, and the last to be disposed takes everything", async () => {
    const before = await census();
    const root = await settled(ball, { angle: 3 });
    const copy = copyOf(root);
    const [[mesh], [copied]] = [root.patchMeshes, copy.patchMeshes];
    expect(copied.getTotalIndices()).toBe(mesh.getTotalIndices());
    copy.position = camera.position.scale(0.8);
    expect(await trianglesOf(copied)).toBeGreaterThan(3 * (await trianglesOf(mesh)));
    expect([copy.angle, copied.getWorldMatrix().determinant()]).toEqual([3, expect.closeTo(-1)]);
    expect(copied.material).toBe(mesh.material);

    root.dispose();
    expect(scene.materials).toContain(copied.material);
    copy.dispose();
    expect(await census()).toEqual(before);
  });

  test("keeps its repeated parts and its meshes' properties when the original goes", async () => {
    const children = [-3, 3].map((x) => ({ name: "part", body: 0, transform: at(x, 0.5) }));
    const root = await settled({ ...ball, root: { name: "pair", children } });
    root.patchMeshes[0].checkCollisions = true;
    const places = (top) => top.getChildMeshes().map((mesh) => worldPoint(mesh, [0, 2, 0]));
    const expected = places(root);
    const copy = copyOf(root);
    root.dispose();
    expect(places(copy)).toEqual(expected.map(near));
    expect([copy.patchMeshes[0].instances.length, copy.patchMeshes[0].checkCollisions]).toEqual([1, true]);
  });
});
