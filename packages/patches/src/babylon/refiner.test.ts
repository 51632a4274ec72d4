import { ArcRotateCamera } from "@babylonjs/core/Cameras/arcRotateCamera.js";
import { RenderTargetTexture } from "@babylonjs/core/Materials/Textures/renderTargetTexture.js";
import { Vector3 } from "@babylonjs/core/Maths/math.vector.js";
import { Viewport } from "@babylonjs/core/Maths/math.viewport.js";
import "@babylonjs/core/Meshes/thinInstanceMesh.js";
import { Logger } from "@babylonjs/core/Misc/logger.js";
import { nextTask, offered, WORKER_READY } from "@burin/foundation";
import { afterEach, describe, expect, test, vi } from "vitest";
import { patch } from "../core/surfaces.fixtures.js";
import { addModel, createModel, tessellate } from "../index.js";
import { startServer } from "../worker/kernel.js";
import {
  at,
  ball,
  camera,
  census,
  near,
  nextRefinement,
  scene,
  settled,
  trianglesOf,
  useScene,
} from "./scene.fixtures.js";

useScene();
afterEach(() => vi.restoreAllMocks());

/** So that distance alone decides the number of triangles. */
const BY_DISTANCE = { angle: 3 };

/** Two balls that are bodies of their own. */
const pair = {
  ...ball,
  bodies: [ball.bodies[0], { ...ball.bodies[0] }],
  root: { name: "pair", children: [0, 1].map((body) => ({ name: "ball", body, transform: at(3 * body) })) },
};

describe("following the camera", () => {
  test("frames alone make the mesh refine as the camera nears, and coarsen again", async () => {
    const [mesh] = (await settled(ball, BY_DISTANCE)).patchMeshes;
    const far = mesh.getTotalIndices();
    const afterFrameAt = async (radius) => {
      camera.radius = radius;
      scene.render();
      await nextRefinement(mesh);
      return mesh.getTotalIndices();
    };
    const close = await afterFrameAt(3);
    expect(close).toBeGreaterThan(3 * far);
    expect(await afterFrameAt(40)).toBeLessThan(close / 3);
    expect(offered(mesh, "topology").faces[0].indexCount).toBe(mesh.getTotalIndices());
  });

  test("it serves the instance, the camera and the viewport that need the most", async () => {
    const [mesh] = (await settled(ball, BY_DISTANCE)).patchMeshes;
    const far = await trianglesOf(mesh);
    const instance = mesh.createInstance("near");
    instance.parent = null;
    instance.position = camera.position.scale(0.8);
    expect(await trianglesOf(mesh)).toBeGreaterThan(3 * far);
    expect(instance.subMeshes[0].indexCount).toBe(mesh.getTotalIndices());
    instance.layerMask = 0x1000_0000;
    expect(await trianglesOf(mesh)).toBeLessThan(2 * far);

    const second = new ArcRotateCamera("second", 1, 1, 4, Vector3.Zero(), scene);
    scene.activeCameras = [camera, second];
    const close = await trianglesOf(mesh);
    expect(close).toBeGreaterThan(3 * far);
    second.viewport = new Viewport(0, 0, 0.125, 0.125);
    expect(await trianglesOf(mesh)).toBeLessThan(close / 2);
  });

  test("it serves a render target's camera, and thin instances that move through their buffer", async () => {
    const [mesh] = (await settled(ball, { ...BY_DISTANCE, up: "y" })).patchMeshes;
    const matrices = Float32Array.from(at(0));
    mesh.thinInstanceSetBuffer("matrix", matrices, 16, false);
    const far = await trianglesOf(mesh);
    const target = new RenderTargetTexture("target", 512, scene);
    target.activeCamera = new ArcRotateCamera("second", 1, 1, 4, Vector3.Zero(), scene);
    scene.customRenderTargets.push(target);
    expect(await trianglesOf(mesh)).toBeGreaterThan(3 * far);
    target.dispose();
    expect(await trianglesOf(mesh)).toBeLessThan(2 * far);

    matrices.set(camera.position.multiplyByFloats(-0.8, 0.8, 0.8).asArray(), 12);
    mesh.thinInstanceBufferUpdated("matrix");
    expect(await trianglesOf(mesh)).toBeGreaterThan(3 * far);
  });

  test("the user's vertex data goes with the vertices, and a model outside the scene follows no camera", async () => {
    const root = await settled(ball, BY_DISTANCE);
    const [mesh] = root.patchMeshes;
    mesh.setVerticesData("color", new Float32Array(4 * mesh.getTotalVertices()));
    scene.removeMesh(root, true);
    const absent = await trianglesOf(mesh);
    camera.radius = 1.5;
    expect(await trianglesOf(mesh)).toBe(absent);
    scene.addMesh(root, true);
    expect(await trianglesOf(mesh)).not.toBe(absent);
    expect(mesh.getVerticesDataKinds().toSorted()).toEqual(["normal", "position", "uv"]);
  });

  test("whenSettledAsync sees a move of the root, and one made while it waits", async () => {
    const root = await settled(ball, BY_DISTANCE);
    const [mesh] = root.patchMeshes;
    const far = await trianglesOf(mesh);
    root.scaling.setAll(1.01);
    const settling = root.whenSettledAsync();
    root.scaling.setAll(5);
    await settling;
    expect(mesh.getTotalIndices() / 3).toBeGreaterThan(3 * far);
  });

  test("whenSettledAsync resolves under a camera that never rests, and when the model is disposed", async () => {
    const root = await settled(ball, BY_DISTANCE);
    const onSettled = vi.fn();
    camera.alpha += 0.1;
    void root.whenSettledAsync().then(onSettled);
    for (let task = 0; task < 10_000 && onSettled.mock.calls.length === 0; task++) {
      camera.alpha += 0.1;
      await nextTask();
    }
    expect(onSettled).toHaveBeenCalled();

    root.pixelError = 1e-4;
    const settling = root.whenSettledAsync();
    await nextTask();
    root.dispose();
    await expect(settling).resolves.toBeUndefined();
  });

  test("the scene is ready once there are triangles", async () => {
    const [mesh] = addModel(scene, ball, { createWorker: null }).patchMeshes;
    expect(scene.isReady()).toBe(false);
    await scene.whenReadyAsync();
    expect(mesh.getTotalIndices()).toBeGreaterThan(0);
  });

  test("overlapPixels is live, and in pixels", async () => {
    const frame = { orthoLeft: -2.56, orthoRight: 2.56, orthoBottom: -2.56, orthoTop: 2.56 };
    Object.assign(camera, { mode: 1, alpha: 0, beta: 0, ...frame });
    const square = createModel([patch(1, 1, (u, v) => [u, v, 0])]);
    const root = await settled(square, { segmentPixels: 5, seams: "enlarge" });
    const reach = async (overlapPixels) => {
      root.overlapPixels = overlapPixels;
      await root.whenSettledAsync();
      return root.patchMeshes[0].getBoundingInfo().boundingBox.maximum.x;
    };
    expect([await reach(0.5), await reach(3), await reach(0)]).toEqual(near([1.005, 1.03, 1]));
  });
});

