import { ArcRotateCamera } from "@babylonjs/core/Cameras/arcRotateCamera.js";
import { NullEngine } from "@babylonjs/core/Engines/nullEngine.js";
import { RenderTargetTexture } from "@babylonjs/core/Materials/Textures/renderTargetTexture.js";
import { Vector3 } from "@babylonjs/core/Maths/math.vector.js";
import { Viewport } from "@babylonjs/core/Maths/math.viewport.js";
import "@babylonjs/core/Meshes/thinInstanceMesh.js";
import { Scene } from "@babylonjs/core/scene.js";
import { offered } from "@burin/foundation";
import { afterEach, beforeEach, describe, expect, test, vi } from "vitest";
import { moved, patch, sphere } from "../core/surfaces.fixtures.js";
import { addModel, createModel, PatchMesh } from "../index.js";

let scene;
let camera;
beforeEach(() => {
  scene = new Scene(new NullEngine({ renderWidth: 512, renderHeight: 512 }));
  camera = new ArcRotateCamera("camera", 1, 1, 20, Vector3.Zero(), scene);
  camera.minZ = 0.01;
});
afterEach(() => scene.getEngine().dispose());

const ball = createModel([sphere], { name: "ball" });
const at = (x, shear = 0) => [1, 0, 0, 0, shear, 1, 0, 0, 0, 0, 1, 0, x, 0, 0, 1];
const worldPoint = (mesh, point) =>
  Vector3.TransformCoordinates(Vector3.FromArray(point), mesh.computeWorldMatrix(true)).asArray();
const near = (values) => values.map((value) => expect.closeTo(value, 5));

function trianglesNow(mesh) {
  scene.render();
  return mesh.getTotalIndices() / 3;
}

describe("the conversion into the scene", () => {
  test.each([
    [false, {}, undefined, [-1, 3, -2]],
    [true, {}, undefined, [1, 3, -2]],
    [true, { up: "y" }, "mm", [0.001, 0.002, 0.003]],
    [false, { up: "x", unit: "mm" }, "in", [50.8, 25.4, 76.2]],
  ])("right-handed %s with %j takes (1, 2, 3) in %s to %j", (isRightHanded, options, unit, expected) => {
    scene.useRightHandedSystem = isRightHanded;
    const root = addModel(scene, createModel([sphere], { unit }), options);
    expect(worldPoint(root.patchMeshes[0], [1, 2, 3])).toEqual(near(expected));
    expect(root.getWorldMatrix().isIdentity()).toBe(true);
  });

  test("a body far from the origin keeps small coordinates and its place", () => {
    const [mesh] = addModel(scene, createModel([moved(sphere, 1, [0, 0, 450_000])])).patchMeshes;
    expect(mesh.getBoundingInfo().boundingBox.maximum.asArray()).toEqual(near([1, 1, 1]));
    expect(worldPoint(mesh, [0, 0, 0])[1]).toBeCloseTo(450_000, 1);
  });

  test("an assembly becomes a named tree with instances, sheared ones too", () => {
    scene.useRightHandedSystem = true;
    const children = [
      { name: "sheared", body: 0, transform: at(3, 0.5) },
      { name: "plain", body: 0, transform: at(-3) },
    ];
    const root = addModel(
      scene,
      { ...ball, root: { name: "top", transform: at(10), children } },
      { up: "y" },
    );
    const [sheared, plain] = root.getChildMeshes();
    expect([sheared.name, plain.name, plain.parent.name, plain.sourceMesh]).toEqual([
      "sheared",
      "plain",
      "top",
      sheared,
    ]);
    expect([worldPoint(sheared, [0, 2, 0]), worldPoint(plain, [0, 2, 0])]).toEqual([
      near([14, 2, 0]),
      near([7, 2, 0]),
    ]);
  });
});

