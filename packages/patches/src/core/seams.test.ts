import * as fc from "fast-check";
import { describe, expect, test } from "vitest";
import { createModel, tessellate } from "./index.js";
import { at, badTriangleCount, largest, openEdgeCount, viewFrom, volumeOf } from "./meshes.fixtures.js";
import { cone, moved, patch, roundedOctahedron, sphere, torus, triangle } from "./surfaces.fixtures.js";

const SEED = 7;
const run = (surfaces, options) => tessellate(createModel(surfaces), options);
const kindsOf = (mesh) =>
  mesh.edges.reduce((counts, { kind }) => ({ ...counts, [kind]: (counts[kind] ?? 0) + 1 }), {});

/** Six bulging patches around a box, each with its parameters turned its own way. */
function pillowBox(sizes, turns) {
  return [0, 1, 2, 3, 4, 5].map((face) =>
    patch(3, 3, (_u, _v, i, j) => {
      let [s, t] = [(2 * i - 3) / 3, (2 * j - 3) / 3];
      for (let turn = 0; turn < turns[face]; turn++) [s, t] = [t, -s];
      const local = face < 3 ? [1, s, t] : [-1, t, s];
      const point = [0, 1, 2].map((axis) => local[(axis + face) % 3]);
      return point.map((value, axis) => (sizes[axis] * value) / Math.sqrt(1 + s * s + t * t));
    }),
  );
}

describe("stitching", () => {
  test(`closes any closed set of patches under any rule and view (seed ${SEED})`, () => {
    const triple = (min, max) => fc.array(fc.integer({ min, max }), { minLength: 3, maxLength: 3 });
    const turns = fc.array(fc.integer({ min: 0, max: 3 }), { minLength: 6, maxLength: 6 });
    const solids = fc.oneof(
      fc.tuple(triple(1, 5), turns).map((args) => pillowBox(...args)),
      triple(1, 5).map(roundedOctahedron),
      fc.constantFrom([sphere], [torus], [cone]),
    );
    const rules = fc.constantFrom(
      { segmentPixels: 9 },
      { segmentPixels: 500 },
      { pixelError: 1 },
      { tolerance: 0.02 },
    );
    const property = fc.property(solids, rules, triple(-12, 12), (surfaces, rule, eye) => {
      const view = viewFrom(
        eye.map((value) => value + 0.37),
        [0, 0, 0],
        { width: 200, height: 200 },
      );
      const { meshes, problems } = run(surfaces, { view, ...rule });
      expect(problems).toEqual([]);
      expect(openEdgeCount(meshes[0])).toBe(0);
      expect(volumeOf(meshes[0])).toBeGreaterThan(0);
      if (!rule.segmentPixels) expect(badTriangleCount(meshes[0])).toBe(0);
    });
    fc.assert(property, { seed: SEED, numRuns: 60 });
  });

  test("is what closes them: without it the same patches leave open edges", () => {
    const options = { view: viewFrom([9, 4, 3], [0, 0, 0]), segmentPixels: 20, seams: "none" };
    expect(openEdgeCount(run(pillowBox([1, 2, 3], [0, 1, 2, 3, 0, 1]), options).meshes[0])).toBeGreaterThan(
      50,
    );
  });

  test.each([
    ["sphere", sphere, (4 / 3) * Math.PI],
    ["torus", torus, Math.PI ** 2],
    ["cone", cone, (2 / 3) * Math.PI],
  ])("gives a %s its volume", (_, surface, volume) => {
    expect(volumeOf(run([surface], { tolerance: 2e-4 }).meshes[0]) / volume).toBeCloseTo(1, 3);
  });

  test("joins a triangle to a quadrilateral of another degree", () => {
    const quadratic = triangle(2, (u, v, i, j) => [u, v, i === 1 && j === 0 ? 0.6 : 0]);
    const cubic = patch(3, 1, (u, v, i) => [u, v - 1, i % 3 === 0 ? 0 : 0.4]);
    const [mesh] = run([quadratic, cubic]).meshes;
    expect(mesh.edges.filter(({ faces }) => faces.length === 2)).toHaveLength(1);
    expectSameVertices(mesh, (point) => point[1] === 0);
  });

  test("joins two arcs whose weights set different paces", () => {
    const wall = (z, row) => ({
      ...patch(2, 1, (_u, v, i) => [
        ...[
          [1, 0],
          [1, 1],
          [0, 1],
        ][i],
        z + v,
      ]),
      weights: [...row, ...row],
    });
    const [mesh] = run([wall(0, [1, Math.SQRT1_2, 1]), wall(1, [3, 3, 6])]).meshes;
    expect(kindsOf(mesh)).toEqual({ tangent: 1, boundary: 6 });
    expectSameVertices(mesh, (point) => point[2] === 1);
    expect(badTriangleCount(mesh)).toBe(0);
  });

  test("joins three patches along one boundary", () => {
    const fin = (dy, dz, bend) =>
      patch(2, 2, (u, v, i, j) => [u, v * dy + (i % 2) * (0.3 + j * bend), v * dz]);
    const [mesh] = run([fin(1, 1, 0), fin(1, -1, 0.4), fin(-1, 2, 1)]).meshes;
    expect(mesh.edges.filter(({ faces }) => faces.length === 3).map(({ kind }) => kind)).toEqual(["sharp"]);
    expectSameVertices(mesh, (point) => point[2] === 0);
  });
});

