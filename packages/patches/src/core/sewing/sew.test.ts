import { finish } from "@burin/foundation/core";
import * as fc from "fast-check";
import { describe, expect, test } from "vitest";
import { frame } from "../brep/builder.fixtures.js";
import { tessellate } from "../index.js";
import { badTriangleCount, openEdgeCount, volumeOf } from "../meshes.fixtures.js";
import { patch } from "../surfaces.fixtures.js";
import { sew } from "./sew.js";

const { PI } = Math;

/** A rectangle across one axis, between two corners. */
function wall(low, high) {
  const axis = low.findIndex((value, k) => value === high[k]);
  const at = (u, v) => low.map((value, k) => value + [0, u, v][(k - axis + 3) % 3] * (high[k] - value));
  return { surface: patch(1, 1, at) };
}

const box = (low, high) =>
  [0, 1, 2].flatMap((axis) => [
    wall(low, high.with(axis, low[axis])),
    wall(low.with(axis, high[axis]), high),
  ]);

/** A face may have `rings`, each of which is a list of bounded curves. */
function sewn(looseFaces, options = {}) {
  const edges = [];
  const loopOf = (ring) => ({
    edges: ring.map((curve) => ({ edge: edges.push({ curve }) - 1, reversed: false })),
  });
  const faces = looseFaces.map(({ rings = [], ...face }) => ({ ...face, loops: rings.map(loopOf) }));
  const bodies = finish(sew({ name: "soup", kind: "sheet", faces, edges }, options)).map(({ body }) => body);
  const model = {
    bodies,
    root: { name: "", children: bodies.map((_, body) => ({ name: "", body })) },
    problems: [],
  };
  return { bodies, ...tessellate(model, { angle: 0.05 }) };
}

function expectSolids({ bodies, meshes, problems }, volumes, digits = 4) {
  expect(problems).toEqual([]);
  expect(bodies.map(({ kind }) => kind)).toEqual(volumes.map(() => "solid"));
  expect(meshes.map(openEdgeCount)).toEqual(volumes.map(() => 0));
  expect(meshes.map(badTriangleCount)).toEqual(volumes.map(() => 0));
  expect(meshes.map(volumeOf)).toEqual(volumes.map((volume) => expect.closeTo(volume, digits)));
}

const freeEdges = ({ meshes }) =>
  meshes.flatMap(({ edges }) => edges).filter(({ kind }) => kind === "boundary").length;

describe("closed shells", () => {
  test("a box whose faces are cut at random, turned and shuffled is one solid", () => {
    const cuts = fc.array(
      fc.record({ face: fc.nat(), axis: fc.nat(1), share: fc.integer({ min: 1, max: 9 }) }),
      { maxLength: 12 },
    );
    fc.assert(
      fc.property(cuts, (list) => {
        const tiles = [0, 1, 2].flatMap((axis) =>
          [0, 1].map((side) =>
            [
              [0, 0, 0],
              [1, 2, 3],
            ].map((corner) => corner.with(axis, side * (axis + 1))),
          ),
        );
        for (const { face, axis, share } of list) {
          const [[low, high]] = tiles.splice(face % tiles.length, 1);
          const along = [0, 1, 2].filter((k) => low[k] < high[k])[axis];
          const middle = low[along] + (share / 10) * (high[along] - low[along]);
          tiles.push([low, high.with(along, middle)], [low.with(along, middle), high]);
        }
        expectSolids(
          sewn(tiles.map(([low, high], k) => ({ ...wall(low, high), reversed: k % 3 === 0 }))),
          [6],
        );
      }),
      { seed: 1, numRuns: 60 },
    );
  });

  test("circles that start in different places are sewn, and a seam to itself", () => {
    const disc = (z, x) => ({
      surface: { type: "plane", frame: frame([0, 0, z]) },
      rings: [[{ type: "circle", frame: frame([0, 0, z], [0, 0, 1], x), radius: 1 }]],
    });
    const tube = { surface: { type: "cylinder", frame: frame(), radius: 1 }, domain: [1, 1 + 2 * PI, 0, 2] };
    const can = sewn([disc(0, [0, 1, 0]), tube, disc(2, [-1, -1, 0])]);
    expectSolids(can, [2 * PI], 2);
    expect(can.meshes[0].edges.filter(({ kind }) => kind === "seam")).toHaveLength(1);
  });

  test("a loop that is one curve is cut at its corners", () => {
    const points = [
      [0.5, 0],
      [1, 0],
      [1, 1],
      [0, 1],
      [0, 0],
      [0.5, 0],
    ].flatMap(([x, y]) => [x, y, 0]);
    const base = { surface: { type: "plane", frame: frame() }, rings: [[{ type: "polyline", points }]] };
    expectSolids(sewn(box([0, 0, 0], [1, 1, 1]).with(4, base)), [1]);
  });

  test("parts that touch along all of a face stay apart", () => {
    expectSolids(sewn([...box([0, 0, 0], [1, 1, 1]), ...box([0, 0, 1], [1, 1, 3])]), [1, 2]);
  });

  test("a face narrower than the tolerance keeps its place", () => {
    const lid = [
      [0, 0.5],
      [0.5, 0.501],
      [0.501, 1],
    ].map(([from, to]) => wall([from, 0, 1], [to, 1, 1]));
    const result = sewn([...box([0, 0, 0], [1, 1, 1]).slice(0, 5), ...lid], { tolerance: 0.01 });
    expectSolids(result, [1]);
    expect(result.meshes[0].faces).toHaveLength(8);
  });
});

