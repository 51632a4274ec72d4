import { Material } from "@babylonjs/core/Materials/material.js";
import { StandardMaterial } from "@babylonjs/core/Materials/standardMaterial.js";
import { expect, test } from "vitest";
import { setAppearance, tessellate } from "../index.js";
import { at, ball, camera, scene, settled, useScene } from "./scene.fixtures.js";

useScene();

const ring = { type: "circle", frame: { origin: [0, 0, 0], x: [1, 0, 0], z: [0, 0, 1] }, radius: 2 };
const bend = { type: "polyline", points: [0, 0, 0, 1, 0, 0, 1, 1, 1] };

const wireOf = (...curves) => ({
  bodies: [
    { name: "wire", kind: "wire", faces: [], edges: curves.map((curve) => ({ curve })), color: [1, 0, 0, 1] },
  ],
  root: { name: "wire", body: 0 },
  problems: [],
});

test("a wire's curves become polylines within the tolerance, and a bad one costs only itself", () => {
  const { meshes, problems } = tessellate(wireOf(ring, { ...ring, radius: -1 }, bend), { tolerance: 1e-3 });
  const [{ positions, indices, edges }] = meshes;
  expect(indices).toHaveLength(0);
  expect(edges).toMatchObject([
    { edge: 0, kind: "wire" },
    { edge: 2, kind: "wire" },
  ]);
  expect(edges[0].vertices.length - 1).toBe(Math.ceil(Math.PI / Math.acos(1 - 1e-3 / 2)));
  expect([...positions.subarray(-9)]).toEqual(bend.points);
  expect(problems).toMatchObject([{ kind: "invalid-entity", where: 'edge 1 of "wire"' }]);
});

test("in a scene it is lines that follow the camera, whatever material it is given", async () => {
  const [mesh] = (await settled(wireOf(ring))).patchMeshes;
  const coarse = mesh.getTotalIndices();
  expect(coarse).toBe(2 * (mesh.getTotalVertices() - 1));
  expect(mesh.material.emissiveColor.asArray()).toEqual([1, 0, 0]);

  camera.radius = 3;
  mesh.material = new StandardMaterial("own", scene);
  await mesh.whenSettledAsync();
  expect(mesh.getTotalIndices()).toBeGreaterThan(coarse);
  expect(mesh.material.fillMode).toBe(Material.LineListDrawMode);

  setAppearance(mesh, { isVisible: false });
  await mesh.whenSettledAsync();
  expect(mesh.subMeshes).toEqual([]);
});

test("a hidden node is meshed but disabled, and its repeats are not", async () => {
  const children = [
    { name: "hidden", body: 0, hidden: true },
    { name: "layer", hidden: true, children: [{ name: "inside", body: 0 }] },
    { name: "shown", body: 0, transform: at(3) },
  ];
  const meshes = (await settled({ ...ball, root: { name: "top", children } })).getChildMeshes();
  expect(meshes.map((mesh) => [mesh.name, mesh.isEnabled()])).toEqual([
    ["hidden", false],
    ["inside", false],
    ["shown", true],
  ]);
  expect(meshes[0].getTotalIndices()).toBeGreaterThan(0);
  scene.render();
  expect(scene.getActiveMeshes().data.map((mesh) => mesh?.name)).toContain("shown");
});