describe("following the camera", () => {
  test("the mesh refines as the camera nears and coarsens again, and a still camera changes nothing", () => {
    const [mesh] = addModel(scene, ball, { angle: 3 }).patchMeshes;
    const far = trianglesNow(mesh);
    const onChanged = vi.fn();
    offered(mesh, "topology").onChangedObservable.add(onChanged);
    expect([trianglesNow(mesh), onChanged.mock.calls.length]).toEqual([far, 0]);
    camera.radius = 4;
    expect(trianglesNow(mesh)).toBeGreaterThan(3 * far);
    camera.radius = 20;
    expect([trianglesNow(mesh), onChanged.mock.calls.length]).toEqual([far, 2]);
    expect(offered(mesh, "topology").faces[0].indexCount).toBe(3 * far);
  });

  test("it serves the instance, the camera and the viewport that need the most", () => {
    const root = addModel(scene, ball, { angle: 3 });
    const [mesh] = root.patchMeshes;
    const far = trianglesNow(mesh);
    const instance = mesh.createInstance("near");
    instance.parent = null;
    instance.position = camera.position.scale(0.8);
    expect(trianglesNow(mesh)).toBeGreaterThan(3 * far);
    expect(instance.subMeshes[0].indexCount).toBe(mesh.getTotalIndices());
    instance.dispose();

    const second = new ArcRotateCamera("second", 1, 1, 4, Vector3.Zero(), scene);
    scene.activeCameras = [camera, second];
    const close = trianglesNow(mesh);
    expect(close).toBeGreaterThan(3 * far);
    second.viewport = new Viewport(0, 0, 0.25, 0.25);
    expect(trianglesNow(mesh)).toBeLessThan(close / 2);
  });

  test("it serves a render target's camera, and thin instances that move through their buffer", () => {
    const [mesh] = addModel(scene, ball, { angle: 3, up: "y" }).patchMeshes;
    const matrices = Float32Array.from(at(0));
    mesh.thinInstanceSetBuffer("matrix", matrices, 16, false);
    const far = trianglesNow(mesh);
    const target = new RenderTargetTexture("target", 512, scene);
    target.activeCamera = new ArcRotateCamera("second", 1, 1, 4, Vector3.Zero(), scene);
    scene.customRenderTargets.push(target);
    expect(trianglesNow(mesh)).toBeGreaterThan(3 * far);
    target.dispose();
    expect(trianglesNow(mesh)).toBe(far);

    matrices.set(camera.position.multiplyByFloats(-0.8, 0.8, 0.8).asArray(), 12);
    mesh.thinInstanceBufferUpdated("matrix");
    expect(trianglesNow(mesh)).toBeGreaterThan(3 * far);
  });

  test("vertex data of the user's own goes with the vertices, and a mesh outside the scene stays as it is", () => {
    const [mesh] = addModel(scene, ball, { angle: 3 }).patchMeshes;
    const far = trianglesNow(mesh);
    mesh.setVerticesData("color", new Float32Array(4 * mesh.getTotalVertices()));
    scene.removeMesh(mesh);
    camera.radius = 4;
    expect(trianglesNow(mesh)).toBe(far);
    scene.addMesh(mesh);
    expect(trianglesNow(mesh)).toBeGreaterThan(far);
    expect(mesh.getVerticesDataKinds()).toEqual(["position", "normal", "uv"]);
  });

  test("a move of the root is seen in the same frame, and by whenSettledAsync without one", async () => {
    const root = addModel(scene, ball, { angle: 3 });
    const [mesh] = root.patchMeshes;
    const far = trianglesNow(mesh);
    scene.onBeforeRenderObservable.addOnce(() => root.scaling.setAll(5));
    expect(trianglesNow(mesh)).toBeGreaterThan(3 * far);
    root.scaling.setAll(1);
    await root.whenSettledAsync();
    expect(mesh.getTotalIndices() / 3).toBe(far);
  });

  test("overlapPixels is live, and in pixels", async () => {
    Object.assign(camera, {
      mode: 1,
      alpha: 0,
      beta: 0,
      orthoLeft: -2.56,
      orthoRight: 2.56,
      orthoBottom: -2.56,
      orthoTop: 2.56,
    });
    const root = addModel(scene, createModel([patch(1, 1, (u, v) => [u, v, 0])]), {
      segmentPixels: 5,
      seams: "enlarge",
    });
    const reach = async (overlapPixels) => {
      root.overlapPixels = overlapPixels;
      await root.whenSettledAsync();
      return root.patchMeshes[0].getBoundingInfo().boundingBox.maximum.x;
    };
    expect([await reach(0.5), await reach(3), await reach(0)]).toEqual(near([1.005, 1.03, 1]));
  });
});