describe("the whole model", () => {
  test("at a tolerance, its meshes are those of tessellate", async () => {
    const doubled = {
      name: "twice the size",
      body: 1,
      transform: at(0).map((value, k) => (k < 12 ? 2 : 1) * value),
    };
    const model = { ...pair, root: { name: "pair", children: [pair.root.children[0], doubled] } };
    const { patchMeshes } = await settled(model, { tolerance: 0.01 });
    const { meshes } = tessellate(model, { tolerance: 0.01 });
    expect(meshes[0].edges.length).toBeGreaterThan(0);
    patchMeshes.forEach((mesh, k) => {
      const { positions, indices, faces, edges } = meshes[k];
      const actual = [mesh.getVerticesData("position"), mesh.getIndices(), mesh.faces, mesh.edges];
      expect(actual).toEqual([positions, indices, faces, edges]);
    });
  });

  test("it has one budget, and a problem says when that is reached", async () => {
    const root = await settled(pair, { pixelError: 0.01, maxTriangles: 3000 });
    const total = root.patchMeshes.reduce((sum, mesh) => sum + mesh.getTotalIndices() / 3, 0);
    expect(total).toBeLessThanOrEqual(3000);
    expect(total).toBeGreaterThan(1500);
    expect(root.problems.map(({ kind }) => kind)).toEqual(["coarsened"]);
    root.configure({ pixelError: 1, maxTriangles: 100_000 });
    await root.whenSettledAsync();
    expect(root.problems).toEqual([]);
  });

  test("a failure keeps the last triangles, is told once, and passes with its cause", async () => {
    const logged = vi.spyOn(Logger, "Error").mockReturnValue();
    const root = await settled(ball);
    const before = await trianglesOf(root.patchMeshes[0]);
    root.configure({ maxTriangles: 1 });
    scene.render();
    await vi.waitFor(() => expect(logged).toHaveBeenCalled());
    camera.radius = 10;
    await expect(root.whenSettledAsync()).rejects.toMatchObject({ code: "limit-exceeded" });
    expect([root.patchMeshes[0].getTotalIndices() / 3, logged.mock.calls.length]).toEqual([before, 1]);
    root.configure({ maxTriangles: 100_000 });
    await expect(root.whenSettledAsync()).resolves.toBeUndefined();
  });
});

