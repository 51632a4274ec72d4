import { FreeCamera } from "@babylonjs/core/Cameras/freeCamera.js";
import { NullEngine } from "@babylonjs/core/Engines/nullEngine.js";
import { PBRMaterial } from "@babylonjs/core/Materials/PBR/pbrMaterial.js";
import { StandardMaterial } from "@babylonjs/core/Materials/standardMaterial.js";
import { Color3 } from "@babylonjs/core/Maths/math.color.js";
import { Plane } from "@babylonjs/core/Maths/math.plane.js";
import { Matrix, Vector3 } from "@babylonjs/core/Maths/math.vector.js";
import { CreateBox } from "@babylonjs/core/Meshes/Builders/boxBuilder.js";
import { CreateCylinder } from "@babylonjs/core/Meshes/Builders/cylinderBuilder.js";
import { CreateSphere } from "@babylonjs/core/Meshes/Builders/sphereBuilder.js";
import { CreateTorus } from "@babylonjs/core/Meshes/Builders/torusBuilder.js";
import "@babylonjs/core/Meshes/instancedMesh.js";
import { Mesh } from "@babylonjs/core/Meshes/mesh.js";
import "@babylonjs/core/Meshes/thinInstanceMesh.js";
import { TransformNode } from "@babylonjs/core/Meshes/transformNode.js";
import { Logger } from "@babylonjs/core/Misc/logger.js";
import { Scene } from "@babylonjs/core/scene.js";
import * as fc from "fast-check";
import { afterEach, beforeEach, describe, expect, test, vi } from "vitest";
import { createSection } from "./index.js";

let scene;
beforeEach(() => {
  scene = new Scene(new NullEngine());
  scene.activeCamera = new FreeCamera("camera", new Vector3(0, 0, -9), scene);
});
afterEach(() => scene.getEngine().dispose());

const level = (height = 0) => new Plane(0, 1, 0, -height);
const box = (size = 2, name = "box") =>
  Object.assign(CreateBox(name, { size }, scene), { material: new StandardMaterial(name, scene) });

/** Overlapping triangles count twice, so a hole that is filled or a piece drawn again shows. */
function areaOf(mesh) {
  const [positions, indices] = [mesh.getVerticesData("position"), mesh.getIndices() ?? []];
  let area = 0;
  for (let k = 0; k < indices.length; k += 3) {
    const [a, b, c] = [0, 1, 2].map((corner) => Vector3.FromArray(positions, 3 * indices[k + corner]));
    area += b.subtract(a).cross(c.subtract(a)).length() / 2;
  }
  return area;
}

describe("the cap", () => {
  test("of a sphere is a disc, wherever the plane lies", () => {
    const ball = CreateSphere("ball", { diameter: 2, segments: 48 }, scene);
    const section = createSection(ball, { plane: level() });
    const coordinate = fc.integer({ min: -9, max: 9 });
    const normals = fc.tuple(coordinate, coordinate, coordinate).filter((normal) => normal.some(Boolean));
    fc.assert(
      fc.property(normals, coordinate, (normal, tenths) => {
        section.plane = new Plane(...normal, (-tenths / 10) * Math.hypot(...normal));
        expect(areaOf(section.caps)).toBeCloseTo(Math.PI * (1 - (tenths / 10) ** 2), 1.7);
        const corner = Vector3.FromArray(section.caps.getVerticesData("position"));
        const inWorld = Vector3.TransformCoordinates(corner, section.caps.getWorldMatrix());
        expect(inWorld.length()).toBeCloseTo(1, 2);
        expect(section.plane.dotCoordinate(inWorld)).toBeCloseTo(0, 2);
      }),
      { seed: 1, numRuns: 40 },
    );
  });

  test("of a torus is a ring, or two discs", () => {
    const torus = CreateTorus("torus", { diameter: 4, thickness: 1, tessellation: 128 }, scene);
    const section = createSection(torus, { plane: level() });
    expect(areaOf(section.caps) / (Math.PI * (2.5 ** 2 - 1.5 ** 2))).toBeCloseTo(1, 2);
    section.plane = new Plane(1, 0, 0, 0);
    expect(areaOf(section.caps) / (2 * Math.PI * 0.5 ** 2)).toBeCloseTo(1, 2);
  });

  test("leaves a cavity open, and fills a solid within it", () => {
    const nested = Mesh.MergeMeshes([box(4), box(3).flipFaces(), box(2), box(1).flipFaces()]);
    expect(areaOf(createSection(nested, { plane: level() }).caps)).toBeCloseTo(16 - 9 + 4 - 1, 4);
  });

  test.each([1e-3, 1, 1e3])("follows a mirrored, stretched mesh at a scale of %d", (scale) => {
    const mesh = box();
    mesh.scaling.set(-3 * scale, scale, 2 * scale);
    mesh.position.setAll(40 * scale);
    expect(areaOf(createSection(mesh, { plane: level(40 * scale) }).caps) / scale ** 2).toBeCloseTo(24, 3);
  });

  test("is whole where the plane holds a face, or passes through edges or corners", () => {
    const section = createSection(box(), { plane: level(1) });
    expect(areaOf(section.caps)).toBeCloseTo(4, 4);
    section.plane = level(-1);
    expect(areaOf(section.caps)).toBe(0);
    section.plane = new Plane(1, 1, 0, 0);
    expect(areaOf(section.caps)).toBeCloseTo(4 * Math.SQRT2, 3);
    section.plane = new Plane(1, 1, 1, -1);
    expect(areaOf(section.caps)).toBeCloseTo(2 * Math.sqrt(3), 3);
  });

  test("is absent from a sheet that the plane cuts open, even in one mesh with a solid", () => {
    const trough = CreateCylinder("trough", { arc: 0.7, diameter: 5, cap: Mesh.NO_CAP }, scene);
    expect(areaOf(createSection(Mesh.MergeMeshes([trough, box()]), { plane: level() }).caps)).toBeCloseTo(
      4,
      4,
    );
  });

  test("spans the meshes that Babylon.js makes of one glTF mesh", () => {
    const root = new TransformNode("root", scene);
    for (const k of [0, 1]) {
      const half = Object.assign(box(2, `part_primitive${k}`), { parent: root });
      half.setIndices(half.getIndices().filter((_, corner) => corner < 12 === (k === 0)));
    }
    expect(areaOf(createSection(root, { plane: level() }).caps)).toBeCloseTo(4, 4);
  });

  test("is made for each instance and thin instance", () => {
    const [root, mesh, thin] = [new TransformNode("root", scene), box(), box(1)];
    for (const each of [mesh, thin, mesh.createInstance("instance")]) each.parent = root;
    scene.getEngine().getCaps().instancedArrays = true;
    thin.thinInstanceAdd([Matrix.Translation(5, 0, 0), Matrix.Scaling(3, 1, 1), Matrix.Translation(0, 9, 0)]);
    expect(areaOf(createSection(root, { plane: level() }).caps)).toBeCloseTo(4 + 4 + 1 + 3, 4);
  });

  test("has its part's colour in gamma space and its opacity, unless a colour is given", () => {
    const mesh = box();
    mesh.material = Object.assign(new PBRMaterial("pbr", scene), { albedoColor: new Color3(0.25, 0, 1) });
    mesh.visibility = 0.5;
    const section = createSection(mesh, { plane: level() });
    const [translucent] = section.caps.getChildMeshes();
    const firstColor = () => Array.from(translucent.getVerticesData("color")).slice(0, 4);
    expect(areaOf(section.caps)).toBe(0);
    expect(firstColor()).toEqual([expect.closeTo(0.25 ** (1 / 2.2)), 0, 1, 0.5]);
    section.color = Color3.Green();
    expect(firstColor()).toEqual([0, 1, 0, 0.5]);
  });
});