describe("settings", () => {
  test("one rule replaces another, and a wrong value changes nothing", () => {
    const root = addModel(scene, ball);
    const rules = () => [root, root.patchMeshes[0]].flatMap((mesh) => [mesh.pixelError, mesh.segmentPixels]);
    expect(rules()).toEqual([0.5, undefined, 0.5, undefined]);
    root.segmentPixels = 7;
    expect(() => (root.pixelError = -1)).toThrow("pixelError must be a finite number above 0, but is -1.");
    expect(rules()).toEqual([undefined, 7, undefined, 7]);
    root.segmentPixels = undefined;
    expect(rules()).toEqual([0.5, undefined, 0.5, undefined]);
  });

  test("a refused call leaves the scene as it was", () => {
    expect(() => addModel(scene, ball, { up: "w" })).toThrow('up must be one of "x", "y", "z"');
    expect(() => addModel(scene, ball, { maxTriangles: 1 })).toThrow("too many faces");
    expect(() => addModel(scene, [sphere])).toThrow("model must be a Model");
    expect(() => addModel(undefined, ball)).toThrow("scene must be a Babylon.js Scene");
    expect(() => new PatchMesh("mesh", scene, ball)).toThrow("body must be one of a Model's bodies");
    expect([scene.meshes, scene.transformNodes, scene.materials]).toEqual([[], [], []]);
  });

  test("a model without faces draws nothing, and its problems are listed", () => {
    const root = addModel(scene, createModel([patch(1, 1, (u) => [u, 0, 0])]));
    expect(trianglesNow(root.patchMeshes[0])).toBe(0);
    expect(root.problems.map(({ kind }) => kind)).toEqual(["degenerate-face"]);
  });
});

test("a clone refines by itself, and the last to be disposed takes everything along", async () => {
  const observers = () => scene.onBeforeRenderTargetsRenderObservable.observers.length;
  const before = observers();
  const root = addModel(scene, ball, { angle: 3 });
  const copy = root.clone("copy");
  copy.position = camera.position.scale(0.8);
  const [[mesh], [copied]] = [root.patchMeshes, copy.patchMeshes];
  expect(trianglesNow(copied)).toBeGreaterThan(3 * trianglesNow(mesh));
  expect([copy.angle, copied.material, copied.getWorldMatrix().determinant()]).toEqual([
    3,
    mesh.material,
    expect.closeTo(-1),
  ]);

  root.dispose();
  expect(scene.materials).toContain(copied.material);
  copy.dispose();
  await new Promise((resume) => setTimeout(resume, 5));
  const ownMaterials = scene.materials.filter(({ name }) => name === "ball");
  expect([scene.meshes, scene.transformNodes, ownMaterials, scene.geometries, observers()]).toEqual([
    [],
    [],
    [],
    [],
    before,
  ]);
});

test("a clone keeps its repeated parts and its meshes' properties when the original goes", () => {
  const children = [-3, 3].map((x) => ({ name: "part", body: 0, transform: at(x, 0.5) }));
  const root = addModel(scene, { ...ball, root: { name: "pair", children } });
  root.patchMeshes[0].checkCollisions = true;
  const places = (top) => top.getChildMeshes().map((mesh) => worldPoint(mesh, [0, 2, 0]));
  const expected = places(root);
  const copy = root.clone("copy");
  root.dispose();
  expect(places(copy)).toEqual(expected.map(near));
  expect([copy.patchMeshes[0].instances.length, copy.patchMeshes[0].checkCollisions]).toEqual([1, true]);
});