/** The real server behind copied messages, with a record of them. */
class MockWorker extends EventTarget {
  orders = [];
  reports = [];
  isTerminated = false;
  #server = startServer((channel, report, transfer) => {
    this.reports.push(report.type);
    this.#emit(structuredClone([channel, report], { transfer }));
  });

  constructor() {
    super();
    this.#emit(WORKER_READY);
  }

  postMessage(message) {
    const [channel, order] = structuredClone(message);
    this.orders.push(order?.type ?? "close");
    if (order) this.#server.receive(channel, order);
    else this.#server.close(channel);
  }

  terminate() {
    this.isTerminated = true;
  }

  #emit(data) {
    setImmediate(() => this.dispatchEvent(new MessageEvent("message", { data })));
  }
}

describe("the worker", () => {
  const count = (types, type) => types.filter((other) => other === type).length;

  test("a still camera sends nothing, stale views are skipped, and only changed bodies come back", async () => {
    const worker = new MockWorker();
    const root = await settled(pair, { ...BY_DISTANCE, createWorker: () => worker });
    expect([root.usesWorker, count(worker.orders, "body")]).toEqual([true, 2]);
    worker.orders.length = worker.reports.length = 0;
    for (let frame = 0; frame < 3; frame++) scene.render();
    root.pixelError = 0.5;
    await root.whenSettledAsync();
    expect(worker.orders).toEqual([]);

    for (let scale = 3; scale <= 8; scale++) {
      root.patchMeshes[0].scaling.setAll(scale);
      scene.render();
    }
    await root.whenSettledAsync();
    expect([count(worker.orders, "pass"), count(worker.reports, "triangles")]).toEqual([2, 2]);
  });

  test("a frame that was drawn during a pass is caught up with, though no other follows", async () => {
    const [mesh] = (await settled(ball, BY_DISTANCE)).patchMeshes;
    const far = mesh.getTotalIndices();
    for (const radius of [19.9, 3]) {
      camera.radius = radius;
      scene.render();
    }
    await vi.waitFor(() => expect(mesh.getTotalIndices()).toBeGreaterThan(3 * far), 60_000);
  });

  test("models share one, and it ends with the last of them, even in the middle of a pass", async () => {
    const before = await census();
    const workers = [];
    const createWorker = () => workers[workers.push(new MockWorker()) - 1];
    const [first, second] = await Promise.all([ball, pair].map((model) => settled(model, { createWorker })));
    first.dispose();
    camera.radius = 4;
    await second.whenSettledAsync();
    expect(workers.map(({ isTerminated }) => isTerminated)).toEqual([false]);
    camera.radius = 2;
    scene.render();
    await nextTask();
    second.dispose();
    expect(workers[0].isTerminated).toBe(true);
    expect(await census()).toEqual(before);
    expect((await settled(ball, { createWorker })).usesWorker).toBe(true);
  });

  test.each([
    ["there is no Worker", undefined, "Worker is not defined"],
    [
      "its script is refused",
      () => {
        const worker = Object.assign(new EventTarget(), { terminate() {}, postMessage() {} });
        setImmediate(() => worker.dispatchEvent(new Event("error")));
        return worker;
      },
      "refused",
    ],
  ])("where %s, the main thread does the same work, with one warning", async (_, createWorker, reason) => {
    const warned = vi.spyOn(Logger, "Warn").mockReturnValue();
    const expected = await trianglesOf((await settled(ball)).patchMeshes[0]);
    for (let round = 0; round < 2; round++) {
      const root = await settled(ball, { createWorker });
      expect([root.usesWorker, await trianglesOf(root.patchMeshes[0])]).toEqual([false, expected]);
      root.dispose();
    }
    expect(warned.mock.calls).toEqual([[expect.stringContaining(reason)]]);
  });

  test("if it fails in the middle of a pass, the main thread finishes that", async () => {
    const warned = vi.spyOn(Logger, "Warn").mockReturnValue();
    const worker = new MockWorker();
    const root = await settled(ball, { ...BY_DISTANCE, createWorker: () => worker });
    const far = await trianglesOf(root.patchMeshes[0]);
    worker.postMessage = () => setImmediate(() => worker.dispatchEvent(new Event("error")));
    camera.radius = 3;
    expect(await trianglesOf(root.patchMeshes[0])).toBeGreaterThan(3 * far);
    expect([root.usesWorker, worker.isTerminated, warned.mock.calls.length]).toEqual([false, true, 1]);
  });
});