function expectSameVertices(mesh, isOnBoundary) {
  const [first, ...others] = mesh.faces.map(({ vertexStart, vertexCount }) => {
    const points = Array.from({ length: vertexCount }, (_, k) => at(mesh.positions, vertexStart + k));
    return new Set(points.filter(isOnBoundary).map(String));
  });
  expect(first.size).toBeGreaterThan(5);
  for (const other of others) expect(other).toEqual(first);
}

describe("gaps", () => {
  const withGap = (gap) => {
    const [first, ...rest] = pillowBox([1, 1, 1], [0, 0, 0, 0, 0, 0]);
    return [moved(first, 1, [gap, 0, 0]), ...rest];
  };

  test("within stitchTolerance are closed, and each is reported", () => {
    const { meshes, problems } = run(withGap(1e-3));
    expect(openEdgeCount(meshes[0])).toBe(0);
    expect(problems.map(({ kind }) => kind)).toEqual(Array(4).fill("gap-closed"));
    expect(problems[0].message).toMatch(/^A gap of 0\.0010 to face \d was closed\.$/);
  });

  test("beyond it stay open", () => {
    expect(kindsOf(run(withGap(0.01)).meshes[0]).boundary).toBe(8);
    expect(kindsOf(run(withGap(0.01), { stitchTolerance: 0.02 }).meshes[0]).boundary).toBeUndefined();
    expect(run(withGap(1e-3), { seams: "none" }).problems).toEqual([]);
  });

  test("are not seen between details that are smaller than the tolerance", () => {
    const square = patch(1, 1, (u, v) => [u, v, 0]);
    const { meshes, problems } = run([moved(square, 1e4, [0, 0, 50]), square, moved(square, 1, [0, 0, 1])]);
    expect(problems).toEqual([]);
    expect(kindsOf(meshes[0])).toEqual({ boundary: 12 });
  });

  test("a side that runs out and back along itself is sewn shut", () => {
    const pocket = patch(3, 2, (_u, v, i) => [
      i % 3 === 0 ? 0 : 1,
      i % 3 === 0 ? 0 : (i - 1.5) * (1e-4 + v),
      v,
    ]);
    const [mesh] = run([pocket]).meshes;
    expect(kindsOf(mesh).boundary).toBe(1);
    const rim = mesh.edges.find(({ kind }) => kind === "boundary");
    expect(openEdgeCount(mesh)).toBe(rim.vertices.length - 1);
  });
});

describe("faces and edges", () => {
  test("a closed NURBS face has seams and creases, and its smooth knot lines are no edges", () => {
    expect(kindsOf(run([torus]).meshes[0])).toEqual({ seam: 8 });
    expect(kindsOf(run([cone]).meshes[0])).toEqual({ seam: 2, sharp: 4 });
  });

  test("an edge runs through vertices on the true curve", () => {
    const [mesh] = run([cone]).meshes;
    const rim = mesh.edges.filter(({ kind }) => kind === "sharp").flatMap(({ vertices }) => [...vertices]);
    const gaps = rim
      .map((k) => at(mesh.positions, k))
      .map(([x, y, z]) => Math.hypot(Math.hypot(x, y) - 1, z));
    expect(largest(gaps)).toBeLessThan(1e-7);
  });

  test("the faces share out the triangles and vertices, and give their domains", () => {
    const [mesh] = run([torus, moved(cone, 1, [9, 0, 0])]).meshes;
    expect(mesh.faces.map(({ name, domain }) => [name, domain])).toEqual([
      ["face 0", [0, 4, 0, 4]],
      ["face 1", [0, 4, 0, 2]],
    ]);
    const { indexStart, indexCount, vertexStart, vertexCount } = mesh.faces[1];
    expect([indexStart, indexStart + indexCount]).toEqual([mesh.faces[0].indexCount, mesh.indices.length]);
    expect(vertexStart + vertexCount).toBe(mesh.positions.length / 3);
    expect(mesh.indices.every((vertex, k) => vertex >= vertexStart === k >= indexStart)).toBe(true);
  });

  test.each(["none", "enlarge"])("the spans of one NURBS face stay joined with seams %s", (seams) => {
    const view = viewFrom([5, 1, 2], [0, 0, 0]);
    expect(openEdgeCount(run([torus], { view, segmentPixels: 11, seams }).meshes[0])).toBe(0);
  });

  test("without a view, enlarging takes the tolerance for half a pixel", () => {
    const [mesh] = run([patch(1, 1, (u, v) => [u, v, 0])], { tolerance: 0.01, seams: "enlarge" }).meshes;
    expect(largest([...mesh.positions])).toBeCloseTo(1.01, 6);
  });
});
