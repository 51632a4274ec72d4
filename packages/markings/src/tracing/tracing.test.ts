import { NullEngine } from "@babylonjs/core/Engines/nullEngine.js";
import { Material } from "@babylonjs/core/Materials/material.js";
import { StandardMaterial } from "@babylonjs/core/Materials/standardMaterial.js";
import { Vector2, Vector3 } from "@babylonjs/core/Maths/math.vector.js";
import { CreateBox } from "@babylonjs/core/Meshes/Builders/boxBuilder.js";
import { CreateCylinder } from "@babylonjs/core/Meshes/Builders/cylinderBuilder.js";
import { CreateGround } from "@babylonjs/core/Meshes/Builders/groundBuilder.js";
import { CreateLines } from "@babylonjs/core/Meshes/Builders/linesBuilder.js";
import { CreateTorusKnot } from "@babylonjs/core/Meshes/Builders/torusKnotBuilder.js";
import "@babylonjs/core/Meshes/instancedMesh.js";
import { Mesh } from "@babylonjs/core/Meshes/mesh.js";
import { TransformNode } from "@babylonjs/core/Meshes/transformNode.js";
import { MorphTarget } from "@babylonjs/core/Morph/morphTarget.js";
import { MorphTargetManager } from "@babylonjs/core/Morph/morphTargetManager.js";
import { Scene } from "@babylonjs/core/scene.js";
import * as fc from "fast-check";
import { afterAll, expect, test } from "vitest";
import { createEdges, createMarkings } from "../index.js";
import { Facet } from "../surface/facet.js";
import { readSurface } from "../surface/surface.js";
import { Projection } from "./projection.js";

const scene = new Scene(new NullEngine());
afterAll(() => scene.getEngine().dispose());

const countEdges = (host, options) => createEdges(host, options).segmentCount;

function meshOf(positions, indices) {
  return new Mesh("raw", scene).setVerticesData("position", positions).setIndices(indices);
}

function tracedLength(mesh, polyline) {
  const surface = readSurface(mesh);
  const facet = new Facet(surface);
  return [...new Projection(surface).trace(polyline)].reduce(
    (sum, { triangle, start, end }) =>
      sum + Vector3.Distance(facet.moveTo(triangle).pointAt(start), facet.pointAt(end)),
    0,
  );
}

test.each([1e-6, 1, 1e6])(
  "creases and boundaries are found across split vertices, at a size of %d",
  (size) => {
    const box = CreateBox("box", { size }, scene);
    expect([
      countEdges(box),
      countEdges(box, { creaseAngle: 0 }),
      countEdges(box, { creaseAngle: 2 }),
    ]).toEqual([12, 18, 0]);
    expect(countEdges(box.convertToUnIndexedMesh())).toBe(12);
    expect(countEdges(CreateGround("ground", { width: size, height: size, subdivisions: 5 }, scene))).toBe(
      20,
    );
    const can = CreateCylinder("can", { height: size, diameter: size, tessellation: 24 }, scene);
    expect([countEdges(can), countEdges(can, { silhouettes: true })]).toEqual([48, 72]);
  },
);

test("a tree has the edges of each geometry once, and its options are live", () => {
  const root = new TransformNode("root", scene);
  const boxes = [0, 1].map(() => Object.assign(CreateBox("box", {}, scene), { parent: root }));
  boxes[0].createInstance("instance").parent = root;
  const edges = createEdges(root);
  expect(edges.segmentCount).toBe(24);
  edges.creaseAngle = 0;
  expect(edges.clone(boxes[0]).segmentCount).toBe(18);
  boxes[1].dispose();
  expect(edges.segmentCount).toBe(18);
});

test("a tree's meshes of lines and points are passed over, and strips and fans are read as triangles", () => {
  const root = new TransformNode("root", scene);
  const square = (fillMode, indices) =>
    Object.assign(meshOf([0, 0, 0, 1, 0, 0, 0, 1, 0, 1, 1, 0], indices), {
      parent: root,
      material: Object.assign(new StandardMaterial("", scene), { fillMode }),
    });
  CreateLines("wire", { points: [Vector3.Zero(), Vector3.Up(), Vector3.One()] }, scene).parent = root;
  square(Material.LineListDrawMode, [0, 1, 2, 3]);
  square(Material.PointListDrawMode, [0, 1, 2, 3]);
  expect(() => createEdges(root)).toThrow("has no geometry of triangles");
  square(Material.TriangleStripDrawMode, [0, 1, 2, 3]);
  square(Material.TriangleFanDrawMode, [0, 1, 3, 2]);
  expect([countEdges(root), countEdges(root, { creaseAngle: 0 })]).toEqual([8, 10]);
});