describe("a section", () => {
  test("follows the tree and the plane from frame to frame, and rests when they do", () => {
    const root = new TransformNode("root", scene);
    const section = createSection(root, { plane: level() });
    const areaAfter = (change) => {
      change();
      scene.render();
      return Math.round(areaOf(section.caps));
    };
    const mesh = box();
    expect(areaAfter(() => (mesh.parent = root))).toBe(4);
    expect(areaAfter(() => (root.scaling.x = 3))).toBe(12);
    const { geometry } = section.caps;
    scene.render();
    expect(section.caps.geometry).toBe(geometry);
    expect(areaAfter(() => box(4).geometry.applyToMesh(mesh))).toBe(48);
    expect(areaAfter(() => mesh.setEnabled(false))).toBe(0);
    expect(areaAfter(() => mesh.setEnabled(true))).toBe(48);
    expect(areaAfter(() => (section.plane.d = 5))).toBe(0);
  });

  test("clips its own tree's materials in a free slot, and leaves the scene as it was", () => {
    const [mesh, other, own] = [box(), box(), level(7)];
    scene.clipPlane = level(8);
    mesh.material.clipPlane2 = own;
    const counts = () =>
      [scene.meshes, scene.materials, scene.textures, scene.geometries].map((list) => list.length);
    const before = counts();
    const section = createSection(mesh, { plane: level() });
    expect(mesh.material.clipPlane3.asArray()).toEqual([0, 1, 0, expect.closeTo(0, 3)]);
    expect(other.material.clipPlane3).toBeFalsy();
    expect(section.caps.material.clipPlane2).toBe(own);
    section.isEnabled = false;
    expect([mesh.material.clipPlane3, section.caps.isEnabled()]).toEqual([null, false]);
    section.isEnabled = true;
    section.dispose();
    expect([mesh.material.clipPlane2, mesh.material.clipPlane3]).toEqual([own, null]);
    expect(counts()).toEqual(before);
  });

  test("goes with its root", () => {
    const mesh = box();
    const { caps } = createSection(mesh, { plane: level() });
    mesh.dispose();
    expect(caps.isDisposed()).toBe(true);
  });

  test("names what is wrong with its arguments, and leaves nothing behind", () => {
    const mesh = box();
    expect(() => createSection(mesh, {})).toThrow("plane must be a Plane");
    expect(() => createSection(mesh, { plane: new Plane(0, 0, 0, 1) })).toThrow("normal that is not zero");
    expect(() => createSection(mesh, { plane: level(), colour: 1 })).toThrow('no option "colour"');
    expect(() => createSection(scene, { plane: level() })).toThrow("root must be a node");
    for (const k of ["", 2, 3, 4, 5, 6]) scene[`clipPlane${k}`] = level(9);
    expect(() => createSection(mesh, { plane: level() })).toThrow('"box" has no clip plane left');
    expect(scene.meshes).toEqual([mesh]);
  });

  test("whose plane is spoilt in place says so once, and switches itself off", () => {
    const log = vi.spyOn(Logger, "Error").mockImplementation(() => {});
    const section = createSection(box(), { plane: level() });
    section.plane.d = NaN;
    scene.render();
    scene.render();
    expect(log.mock.calls).toEqual([[expect.stringContaining("plane must be")]]);
    expect(section.isEnabled).toBe(false);
    log.mockRestore();
  });
});
