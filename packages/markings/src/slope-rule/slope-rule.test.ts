import { NullEngine } from "@babylonjs/core/Engines/nullEngine.js";
import "@babylonjs/core/Materials/colorCurves.js";
import { Material } from "@babylonjs/core/Materials/material.js";
import { StandardMaterial } from "@babylonjs/core/Materials/standardMaterial.js";
import { LinesMesh } from "@babylonjs/core/Meshes/linesMesh.js";
import { Scene } from "@babylonjs/core/scene.js";
import { offered } from "@burin/foundation";
import { afterAll, expect, test, vi } from "vitest";
import { applyMarkingShift, MarkingPlugin } from "../index.js";

const scene = new Scene(new NullEngine());
afterAll(() => scene.getEngine().dispose());

test("the plugin survives cloning and serializing, until it is disposed", () => {
  const material = new StandardMaterial("ink", scene);
  const plugin = new MarkingPlugin(material, { slope: -3, width: 2 });
  const copies = () => [
    material.clone("copy"),
    Material.Parse(JSON.parse(JSON.stringify(material.serialize())), scene, ""),
  ];
  for (const copy of copies()) expect(offered(copy, "markingShift")).toEqual({ slope: -3, width: 2 });
  plugin.isEnabled = false;
  for (const copy of copies()) expect(copy.pluginManager.getPlugin("Marking").isEnabled).toBe(false);
  plugin.dispose();
  for (const copy of copies()) expect(copy.pluginManager.getPlugin("Marking")).toBeNull();
});

test("a mesh has one shift, the latest, and loses it when disposed", () => {
  const mesh = new LinesMesh("lines", scene);
  const first = applyMarkingShift(mesh);
  expect(offered(mesh, "markingShift")).toEqual({ slope: 8 });
  const second = applyMarkingShift(mesh, { slope: 2 });
  first.dispose();
  expect(offered(second.clone(mesh.clone("copy")).mesh, "markingShift")).toEqual({ slope: 2 });
  expect(offered(mesh, "markingShift")).toEqual({ slope: 2 });
  const laterObserver = vi.fn();
  mesh.onDisposeObservable.add(laterObserver);
  mesh.dispose();
  expect(laterObserver).toHaveBeenCalledOnce();
  expect(offered(mesh, "markingShift")).toBeUndefined();
});

test("wrong arguments are named", () => {
  const lines = new LinesMesh("lines", scene);
  const material = new StandardMaterial("ink", scene);
  expect(() => new MarkingPlugin(material, { slope: Number.NaN })).toThrow(
    "slope must be a finite number, but is NaN.",
  );
  expect(() => new MarkingPlugin(lines.material)).toThrow(
    "is a ShaderMaterial, which runs no plugins. Use applyMarkingShift",
  );
  expect(() => new MarkingPlugin(null)).toThrow("material must be a Babylon.js material");
  expect(() => (new MarkingPlugin(material).width = 0)).toThrow("width must be a finite number above 0");
  expect(() => new MarkingPlugin(material)).toThrow('material "ink" already has a MarkingPlugin.');
  expect(() => applyMarkingShift(lines, { slop: 1 })).toThrow('applyMarkingShift has no option "slop"');
  expect(() => applyMarkingShift(material)).toThrow("mesh must be a Mesh");
});

test("a Babylon.js without the internal that the shader hook needs gets an error that says so", () => {
  const lines = new LinesMesh("lines", scene);
  lines.material._getDrawWrapper = undefined;
  expect(() => applyMarkingShift(lines)).toThrow(expect.objectContaining({ code: "unsupported-babylon" }));
  delete lines.material._getDrawWrapper;
});