test("sides that are flat at rest may become silhouettes, if morph targets can bend them", () => {
  const ground = CreateGround("ground", { subdivisions: 2 }, scene);
  expect(countEdges(ground, { silhouettes: true })).toBe(8);
  ground.morphTargetManager = new MorphTargetManager(scene);
  ground.morphTargetManager.addTarget(MorphTarget.FromMesh(ground));
  expect(countEdges(ground, { silhouettes: true })).toBe(16);
});

test("a crack is drawn once, and a wall as thin as a crack keeps the edges of both its sides", () => {
  const cracked = meshOf([0, 0, 0, 1, 0, 0, 0, 1, 0, 1, 3e-5, 0, 0, 1, 3e-5, 1, 1, 0], [0, 1, 2, 3, 5, 4]);
  expect(countEdges(cracked)).toBe(5);
  expect(countEdges(CreateBox("foil", { height: 3e-5 }, scene))).toBe(12);
});

test("degenerate triangles and segments without length are skipped", () => {
  const mesh = meshOf([0, 0, 0, 1, 0, 0, 0, 1, 0, 2, 0, 0], [0, 1, 2, 0, 0, 1, 0, 1, 3]);
  expect(countEdges(mesh)).toBe(3);
  const [a, b] = [new Vector3(0.1, 0.1, 0), new Vector3(0.5, 0.2, 0)];
  expect(createMarkings(mesh, { lines: [[a, a, b, b], [a], []] }).segmentCount).toBe(1);
  const line = meshOf([0, 0, 0, 1, 0, 0, 2, 0, 0], [0, 1, 2]);
  expect(createMarkings(line, { lines: [[a, b]], points: [a] }).segmentCount).toBe(0);
});

test("the tree finds the same nearest point as trying every triangle", () => {
  const surface = readSurface(CreateTorusKnot("knot", { radialSegments: 40, tubularSegments: 6 }, scene));
  const [projection, facet] = [new Projection(surface), new Facet(surface)];
  const coordinate = fc.integer({ min: -4000, max: 4000 }).map((value) => value / 1000);
  fc.assert(
    fc.property(coordinate, coordinate, coordinate, (x, y, z) => {
      const point = new Vector3(x, y, z);
      const squares = Array.from({ length: surface.indices.length / 3 }, (_, k) =>
        facet.moveTo(3 * k).nearestToRef(point, new Vector3()),
      );
      expect(Vector3.DistanceSquared(point, projection.footOf(point).point)).toBeCloseTo(
        Math.min(...squares),
        9,
      );
    }),
  );
});

test("a projected line follows its host across facets and around a corner", () => {
  const ground = CreateGround("ground", { width: 10, height: 10, subdivisions: 17 }, scene);
  expect(tracedLength(ground, [new Vector3(-2, 1, -1), new Vector3(2, 3, 2)])).toBeCloseTo(5, 2);
  // From over the middle of the top to beside the middle of a side, passing outside the corner.
  expect(
    tracedLength(CreateBox("box", { size: 2 }, scene), [new Vector3(0, 3, 0.2), new Vector3(3, 0, 0.2)]),
  ).toBeCloseTo(2, 3);
});

test("bad input is named, and changes nothing", () => {
  const box = CreateBox("box", {}, scene);
  const origin = Vector3.Zero();
  expect(() => createMarkings(box, { lines: [[origin], [origin, new Vector3(0, NaN, 0)]] })).toThrow(
    "lines[1][1].y must be a finite number",
  );
  expect(() => createMarkings(box, { points: [new Vector3(Infinity, 0, 0)] })).toThrow("points[0].x");
  expect(() => createMarkings(box, { lines: [origin] })).toThrow("lines[0] must be an array");
  expect(() => createMarkings(box, { width: 0 })).toThrow("width must be a finite number above 0");
  expect(() => createMarkings(new Mesh("void", scene))).toThrow('The host "void" has no geometry');
  expect(() => createEdges(new TransformNode("tree", scene))).toThrow('The host "tree" has no geometry');
  expect(() => createEdges(meshOf([0, 0, 0, 1, NaN, 0, 0, 1, 0], [0, 1, 2]))).toThrow(
    'Vertex 1 of "raw" is not finite',
  );
  expect(() => createEdges(box, { hidden: "dotted" })).toThrow('one of "hide", "dashed", "faded"');
  expect(() => createEdges(box, { creaseAngle: 30 })).toThrow("creaseAngle");
  expect(() => createEdges(box, { colour: 1 })).toThrow('no option "colour"');

  box.removeVerticesData("uv");
  const markings = createMarkings(box, { points: [origin] });
  expect(() => markings.update({ points: [], uvLines: [[Vector2.Zero(), Vector2.One()]] })).toThrow(
    "texture coordinates",
  );
  markings.refresh();
  expect(markings.segmentCount).toBe(1);
});