describe("the tolerance", () => {
  const lifted = (gap) => box([0, 0, 0], [1, 1, 1]).with(5, wall([gap, 0, 1 + gap], [1, 1 - gap, 1 + gap]));

  test("a gap within it is closed", () => {
    expectSolids(sewn(lifted(0.002), { tolerance: 0.005 }), [1], 2);
  });

  test("a wider one is not, and what is open makes one sheet", () => {
    const result = sewn(lifted(0.002), { tolerance: 0.001 });
    expect(result.bodies.map(({ kind }) => kind)).toEqual(["sheet"]);
    expect(freeEdges(result)).toBe(8);
  });

  test("one that is far too fine or too coarse is held to the faces' size", () => {
    expectSolids(sewn(lifted(1e-5), { tolerance: 1e-12 }), [1], 3);
    expect(freeEdges(sewn(lifted(0.1), { tolerance: 5 }))).toBe(8);
  });

  test("a thin strip is not sewn shut", () => {
    const result = sewn([wall([0, 0, 0], [1, 0.001, 0]), wall([0, 1, 0], [1, 2, 0])], { tolerance: 0.01 });
    expect(result.problems).toEqual([]);
    expect(freeEdges(result)).toBe(8);
  });
});

test("a hole that touches the outer loop shares a vertex with it", () => {
  const outer = [
    [0, 0],
    [1, 0],
    [2, 0],
    [2, 2],
    [0, 2],
    [0, 0],
  ];
  const sides = outer.slice(1).map((to, k) => ({ type: "polyline", points: [...outer[k], 0, ...to, 0] }));
  const hole = { type: "circle", frame: frame([1, 0.5 - 1e-8, 0], [0, 0, -1], [0, -1, 0]), radius: 0.5 };
  const { bodies, problems } = sewn([{ surface: { type: "plane", frame: frame() }, rings: [sides, [hole]] }]);
  expect(problems).toEqual([]);
  expect(bodies[0].vertices).toHaveLength(5);
});

test("a face with a bad curve is passed on for the tessellator to name", () => {
  const bad = {
    name: "bad",
    surface: { type: "plane", frame: frame() },
    rings: [[{ type: "circle", frame: frame(), radius: -1 }]],
  };
  const { meshes, problems } = sewn([...box([0, 0, 0], [1, 1, 1]), bad]);
  expect(meshes.map(({ faces }) => faces.length)).toEqual([6, 0]);
  expect(problems).toMatchObject([{ kind: "invalid-face", where: 'bad of "soup"' }]);
});

test("a thousand copies of one face, and a fan of a thousand, are sewn", () => {
  const copy = wall([0, 0, 0], [1, 1, 0]);
  const rim = (k) => [Math.cos((PI * k) / 500), Math.sin((PI * k) / 500), 1];
  const blade = (k) => ({
    surface: patch(1, 1, (u, v) => rim(k + u).map((value) => v * value)),
  });
  const edgesOf = (faces) =>
    finish(sew({ name: "soup", kind: "sheet", faces })).reduce((sum, { body }) => sum + body.edges.length, 0);
  expect(edgesOf(Array.from({ length: 1000 }, (_, k) => blade(k)))).toBe(2000);
  // Each two copies close a shell.
  expect(edgesOf(Array.from({ length: 1000 }, () => ({ ...copy })))).toBe(500 * 4);
});
